import { useContext } from "react";
import { methodOf, optionsFor } from "../../src/catalog/catalog.ts";
import type { Option } from "../../src/scenario/choices.ts";
import { isScalar, type MethodSpec, type ScalarScenario } from "../../src/scenario/scenario.ts";
import { isSpectral, whyNotSpectral } from "../../src/scenario/spectral-spec.ts";
import { unmetRequirement } from "../../src/transport/methods/table.ts";
import { capitalized } from "../controls/formula-check.ts";
import { Tex } from "../controls/Tex.tsx";
import { editScenario, useScenario } from "../store/document.ts";
import { isSwitch } from "./is-switch.ts";
import { FIRST_ELEMENTS_ACROSS, quadGridFor } from "../editor/edits/mesh-edits.ts";
import { MethodEditing } from "./method-editing.ts";
import { OptionField } from "./OptionField.tsx";
import { mayHaveThinCells } from "./thin-cells.ts";
import { setTransient } from "./time-edits.ts";
import { windOfKind } from "../editor/edits/wind-presets.ts";

function withGridAndFormulaWind(scenario: ScalarScenario): ScalarScenario {
  const { mesh, problem } = scenario;
  const isQuadGrid = mesh.kind === "grid" && (mesh.shape ?? "quad") === "quad";
  return {
    ...scenario,
    mesh: isQuadGrid ? mesh : quadGridFor(scenario, FIRST_ELEMENTS_ACROSS),
    problem: { ...problem, wind: windOfKind("formula", scenario) },
  };
}

/** Says why spectral elements do not apply, and offers a grid or a wind if that is all they lack. */
function SpectralObjection({ scenario }: { readonly scenario: ScalarScenario }) {
  const { problem } = scenario;
  const objection =
    problem.kind === "transport" ? whyNotSpectral({ ...scenario, problem }) : undefined;
  if (!objection) return null;
  const lacksGrid = objection.key.startsWith("mesh");
  const lacking = [
    ...(lacksGrid ? ["a grid of rectangles"] : []),
    ...("kind" in problem.wind ? ["a uniform wind"] : []),
  ];
  return (
    <>
      <p className="caution">{capitalized(objection.reason)}.</p>
      {(lacksGrid || objection.key === "problem.wind") && (
        <button
          type="button"
          className="link"
          onClick={() => editScenario(() => withGridAndFormulaWind(scenario))}
        >
          Use {lacking.join(" and ")}
        </button>
      )}
    </>
  );
}

interface MethodProps {
  /** Its place among the compared methods. */
  readonly index: number;
  readonly spec: MethodSpec;
}

function MethodOptions({
  index,
  spec,
  options,
}: MethodProps & { readonly options: readonly [string, Option][] }) {
  const edit = useContext(MethodEditing);
  return options.map(([name, option]) => (
    <OptionField
      key={name}
      option={option}
      value={spec[name]}
      onChange={(value, gesture) =>
        edit((all) => all.with(index, { ...spec, [name]: value }), gesture)
      }
    />
  ));
}

/** The options that are on or off. */
export function MethodSwitches(props: MethodProps) {
  const switches = Object.entries(methodOf(props.spec).options).filter(([, option]) =>
    isSwitch(option),
  );
  if (switches.length === 0) return null;
  return (
    <div className="method-switches">
      <MethodOptions {...props} options={switches} />
    </div>
  );
}

/** A method's term, what it does, and its options. */
export function MethodDetails({ index, spec }: MethodProps) {
  const scenario = useScenario();
  const method = methodOf(spec);
  const unmet = unmetRequirement(method, scenario);
  const options = Object.entries(optionsFor(method, scenario.problem.kind)).filter(
    ([name, option]) =>
      !isSwitch(option) &&
      (scenario.time || !option.isTransient) &&
      (!option.isForThinCells || spec[name] !== undefined || mayHaveThinCells(scenario)),
  );
  return (
    <>
      <MethodSwitches index={index} spec={spec} />
      <div className="method-term" tabIndex={-1}>
        <Tex tex={method.tex} />
      </div>
      <p className="hint method-description">
        {method.description} <cite>({method.citation})</cite>
      </p>
      {unmet && unmet !== "one-dimensional" && (
        <button type="button" className="link" onClick={() => setTransient(unmet === "transient")}>
          Make the problem {unmet === "transient" ? "time-dependent" : "steady"}, which this method
          needs
        </button>
      )}
      {isSpectral(spec) && isScalar(scenario) && <SpectralObjection scenario={scenario} />}
      <MethodOptions index={index} spec={spec} options={options} />
    </>
  );
}
