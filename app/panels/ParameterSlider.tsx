import { nameToTex } from "../../src/formula/tex.ts";
import { isName } from "../../src/formula/tokens.ts";
import { parameterRange } from "../../src/scenario/parameters.ts";
import type { Parameter } from "../../src/scenario/scenario.ts";
import { capitalized } from "../controls/formula-check.ts";
import { Slider } from "../controls/Slider.tsx";
import { Tex } from "../controls/Tex.tsx";
import { keyLabel } from "../findings/plain-words.ts";
import { editScenario, useScenario } from "../store/document.ts";

export function editParameter(name: string, change: Partial<Parameter>, gesture?: string): void {
  editScenario((scenario) => {
    const parameter = { ...scenario.parameters[name], ...change };
    return { ...scenario, parameters: { ...scenario.parameters, [name]: parameter } };
  }, gesture);
}

/** A word stands as it is. A symbol follows the name of the coefficient that it is, if it is one. */
function ParameterName({ name }: { readonly name: string }) {
  const { problem } = useScenario();
  const tex = isName(name) ? nameToTex(name) : undefined;
  if (!tex || tex.includes("mathrm")) return <strong>{name}</strong>;
  const key = Object.entries(problem).find(([, value]) => [value].flat().includes(name))?.[0];
  return (
    <>
      <strong>{capitalized(key ? keyLabel(`problem.${key}`) : "parameter")}</strong>{" "}
      <Tex tex={tex} fallback={name} />
    </>
  );
}

export function ParameterSlider({ name }: { readonly name: string }) {
  const parameter = useScenario().parameters[name];
  const range = parameterRange(parameter);
  // Ends that follow the value would run away under the pointer, so the first move fixes them.
  const ends = { min: range.from, max: range.to };
  return (
    <Slider
      label={<ParameterName name={name} />}
      name={name}
      value={parameter.value}
      {...range}
      onChange={(value, gesture) => editParameter(name, { ...ends, value }, gesture)}
    />
  );
}
