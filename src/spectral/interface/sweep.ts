import type { Steps } from "../../core/steps.ts";
import { invertInPlace, isolate, multiplySquare } from "../../linalg/dense/square.ts";
import type { Operator } from "../../linalg/operator.ts";
import { inPieces } from "../pauses.ts";
import { shareByKey, type Shared } from "../sharing.ts";
import type { SchurComplement } from "./schur-complement.ts";

/** Whether a sweep runs toward larger x, and toward larger y. */
type Direction = readonly [isRightward: boolean, isUpward: boolean];

const DIRECTIONS: readonly Direction[] = [
  [true, true],
  [false, true],
  [true, false],
  [false, false],
];

/**
 * Block Gauss-Seidel on the interface, with each element's border as a block: zᵢ += Sᵢᵢ⁻¹ (r − S z)ᵢ.
 * There is one sweep for each quadrant into which the wind blows somewhere.
 */
export function* downwindSweep(schur: SchurComplement): Steps<Operator> {
  const { count, slotsPerElement, unknownOfSlot, slotsOfUnknown } = schur.skeleton;
  const inverses = yield* shareByKey(
    schur.kindOf.length,
    slotsPerElement ** 3,
    (element) => surroundings(schur, element),
    (element) => inverseBlock(schur, element),
  );
  const orders = windDirections(schur).map((direction) => sweepOrder(schur, direction));
  // Each slot has its own copy of z, so that an element's values lie side by side.
  const z = new Float64Array(unknownOfSlot.length);
  const relax = relaxation(schur, inverses, z);
  return function* (residual, result) {
    z.fill(0);
    for (const order of orders) {
      yield* inPieces(order.length, 3 * slotsPerElement ** 2, (k) => relax(order[k], residual));
    }
    const { start, members } = slotsOfUnknown;
    for (let unknown = 0; unknown < count; unknown++) result[unknown] = z[members[start[unknown]]];
  };
}

function windDirections({ kinds }: SchurComplement): Direction[] {
  return DIRECTIONS.filter(([isRightward, isUpward]) =>
    kinds.some(({ element: { data } }) => {
      const blowsRightward = data.windX >= 0;
      const blowsUpward = data.windY >= 0;
      return blowsRightward === isRightward && blowsUpward === isUpward;
    }),
  );
}

/** A grid's cells are numbered row by row from the lower left, so reversals give every order. */
function sweepOrder({ system }: SchurComplement, [isRightward, isUpward]: Direction): Int32Array {
  const { count, nodes, lattice, space } = system.grid;
  const level = (element: number): number => space.coordinates[1][nodes[element * lattice.size]];
  const order = new Int32Array(count);
  let rowStart = 0;
  for (let element = 0; element < count; element++) {
    order[element] = element;
    if (element + 1 < count && level(element + 1) === level(element)) continue;
    if (isRightward !== isUpward) order.subarray(rowStart, element + 1).reverse();
    rowStart = element + 1;
  }
  return isUpward ? order : order.reverse();
}

/** Calls `visit` for each free border point of an element, with each slot that has its node. */
function forEachSharer(
  { skeleton }: SchurComplement,
  element: number,
  visit: (place: number, sharer: number, placeInSharer: number) => void,
): void {
  const { slotsPerElement: size, unknownOfSlot, slotsOfUnknown, count } = skeleton;
  for (let place = 0; place < size; place++) {
    const unknown = unknownOfSlot[element * size + place];
    if (unknown === count) continue;
    for (let k = slotsOfUnknown.start[unknown]; k < slotsOfUnknown.start[unknown + 1]; k++) {
      const slot = slotsOfUnknown.members[k];
      visit(place, Math.floor(slot / size), slot % size);
    }
  }
}

/** Equal for elements whose neighbors are of the same kinds, and whose free points are the same. */
function surroundings(schur: SchurComplement, element: number): string {
  const size = schur.skeleton.slotsPerElement;
  const codes: number[] = [];
  forEachSharer(schur, element, (place, sharer, placeInSharer) => {
    codes.push((schur.kindOf[sharer] * size + placeInSharer) * size + place);
  });
  return codes.join();
}

/** Sᵢᵢ⁻¹. The block has terms from the element and from each of its neighbors. */
function inverseBlock(schur: SchurComplement, element: number): Float64Array {
  const { slotsPerElement: size, unknownOfSlot, count } = schur.skeleton;
  const sharedWith = new Map<number, { here: number; there: number }[]>();
  forEachSharer(schur, element, (here, sharer, there) => {
    const points = sharedWith.get(sharer) ?? [];
    points.push({ here, there });
    sharedWith.set(sharer, points);
  });
  const block = new Float64Array(size * size);
  for (const [sharer, points] of sharedWith) {
    const matrix = schur.matrices[schur.kindOf[sharer]];
    for (const row of points) {
      for (const column of points) {
        block[row.here * size + column.here] += matrix[row.there * size + column.there];
      }
    }
  }
  for (let place = 0; place < size; place++) {
    if (unknownOfSlot[element * size + place] === count) isolate(block, size, place);
  }
  invertInPlace(block, size);
  return block;
}

/** With zᵢ cleared first, the element's own matrix adds nothing to (S z)ᵢ: only its neighbors do. */
function relaxation(schur: SchurComplement, inverses: Shared<Float64Array>, z: Float64Array) {
  const { matrices, kindOf } = schur;
  const { slotsPerElement: size, unknownOfSlot, slotsOfUnknown, count } = schur.skeleton;
  const { start, members } = slotsOfUnknown;
  const remainder = new Float64Array(size);
  const solved = new Float64Array(size);
  const zeros = new Float64Array(size);
  const setBorder = (first: number, values: Float64Array): void => {
    for (let i = 0; i < size; i++) {
      const unknown = unknownOfSlot[first + i];
      if (unknown === count) continue;
      for (let k = start[unknown]; k < start[unknown + 1]; k++) z[members[k]] = values[i];
    }
  };
  return (element: number, residual: Float64Array): void => {
    const first = element * size;
    setBorder(first, zeros);
    remainder.fill(0);
    for (let i = 0; i < size; i++) {
      const unknown = unknownOfSlot[first + i];
      if (unknown === count) continue;
      let sum = residual[unknown];
      for (let k = start[unknown]; k < start[unknown + 1]; k++) {
        const slot = members[k];
        if (slot === first + i) continue;
        const neighbor = (slot / size) | 0;
        const firstOfNeighbor = neighbor * size;
        const matrix = matrices[kindOf[neighbor]];
        const row = (slot - firstOfNeighbor) * size;
        // A border has an even number of points, and two sums need not wait for each other.
        let second = 0;
        for (let j = 0; j < size; j += 2) {
          sum -= matrix[row + j] * z[firstOfNeighbor + j];
          second += matrix[row + j + 1] * z[firstOfNeighbor + j + 1];
        }
        sum -= second;
      }
      remainder[i] = sum;
    }
    multiplySquare(inverses.items[inverses.indexOf[element]], remainder, solved);
    setBorder(first, solved);
  };
}
