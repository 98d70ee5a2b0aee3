import { formatNumber } from "../core/format.ts";
import { describeEnd, type KrylovResult } from "../linalg/krylov/krylov.ts";
import { norm } from "../linalg/residual.ts";
import type { Solving } from "../problem/events.ts";
import { Stopwatch } from "../core/stopwatch.ts";
import { addScaled } from "../core/vectors.ts";
import { nodalValues } from "../fem/dofs.ts";
import { type SideFluxes, summarizeFluxes } from "../problem/fluxes.ts";
import type { Solved, SolveSettings } from "../problem/solution.ts";
import { summarizeWarnings, withWarnings } from "../scenario/advice.ts";
import type { TransportSummary } from "../problem/summary.ts";
import type { SpectralScenario } from "../scenario/spectral-spec.ts";
import { optionWarnings, type Unread } from "../scenario/unread-options.ts";
import { brushWarnings } from "../transport/painted.ts";
import { meshContextOf, summarizeSolution } from "../transport/summarize.ts";
import { averageElements, worstSolveError } from "./averaged-elements.ts";
import { measureSpectral } from "./fluxes.ts";
import { chosenInterface, followIteration, type Histories, startIteration } from "./iteration.ts";
import { spectralL2Norm } from "./norms.ts";
import { paperMeasures } from "./paper-measures.ts";
import { type PreparedSpectral, prepareSpectral } from "./prepare-spectral.ts";
import {
  type InterfaceKind,
  SUBSTRUCTURING,
  type SubstructuringSettings,
} from "../scenario/substructuring-spec.ts";

/** An element solve with a larger error has lost half its digits. */
const DOUBTFUL_ERROR = 1e-8;
/** A solver that stalls below this residual has most likely met the limit of rounding. */
const ROUNDING_RANGE = 1e-8;

export interface SpectralResult extends Histories {
  readonly summary: TransportSummary;
  /** u at each node. */
  readonly values: Float64Array;
  /**
   * What the preconditioner alone makes of the problem, at each node. With constant coefficients it
   * is the substructuring's answer before the true residual has judged it.
   */
  readonly approximation: Float64Array;
  readonly fluxes?: SideFluxes;
  /** The interface preconditioner, with "automatic" decided. */
  readonly interface: InterfaceKind;
}

/** `overrides` replace the scenario's solver settings. One prepared problem serves many solves. */
export function* solveSpectral(
  prepared: PreparedSpectral,
  overrides: Partial<SubstructuringSettings> = {},
  shouldMeasureFluxes = false,
): Solving<SpectralResult> {
  const { problem, system, probes } = prepared;
  const asked = { ...prepared.settings, ...overrides };
  const isAsInPaper = asked.stopping === "paper";
  const tolerance = asked.tolerance / (isAsInPaper ? norm(prepared.rhs) || 1 : 1);
  const settings = { ...asked, tolerance, interface: chosenInterface(prepared, asked) };
  const stopwatch = new Stopwatch();
  const averaging = averageElements(system, settings.elementSolve);
  const averaged = yield* stopwatch.timeSteps("solve", averaging);
  const isFragile = settings.elementSolve === "fast-diagonalization";
  const lostAccuracy = accuracyWarning(isFragile ? yield* worstSolveError(averaged) : 0);
  const starting = startIteration(prepared, averaged, settings);
  const { run, firstAnswer } = yield* stopwatch.timeSteps("solve", starting);
  const result = yield* followIteration(run, settings.tolerance, stopwatch);

  const { solution: unknowns, outcome, iterations, residual, history, innerHistories } = result;
  addScaled(unknowns, 1, problem.dirichletValues);
  const values = nodalValues(problem.dofs, unknowns);
  const first = problem.dirichletValues.slice();
  if (firstAnswer.every(Number.isFinite)) addScaled(first, norm(prepared.rhs), firstAnswer);
  const approximation = nodalValues(problem.dofs, first);
  const failure = failureWarning(settings, result, lostAccuracy !== undefined);
  const ofSolution = yield* summarizeSolution(problem, {
    values,
    l2Norm: (exact) => spectralL2Norm(system.grid, unknowns, exact),
    probes,
    coefficients: system.coefficients,
    coefficientExtremes: prepared,
  });
  const names = problem.scenario.fluxes;
  const measured =
    names || shouldMeasureFluxes ? yield* measureSpectral(prepared, unknowns) : undefined;
  const summary: TransportSummary = {
    ...ofSolution,
    ...summarizeFluxes(names, problem.meshed.sides, measured),
    ...(isAsInPaper && { paper: yield* paperMeasures(problem, values, innerHistories) }),
    solver: {
      converged: outcome === "converged",
      outcome,
      iterations,
      residual,
      linear: { systems: 1, iterations },
    },
    milliseconds: { ...problem.stopwatch.milliseconds, solve: stopwatch.milliseconds.solve },
    ...summarizeWarnings(
      [...problem.warnings.values(), lostAccuracy, failure].filter((text) => text !== undefined),
    ),
  };
  const fluxes = measured?.fluxes;
  return {
    summary,
    values,
    approximation,
    fluxes,
    history,
    innerHistories,
    interface: settings.interface,
  };
}

