import type { ReactNode } from "react";
import type {
  ScalarScenario,
  TransportScenario,
  TransportSpec,
} from "../../../../src/scenario/scenario.ts";
import { FormulaField } from "../../../controls/FormulaField.tsx";
import { SliderSettings } from "../../../panels/SliderSettings.tsx";
import { editProblem } from "../../../store/edit-problem.ts";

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

interface EquationPanelProps {
  readonly scenario: ScalarScenario;
  /** The fields of the kind's own coefficients. */
  readonly children: ReactNode;
}

export function EquationPanel({ scenario, children }: EquationPanelProps) {
  const { problem, parameters } = scenario;
  return (
    <>
      <FormulaField
        label="Diffusivity k"
        scenarioKey="problem.diffusivity"
        value={problem.diffusivity}
        onChange={(diffusivity, gesture) => editProblem({ diffusivity }, gesture)}
      />
      {children}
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

export function TransportEquationPanel({ scenario }: { readonly scenario: TransportScenario }) {
  return (
    <EquationPanel scenario={scenario}>
      <TransportFields problem={scenario.problem} />
    </EquationPanel>
  );
}
