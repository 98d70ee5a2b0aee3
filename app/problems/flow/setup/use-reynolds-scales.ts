import { useMemo } from "react";
import {
  followsFlow,
  forcedSpeed,
  type ReynoldsScales,
} from "../../../../src/problem/reynolds-scales.ts";
import { type FlowScenario, isFlow } from "../../../../src/scenario/flow-spec.ts";
import { type Picture, type Run, shownPicture, useResults } from "../../../store/results.ts";
import { reynoldsScalesOf } from "../views/readings.ts";
import type { ControlScales } from "./edits/reynolds.ts";
import { numberOf, roughReynoldsScales } from "./edits/rough-scales.ts";

interface SliderScales extends ControlScales {
  /** What the solver has said of U and L, once it has. */
  readonly solved?: ReynoldsScales;
}

/** A speed that a run finds is taken from the last finished one, so that a drag has a steady footing. */
function footingOf(run: Run): Picture | undefined {
  const [shown, finished] = [shownPicture(run), run.picture];
  const bothFollow = [shown, finished].every((picture) => {
    const scales = picture && reynoldsScalesOf(picture);
    return scales && followsFlow(scales);
  });
  return bothFollow ? finished : shown;
}

function kinematicViscosity(flow: FlowScenario): number {
  const { viscosity, density } = flow.problem;
  return (numberOf(flow, viscosity) ?? NaN) / (numberOf(flow, density) ?? NaN);
}

/** Where friction limits a forced flow, its speed goes as 1/μ. That holds until it is solved again. */
function atViscosityOf(flow: FlowScenario, solved: ReynoldsScales, solvedNu: number): SliderScales {
  const { speed, length } = solved;
  const isHeldByFriction = forcedSpeed(1, length, solvedNu) < (flow.time?.end ?? Infinity);
  if (!followsFlow(solved) || !isHeldByFriction) return { speed, length, solved };
  return { speed: (speed * solvedNu) / kinematicViscosity(flow), length, power: 2, solved };
}

/** The solver's U and L, which it gives as it starts. Until then, those of the outline. */
export function useReynoldsScales(flow: FlowScenario): SliderScales {
  const solved = useResults(({ runs }) => {
    const picture = footingOf(runs[0]);
    return picture && reynoldsScalesOf(picture);
  });
  const solvedFlow = useResults(({ runs }) => footingOf(runs[0])?.scenario);
  return useMemo(
    () =>
      solved && solvedFlow && isFlow(solvedFlow)
        ? atViscosityOf(flow, solved, kinematicViscosity(solvedFlow))
        : roughReynoldsScales(flow),
    [flow, solved, solvedFlow],
  );
}
