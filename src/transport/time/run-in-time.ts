import type { Solving } from "../../problem/events.ts";
import { dot, extremes, largestDifference } from "../../core/vectors.ts";
import { mass } from "../../fem/forms.ts";
import { interpolate } from "../../fem/norms.ts";
import { Timeline } from "../../formula/timeline.ts";
import { domainBox } from "../../mesh/domain.ts";
import type { TimeSpec } from "../../scenario/scenario.ts";
import {
  type Evolution,
  march,
  passesMark,
  RunEnded,
  type StepOutcome,
} from "../../problem/march.ts";
import type { Readings } from "../../problem/recorder.ts";
import { conservingValues } from "../../problem/subgrid/conserving-values.ts";
import type { TimeSummary } from "../../problem/summary.ts";
import { Ledger } from "../balance/ledger.ts";
import type { Discretization } from "../discretization.ts";
import { drivingFormulas } from "../equation.ts";
import { frameOf } from "../frame.ts";
import type { MethodResult } from "../methods/method.ts";
import type { CoefficientExtremes } from "../coefficient-extremes.ts";
import { DemandWatch } from "./demand-watch.ts";
import { askedStepCount, countSteps, DEFAULT_COURANT, demandsOfRun } from "./demands.ts";
import { exceedsLimit } from "./exceeds-limit.ts";
import { inParts } from "./pace.ts";
import { watchRange } from "./range-watch.ts";
import type { TimeScheme } from "./scheme.ts";
import type { TakenStep } from "./step-error.ts";
import { instabilityWarning, tooFastWarning } from "./step-warnings.ts";
import { paintedStart } from "../painted.ts";
import { Dabber, dabbedPace } from "./dabbed-pace.ts";

/** However many steps a run takes, it spreads no more frames than this over them. */
const MAX_FRAMES = 200;
const IDLE_COURANT = "Without wind, time.courant has no effect. Give a time step, or leave it out.";
const BLOWN_UP = new RunEnded("The run blew up.");

