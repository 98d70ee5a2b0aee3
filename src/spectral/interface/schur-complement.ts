import { progress, type Steps } from "../../core/steps.ts";
import { multiplySquare } from "../../linalg/dense/square.ts";
import { allocateFloats } from "../../linalg/memory.ts";
import type { Operator } from "../../linalg/operator.ts";
import type { AveragedElements } from "../averaged-elements.ts";
import { inPieces, withProgress } from "../pauses.ts";
import { createSkeleton, type Skeleton } from "./skeleton.ts";

/** S = Σ Rₑᵀ Sₑ Rₑ: the equations of the interface, once the elements' insides are eliminated. */
export interface SchurComplement extends AveragedElements {
  readonly skeleton: Skeleton;
  /** Sₑ = F_BB − F_BI F_II⁻¹ F_IB for each kind of element. */
  readonly matrices: readonly Float64Array[];
}

/**
 * Forming Sₑ takes 4N solves for the inside. After that a product costs 16N² instead of a solve's
 * 16N³, which repays the work within a few dozen steps, and at once if elements share it.
 */
export function* condense(averaged: AveragedElements): Steps<SchurComplement> {
  const { kinds, system } = averaged;
  const { border, size, columns } = system.grid.lattice;
  const slots = border.length;
  const storage = allocateFloats(kinds.length * slots ** 2);
  const matrices = kinds.map((_, k) => storage.subarray(k * slots ** 2, (k + 1) * slots ** 2));
  const u = new Float64Array(size);
  const noLoad = new Float64Array(size);
  yield* withProgress("factor", kinds.length * slots, 20 * size * columns, (task) => {
    const kind = Math.floor(task / slots);
    const column = task % slots;
    const { element, robin } = kinds[kind];
    const matrix = matrices[kind];
    u.fill(0);
    u[border[column]] = 1;
    element.solveInside(u, noLoad);
    for (let row = 0; row < slots; row++) {
      matrix[row * slots + column] = element.rowTimes(border[row], u);
    }
    if (robin) matrix[column * slots + column] += robin[column];
  });
  yield progress("factor", 1);
  return { ...averaged, matrices, skeleton: createSkeleton(system) };
}

/** Σ Rₑᵀ Aₑ Rₑ on the interface, where element e has the matrix `matrices[matrixOf[e]]`. */
export function sumOverElements(
  { count, slotsPerElement, unknownOfSlot }: Skeleton,
  matrices: readonly Float64Array[],
  matrixOf: Int32Array,
): Operator {
  const local = new Float64Array(slotsPerElement);
  const image = new Float64Array(slotsPerElement);
  const addImage = (element: number, x: Float64Array, result: Float64Array): void => {
    const first = element * slotsPerElement;
    for (let i = 0; i < slotsPerElement; i++) {
      const unknown = unknownOfSlot[first + i];
      local[i] = unknown < count ? x[unknown] : 0;
    }
    multiplySquare(matrices[matrixOf[element]], local, image);
    for (let i = 0; i < slotsPerElement; i++) {
      const unknown = unknownOfSlot[first + i];
      if (unknown < count) result[unknown] += image[i];
    }
  };
  return function* (x, result) {
    result.fill(0);
    const cost = slotsPerElement ** 2;
    yield* inPieces(matrixOf.length, cost, (element) => addImage(element, x, result));
  };
}
