import { formatNumber } from "../core/format.ts";
import { describeEnd, type KrylovResult } from "../linalg/krylov/krylov.ts";
import type { SubstructuringSettings } from "../scenario/substructuring-spec.ts";

/** An element solve with a larger error has lost half its digits. */
const DOUBTFUL_ERROR = 1e-8;
/** A solver that stalls below this residual has most likely met the limit of rounding. */
const ROUNDING_RANGE = 1e-8;

export function accuracyWarning(error: number): string | undefined {
  if (error <= DOUBTFUL_ERROR) return undefined;
  const size = Number.isFinite(error) ? `is off by ${formatNumber(error, 1)}` : "overflows";
  return `Fast diagonalization has lost accuracy: a trial solve with an answer of size 1 ${size}, because the eigenvectors are nearly parallel. Use Schur forms.`;
}

/** What happened to a solve that did not converge, and what to try. */
export function failureWarning(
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
