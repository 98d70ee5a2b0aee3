import { formatCount, formatNumber } from "../../core/format.ts";
import { InputError } from "../../core/input-error.ts";
import type { Solving } from "../../problem/events.ts";
import type { Steps } from "../../core/steps.ts";
import type { LinearSolution } from "../../fem/constrained-solver.ts";
import { constrainedLoad } from "../../fem/constraints.ts";
import { bicgstab } from "../../linalg/krylov/bicgstab.ts";
import { fgmres, gmres, MAX_BASIS_BYTES } from "../../linalg/krylov/gmres.ts";
import { describeEnd, type KrylovResult, type KrylovRun } from "../../linalg/krylov/krylov.ts";
import { matrixOperator } from "../../linalg/operator.ts";
import { gather, scatter } from "../../linalg/selection.ts";
import type { IterativeSolverSpec } from "../../scenario/scenario.ts";
import type { Discretization } from "../discretization.ts";
import { frameOf } from "../frame.ts";
import { directSolver } from "./direct-solver.ts";
import { createPreconditioner } from "./preconditioner.ts";
import { type ConstrainedSystem, freeSystemOf, type SystemSolver } from "./system.ts";
import { solverOf, withDefaults } from "./table.ts";
import { follow, type Watching } from "./watcher.ts";

const KRYLOV_METHODS = { gmres, fgmres, bicgstab };
/** A solver that stalls below this residual has most likely met the limit of rounding. */
const ROUNDING_RANGE = 1e-11;

/** A side calculation that does not get this far is handed to the direct solver. */
const ASIDE_TOLERANCE = 1e-10;

/** A preconditioned Krylov method on the free unknowns. Each solve starts from the one before. */
export function* iterativeSolver(
  problem: Discretization,
  system: ConstrainedSystem,
  spec: IterativeSolverSpec,
): Steps<SystemSolver> {
  const { stopwatch } = problem;
  const { log } = problem.solver;
  const settings = withDefaults(spec);
  const { maxIterations } = settings;
  const restart = settings.restart === "never" ? undefined : settings.restart;
  const timeBefore = stopwatch.milliseconds.solve;
  const freeSystem = yield* stopwatch.timeSteps("solve", freeSystemOf(system));
  const preconditioner = yield* stopwatch.timeSteps(
    "solve",
    createPreconditioner(settings.preconditioner, problem, system, freeSystem),
  );
  const setupMilliseconds = stopwatch.milliseconds.solve - timeBefore;
  const { free } = freeSystem;
  const operator = matrixOperator(freeSystem.matrix);
  let fallback: SystemSolver | undefined;

  function startRun(
    load: Float64Array,
    dirichletValues: Float64Array,
    tolerance: number,
    start?: Float64Array,
  ): KrylovRun {
    const constraints = { isDirichlet: system.isDirichlet, values: dirichletValues };
    const rhs = gather(free, constrainedLoad(system.matrix, load, constraints));
    const method = KRYLOV_METHODS[settings.kind];
    return method({ operator, preconditioner, rhs, start }, { tolerance, maxIterations, restart });
  }

  /** Only the first system that takes any work is watched: a long run has thousands. */
  function watchingFor(dirichletValues: Float64Array): Watching | undefined {
    if (log.iterations > 0) return undefined;
    log.history = { residuals: [], milliseconds: [] };
    return {
      iterates: problem.solver.iterates,
      history: log.history,
      setupMilliseconds,
      frameOf: (iterate) => frameOf(problem, scatter(free, iterate, dirichletValues)),
    };
  }

  function* solve(load: Float64Array, dirichletValues: Float64Array): Solving<LinearSolution> {
    const { tolerance } = settings;
    log.lastAsked = { load, dirichletValues };
    const start = log.lastSolution?.length === free.members.length ? log.lastSolution : undefined;
    const run = startRun(load, dirichletValues, tolerance, start);
    const following = follow(run, tolerance, watchingFor(dirichletValues));
    const result = yield* stopwatch.timeSteps("solve", following);
    if (result.outcome === "memory-limit") throw basisTooLarge(settings, result.iterations);
    if (result.outcome !== "converged" && log.outcome === "converged") {
      problem.warnings.set("solver", failureWarning(settings, result));
    }
    log.record(result);
    return { values: scatter(free, result.solution, dirichletValues), residual: result.residual };
  }

  return {
    solve,
    *solveQuickly(load, dirichletValues) {
      return (yield* solve(load, dirichletValues)).values;
    },
    *solveAside(load, dirichletValues) {
      if (!fallback) {
        const run = startRun(load, dirichletValues, ASIDE_TOLERANCE);
        const result = yield* stopwatch.timeSteps("solve", follow(run, ASIDE_TOLERANCE));
        if (result.outcome === "converged") return scatter(free, result.solution, dirichletValues);
        fallback = yield* directSolver(system, problem);
        problem.solver.releaseWith(fallback.release);
      }
      return yield* fallback.solveAside(load, dirichletValues);
    },
  };
}

type Settings = Required<IterativeSolverSpec>;

/** What happened to a solve that did not converge, and what to try. */
function failureWarning(settings: Settings, result: KrylovResult): string {
  const { label } = solverOf(settings);
  const residuals = `The residual is ${formatNumber(result.residual, 2)}, against a tolerance of ${formatNumber(settings.tolerance)}.`;
  return `${label} ${describeEnd(result)}. ${residuals} ${remedyFor(settings, result)}`;
}

function remedyFor(settings: Settings, { outcome, residual }: KrylovResult): string {
  const stronger =
    settings.preconditioner === "multigrid"
      ? "use a stabilized method or the direct solver"
      : "use multigrid or the direct solver";
  if (outcome === "iteration-limit") return `Raise maxIterations, or ${stronger}.`;
  if (outcome === "divergence") return `The iteration is unstable on this matrix; ${stronger}.`;
  if (outcome === "breakdown") {
    return settings.kind === "bicgstab"
      ? "Its recurrence met a division by zero; use GMRES."
      : `The preconditioned matrix is singular, or nearly so; ${stronger}.`;
  }
  if (residual < ROUNDING_RANGE) return "Rounding allows no less; raise the tolerance.";
  return settings.restart === "never"
    ? `The preconditioned matrix is too ill-conditioned to get further; ${stronger}.`
    : `Restart less often, or ${stronger}.`;
}

export function basisTooLarge(settings: Settings, iterations: number): InputError {
  const { label } = solverOf(settings);
  const count = formatCount(iterations);
  return new InputError(
    "solver.restart",
    `${label} keeps a vector for each iteration, and has filled its ${MAX_BASIS_BYTES / 1e6} MB of memory after ${count}; restart after ${count} or fewer, or use BiCGStab or a stronger preconditioner`,
  );
}
