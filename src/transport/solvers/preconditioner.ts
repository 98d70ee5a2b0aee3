import { formatPoint } from "../../core/format.ts";
import { InputError } from "../../core/input-error.ts";
import type { Steps } from "../../core/steps.ts";
import { identity, type Operator } from "../../linalg/operator.ts";
import { blockTriangular } from "../../linalg/preconditioners/block-triangular.ts";
import { downstreamOrder } from "../../linalg/preconditioners/downstream-order.ts";
import { incompleteLu } from "../../linalg/preconditioners/ilu.ts";
import { jacobi } from "../../linalg/preconditioners/jacobi.ts";
import {
  gaussSeidel,
  withoutPositiveCouplings,
} from "../../linalg/preconditioners/line-relaxation.ts";
import { ZeroPivotError } from "../../linalg/preconditioners/pivots.ts";
import { select, submatrix } from "../../linalg/selection.ts";
import type { SparseMatrix } from "../../linalg/sparse.ts";
import type { PreconditionerKind } from "../../scenario/scenario.ts";
import type { Discretization } from "../discretization.ts";
import { multigrid } from "./multigrid.ts";
import type { ConstrainedSystem, FreeSystem } from "./system.ts";
import { preconditionerOf } from "./table.ts";

/** An approximate inverse of the free system. A zero pivot is refused with an `InputError`. */
export function* createPreconditioner(
  kind: PreconditionerKind,
  problem: Discretization,
  system: ConstrainedSystem,
  freeSystem: FreeSystem,
): Steps<Operator> {
  const { matrix, free } = freeSystem;
  if (kind === "none" || matrix.pattern.size === 0) return identity;
  try {
    if (kind === "jacobi") return yield* jacobi(matrix);
    if (kind === "ilu") return yield* incompleteLu(matrix);
    if (kind === "multigrid") return yield* multigridByBlocks(problem, system, freeSystem);
    return yield* sweepAlongWind(matrix, kind === "gauss-seidel-against");
  } catch (error) {
    if (!(error instanceof ZeroPivotError)) throw error;
    const dof = free.members[error.row];
    const point = [system.positions[0][dof], system.positions[1][dof]] as const;
    throw new InputError(
      "solver.preconditioner",
      `${preconditionerOf(kind).label} meets a zero pivot at ${formatPoint(...point)}; add diffusion, choose a stabilized method, or use the direct solver`,
      { point },
    );
  }
}

/**
 * Finite element matrices have positive entries off the diagonal, even with SUPG. A plain sweep
 * would grow by a constant factor in each row of cells, so it uses the upwinded matrix.
 */
function* sweepAlongWind(matrix: SparseMatrix, isAgainst: boolean): Steps<Operator> {
  const order = yield* downstreamOrder(matrix);
  if (isAgainst) order.reverse();
  return yield* gaussSeidel(yield* withoutPositiveCouplings(matrix), order);
}

/** A space-time slab has two copies of the unknowns, and each gets a V-cycle of its own. */
function* multigridByBlocks(
  problem: Discretization,
  { isDirichlet, operatorWeights }: ConstrainedSystem,
  freeSystem: FreeSystem,
): Steps<Operator> {
  const copyCount = isDirichlet.length / problem.dofs.count;
  if (copyCount === 1) return yield* multigrid(problem, freeSystem, operatorWeights);
  const { matrix } = freeSystem;
  const free = select(problem.dofs.count, (dof) => !isDirichlet[dof]);
  const inverses: Operator[] = [];
  for (let copy = 0; copy < copyCount; copy++) {
    const rows = select(
      matrix.pattern.size,
      (row) => Math.floor(row / free.members.length) === copy,
    );
    const block = { free, matrix: yield* submatrix(matrix, rows) };
    inverses.push(yield* multigrid(problem, block, operatorWeights));
  }
  return blockTriangular(matrix, inverses);
}
