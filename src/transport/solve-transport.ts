import type { IterateChoice, Solving } from "../problem/events.ts";
import { InputError } from "../core/input-error.ts";
import type { StageCache } from "../core/stage-cache.ts";
import type { Steps } from "../core/steps.ts";
import { Stopwatch } from "../core/stopwatch.ts";
import { type Extremes, extremes, isAllFinite, largestDifference } from "../core/vectors.ts";
import { givenRange } from "../fem/constraints.ts";
import { nodalValues } from "../fem/dofs.ts";
import { locateProbes, summarizeField } from "../fem/field-summary.ts";
import type { Location } from "../fem/locator.ts";
import { interpolate, l2Norm } from "../fem/norms.ts";
import type { SparseMatrix } from "../linalg/sparse.ts";
import { boxSize, domainBox } from "../mesh/domain.ts";
import type { Solved, SolveSettings } from "../problem/solution.ts";
import { summarizeWarnings } from "../scenario/advice.ts";
import { meshDomain } from "../problem/mesh-stage.ts";
import { idleRuleWarning } from "../problem/rule-placement.ts";
import { probePoint, type TransportScenario } from "../scenario/scenario.ts";
import type { TransportSummary } from "../problem/summary.ts";
import { cachedAssemblyMap } from "./assembler.ts";
import { measureBounds, physicalRange } from "./bounds.ts";
import { Discretization } from "./discretization.ts";
import { readEquation } from "./equation.ts";
import { resonanceWarning, trappedSourceWarning } from "./ill-posed.ts";
import { meshContextOf } from "./mesh-context.ts";
import { degreeOf, type MethodResult } from "./methods/method.ts";
import { lengthChoiceOf } from "./methods/options.ts";
import { applicableMethod } from "./methods/table.ts";
import type { ResidualHistory } from "./solvers/log.ts";
import { summarizeSolver } from "./solvers/outcome.ts";
import { whyNoIterates } from "./solvers/table.ts";
import { type CoefficientExtremes, cachedExtremes } from "./coefficient-extremes.ts";
import { runInTime } from "./time/run-in-time.ts";
import type { TransportCell } from "./transport-cell.ts";
import { unseenDataWarnings } from "./unseen-data.ts";
import { divergenceWarning, inflowWarning } from "./wind/warnings.ts";
import { createWind } from "./wind/wind.ts";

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
  const equation = readEquation(scenario);
  const degree = degreeOf(scenario.method);
  const meshed = yield* stopwatch.timeSteps("mesh", meshDomain(scenario, degree, cache));
  const hasRoundSides = meshed.sides.some(({ kind }) => kind === "circle");
  const probes = locateProbes(meshed.space, scenario.probes.map(probePoint), hasRoundSides);
  const wind = yield* stopwatch.timeSteps("assemble", createWind(meshed, equation, cache));
  const quadratureOrder = method.quadratureOrder ?? degree + 1;
  const parts = {
    scenario,
    meshed,
    assemblyMap: yield* stopwatch.timeSteps("assemble", cachedAssemblyMap(meshed, cache)),
    equation,
    wind,
    quadratureOrder,
    cache,
    stopwatch,
    shouldReport,
    iterates: whyNoIterates(scenario, method.family === "Nonlinear") ? "none" : iterates,
  };
  const problem = stopwatch.time("assemble", () => new Discretization(parts));
  const cell = yield* problem.assembler.cellAt();
  const extremesKey = `${wind.key} ${lengthChoiceOf(scenario.method)}`;
  const coefficientExtremes = yield* cachedExtremes(cell, cache, extremesKey);

  const warnings = {
    divergence: cache.get("divergence", wind.key, () =>
      divergenceWarning(problem, cell, coefficientExtremes.topSpeed),
    ),
    inflow: inflowWarning(problem, coefficientExtremes.topSpeed),
    steady:
      !scenario.time && scenario.problem.initial !== undefined
        ? "The initial value has no effect, because the scenario has no time."
        : undefined,
    trapped: scenario.time ? undefined : trappedSourceWarning(problem, cell, coefficientExtremes),
    idle: idleRuleWarning(problem.boundary.idleRules),
  };
  for (const [topic, warning] of Object.entries(warnings)) {
    if (warning) problem.warnings.set(topic, warning);
  }
  for (const advice of yield* unseenDataWarnings(problem))
    problem.warnings.set(advice.warning, advice);
  return { problem, cell, coefficientExtremes, probes };
}