function unreadBySolver({ solver }: SpectralScenario, isSeparable: boolean): Unread | undefined {
  if (solver.kind !== "substructuring") return undefined;
  const inner = ["innerTolerance", "innerSteps"];
  if (isSeparable) {
    return [["outer", ...inner], "constant coefficients need no outer iteration"];
  }
  if (solver.outer === undefined || solver.outer === "averaged-wind") return undefined;
  return [["interface", ...inner], "this outer preconditioner has no inner iteration"];
}

export function* solveScenario(
  scenario: SpectralScenario,
  settings: SolveSettings,
): Solving<Solved> {
  const prepared = yield* prepareSpectral(scenario, settings.cache);
  const context = meshContextOf(prepared.problem, prepared.topSpeed);
  settings.onPrepared?.(context);
  const { summary, values, approximation, fluxes } = yield* solveSpectral(
    prepared,
    {},
    settings.shouldMeasureFluxes,
  );
  const { solver } = scenario;
  const overruled =
    solver.kind === "substructuring"
      ? []
      : [`Spectral elements are solved by substructuring, so "${solver.kind}" was not used.`];
  const unread = unreadBySolver(scenario, prepared.isSeparable);
  return {
    frame: { space: context.meshed.space, fields: { u: values, approximation }, fluxes },
    summary: withWarnings(summary, overruled),
    context,
    unusedInput: [
      ...optionWarnings("solver", solver, SUBSTRUCTURING.options, unread),
      ...brushWarnings(prepared.problem.scenario, context.meshed.space),
    ],
  };
}

function accuracyWarning(error: number): string | undefined {
  if (error <= DOUBTFUL_ERROR) return undefined;
  const size = Number.isFinite(error) ? `is off by ${formatNumber(error, 1)}` : "overflows";
  return `Fast diagonalization has lost accuracy: a trial solve with an answer of size 1 ${size}, because the eigenvectors are nearly parallel. Use Schur forms.`;
}

/** What happened to a solve that did not converge, and what to try. */
function failureWarning(
  settings: SubstructuringSettings,
  result: KrylovResult,
  hasLostAccuracy: boolean,
): string | undefined {
  const { outcome, residual } = result;
  if (outcome === "converged") return undefined;
  const residuals = `The true residual is ${formatNumber(residual, 2)}, against a tolerance of ${formatNumber(settings.tolerance)}.`;
  const remedy = hasLostAccuracy ? "The element solves are to blame." : remedyFor(settings, result);
  return `Substructuring ${describeEnd(result)}. ${residuals} ${remedy}`;
}

function remedyFor(settings: SubstructuringSettings, { outcome, residual }: KrylovResult): string {
  if (outcome === "stagnation" && residual < ROUNDING_RANGE) {
    return "Rounding allows no less; raise the tolerance.";
  }
  let stronger = "add diffusion or choose SUPG: layers far thinner than the nodes' spacing slow it";
  if (settings.interface !== "direct") stronger = 'set the interface preconditioner to "direct"';
  if (settings.outer !== "averaged-wind") stronger = "precondition with the averaged wind";
  return outcome === "iteration-limit"
    ? `Raise maxIterations, or ${stronger}.`
    : `To get further, ${stronger}.`;
}
