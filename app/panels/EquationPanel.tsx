import { X } from "lucide-react";
import type { ControlSpec } from "../../src/control/spec.ts";
import { parameterRange } from "../../src/scenario/parameters.ts";
import type { Parameter, TransportSpec } from "../../src/scenario/scenario.ts";
import { editControl } from "../control/control-edits.ts";
import { Checkbox, IconButton } from "../controls/choices.tsx";
import { FormulaField } from "../controls/FormulaField.tsx";
import { NumberField } from "../controls/NumberField.tsx";
import { editScenario, useScenario } from "../store/document.ts";
import { editProblem } from "./edit-problem.ts";
import { editParameter, ParameterName } from "./ParameterSliders.tsx";

function TransportFields({ problem }: { readonly problem: TransportSpec }) {
  const coefficients = [
    { key: "absorption", label: "Absorption s" },
    { key: "source", label: "Source f" },
  ] as const;
  return (
    <>
      {coefficients.map(({ key, label }) => (
        <FormulaField
          key={key}
          label={label}
          scenarioKey={`problem.${key}`}
          value={problem[key]}
          onChange={(value, gesture) => editProblem({ [key]: value }, gesture)}
        />
      ))}
      <FormulaField
        label="Exact solution"
        scenarioKey="problem.exact"
        placeholder="if you know it"
        value={problem.exact}
        onChange={(value, gesture) =>
          editProblem({ exact: value === "" ? undefined : value }, gesture)
        }
      />
    </>
  );
}

function ControlFields({ problem }: { readonly problem: ControlSpec }) {
  const coefficients = [
    { key: "target", label: problem.strokes?.length ? "Target û, under the painting" : "Target û" },
    { key: "beta", label: "Price of effort β" },
  ] as const;
  return coefficients.map(({ key, label }) => (
    <FormulaField
      key={key}
      label={label}
      scenarioKey={`problem.${key}`}
      value={problem[key]}
      onChange={(value, gesture) => editControl({ [key]: value }, gesture)}
    />
  ));
}

export default function EquationPanel() {
  const { problem, parameters } = useScenario();
  return (
    <>
      <FormulaField
        label="Diffusivity k"
        scenarioKey="problem.diffusivity"
        value={problem.diffusivity}
        onChange={(diffusivity, gesture) => editProblem({ diffusivity }, gesture)}
      />
      {problem.kind === "transport" ? (
        <TransportFields problem={problem} />
      ) : (
        <ControlFields problem={problem} />
      )}
      <p className="hint">
        Formulas may use <var>x</var>, <var>y</var> and <var>t</var>, as in 2y(1-x^2) or x &lt; 0.5
        ? 1 : 0. Any new name can become a slider.
      </p>
      {Object.entries(parameters).map(([name, parameter]) => (
        <SliderSettings key={name} name={name} parameter={parameter} />
      ))}
    </>
  );
}

function removeParameter(name: string): void {
  editScenario((scenario) => {
    const others = Object.entries(scenario.parameters).filter(([other]) => other !== name);
    return { ...scenario, parameters: Object.fromEntries(others) };
  });
}

function SliderSettings({
  name,
  parameter,
}: {
  readonly name: string;
  readonly parameter: Parameter;
}) {
  const { from, to, isLog } = parameterRange(parameter);
  const setLog = (shouldBeLog: boolean): void => {
    if (!shouldBeLog) return editParameter(name, { scale: "linear" });
    const max = to > 0 ? to : 1;
    return editParameter(name, { scale: "log", min: from > 0 ? from : max / 1000, max });
  };
  return (
    <div className="card stack tight">
      <div className="row">
        <span className="grow">
          Slider <ParameterName name={name} />
        </span>
        <Checkbox label="Logarithmic" isChecked={isLog} onChange={setLog} />
        <IconButton
          icon={X}
          label={`Remove the slider ${name}`}
          onClick={() => removeParameter(name)}
        />
      </div>
      <div className="columns">
        <NumberField
          label="From"
          name={`${name} from`}
          value={from}
          isPositive={isLog}
          whyNot={(min) => (min < to ? undefined : "It must lie below the other end.")}
          onChange={(min, gesture) => editParameter(name, { min, max: to }, gesture)}
        />
        <NumberField
          label="To"
          name={`${name} to`}
          value={to}
          whyNot={(max) => (max > from ? undefined : "It must lie above the other end.")}
          onChange={(max, gesture) => editParameter(name, { min: from, max }, gesture)}
        />
      </div>
    </div>
  );
}
