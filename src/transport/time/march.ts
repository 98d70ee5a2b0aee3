import type { Solving } from "../../problem/events.ts";
import { progress } from "../../core/steps.ts";
import { type Extremes, extremes, largestDifference } from "../../core/vectors.ts";
import { mass } from "../../fem/forms.ts";
import { Timeline } from "../../formula/timeline.ts";
import { domainBox } from "../../mesh/domain.ts";
import type { TimeSpec } from "../../scenario/scenario.ts";
import { passesMark, refuseManySteps } from "../../problem/time-run.ts";
import { conservingValues } from "../../problem/subgrid/conserving-values.ts";
import type { TimeSummary } from "../../problem/summary.ts";
import { physicalRange } from "../bounds.ts";
import type { Discretization } from "../discretization.ts";
import { drivingFormulas } from "../equation.ts";
import type { MethodResult } from "../methods/method.ts";
import type { Survey } from "../survey.ts";
import { askedStepCount, demandsOfRun, countSteps } from "./demands.ts";
import { exceedsLimit } from "./exceeds-limit.ts";
import { History } from "./history.ts";
import { inParts, paceOf } from "./pace.ts";
import type { TimeScheme } from "./scheme.ts";
import type { TakenStep } from "./step-error.ts";
import { instabilityWarning, tooFastWarning } from "./step-warnings.ts";

/** However many steps a run takes, it spreads no more frames than this over them. */
const MAX_FRAMES = 200;
/** A run has blown up when it exceeds what its data can explain by this factor. */
const BLOW_UP = 1000;
const NEAR_OVERFLOW = 1e100;

/** Steps from the initial values to the end time, and streams frames on the way. */
export function* march(
  problem: Discretization,
  spec: TimeSpec,
  scheme: TimeScheme,
  survey: Survey,
): Solving<MethodResult> {
  const { meshed, equation, boundary, warnings } = problem;
  // A run that is too long even for the wind at the start is refused before any assembly.
  askedStepCount(spec, survey.topCrossingRate);
  const cell = yield* problem.cellAt();
  const { load: shares } = yield* problem.assembleTerms(cell, [mass]);
  const demands = yield* demandsOfRun(problem, spec.end, scheme, shares);
  const timeline = new Timeline(drivingFormulas(equation), domainBox(meshed.domain), spec.end);
  const outlook = { ...demands, timeline };
  const stepCount = countSteps(problem, spec, demands);
  const fullStep = spec.end / stepCount;
  const isTooLong = exceedsLimit(fullStep, demands.limit);
  const stepper = inParts(scheme.start(problem, outlook), spec.partsPerStep ?? 1);

  const start = yield* conservingValues(meshed, equation.initial);
  if (start.warning) warnings.set("initial", start.warning);
  const initial = start.values.map((value, dof) =>
    boundary.isFixed[dof] ? problem.fixedValues[dof] : value,
  );
  const pace = paceOf({ ...outlook, problem, spec, scheme, stepper, stepCount, initial });
  const history = new History(problem, shares);
  let given = extremes(initial);
  // Infinite where the maximum principle gives no bound.
  const explained = magnitude(physicalRange(problem, cell.tables, given));
  // The first step shows what sources and fluxes add; no stable run outgrows that for good.
  let supplied = 0;
  let last: TakenStep = { time: 0, values: initial, step: fullStep, fullSteps: 0 };
  let taken = 0;
  let shortestStep = fullStep;
  let hasBlownUp = false;
  yield history.record(0, initial);
  while (last.fullSteps < stepCount && !hasBlownUp) {
    const before = last;
    last = yield* pace.advance();
    const { values, step, fullSteps } = last;
    refuseManySteps(++taken, "give a step, or end sooner");
    shortestStep = Math.min(shortestStep, step);
    if (taken === 1) supplied = largestDifference(initial, values) * Math.min(stepCount, 10);
    given = widenedByFixed(given, values, problem);
    const size = magnitude(extremes(values));
    const expected = Math.max(magnitude(given), isTooLong ? supplied : explained) || 1;
    hasBlownUp = !(size <= Math.min(BLOW_UP * expected, NEAR_OVERFLOW));
    const isFrame = passesMark(before.fullSteps, fullSteps, stepCount, MAX_FRAMES);
    // An unstable run is often over within a few steps, each of which is worth seeing.
    const isGrowing = isTooLong && history.count < MAX_FRAMES / 2 && size > 2 * magnitude(given);
    if (fullSteps > before.fullSteps) last = { ...last, time: (fullSteps * spec.end) / stepCount };
    if (isFrame || isGrowing || hasBlownUp) yield history.record(last.time, values);
    yield progress("step", last.time / spec.end);
  }

  const { limit, crossingRate } = demands;
  const time: TimeSummary = {
    reached: last.time,
    step: fullStep,
    ...(shortestStep < fullStep && { shortestStep }),
    steps: taken,
    courant: fullStep * crossingRate,
    stepLimit: Number.isFinite(limit) ? limit : null,
    courantLimit: Number.isFinite(limit) ? limit * crossingRate : null,
  };
  const lastStep = stepper.lastStep();
  const warning =
    hasBlownUp || isTooLong
      ? instabilityWarning(time, isTooLong, hasBlownUp)
      : (tooFastWarning(timeline) ?? (pace.judge && (yield* pace.judge())));
  if (warning) warnings.set("time", warning);
  return {
    ...lastStep,
    values: last.values,
    converged: !hasBlownUp,
    iterations: taken,
    time,
    series: history.series,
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
