import type { Solving } from "../../events.ts";
import { formatCount, formatNumber } from "../../core/format.ts";
import { progress, type Steps } from "../../core/steps.ts";
import { type Extremes, extremes, largestDifference } from "../../core/vectors.ts";
import { mass } from "../../fem/forms.ts";
import { interpolate } from "../../fem/norms.ts";
import type { TimeSpec } from "../../scenario/scenario.ts";
import {
  equalStepCount,
  passesMark,
  refuseManySteps,
  refuseTwoStepRules,
} from "../../scenario/time-run.ts";
import type { TimeSummary } from "../../summary.ts";
import { physicalRange } from "../bounds.ts";
import type { Discretization } from "../discretization.ts";
import { operatorDependsOnTime } from "../equation.ts";
import type { MethodResult } from "../methods/method.ts";
import { type Survey, surveyCells } from "../survey.ts";
import type { TimeScheme } from "./scheme.ts";
import { exceedsLimit } from "./exceeds-limit.ts";
import { History } from "./history.ts";

/** Part of the scenario format, so they never change. */
export const DEFAULT_COURANT = 0.5;
const STEPS_WITHOUT_WIND = 100;

/** However many steps a run takes, it reports no more frames than this after the first. */
const MOST_FRAMES = 200;
/** A run has blown up when it exceeds what its data can explain by this factor. */
const BLOW_UP = 1000;
const NEAR_OVERFLOW = 1e100;

/** Coefficients that change are looked at this many times after the start, to choose the step. */
const MOMENTS_SAMPLED = 13;

/** The largest ∮ α Nᵢ / ∫ Nᵢ over the free unknowns. `shares` holds ∫ Nᵢ. */
function robinRate({ boundary, dofs }: Discretization, shares: Float64Array, time: number): number {
  const rates = new Float64Array(dofs.count);
  boundary.forEachNaturalPoint(time, ({ nodes, weight, value }, q, alpha) => {
    nodes.forEach((node, i) => {
      const dof = dofs.ofNode[node];
      if (!boundary.isFixed[dof]) rates[dof] += (weight[q] * alpha * value[q][i]) / shares[dof];
    });
  });
  return Math.max(0, extremes(rates).max);
}

/** The largest |w|/ℓ and the longest stable step, over the whole run. */
function* demandsOfRun(
  problem: Discretization,
  { end }: TimeSpec,
  scheme: TimeScheme,
  atStart: Survey,
  shares: Float64Array,
): Steps<{ topCrossingRate: number; limit: number }> {
  let { topCrossingRate } = atStart;
  let limit = scheme.stepLimit(yield* problem.cellAt(), robinRate(problem, shares, 0));
  const moments = operatorDependsOnTime(problem.equation) ? MOMENTS_SAMPLED : 0;
  for (let moment = 1; moment <= moments; moment++) {
    const time = (moment * end) / moments;
    const cell = yield* problem.cellAt(time);
    topCrossingRate = Math.max(topCrossingRate, surveyCells(cell).topCrossingRate);
    limit = Math.min(limit, scheme.stepLimit(cell, robinRate(problem, shares, time)));
  }
  return { topCrossingRate, limit };
}

/** The number of equal steps: the fewest that are no longer than asked for. */
function countSteps(spec: TimeSpec, crossingRate: number): number {
  const { end, step, courant = DEFAULT_COURANT } = spec;
  refuseTwoStepRules(spec);
  if (step === undefined && crossingRate === 0) return STEPS_WITHOUT_WIND;
  const count = equalStepCount(end, step ?? courant / crossingRate);
  refuseManySteps(count, "lengthen the step or end sooner");
  return count;
}

