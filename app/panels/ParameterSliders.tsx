import { nameToTex } from "../../src/formula/tex.ts";
import { isName } from "../../src/formula/tokens.ts";
import { parameterRange } from "../../src/scenario/parameters.ts";
import type { Parameter } from "../../src/scenario/scenario.ts";
import { Slider } from "../controls/Slider.tsx";
import { Tex } from "../controls/Tex.tsx";
import { editScenario, useDocument } from "../store/document.ts";
import { sliderId, useIsShown } from "../store/presented.ts";
import { uiOf } from "../views/ui-of.ts";

export function editParameter(name: string, change: Partial<Parameter>, gesture?: string): void {
  editScenario((scenario) => {
    const parameter = { ...scenario.parameters[name], ...change };
    return { ...scenario, parameters: { ...scenario.parameters, [name]: parameter } };
  }, gesture);
}

/** The name as formulas typeset it and, where that differs, as it is typed. */
export function ParameterName({ name }: { readonly name: string }) {
  if (!isName(name)) return name;
  const tex = nameToTex(name);
  return (
    <>
      <Tex tex={tex} fallback={name} />{" "}
      {tex.startsWith("{\\") && <span className="hint">{name}</span>}
    </>
  );
}

export function ParameterSliders() {
  const parameters = useDocument(({ scenario }) => scenario.parameters);
  const onTopSlider = useDocument(({ scenario }) => uiOf(scenario).setup.topParameter?.(scenario));
  const isShown = useIsShown();
  const shown = Object.entries(parameters).filter(
    ([name]) => name !== onTopSlider && isShown(sliderId(name)),
  );
  return shown.map(([name, parameter]) => {
    const range = parameterRange(parameter);
    // Ends that follow the value would run away under the pointer, so the first move fixes them.
    const ends = { min: range.from, max: range.to };
    return (
      <Slider
        key={name}
        label={<ParameterName name={name} />}
        name={name}
        value={parameter.value}
        {...range}
        onChange={(value, gesture) => editParameter(name, { ...ends, value }, gesture)}
      />
    );
  });
}
