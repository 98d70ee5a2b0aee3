import type { ReactNode } from "react";
import { SOLUTION } from "../../../../src/formula/solution.ts";
import type { ScalarScenario, TransportScenario } from "../../../../src/scenario/scenario.ts";
import { withProblem } from "../../../store/edit-problem.ts";
import { FeatureObjection } from "../../../panels/FeatureObjection.tsx";
import { ProblemField } from "../../../panels/ProblemField.tsx";
import { SliderSettings } from "../../../panels/SliderSettings.tsx";
import { DiffusivityFields } from "./DiffusivityFields.tsx";
import { PaintButton } from "../paint/PaintButton.tsx";
import { RegionList } from "../../../editor/panels/RegionList.tsx";
import { SourceList } from "../../../editor/panels/SourceList.tsx";

interface EquationPanelProps {
  readonly scenario: ScalarScenario;
  /** The fields of the kind's own coefficients. */
  readonly children: ReactNode;
}

export function EquationPanel({ scenario, children }: EquationPanelProps) {
  const { parameters } = scenario;
  return (
    <>
      <DiffusivityFields scenario={scenario} />
      {children}
      <RegionList />
      <SourceList />
      <p className="hint">
        Formulas may use <var>x</var>, <var>y</var> and <var>t</var>, as in 2y(1-x^2) or
        if(x&lt;0.5,1,0), or be pasted from code or LaTeX. Any new name can become a slider. In
        transport, <var>u</var> in a coefficient makes the problem nonlinear.
      </p>
      <FeatureObjection wanted={withProblem(scenario, { absorption: SOLUTION })} />
      {Object.entries(parameters).map(([name, parameter]) => (
        <SliderSettings key={name} name={name} parameter={parameter} />
      ))}
    </>
  );
}

export function TransportEquationPanel({ scenario }: { readonly scenario: TransportScenario }) {
  const { absorption, source, exact } = scenario.problem;
  return (
    <EquationPanel scenario={scenario}>
      <ProblemField name="absorption" label="Absorption s" value={absorption} />
      <ProblemField name="source" label="Source f" value={source} />
      <PaintButton over="source" problem={scenario.problem} />
      <ProblemField
        name="exact"
        label="Exact solution"
        placeholder="if you know it"
        value={exact}
      />
    </EquationPanel>
  );
}