/** Steps from the initial values to the end time, and streams frames on the way. */
export function* march(
  problem: Discretization,
  spec: TimeSpec,
  scheme: TimeScheme,
  survey: Survey,
): Solving<MethodResult> {
  const { dofs, equation, boundary } = problem;
  // A run that is too long even for the wind at the start is refused before any assembly.
  countSteps(spec, survey.topCrossingRate);
  const cell = yield* problem.cellAt();
  const { load: shares } = yield* problem.assembleTerms(cell, [mass]);
  const { topCrossingRate, limit } = yield* demandsOfRun(problem, spec, scheme, survey, shares);
  const stepCount = countSteps(spec, topCrossingRate);
  const step = spec.end / stepCount;
  const isTooLong = exceedsLimit(step, limit);
  const history = new History(problem, shares);
  const stepper = yield* scheme.start(problem, step);

  let values = interpolate(dofs, equation.initial.at).map((value, dof) =>
    boundary.isFixed[dof] ? problem.fixedValues[dof] : value,
  ) as Float64Array;
  let given = extremes(values);
  // Infinite where the maximum principle gives no bound.
  const explained = magnitude(physicalRange(problem, cell.tables, given));
  // The first step shows what sources and fluxes add; no stable run outgrows that for good.
  let supplied = 0;
  let taken = 0;
  let hasBlownUp = false;
  yield history.record(0, values);
  while (taken < stepCount && !hasBlownUp) {
    const before = values;
    values = yield* stepper.advance(values, taken * step);
    taken++;
    if (taken === 1) supplied = largestDifference(before, values) * Math.min(stepCount, 10);
    given = widenedByFixed(given, values, problem);
    const size = magnitude(extremes(values));
    const expected = Math.max(magnitude(given), isTooLong ? supplied : explained) || 1;
    hasBlownUp = !(size <= Math.min(BLOW_UP * expected, NEAR_OVERFLOW));
    const isFrame = passesMark(taken - 1, taken, stepCount, MOST_FRAMES);
    // An unstable run is often over within a few steps, each of which is worth seeing.
    const isGrowing = isTooLong && history.count < MOST_FRAMES / 2 && size > 2 * magnitude(given);
    if (isFrame || isGrowing || hasBlownUp)
      yield history.record((taken * spec.end) / stepCount, values);
    yield progress("step", taken / stepCount);
  }

  const time: TimeSummary = {
    reached: (taken * spec.end) / stepCount,
    step,
    steps: taken,
    courant: step * topCrossingRate,
    stepLimit: Number.isFinite(limit) ? limit : null,
    courantLimit: Number.isFinite(limit) ? limit * topCrossingRate : null,
  };
  if (hasBlownUp || isTooLong)
    problem.warnings.set("time", instabilityWarning(time, isTooLong, hasBlownUp));
  const { series } = history;
  return {
    ...stepper.lastStep(),
    values,
    converged: !hasBlownUp,
    iterations: taken,
    time,
    series,
    givenValues: given,
  };
}

function magnitude({ min, max }: Extremes): number {
  return Math.max(-min, max);
}

function widenedByFixed(
  range: Extremes,
  values: Float64Array,
  { space, dofs, boundary }: Discretization,
): Extremes {
  let { min, max } = range;
  for (const node of space.facetNodes) {
    const dof = dofs.ofNode[node];
    if (!boundary.isFixed[dof]) continue;
    min = Math.min(min, values[dof]);
    max = Math.max(max, values[dof]);
  }
  return { min, max };
}

function instabilityWarning(time: TimeSummary, isTooLong: boolean, hasBlownUp: boolean): string {
  const stopped = `The run blew up, and was stopped at t = ${formatNumber(time.reached, 3)} after ${formatCount(time.steps)} steps.`;
  if (!isTooLong)
    return `${stopped} Look for negative absorption or wind that enters where no value is given, or shorten the time step.`;
  const [name, value, limit] =
    time.courant > 0
      ? ["Courant number", time.courant, time.courantLimit]
      : ["time step", time.step, time.stepLimit];
  const cause = `The ${name} ${formatNumber(value, 3)} exceeds this scheme's limit of ${formatNumber(limit ?? 0, 3)}, so some waves grow at every step. Shorten the step, or choose an implicit scheme.`;
  return hasBlownUp ? `${stopped} ${cause}` : cause;
}
