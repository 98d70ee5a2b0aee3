import { formatNumber } from "../core/format.ts";
import { InputError } from "../core/input-error.ts";
import { StageCache } from "../core/stage-cache.ts";
import { mapEvents, onlyProgress, type Progress, type Steps } from "../core/steps.ts";
import type { Solved } from "../problem/solution.ts";
import type { Scenario } from "../scenario/scenario.ts";
import { solveSteps } from "../solve-steps.ts";
import type { CheckSummary, Halved, Summary, TimeSummary } from "../problem/summary.ts";
import { exceedsLimit } from "../transport/time/exceeds-limit.ts";
import { compareSolutions } from "./difference.ts";
import { choseOwnSteps, remeshedAtHalfSize, withHalvedCells, withMoreSteps } from "./halving.ts";
import { halvedIn, NOT_CONVERGED } from "./wording.ts";

/** The progress of one of the check's own solves. */
export interface CheckProgress extends Progress {
  readonly halved: Halved;
}

/** A field below this share of the problem's own scale is rounding, and counts as zero. */
const ROUNDING_SHARE = 1e-9;
/** Half the cell size quarters a stable step. One that shrinks by more than this is given up. */
const MAX_STEP_DIVISION = 16;
/** A run that ends by itself, as when a body lands, may end this much sooner when it is finer. */
const MAX_SHORTFALL = 0.01;

/** Why a change cannot be found. The message is a clause, in lower case. */
class NoComparison extends Error {}

function solveQuietly(scenario: Scenario): Steps<Solved> {
  // A probe near a round side may lie inside one mesh and outside the other.
  return onlyProgress(solveSteps({ ...scenario, probes: [] }, { cache: new StageCache() }));
}

/** The size that the data give the field, whatever is left of it in the end. */
function scaleOf({ context, summary: { series } }: Solved): number {
  if (context.flowScales) return context.flowScales.speed;
  return Math.max(0, ...[...(series?.min ?? []), ...(series?.max ?? [])].map(Math.abs));
}

function requireResult({ solver, time }: Summary, end: number): void {
  if (time && time.reached < (1 - MAX_SHORTFALL) * end)
    throw new NoComparison(`the finer run ended early, at t = ${formatNumber(time.reached, 3)}`);
  if (!solver.converged) throw new NoComparison("the finer run did not converge");
}

/** ‖fine − coarse‖ over the larger of ‖fine‖ and ‖coarse‖, which is finite even if one is zero. */
function* relativeChange(coarse: Solved, fine: Solved): Steps<number> {
  requireResult(fine.summary, coarse.summary.time?.reached ?? 0);
  const norms = yield* compareSolutions(coarse.frame, fine.frame);
  if (!norms) throw new NoComparison("the two runs have no fluid in the same place");
  const size = Math.max(norms.coarse, norms.fine);
  if (size <= ROUNDING_SHARE * scaleOf(coarse)) return 0;
  const change = norms.difference / size;
  if (Number.isFinite(change)) return change;
  throw new NoComparison("the values are too large to compare");
}

function* solveOnHalvedCells(scenario: Scenario): Steps<Solved> {
  try {
    return yield* solveQuietly(withHalvedCells(scenario));
  } catch (error) {
    const mayHaveFolded = error instanceof InputError && error.key === "mesh.refinements";
    const remeshed = mayHaveFolded && error.place.point && remeshedAtHalfSize(scenario);
    if (!remeshed) throw error;
    return yield* solveQuietly(remeshed);
  }
}

/** Into how many parts a step must be cut to be stable in this run: 1 if it is, or if none helps. */
function stableDivision(step: number, { time, solver }: Summary): number {
  if (!time?.stepLimit) return 1;
  if (solver.converged && !exceedsLimit(step, time.stepLimit)) return 1;
  // A flow that blew up knows only the limit of its last good moment.
  const division = Math.max(2, Math.ceil(step / time.stepLimit));
  return division <= MAX_STEP_DIVISION ? division : 1;
}

/** The finer mesh takes the scenario's steps if they are stable there, and else shorter ones. */
function* solveFinerInTime(scenario: Scenario, summary: Summary, time: TimeSummary): Steps<Solved> {
  const { reached: end, step } = time;
  if (choseOwnSteps(scenario, time))
    return yield* solveOnHalvedCells({ ...scenario, time: { ...scenario.time, end } });
  const fine = yield* solveOnHalvedCells(withMoreSteps(scenario, summary, 1));
  const division = stableDivision(step, fine.summary);
  if (division === 1) return fine;
  return yield* solveOnHalvedCells(withMoreSteps(scenario, summary, division));
}

function* changeInSpace(scenario: Scenario, solved: Solved, time: TimeSummary): Steps<number> {
  const { summary } = solved;
  const fine = yield* solveFinerInTime(scenario, summary, time);
  requireResult(fine.summary, time.reached);
  // Both meshes must take the same steps, or the change in time would be counted here too.
  const factor = (fine.summary.time?.steps ?? 0) / time.steps;
  if (factor <= 1) return yield* relativeChange(solved, fine);
  const coarse = yield* solveQuietly(withMoreSteps(scenario, summary, factor));
  if (!coarse.summary.solver.converged)
    throw new NoComparison("the run with the finer mesh's steps did not converge");
  return yield* relativeChange(coarse, fine);
}

function* checkSteady(scenario: Scenario, solved: Solved): Steps<CheckSummary> {
  const fine = yield* solveOnHalvedCells(scenario);
  const space = yield* relativeChange(solved, fine);
  const { drag, lift } = fine.summary.flow ?? {};
  if (drag === undefined || lift === undefined) return { space };
  return { space, finerForces: { drag, lift } };
}

function* checkHalving(
  halved: Halved,
  scenario: Scenario,
  solved: Solved,
): Steps<Partial<CheckSummary>> {
  const { solver, time } = solved.summary;
  if (!solver.converged) throw new NoComparison(NOT_CONVERGED);
  if (!time) return yield* checkSteady(scenario, solved);
  if (time.steps === 0) throw new NoComparison("the run took no step");
  if (halved === "space") return { space: yield* changeInSpace(scenario, solved, time) };
  const fine = yield* solveQuietly(withMoreSteps(scenario, solved.summary, 2));
  return { time: yield* relativeChange(solved, fine) };
}

function reasonFor(error: unknown): string {
  if (error instanceof NoComparison) return error.message;
  if (!(error instanceof InputError)) throw error;
  // The advice after the semicolon is for a scenario that the user did not write.
  return `the finer run was refused: ${error.reason.split("; ")[0]}`;
}

/** How much a solution changes with half the cell size and, in time, with half the step. */
export function* checkConvergence(
  scenario: Scenario,
  solved: Solved,
  report?: (soFar: CheckSummary) => void,
): Steps<CheckSummary, CheckProgress> {
  let check: CheckSummary = { space: null };
  for (const halved of halvedIn(scenario)) {
    try {
      const checking = checkHalving(halved, scenario, solved);
      check = { ...check, ...(yield* mapEvents(checking, (event) => ({ ...event, halved }))) };
    } catch (error) {
      const whyNot = { ...check.whyNot, [halved]: reasonFor(error) };
      check = { ...check, [halved]: null, whyNot };
    }
    report?.(check);
  }
  return check;
}

/** The same, for a scenario that has not been solved on this thread. */
export function* solveAndCheck(
  scenario: Scenario,
  report: (soFar: CheckSummary) => void,
): Steps<CheckSummary> {
  return yield* checkConvergence(scenario, yield* solveQuietly(scenario), report);
}
