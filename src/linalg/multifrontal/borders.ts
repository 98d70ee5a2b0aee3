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
  const frontCount = dissection.parent.length;
  const lister = new BorderLister(pattern, dissection, scratch);
  for (let front = 0; front < frontCount; front++) {
    lister.listBorder(front);
    if ((front + 1) % FRONTS_PER_STEP === 0) yield progress("order", front / frontCount);
  }
  const { borderStart, borders, childCount } = lister;
  return { borderStart, borders: borders.slice(0, borderStart[frontCount]), childCount };
}

class BorderLister {
  readonly borderStart: Int32Array;
  borders: Int32Array;
  readonly childCount: Int32Array;
  private readonly pattern: SparsePattern;
  private readonly dissection: Dissection;
  /** The inverse of the order. */
  private readonly placeOf: Int32Array;
  private readonly lastListedBy: Int32Array;
  private readonly waitingChildren: number[] = [];

  constructor(pattern: SparsePattern, dissection: Dissection, scratch: Scratch) {
    this.pattern = pattern;
    this.dissection = dissection;
    this.placeOf = scratch.integers(pattern.size);
    for (let place = 0; place < pattern.size; place++)
      this.placeOf[dissection.order[place]] = place;
    this.borderStart = allocateIntegers(dissection.parent.length + 1);
    this.borders = scratch.integers(USUAL_LISTINGS * pattern.size);
    this.childCount = allocateIntegers(dissection.parent.length);
    this.lastListedBy = scratch.integers(pattern.size).fill(-1);
  }

  /** The fronts must come in order. */
  listBorder(front: number): void {
    const { size, rowStart, columns } = this.pattern;
    const { order, nodeStart, parent } = this.dissection;
    const { borderStart, childCount, waitingChildren } = this;
    const ownEnd = nodeStart[front + 1];
    this.borders = reserveIntegers(this.borders, borderStart[front] + size - ownEnd);
    borderStart[front + 1] = borderStart[front];
    for (let taken = 0; taken < childCount[front]; taken++) {
      const child = waitingChildren[waitingChildren.length - 1];
      waitingChildren.pop();
      this.listLater(front, this.borders, borderStart[child], borderStart[child + 1]);
    }
    for (let place = nodeStart[front]; place < ownEnd; place++) {
      this.listLater(front, columns, rowStart[order[place]], rowStart[order[place] + 1]);
    }
    if (parent[front] === NO_PARENT) return;
    childCount[parent[front]]++;
    waitingChildren.push(front);
  }

  /** Lengthens the front's border by those of `unknowns[from]` up to `unknowns[to]` that belong. */
  private listLater(front: number, unknowns: Int32Array, from: number, to: number): void {
    const { borders, borderStart, placeOf, lastListedBy } = this;
    const ownEnd = this.dissection.nodeStart[front + 1];
    let listed = borderStart[front + 1];
    for (let i = from; i < to; i++) {
      const unknown = unknowns[i];
      if (placeOf[unknown] < ownEnd || lastListedBy[unknown] === front) continue;
      lastListedBy[unknown] = front;
      borders[listed++] = unknown;
    }
    borderStart[front + 1] = listed;
  }
}
