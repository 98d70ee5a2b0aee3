import { SolutionSlot } from "../formula/solution.ts";
import type { IterateChoice, Solving } from "../problem/events.ts";
import { InputError } from "../core/input-error.ts";
import type { StageCache } from "../core/stage-cache.ts";
import type { Steps } from "../core/steps.ts";
import { Stopwatch } from "../core/stopwatch.ts";
import { isAllFinite } from "../core/vectors.ts";
import { nodalValues } from "../fem/dofs.ts";
import type { Location } from "../fem/locator.ts";
import { l2Norm } from "../fem/norms.ts";
import type { SparseMatrix } from "../linalg/sparse.ts";
import type { Solved, SolveSettings } from "../problem/solution.ts";
import { summarizeWarnings } from "../scenario/advice.ts";
import { meshDomain, probesOn } from "../problem/mesh-stage.ts";
import type { TransportScenario } from "../scenario/scenario.ts";
import type { TransportSummary } from "../problem/summary.ts";
import { elementDegree } from "../scenario/spectral-spec.ts";
import { type SideFluxes, summarizeFluxes } from "../problem/fluxes.ts";
import { measureSolution } from "./balance/steady-balance.ts";
import { Discretization } from "./discretization.ts";
import { readEquation } from "./equation.ts";
import { resonanceWarning, trappedSourceWarning } from "./ill-posed.ts";
import { lengthChoiceOf, type MethodResult } from "./methods/method.ts";
import { applicableMethod } from "./methods/table.ts";
import { freezeAt } from "./nonlinear/nodal-field.ts";
import type { ResidualHistory } from "./solvers/log.ts";
import { summarizeSolver } from "./solvers/outcome.ts";
import { whyNoIterates } from "./solvers/table.ts";
import { type CoefficientExtremes, cachedExtremes, findExtremes } from "./coefficient-extremes.ts";
import { meshContextOf, summarizeSolution } from "./summarize.ts";
import { runInTime } from "./time/run-in-time.ts";
import type { TransportCell } from "./transport-cell.ts";
import { warnOfUnseenData } from "./unseen-data.ts";
import { warnOfWind } from "./wind/warnings.ts";
import { brushWarnings } from "./painted.ts";

const IDLE_INITIAL_VALUE = "The initial value has no effect, because the scenario has no time.";
/** More than an overshoot would make a wind. */
const NOTABLY_FASTER = 1.5;

/** A scenario that is meshed and checked, and waits to be solved. */
export interface PreparedTransport {
  readonly problem: Discretization;
  readonly cell: TransportCell;
  readonly coefficientExtremes: CoefficientExtremes;
  readonly probes: readonly Location[];
}

export interface TransportResult {
  readonly summary: TransportSummary;
  /** u at each node. */
  readonly values: Float64Array;
  /** The last matrix, before any unknown is fixed. */
  readonly matrix: SparseMatrix;
  readonly fluxes?: SideFluxes;
  readonly topSpeed: number;
  /** The residuals that were streamed. Empty with the direct solver. */
  readonly history: ResidualHistory;
}

export function* prepareTransport(
  scenario: TransportScenario,
  cache: StageCache,
  shouldReport: boolean,
  iterates: IterateChoice = "none",
): Steps<PreparedTransport> {
  const stopwatch = new Stopwatch();
  const method = applicableMethod(scenario);
  const equation = readEquation(scenario, new SolutionSlot());
  const degree = elementDegree(scenario.method);
  const meshed = yield* stopwatch.timeSteps("mesh", meshDomain(scenario, degree, cache));
  const probes = probesOn(meshed, scenario);
  const creating = Discretization.create(
    scenario,
    { meshed, cache },
    {
      equation,
      stopwatch,
      quadratureOrder: method.quadratureOrder,
      shouldReport,
      iterates: whyNoIterates(scenario, method.family === "Nonlinear") ? "none" : iterates,
    },
  );
  const problem = yield* stopwatch.timeSteps("assemble", creating);
  const { nonlinear } = problem;
  if (nonlinear) yield* nonlinear.freezeAtStart();
  const cell = yield* problem.assembler.cellAt();
  const extremesKey = `${problem.wind.key} ${lengthChoiceOf(scenario.method)}`;
  const coefficientExtremes = yield* nonlinear
    ? findExtremes(cell)
    : cachedExtremes(cell, cache, extremesKey);

  // A steady wind that holds u is known only with the solution.
  if (scenario.time || !nonlinear) warnOfWind(problem, coefficientExtremes.topSpeed);
  if (!scenario.time && !nonlinear) {
    if (scenario.problem.initial !== undefined) problem.warnings.set("steady", IDLE_INITIAL_VALUE);
    const trapped = trappedSourceWarning(problem, cell, coefficientExtremes);
    if (trapped) problem.warnings.set("trapped", trapped);
  }
  yield* warnOfUnseenData(problem);
  return { problem, cell, coefficientExtremes, probes };
}

