import type { StageCache } from "../core/stage-cache.ts";
import type { Progress, Steps } from "../core/steps.ts";
import { entryIndex, type SparseMatrix } from "../linalg/sparse.ts";
import type { Block, ScenarioSystem } from "../problem/study.ts";
import { type ControlScenario, hasBounds } from "../scenario/control-spec.ts";
import { numberingNote } from "../transport/studies.ts";
import { solveWithBounds } from "./active-set.ts";
import { type Blocks, withoutRows } from "./operators.ts";
import { OptimalitySystem, partsOf } from "./optimality-system.ts";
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

/** The blocks in which each active node's row reads βu = β · bound. It fills in that right side. */
function* withActiveRows(system: OptimalitySystem, rightSide: Float64Array): Steps<Blocks> {
  const { solution, sets } = yield* solveWithBounds(system);
  const { blocks } = system.operators;
  const isActive = Uint8Array.from(sets, Math.abs);
  const controlMass = withoutRows(blocks.controlMass, isActive);
  const { control } = partsOf(solution, system.size);
  for (let dof = 0; dof < system.size; dof++) {
    if (!isActive[dof]) continue;
    controlMass.values[entryIndex(controlMass.pattern, dof, dof)] = 1;
    rightSide[system.size + dof] = system.beta * control[dof];
  }
  return { ...blocks, controlMass, sensitivity: withoutRows(blocks.sensitivity, isActive) };
}

/** The blocks stand as they are drawn at `Blocks`. */
function* optimalitySystem(scenario: ControlScenario, cache: StageCache): Steps<ScenarioSystem> {
  const prepared = yield* prepareControl(scenario, cache);
  const system = new OptimalitySystem(prepared, yield* operatorsOf(prepared), prepared.beta);
  const rightSide = system.rhsWithBoundaryValues();
  const isBounded = hasBounds(scenario.problem);
  const blocks = isBounded ? yield* withActiveRows(system, rightSide) : system.operators.blocks;
  const { observation, adjoint, controlMass, sensitivity, state, source } = blocks;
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
    rightSide,
    notes: [
      "The optimality system. Its unknowns are the state, then the control, then the adjoint.",
      ...(isBounded ? ["At an active node, the control's row says that it is at its bound."] : []),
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
