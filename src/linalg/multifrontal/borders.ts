import { progress, type Steps } from "../../core/steps.ts";
import { allocateIntegers, reserveIntegers } from "../memory.ts";
import { type Dissection, NO_PARENT } from "../ordering/dissect.ts";
import type { Scratch } from "../scratch.ts";
import type { SparsePattern } from "../sparse.ts";

const FRONTS_PER_STEP = 4096;
/** On a plane mesh the borders list about this many unknowns for each one that there is. */
const USUAL_LISTINGS = 6;

/** A front's border is the later unknowns that touch it or any front below it. */
export interface Borders {
  /** The border of front k runs from `borders[borderStart[k]]` up to `borders[borderStart[k + 1]]`. */
  readonly borderStart: Int32Array;
  readonly borders: Int32Array;
  readonly childCount: Int32Array;
}

/** A border is the union of the children's borders and the own unknowns' later neighbors. */
export function* findBorders(
  pattern: SparsePattern,
  dissection: Dissection,
  scratch: Scratch,
): Steps<Borders> {
  const { size, rowStart, columns } = pattern;
  const { order, nodeStart, parent } = dissection;
  const frontCount = parent.length;
  const placeOf = scratch.integers(size);
  for (let place = 0; place < size; place++) placeOf[order[place]] = place;
  const borderStart = allocateIntegers(frontCount + 1);
  const childCount = allocateIntegers(frontCount);
  const lastListedBy = scratch.integers(size).fill(-1);
  const waitingChildren: number[] = [];
  let borders = scratch.integers(USUAL_LISTINGS * size);

  /** Lengthens the front's border by those of `unknowns[from]` up to `unknowns[to]` that belong. */
  function listLater(front: number, unknowns: Int32Array, from: number, to: number): void {
    const ownEnd = nodeStart[front + 1];
    let listed = borderStart[front + 1];
    for (let i = from; i < to; i++) {
      const unknown = unknowns[i];
      if (placeOf[unknown] < ownEnd || lastListedBy[unknown] === front) continue;
      lastListedBy[unknown] = front;
      borders[listed++] = unknown;
    }
    borderStart[front + 1] = listed;
  }

  for (let front = 0; front < frontCount; front++) {
    const ownEnd = nodeStart[front + 1];
    borders = reserveIntegers(borders, borderStart[front] + size - ownEnd);
    borderStart[front + 1] = borderStart[front];
    const children = waitingChildren.splice(waitingChildren.length - childCount[front]);
    for (const child of children.reverse()) {
      listLater(front, borders, borderStart[child], borderStart[child + 1]);
    }
    for (let place = nodeStart[front]; place < ownEnd; place++) {
      listLater(front, columns, rowStart[order[place]], rowStart[order[place] + 1]);
    }
    if (parent[front] !== NO_PARENT) {
      childCount[parent[front]]++;
      waitingChildren.push(front);
    }
    if ((front + 1) % FRONTS_PER_STEP === 0) yield progress("order", front / frontCount);
  }
  return { borderStart, borders: borders.slice(0, borderStart[frontCount]), childCount };
}
