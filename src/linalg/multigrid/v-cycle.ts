import type { Steps } from "../../core/steps.ts";
import { allocateFloats } from "../memory.ts";
import type { Operator } from "../operator.ts";
import { computeResidual } from "../residual.ts";
import type { SparseRows } from "../selection.ts";
import type { SparseMatrix } from "../sparse.ts";
import type { Smoother } from "./smoother.ts";

/** A level that has a coarser one below it. */
export interface Level {
  readonly matrix: SparseMatrix;
  readonly smoother: Smoother;
  /** P: a row for each unknown here, and a column for each one below. Pᵀ is the restriction. */
  readonly prolongation: SparseRows;
}

export interface Hierarchy {
  /** From fine to coarse, without the coarsest. */
  readonly levels: readonly Level[];
  readonly coarsest: { readonly size: number; readonly solve: Operator };
}

/**
 * A fixed number of V-cycles from zero, which is a linear map. Smoothing is mirrored, so the same
 * cycles with every matrix transposed give the exact transpose of that map.
 */
export function vCycles({ levels, coarsest }: Hierarchy, cycleCount = 1): Operator {
  const sizes = [...levels.map(({ matrix }) => matrix.pattern.size), coarsest.size];
  const workspaces = levels.map((_, depth) => ({
    residual: allocateFloats(sizes[depth]),
    coarseRhs: allocateFloats(sizes[depth + 1]),
    coarseError: allocateFloats(sizes[depth + 1]),
  }));

  function* cycle(depth: number, rhs: Float64Array, x: Float64Array): Steps<void, undefined> {
    if (depth === levels.length) return yield* coarsest.solve(rhs, x);
    const { matrix, smoother, prolongation } = levels[depth];
    const { residual, coarseRhs, coarseError } = workspaces[depth];
    yield* smoother.before(rhs, x);
    restrict(prolongation, computeResidual(matrix, x, rhs, residual), coarseRhs);
    yield;
    yield* cycle(depth + 1, coarseRhs, coarseError.fill(0));
    addProlonged(prolongation, coarseError, x);
    yield* smoother.after(rhs, x);
  }

  return function* (rhs, result) {
    result.fill(0);
    for (let count = 0; count < cycleCount; count++) yield* cycle(0, rhs, result);
  };
}

/** coarse = Pᵀ fine */
function restrict(prolongation: SparseRows, fine: Float64Array, coarse: Float64Array): void {
  const { rowStart, columns, values } = prolongation;
  coarse.fill(0);
  for (let row = 0; row < fine.length; row++) {
    for (let entry = rowStart[row]; entry < rowStart[row + 1]; entry++) {
      coarse[columns[entry]] += values[entry] * fine[row];
    }
  }
}

/** fine += P coarse */
function addProlonged(prolongation: SparseRows, coarse: Float64Array, fine: Float64Array): void {
  const { rowStart, columns, values } = prolongation;
  for (let row = 0; row < fine.length; row++) {
    for (let entry = rowStart[row]; entry < rowStart[row + 1]; entry++) {
      fine[row] += values[entry] * coarse[columns[entry]];
    }
  }
}
