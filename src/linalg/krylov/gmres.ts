import type { Steps } from "../../core/steps.ts";
import { addScaled, divide, dot } from "../../core/vectors.ts";
import { allocateFloats } from "../memory.ts";
import { norm } from "../residual.ts";
import { type CycleEnd, type CycleTask, runCycles } from "./cycles.ts";
import { HessenbergLeastSquares } from "./hessenberg.ts";
import type { KrylovRun, KrylovSettings, KrylovStep, KrylovSystem } from "./krylov.ts";

export const MAX_BASIS_BYTES = 500e6;

/** Vector entries that are worked through between two pauses. */
const ENTRIES_PER_STEP = 4e6;

export interface GmresSettings extends KrylovSettings {
  /** Iterations between restarts. Left out, it never restarts. */
  readonly restart?: number;
  /** The basis grows as it is needed. At this size the outcome is "memory-limit". */
  readonly maxBytes?: number;
}

/** GMRES (Saad and Schultz 1986). The preconditioner must be one fixed linear map. */
export function gmres<Event>(
  system: KrylovSystem<Event>,
  settings: GmresSettings,
): KrylovRun<Event | undefined> {
  return runCycles<Event | undefined>(system, settings, arnoldiCycle(system, settings, false));
}

/**
 * Flexible GMRES (Saad 1993). It keeps each preconditioned vector, which doubles the memory, so
 * the preconditioner may change at every step, as an inexact inner solve does.
 */
export function fgmres<Event>(
  system: KrylovSystem<Event>,
  settings: GmresSettings,
): KrylovRun<Event | undefined> {
  return runCycles<Event | undefined>(system, settings, arnoldiCycle(system, settings, true));
}

/** Builds an orthonormal basis V with A Z = V H, where zⱼ is vⱼ preconditioned. */
function arnoldiCycle<Event>(
  system: KrylovSystem<Event>,
  settings: GmresSettings,
  isFlexible: boolean,
) {
  const { restart = Infinity, maxBytes = MAX_BASIS_BYTES } = settings;
  /** The iterations of a cycle for which there is memory. */
  const capacity = Math.floor(maxBytes / (system.rhs.byteLength * (isFlexible ? 2 : 1)));
  const vectorsPerStep = Math.ceil(ENTRIES_PER_STEP / system.rhs.length);
  /** V and Z, which later cycles reuse. Plain GMRES has only one z at a time. */
  const basis: Float64Array[] = [];
  const directions: Float64Array[] = [];

  /** Makes vⱼ₊₁ from A zⱼ by modified Gram-Schmidt, and returns column j of H. */
  function* extendBasis(j: number): Steps<Float64Array, Event | undefined> {
    const direction = vectorOf(directions, isFlexible ? j : 0);
    const next = vectorOf(basis, j + 1);
    yield* system.preconditioner(basis[j], direction);
    yield* system.operator(direction, next);
    const column = new Float64Array(j + 2);
    for (let i = 0; i <= j; i++) {
      column[i] = dot(basis[i], next);
      addScaled(next, -column[i], basis[i]);
      if ((i + 1) % vectorsPerStep === 0) yield;
    }
    column[j + 1] = norm(next);
    if (column[j + 1] > 0) divide(next, column[j + 1]);
    return column;
  }

  /** Z y. With a fixed preconditioner that is V y, preconditioned. */
  function* combine(weights: Float64Array): Steps<Float64Array, Event | undefined> {
    const vectors = isFlexible ? directions : basis;
    const sum = allocateFloats(system.rhs.length);
    for (let i = 0; i < weights.length; i++) {
      addScaled(sum, weights[i], vectors[i]);
      if ((i + 1) % vectorsPerStep === 0) yield;
    }
    if (isFlexible || weights.length === 0) return sum;
    const preconditioned = directions[0];
    yield* system.preconditioner(sum, preconditioned);
    sum.set(preconditioned);
    return sum;
  }

  function vectorOf(vectors: Float64Array[], index: number): Float64Array {
    if (index === vectors.length) vectors.push(allocateFloats(system.rhs.length));
    return vectors[index];
  }

  return function* (
    task: CycleTask<Event | undefined>,
  ): Steps<CycleEnd, Event | undefined | KrylovStep<Event | undefined>> {
    const leastSquares = new HessenbergLeastSquares();
    const formCorrection = () => combine(leastSquares.solve());
    // A basis cannot have more vectors than there are unknowns.
    const length = Math.min(restart, system.rhs.length, task.maxIterations);
    vectorOf(basis, 0).set(task.residual);
    let reason: CycleEnd["reason"] | undefined;
    while (!reason) {
      const column = yield* extendBasis(leastSquares.size);
      if (!column.every(Number.isFinite)) reason = "divergence";
      else if (!leastSquares.addColumn(column)) reason = "breakdown";
      else {
        yield task.step(leastSquares.residual, formCorrection);
        if (leastSquares.residual <= task.target) reason = "target";
        else if (leastSquares.size >= length) reason = "length";
        else if (leastSquares.size >= capacity) reason = "memory-limit";
      }
    }
    return { correction: yield* formCorrection(), reason };
  };
}
