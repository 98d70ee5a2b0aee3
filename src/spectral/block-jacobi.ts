import type { Steps } from "../core/steps.ts";
import { equalGroups } from "../fem/assembly-map.ts";
import type { Operator } from "../linalg/operator.ts";
import { gather } from "../linalg/selection.ts";
import { entryIndex, type SparseMatrix } from "../linalg/sparse.ts";
import type { AveragedElements } from "./averaged-elements.ts";
import { inverseOnInterface, paddedZeros } from "./interface/factored.ts";
import { createSkeleton, type Skeleton } from "./interface/skeleton.ts";
import type { Lattice } from "./lattice.ts";
import { withProgress } from "./pauses.ts";
import { fillInsides } from "./substructuring.ts";

/** Solves with the averaged F_II and with the assembled F_BB, and ignores what couples them. */
export function* blockJacobi(averaged: AveragedElements): Steps<Operator> {
  const skeleton = createSkeleton(averaged.system);
  const { nodes } = skeleton;
  const matrix = yield* borderMatrix(averaged, skeleton);
  const solveBorders = yield* inverseOnInterface(matrix, skeleton, averaged.system);
  const onBorders = new Float64Array(skeleton.count);
  return function* (load, result) {
    yield* fillInsides(averaged, load, result.fill(0));
    yield* solveBorders(gather(nodes, load), onBorders);
    nodes.members.forEach((node, unknown) => (result[node] = onBorders[unknown]));
  };
}

/** The pairs of border points, each listed once, that lie in one row or one column. */
function coupledPairs({ border, columns }: Lattice): number[] {
  const pairs: number[] = [];
  border.forEach((a, i) => {
    border.forEach((b, j) => {
      const isInRow = Math.floor(a / columns) === Math.floor(b / columns);
      if (i < j && (isInRow || a % columns === b % columns)) pairs.push(i, j);
    });
  });
  return pairs;
}

/** F_BB. The fixed nodes are assembled into one last row and column. */
function* borderMatrix(
  { system, kinds, kindOf }: AveragedElements,
  skeleton: Skeleton,
): Steps<SparseMatrix> {
  const { unknownOfSlot, slotsPerElement: slots } = skeleton;
  const { lattice } = system.grid;
  const pairs = coupledPairs(lattice);
  const coupled = new Int32Array(kindOf.length * pairs.length);
  yield* withProgress("factor", kindOf.length, 10 * pairs.length, (index) => {
    pairs.forEach(
      (place, k) => (coupled[index * pairs.length + k] = unknownOfSlot[index * slots + place]),
    );
  });
  const matrix = yield* paddedZeros(equalGroups(coupled, 2), skeleton);
  const unit = new Float64Array(lattice.size);
  yield* withProgress("factor", kindOf.length, 100 * slots ** 2, (index) => {
    const { element, robin } = kinds[kindOf[index]];
    const add = (row: number, column: number): void => {
      unit[lattice.border[column]] = 1;
      const value = element.rowTimes(lattice.border[row], unit);
      unit[lattice.border[column]] = 0;
      const first = index * slots;
      const entry = entryIndex(
        matrix.pattern,
        unknownOfSlot[first + row],
        unknownOfSlot[first + column],
      );
      matrix.values[entry] += robin && row === column ? value + robin[row] : value;
    };
    for (let place = 0; place < slots; place++) add(place, place);
    for (let k = 0; k < pairs.length; k += 2) {
      add(pairs[k], pairs[k + 1]);
      add(pairs[k + 1], pairs[k]);
    }
  });
  return matrix;
}
