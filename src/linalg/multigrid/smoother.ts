import { progress, type Steps } from "../../core/steps.ts";
import { addScaled } from "../../core/vectors.ts";
import { allocateFloats } from "../memory.ts";
import { noise } from "../noise.ts";
import {
  LineRelaxation,
  type Lines,
  withoutPositiveCouplings,
} from "../preconditioners/line-relaxation.ts";
import { ZeroPivotError } from "../preconditioners/pivots.ts";
import { computeResidual, maximumNorm } from "../residual.ts";
import type { SparseMatrix } from "../sparse.ts";

/** A single sweep may enlarge an error by this factor, provided that the others undo it. */
const MAX_GROWTH = 10;

export interface Sweep {
  readonly lines: Lines;
  readonly isBackward: boolean;
}

/** Improves x in place as a solution of A x = rhs. */
export interface Smoother {
  before(rhs: Float64Array, x: Float64Array): Steps<void, undefined>;
  /** The mirror image of `before`: the last sweep comes first, and each runs the other way. */
  after(rhs: Float64Array, x: Float64Array): Steps<void, undefined>;
}

/**
 * Sweeps of block Gauss-Seidel. With a separate `sweepMatrix`, whose block triangle is Q, each
 * sweep is x += Q⁻¹ (rhs − A x). Throws `ZeroPivotError`.
 */
export function* createSmoother(
  matrix: SparseMatrix,
  sweeps: readonly Sweep[],
  sweepMatrix = matrix,
): Steps<Smoother> {
  const factored = new Map<Lines, LineRelaxation>();
  const stages: { relaxation: LineRelaxation; isBackward: boolean }[] = [];
  for (const { lines, isBackward } of sweeps) {
    const relaxation = factored.get(lines) ?? (yield* LineRelaxation.create(sweepMatrix, lines));
    factored.set(lines, relaxation);
    stages.push({ relaxation, isBackward });
  }
  const mirrored = stages.map((stage) => ({ ...stage, isBackward: !stage.isBackward })).reverse();
  const isSeparate = sweepMatrix !== matrix;
  const residual = allocateFloats(isSeparate ? matrix.pattern.size : 0);
  const correction = allocateFloats(residual.length);

  function* run(order: typeof stages, rhs: Float64Array, x: Float64Array): Steps<void, undefined> {
    for (const { relaxation, isBackward } of order) {
      if (isSeparate) {
        computeResidual(matrix, x, rhs, residual);
        relaxation.sweep(residual, correction.fill(0), isBackward);
        addScaled(x, 1, correction);
      } else {
        relaxation.sweep(rhs, x, isBackward);
      }
      yield;
    }
  }
  return { before: (rhs, x) => run(stages, rhs, x), after: (rhs, x) => run(mirrored, rhs, x) };
}

/**
 * Sweeps with the matrix itself if that damps a trial error. If its diagonal is too weak for
 * that, they use the matrix without its positive couplings.
 */
export function* createStableSmoother(
  matrix: SparseMatrix,
  sweeps: readonly Sweep[],
): Steps<Smoother> {
  try {
    const smoother = yield* createSmoother(matrix, sweeps);
    if (yield* dampsNoise(smoother, matrix.pattern.size)) return smoother;
  } catch (error) {
    if (!(error instanceof ZeroPivotError)) throw error;
  }
  return yield* createSmoother(matrix, sweeps, yield* withoutPositiveCouplings(matrix));
}

function* dampsNoise(smoother: Smoother, size: number): Steps<boolean> {
  const error = noise(size);
  const zero = allocateFloats(size);
  for (const sweeps of [smoother.before(zero, error), smoother.after(zero, error)]) {
    while (!sweeps.next().done) {
      if (!(maximumNorm(error) < MAX_GROWTH)) return false;
      yield progress("factor", 1);
    }
  }
  return maximumNorm(error) < 1;
}
