import { formatNumber } from "../core/format.ts";
import type { Steps } from "../core/steps.ts";
import { constrainedMatrix } from "../fem/constraints.ts";
import {
  factorize,
  orderingOf,
  OutOfMemoryError,
  refusingIfSingular,
  release,
  SingularMatrixError,
  substitutionOf,
} from "../linalg/direct.ts";
import { allocateFloats } from "../linalg/memory.ts";
import { identity, type InversePair, type Operator } from "../linalg/operator.ts";
import { ZeroPivotError } from "../linalg/preconditioners/pivots.ts";
import type { Selection } from "../linalg/selection.ts";
import { plusScaled } from "../linalg/sparse.ts";
import { stencilProduct } from "../linalg/stencil-product.ts";
import type { SchurReport } from "../problem/control-summary.ts";
import { createMultigrid, estimateError } from "./multigrid.ts";
import type { OptimalitySystem } from "./optimality-system.ts";
import type { SchurKind } from "../scenario/control-spec.ts";

/** Multigrid passes its check if ‖I − V L‖₂ is at most this, with one of these counts of cycles. */
const MAX_CYCLE_ERROR = 0.2;
const CYCLE_COUNTS = [2, 4];

export interface SchurApproximation {
  /** Ŝ⁻¹ */
  readonly inverse: Operator;
  readonly report: SchurReport;
  /** Hands the memory on to the next factorization. `inverse` cannot be used afterward. */
  readonly release?: () => void;
}

/**
 * S = K M⁻¹Kᵀ + M/β is approximated by Ŝ = L M⁻¹Lᵀ, with L = K + M/√β (Pearson and Wathen 2013).
 * If K + Kᵀ is semidefinite, the eigenvalues of Ŝ⁻¹S lie in [½, 1] for every mesh and every β.
 * Throws `SingularMatrixError` if L is singular.
 */
export function* approximateSchur(
  system: OptimalitySystem,
  kind: SchurKind,
): Steps<SchurApproximation> {
  const reason = "The scenario chose it.";
  if (kind === "none") return { inverse: identity, report: { kind, reason } };
  if (kind === "without-beta") return yield* withoutBeta(system, reason);
  if (kind === "ideal") return yield* byFactors(system, { kind, reason });
  if (kind === "multigrid") return yield* byMultigrid(system, reason);
  return yield* automatically(system);
}

/** In two dimensions a substitution costs less than two V-cycles, even on a 512 × 512 grid. */
function* automatically(system: OptimalitySystem): Steps<SchurApproximation> {
  try {
    const reason = "One factorization is faster than multigrid, and it fits in memory.";
    return yield* byFactors(system, { kind: "ideal", reason });
  } catch (error) {
    if (!(error instanceof OutOfMemoryError)) throw error;
    return yield* byMultigrid(system, "There was no room for the factors of L.");
  }
}

function withoutBeta(system: OptimalitySystem, reason: string): Steps<SchurApproximation> {
  return refusingIfSingular(
    byFactors(system, { kind: "without-beta", reason }, 0),
    "solver.schur",
    "without the β term the approximation needs the inverse of K, which has none here; choose automatic, or give a value on some side",
  );
}

function* byFactors(
  system: OptimalitySystem,
  report: SchurReport,
  shift = 1 / Math.sqrt(system.beta),
): Steps<SchurApproximation> {
  const { problem } = system.prepared;
  const { blocks, whole } = system.operators;
  const source =
    whole.source === whole.observation
      ? blocks.observation
      : constrainedMatrix(whole.source, problem.boundary.isDirichlet);
  const matrix = plusScaled(blocks.state, shift, source);
  const factors = yield* factorize(
    matrix,
    yield* orderingOf(matrix.pattern, problem.dofs.coordinates),
  );
  const inverse = schurInverse(system, substitutionOf(factors));
  return { inverse, report, release: () => release(factors) };
}

function* byMultigrid(system: OptimalitySystem, reason: string): Steps<SchurApproximation> {
  const checked = yield* checkedMultigrid(system, reason);
  if (typeof checked !== "string") return checked;
  const failure = `Multigrid failed its check (${checked}), so L was factorized.`;
  return yield* byFactors(system, { kind: "ideal", reason: failure });
}

/** Returns what went wrong, if the cycles do not come close to L⁻¹. */
function* checkedMultigrid(
  system: OptimalitySystem,
  reason: string,
): Steps<SchurApproximation | string> {
  try {
    const multigrid = yield* createMultigrid(system);
    const errors: string[] = [];
    for (const cycles of CYCLE_COUNTS) {
      const { solve, solveTransposed } = multigrid.cycles(cycles);
      const cycleError = yield* estimateError(multigrid, { solve, solveTransposed });
      errors.push(`${cycles} cycles leave an error of ${formatNumber(cycleError, 2)}`);
      if (cycleError > MAX_CYCLE_ERROR) continue;
      const inverse = schurInverse(system, {
        solve: onAllUnknowns(system, multigrid.free, solve),
        solveTransposed: onAllUnknowns(system, multigrid.free, solveTransposed),
      });
      const passed = `${reason} In its check, ${errors.join(" and ")}.`;
      const report: SchurReport = { kind: "multigrid", reason: passed, cycles, cycleError };
      return { inverse, report, release: multigrid.release };
    }
    multigrid.release();
    return errors.join(" and ");
  } catch (error) {
    if (error instanceof ZeroPivotError) return "a sweep met a zero pivot";
    if (error instanceof SingularMatrixError) return "its coarsest matrix is singular";
    throw error;
  }
}

/** Extends a solve on the free unknowns. In a fixed row, L has only 1 + 1/√β on the diagonal. */
function onAllUnknowns(
  { beta }: OptimalitySystem,
  { members }: Selection,
  solve: Operator,
): Operator {
  const fixedDiagonal = 1 + 1 / Math.sqrt(beta);
  const freeRhs = allocateFloats(members.length);
  const freeResult = allocateFloats(members.length);
  return function* (rhs, result) {
    for (let i = 0; i < members.length; i++) freeRhs[i] = rhs[members[i]];
    yield* solve(freeRhs, freeResult);
    for (let dof = 0; dof < rhs.length; dof++) result[dof] = rhs[dof] / fixedDiagonal;
    for (let i = 0; i < members.length; i++) result[members[i]] = freeResult[i];
  };
}

/** Ŝ⁻¹ r = L⁻ᵀ M L⁻¹ r */
function schurInverse(system: OptimalitySystem, { solve, solveTransposed }: InversePair): Operator {
  const between = allocateFloats(system.size);
  return function* (rhs, result) {
    yield* solve(rhs, result);
    stencilProduct(system.operators.blocks.observation, result, between);
    yield* solveTransposed(between, result);
  };
}