export function* solveTransport(
  prepared: PreparedTransport,
  shouldMeasureFluxes = false,
): Solving<TransportResult> {
  const { problem, cell } = prepared;
  const { scenario, nonlinear } = problem;
  const method = applicableMethod(scenario);
  const { steady, transient, nonConservative } = method.bind(scenario.method);
  let { coefficientExtremes } = prepared;
  const measuresFluxes = shouldMeasureFluxes || scenario.fluxes !== undefined;
  let result: MethodResult;
  if (scenario.time && transient)
    result = yield* runInTime(
      problem,
      scenario.time,
      transient,
      coefficientExtremes,
      measuresFluxes,
    );
  else if (steady && nonlinear)
    result = yield* nonlinear.runSteady(steady(problem, cell), method.family === "Nonlinear");
  else if (steady) result = yield* steady(problem, cell);
  else throw new Error("An applicable method is steady or transient");
  problem.solver.release();

  const values = nodalValues(problem.dofs, result.values);
  if (!isAllFinite(values) || !Number.isFinite(result.residual)) {
    throw new InputError("problem", "the solution is too large to compute with; rescale the data");
  }
  if (nonlinear) coefficientExtremes = yield* extremesOfResult(prepared, result);
  const resonance =
    !scenario.time && !nonlinear && resonanceWarning(problem, cell, coefficientExtremes, values);
  if (resonance) problem.warnings.set("resonance", resonance);
  if (measuresFluxes && !scenario.time)
    result = { ...result, measured: yield* measureSolution(problem, result, nonConservative) };
  const summary = yield* summarize({ ...prepared, coefficientExtremes }, result, values);
  const { matrix, measured } = result;
  const { history } = problem.solver.log;
  const { topSpeed } = coefficientExtremes;
  return { summary, values, matrix, fluxes: measured?.fluxes, history, topSpeed };
}

/**
 * Freezes coefficients that hold u at the result, and gives their extremes there. Those of a run's
 * start stand if its wind was the faster, so that a decay does not move the Péclet number.
 */
function* extremesOfResult(
  { problem, cell, coefficientExtremes: atStart }: PreparedTransport,
  { values, time }: MethodResult,
): Steps<CoefficientExtremes> {
  freezeAt(problem, values);
  try {
    yield* problem.assembler.refresh(cell, time?.reached);
  } catch (error) {
    // The formulas may have no value at a state that has blown up.
    if (error instanceof InputError) return atStart;
    throw error;
  }
  const atEnd = yield* findExtremes(cell);
  if (time) return atEnd.topSpeed > atStart.topSpeed * NOTABLY_FASTER ? atEnd : atStart;
  warnOfWind(problem, atEnd.topSpeed);
  return atEnd;
}

export function* solveScenario(
  scenario: TransportScenario,
  settings: SolveSettings,
): Solving<Solved> {
  const { cache, shouldReport = false, iterates } = settings;
  const prepared = yield* prepareTransport(scenario, cache, shouldReport, iterates);
  const { problem, coefficientExtremes } = prepared;
  const context = meshContextOf(problem, coefficientExtremes.topSpeed);
  settings.onPrepared?.(context);
  const { summary, values, matrix, fluxes, topSpeed } = yield* solveTransport(
    prepared,
    settings.shouldMeasureFluxes,
  );
  const { space, dofs, boundary } = problem;
  const { report } = problem.assembler;
  const inside = report && {
    cells: report.data,
    matrix,
    dofOfNode: dofs.ofNode,
    isDirichlet: boundary.isDirichlet,
  };
  const frame = { space, fields: { u: values }, time: summary.time?.reached, fluxes };
  const unusedInput = brushWarnings(scenario, space);
  return { frame, summary, context: { ...context, topSpeed }, inside, unusedInput };
}

function* summarize(
  { problem, cell, coefficientExtremes, probes }: PreparedTransport,
  result: MethodResult,
  values: Float64Array,
): Steps<TransportSummary> {
  const { nonlinear, newton, time, series } = result;
  const solver = summarizeSolver(problem, result);
  const ofSolution = yield* summarizeSolution(problem, {
    values,
    l2Norm: (exact) => l2Norm(problem.space, values, exact),
    probes,
    coefficients: cell.tables,
    coefficientExtremes,
    time: time?.reached,
    givenValues: result.givenValues,
  });
  return {
    ...ofSolution,
    ...summarizeFluxes(problem.scenario.fluxes, problem.meshed.sides, result.measured),
    solver,
    ...(nonlinear && { nonlinear }),
    ...(newton && { newton }),
    ...(time && { time, series }),
    milliseconds: problem.stopwatch.milliseconds,
    ...summarizeWarnings(problem.warnings.values()),
  };
}
