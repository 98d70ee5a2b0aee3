import type { StageCache } from "../core/stage-cache.ts";
import type { Progress, Steps } from "../core/steps.ts";
import type { SparseMatrix } from "../linalg/sparse.ts";
import type { Block, ScenarioSystem } from "../problem/study.ts";
import type { ControlScenario } from "../scenario/control-spec.ts";
import { numberingNote } from "../transport/studies.ts";
import { OptimalitySystem } from "./optimality-system.ts";
import { operatorsOf, prepareControl } from "./prepare.ts";
import {
  residualHistories,
  schurSpectrum,
  type SolverResidual,
  tradeOffCurve,
  type TradeOffPoint,
} from "./studies.ts";

/** The events of the work other than its progress, reported as they come. */
function* collect<Event extends { readonly kind: string }>(
  steps: Steps<unknown, Event | Progress>,
  report: (soFar: readonly Event[]) => void,
): Steps<Event[]> {
  const events: Event[] = [];
  for (const event of steps) {
    if (event.kind === "progress") yield event as Progress;
    else events.push(event as Event);
    report(events);
  }
  return events;
}

/** The blocks stand as they are drawn at `Blocks`. */
function* optimalitySystem(scenario: ControlScenario, cache: StageCache): Steps<ScenarioSystem> {
  const prepared = yield* prepareControl(scenario, cache);
  const system = new OptimalitySystem(prepared, yield* operatorsOf(prepared), prepared.beta);
  const { observation, adjoint, controlMass, sensitivity, state, source } = system.operators.blocks;
  const blockAt = (row: number, column: number, factor: number, matrix: SparseMatrix): Block => ({
    matrix,
    factor,
    firstRow: row * system.size,
    firstColumn: column * system.size,
  });
  return {
    blocks: [
      blockAt(0, 0, 1, observation),
      blockAt(0, 2, 1, adjoint),
      blockAt(1, 1, system.beta, controlMass),
      blockAt(1, 2, -1, sensitivity),
      blockAt(2, 0, 1, state),
      blockAt(2, 1, -1, source),
    ],
    rightSide: system.rhsWithBoundaryValues(),
    notes: [
      "The optimality system. Its unknowns are the state, then the control, then the adjoint.",
      numberingNote(prepared.problem),
    ],
    converged: true,
  };
}

type Report<Event> = (soFar: readonly Event[]) => void;

export const STUDIES = {
  linearSystem: optimalitySystem,
  *tradeOff(scenario: ControlScenario, cache: StageCache, report: Report<TradeOffPoint>) {
    return yield* collect(tradeOffCurve(yield* prepareControl(scenario, cache)), report);
  },
  *bothSolvers(scenario: ControlScenario, cache: StageCache, report: Report<SolverResidual>) {
    return yield* collect(residualHistories(yield* prepareControl(scenario, cache)), report);
  },
  *schurSpectrum(scenario: ControlScenario, cache: StageCache) {
    return yield* schurSpectrum(yield* prepareControl(scenario, cache));
  },
};