export function* solveTransport(prepared: PreparedTransport): Solving<TransportResult> {
  const { problem, cell, coefficientExtremes } = prepared;
  const { scenario } = problem;
  const { steady, transient } = applicableMethod(scenario).bind(scenario.method);
  let result: MethodResult;
  if (scenario.time && transient)
    result = yield* runInTime(problem, scenario.time, transient, coefficientExtremes);
  else if (steady) result = yield* steady(problem, cell);
  else throw new Error("An applicable method is steady or transient");
  problem.solver.release();

  const values = nodalValues(problem.dofs, result.values);
  if (!isAllFinite(values) || !Number.isFinite(result.residual)) {
    throw new InputError("problem", "the solution is too large to compute with; rescale the data");
  }
  const resonance = !scenario.time && resonanceWarning(problem, cell, coefficientExtremes, values);
  if (resonance) problem.warnings.set("resonance", resonance);
  const summary = yield* summarize(prepared, result, values);
  return { summary, values, matrix: result.matrix, history: problem.solver.log.history };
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
  const { summary, values, matrix } = yield* solveTransport(prepared);
  const { space, dofs, boundary } = problem;
  const { report } = problem.assembler;
  const inside = report && {
    cells: report.data,
    matrix,
    dofOfNode: dofs.ofNode,
    isDirichlet: boundary.isDirichlet,
  };
  const frame = { space, fields: { u: values }, time: summary.time?.reached };
  return { frame, summary, context, inside };
}

function* summarize(
  { problem, cell, coefficientExtremes, probes }: PreparedTransport,
  result: MethodResult,
  values: Float64Array,
): Steps<TransportSummary> {
  const { space, equation, boundary, warnings } = problem;
  const { nonlinear, time, series } = result;
  const solver = summarizeSolver(problem, result);
  const u = yield* summarizeField(space, values, probes);
  const comparison =
    equation.exact && (yield* compareWithExact(problem, values, time?.reached ?? 0));
  const given =
    result.givenValues ??
    givenRange({ isDirichlet: boundary.isDirichlet, values: problem.dirichletValues });
  const reach = coefficientExtremes.topSpeed * boxSize(domainBox(problem.meshed.domain));
  return {
    nodes: space.nodeCount,
    cells: space.mesh.cellCount,
    fields: { u },
    ...(comparison && { error: comparison.error }),
    bounds: measureBounds(physicalRange(problem, cell.tables, given), u, comparison?.range),
    peclet: {
      global: finiteOrNull(reach === 0 ? 0 : reach / coefficientExtremes.leastDiffusivity),
      cell: finiteOrNull(coefficientExtremes.topCellPeclet),
    },
    solver,
    ...(nonlinear && { nonlinear }),
    ...(time && { time, series }),
    milliseconds: problem.stopwatch.milliseconds,
    ...summarizeWarnings(warnings.values()),
  };
}

function* compareWithExact(
  { space, equation }: Discretization,
  values: Float64Array,
  time: number,
): Steps<{ error: { l2: number; max: number }; range: Extremes }> {
  const exact = (x: number, y: number): number => equation.exact?.at(x, y, time) ?? 0;
  const nodal = interpolate(space, exact);
  const error = { l2: yield* l2Norm(space, values, exact), max: largestDifference(values, nodal) };
  return { error, range: extremes(nodal) };
}

function finiteOrNull(value: number): number | null {
  return Number.isFinite(value) ? value : null;
}