/** Runs from the initial values to the end time. */
export function* runInTime(
  problem: Discretization,
  spec: TimeSpec,
  scheme: TimeScheme,
  coefficientExtremes: CoefficientExtremes,
  measuresFluxes: boolean,
): Solving<MethodResult> {
  const { meshed, equation, boundary, warnings, nonlinear } = problem;
  // A run that is too long even for the wind at the start is refused before any assembly.
  askedStepCount(spec, coefficientExtremes.topCrossingRate);
  const cell = yield* problem.assembler.cellAt();
  const { load: shares } = yield* problem.assembler.terms(cell, [mass]);
  const demands = yield* demandsOfRun(problem, spec.end, scheme, shares);
  const timeline = new Timeline(drivingFormulas(equation), domainBox(meshed.domain), spec.end);
  const outlook = { ...demands, timeline };
  const stepCount = countSteps(problem, spec, demands);
  const fullStep = spec.end / stepCount;
  const isTooLong = exceedsLimit(fullStep, demands.limit);

  const start = yield* conservingValues(meshed, equation.initial);
  if (start.warning) warnings.set("initial", start.warning);
  const undabbed = paintedStart(problem, start.values).map((value, dof) =>
    boundary.isDirichlet[dof] ? problem.dirichletValues[dof] : value,
  );
  const ledger = measuresFluxes ? new Ledger(problem, shares, undabbed) : undefined;
  const stepper = inParts(scheme.start(problem, { ...outlook, ledger }), spec.partsPerStep ?? 1);
  const dabber = new Dabber(problem, shares, spec.end, stepCount);
  const initial = dabber.addTo(undabbed, 0);
  const watch = nonlinear && new DemandWatch(problem, scheme, shares, demands);
  const run = { ...outlook, problem, spec, scheme, stepper, stepCount, initial, watch };
  const pace = dabbedPace(run, dabber);
  const range = watchRange(problem, cell.tables, initial, isTooLong, stepCount);
  let last: TakenStep = { time: 0, values: initial, step: fullStep, fullSteps: 0 };
  let shortestStep = fullStep;
  let longestStep = 0;
  let frameCount = 0;
  const usesNewton = nonlinear && !scheme.isForward;

  function* advance(): Solving<StepOutcome> {
    const before = last;
    last = yield* pace.advance();
    if (ledger) yield* ledger.accept();
    const { values, step, fullSteps, isDabbed = false } = last;
    shortestStep = Math.min(shortestStep, step);
    longestStep = Math.max(longestStep, step);
    if (isDabbed) range.admit(dabber.reached);
    const trend = range.follow(values);
    if (watch && trend !== "blown up") yield* watch.follow(last);
    // An unstable run is often over within a few steps, each of which is worth seeing.
    const isFrame =
      isDabbed ||
      passesMark(before.fullSteps, fullSteps, stepCount, MAX_FRAMES) ||
      (trend === "growing" && frameCount < MAX_FRAMES / 2);
    const time = fullSteps > before.fullSteps ? (fullSteps * spec.end) / stepCount : last.time;
    const ending = trend === "blown up" ? BLOWN_UP : undefined;
    return { time: fullSteps === stepCount ? spec.end : time, isFrame, isReading: isFrame, ending };
  }

  const evolution: Evolution<Pick<MethodResult, "values" | "measured">> = {
    advance,
    readings: (time) => ({
      ...readingsOf(problem, shares, last.values, time),
      ...ledger?.readings(last),
      ...(usesNewton && { iterations: nonlinear.stepping.latestIterations }),
    }),
    state: () => ({ values: last.values, measured: ledger?.measure(last, dabber.added) }),
    snapshot(moment, { values, measured }) {
      frameCount++;
      const frame = { ...frameOf(problem, values), time: moment, fluxes: measured?.fluxes };
      return { kind: "frame", moment, frame };
    },
  };
  const { time: reached, steps, state, series, ending } = yield* march(evolution, spec.end);
  const hasBlownUp = ending === BLOWN_UP;
  const { limit, crossingRate } = demands;
  const time: TimeSummary = {
    reached,
    step: longestStep,
    ...(shortestStep < fullStep && { shortestStep }),
    steps,
    courant: longestStep * crossingRate,
    stepLimit: Number.isFinite(limit) ? limit : null,
    courantLimit: Number.isFinite(limit) ? limit * crossingRate : null,
    ...(dabber.places.length > 0 && { dabbed: dabber.added }),
    ...watch?.summary(longestStep),
  };
  const isUnstable = isTooLong || exceedsLimit(time.step, time.stepLimit);
  // Saved scenarios often spell out the default, which asks for nothing.
  if (time.courant === 0 && (spec.courant ?? DEFAULT_COURANT) !== DEFAULT_COURANT)
    warnings.set("courant", IDLE_COURANT);
  const lastStep = stepper.lastStep();
  const warning =
    hasBlownUp || isUnstable
      ? instabilityWarning(time, isUnstable, hasBlownUp)
      : (tooFastWarning(timeline) ?? (pace.judge && !ending && (yield* pace.judge())));
  if (warning) warnings.set("time", warning);
  if (ending && !hasBlownUp) warnings.set("ending", ending.message);
  return {
    ...lastStep,
    ...state,
    converged: !ending,
    iterations: steps,
    time,
    series,
    givenValues: range.given,
    ...(usesNewton && { newton: nonlinear.stepping.summary }),
  };
}

/** `shares` holds ∫ Nᵢ. */
function readingsOf(
  { dofs, equation: { exact } }: Discretization,
  shares: Float64Array,
  values: Float64Array,
  time: number,
): Readings {
  const readings = { ...extremes(values), integral: dot(shares, values) };
  if (!exact) return readings;
  const wanted = interpolate(dofs, (x, y) => exact.at(x, y, time));
  return { ...readings, error: largestDifference(values, wanted) };
}
