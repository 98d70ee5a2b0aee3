import { formatCount, formatNumber } from "../../core/format.ts";
import { InputError } from "../../core/input-error.ts";
import { MAX_BASIS_BYTES } from "../../linalg/krylov/gmres.ts";
import { describeEnd, type KrylovResult } from "../../linalg/krylov/krylov.ts";
import type { IterativeSolverSpec } from "../../scenario/scenario.ts";
import { solverOf } from "./table.ts";

type Settings = Required<IterativeSolverSpec>;

/** A solver that stalls below this residual has most likely met the limit of rounding. */
const ROUNDING_RANGE = 1e-11;

/** What happened to a solve that did not converge, and what to try. */
export function failureWarning(settings: Settings, result: KrylovResult): string {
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
