import { useMemo } from "react";
import { scaleNames } from "../../../../src/problem/reynolds-scales.ts";
import { type FlowScenario, isFlow } from "../../../../src/scenario/flow-spec.ts";
import { parameterRange } from "../../../../src/scenario/parameters.ts";
import { CellNumber, DimensionlessSlider } from "../../../panels/DimensionlessSlider.tsx";
import { reynoldsParameter } from "./reynolds-parameter.ts";
import { usePicture } from "../../../store/results.ts";
import { useLooksStale } from "../../../store/staleness.ts";
import { figureNumber } from "../../../charts/ticks.ts";
import { greatestCellSpeed } from "./cell-speed.ts";
import { editFlow, type FlowProps } from "./edit-flow.ts";
import { reynoldsControl } from "./edits/reynolds.ts";
import { numberOf } from "./edits/rough-scales.ts";
import { useReynoldsScales } from "./use-reynolds-scales.ts";

function rangeFor(scenario: FlowScenario): { from: number; to: number } {
  const name = reynoldsParameter(scenario);
  const own = name === undefined ? undefined : parameterRange(scenario.parameters[name]);
  if (own?.isLog) return { from: own.from, to: own.to };
  const { water, surface } = scenario.problem;
  return { from: 1, to: water || surface ? 1e7 : 1e4 };
}

/** It has a component of its own, since it changes with every frame of a run. */
function CellReynolds() {
  const picture = usePicture();
  const looksStale = useLooksStale();
  const number = useMemo(() => {
    if (!picture || !isFlow(picture.scenario)) return NaN;
    if (picture.summary) return picture.summary.peclet.cell ?? Infinity;
    const flow = picture.scenario;
    const [viscosity = NaN, density = NaN] = [flow.problem.viscosity, flow.problem.density].map(
      (formula) => numberOf(flow, formula),
    );
    return viscosity === 0 ? Infinity : (density * greatestCellSpeed(picture)) / (2 * viscosity);
  }, [picture]);
  return <CellNumber id="cell-reynolds" value={looksStale ? NaN : number} />;
}

/** Sets the Reynolds number by way of the viscosity, also while the flow runs. */
export function ReynoldsSlider({ scenario }: FlowProps) {
  const control = reynoldsControl(scenario, useReynoldsScales(scenario));
  return (
    <DimensionlessSlider
      name="Reynolds"
      definition={{ tex: String.raw`\mathrm{Re}=\rho UL/\mu`, fallback: "Re = ρUL/μ" }}
      cellDefinition={{
        tex: String.raw`\mathrm{Re}_h=\rho|\mathbf u|\,\ell/2\mu`,
        fallback: "Reₕ = ρ|u| ℓ/2μ",
      }}
      value={control.value}
      {...rangeFor(scenario)}
      onChange={(reynolds, gesture) => editFlow(() => control.withValue(reynolds), gesture)}
    >
      <CellReynolds />
    </DimensionlessSlider>
  );
}

export function ReynoldsLegend({ scenario }: FlowProps) {
  const { speed, length, solved } = useReynoldsScales(scenario);
  const [speedName, lengthName] = solved ? scaleNames(solved).map((name) => `, ${name}`) : [];
  return (
    <p className="hint">
      In the Reynolds number, <var>U</var> is {figureNumber(speed, 3)}
      {speedName}; <var>L</var> is {figureNumber(length, 3)}
      {lengthName}; ℓ is a cell’s size.
      {scenario.method.kind === "stokes" && " Stokes flow leaves convection out at any Re."}
    </p>
  );
}
