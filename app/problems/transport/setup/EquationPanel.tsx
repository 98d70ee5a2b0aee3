import type { ControlSpec } from "../../../../src/scenario/control-spec.ts";
import type { ScalarScenario, TransportSpec } from "../../../../src/scenario/scenario.ts";
import { editControl } from "../../control/control-edits.ts";
import { FormulaField } from "../../../controls/FormulaField.tsx";
import { editProblem } from "../../../store/edit-problem.ts";
import { SliderSettings } from "../../../panels/SliderSettings.tsx";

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

export default function EquationPanel({ scenario }: { readonly scenario: ScalarScenario }) {
  const { problem, parameters } = scenario;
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
        Formulas may use <var>x</var>, <var>y</var> and <var>t</var>, as in 2y(1-x^2) or
        if(x&lt;0.5,1,0), or be pasted from code or LaTeX. Any new name can become a slider.
      </p>
      {Object.entries(parameters).map(([name, parameter]) => (
        <SliderSettings key={name} name={name} parameter={parameter} />
      ))}
    </>
  );
}
