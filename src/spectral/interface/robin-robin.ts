import type { Steps } from "../../core/steps.ts";
import { invertInPlace, isolate, multiplySquare } from "../../linalg/dense/square.ts";
import type { Operator } from "../../linalg/operator.ts";
import { maximumNorm } from "../../linalg/residual.ts";
import type { RobinKind } from "../../scenario/substructuring-spec.ts";
import { shareByKey } from "../sharing.ts";
import { type SchurComplement, sumOverElements } from "./schur-complement.ts";

interface Recipe {
  /** α in the side's term ∫ α u v, from w·n, the side's length and the end weight on [−1, 1]. */
  readonly alpha: (outflow: number, sideLength: number, endWeight: number) => number;
  /** Whether the local problems keep the domain's own conditions. If not, every side is alike. */
  readonly keepsWalls: boolean;
}

const RECIPES: Readonly<Record<RobinKind, Recipe>> = {
  "neumann-neumann": { alpha: () => 0, keepsWalls: false },
  "robin-robin": {
    alpha: (outflow, sideLength, endWeight) => (Math.max(-outflow, 0) * 2 * endWeight) / sideLength,
    keepsWalls: false,
  },
  "robin-inflow": { alpha: (outflow) => Math.max(-outflow, 0), keepsWalls: true },
  "robin-achdou": { alpha: (outflow) => -outflow / 2, keepsWalls: true },
};

/** An element floats if it maps a constant to less than this share of its largest entry. */
const FLOATING = 1e-8;

/**
 * W (Σ Rₑᵀ Tₑ⁻¹ Rₑ) W, where Tₑ is Sₑ plus the Robin terms. Applying Tₑ⁻¹ is the same as solving the
 * whole element with no load inside. W is one over the number of elements that share a node.
 */
export function* robinRobin(schur: SchurComplement, kind: RobinKind): Steps<Operator> {
  const { skeleton, kindOf } = schur;
  const { slotsPerElement: slots, sharers, unknownOfSlot, count } = skeleton;
  const keyOf = (element: number): string => {
    let key = `${kindOf[element]} `;
    for (let slot = element * slots; slot < (element + 1) * slots; slot++) {
      key += unknownOfSlot[slot] === count ? -sharers[slot] : sharers[slot];
    }
    return key;
  };
  const { items, indexOf } = yield* shareByKey(kindOf.length, slots ** 3, keyOf, (element) => {
    const matrix = localProblem(schur, element, RECIPES[kind]);
    invertInPlace(matrix, slots);
    const own = sharers.subarray(element * slots);
    for (let i = 0; i < slots; i++) {
      for (let j = 0; j < slots; j++) matrix[i * slots + j] /= own[i] * own[j];
    }
    return matrix;
  });
  return sumOverElements(skeleton, items, indexOf);
}

/** Tₑ. A corner lies on two sides, and takes a term from each. */
function localProblem(schur: SchurComplement, element: number, recipe: Recipe): Float64Array {
  const { slotsPerElement: size, sharers, unknownOfSlot, count } = schur.skeleton;
  const { grid } = schur.system;
  const { sides, lineX, border, weights: planeWeights } = grid.lattice;
  // 2πx in a body of revolution, and otherwise 1.
  const ring = (slot: number): number =>
    grid.weights[element][border[slot]] / planeWeights[border[slot]];
  const kind = schur.kindOf[element];
  const { width, height, windX, windY } = schur.kinds[kind].element.data;
  const matrix = schur.matrices[kind].slice();
  const first = element * size;
  for (const { axis, outward, slots, weights } of sides) {
    const isWall = slots.some((slot) => sharers[first + slot] === 1);
    if (isWall && recipe.keepsWalls) continue;
    const [wind, sideLength] = axis === 0 ? [windX, height] : [windY, width];
    const alpha = recipe.alpha(outward * wind, sideLength, 2 * lineX.weights[0]);
    slots.forEach((slot, k) => {
      matrix[slot * (size + 1)] += alpha * sideLength * weights[k] * ring(slot);
    });
  }
  const isHeld = (slot: number): boolean =>
    recipe.keepsWalls && unknownOfSlot[first + slot] === count;
  const held = Array.from({ length: size }, (_, slot) => slot).filter(isHeld);
  for (const slot of held) isolate(matrix, size, slot);
  if (held.length === 0) anchorIfFloating(matrix, size);
  return matrix;
}

/**
 * With no Robin term and no absorption, Tₑ maps constants to zero. Adding one number to every entry
 * moves that eigenvalue up among the others, and leaves those as they are.
 */
function anchorIfFloating(matrix: Float64Array, size: number): void {
  const imageOfOne = new Float64Array(size);
  multiplySquare(matrix, new Float64Array(size).fill(1), imageOfOne);
  const largest = maximumNorm(matrix);
  if (maximumNorm(imageOfOne) > FLOATING * largest) return;
  for (let entry = 0; entry < matrix.length; entry++) matrix[entry] += largest / size;
}
