import { progress, type Steps } from "../../core/steps.ts";
import { allocateIntegers, reserveIntegers } from "../memory.ts";
import { dissect, NO_PARENT, type Dissection } from "../ordering/dissect.ts";
import type { SparsePattern } from "../sparse.ts";

/** The part of the progress bar that the dissection takes. */
const DISSECTION_SHARE = 0.9;
const UNKNOWNS_PER_STEP = 30_000;

/**
 * All that follows from the pattern alone. Each node of the dissection is one front: a dense
 * matrix over the node's own unknowns and its border.
 */
export interface Analysis extends Dissection, Borders {
  readonly pattern: SparsePattern;
  /** The inverse of `order`. */
  readonly placeOf: Int32Array;
  /** For the entry (i, j) of the pattern, the position of (j, i). */
  readonly mirrorEntry: Int32Array;
  /** The numbers in L and U if no pivot is delayed. */
  readonly factorEntries: number;
  /** The sum of `frontWork`. */
  readonly work: number;
}

/** A front's border is the later unknowns that touch it or any front below it. */
interface Borders {
  /** The border of front k runs from `borders[borderStart[k]]` up to `borders[borderStart[k + 1]]`. */
  readonly borderStart: Int32Array;
  readonly borders: Int32Array;
  readonly childCount: Int32Array;
}

/** `coordinates` has one array for each axis. They guide the cuts; any values give a valid order. */
export function* analyze(
  pattern: SparsePattern,
  coordinates: readonly Float64Array[],
): Steps<Analysis> {
  if (coordinates.some((axis) => axis.length !== pattern.size)) {
    throw new RangeError(`Each axis needs ${pattern.size} coordinates, one for each unknown.`);
  }
  const mirrorEntry = yield* findMirrorEntries(pattern);
  const dissection = yield* withinShare(dissect(pattern, coordinates));
  const { order, nodeStart, parent } = dissection;
  const placeOf = allocateIntegers(pattern.size);
  for (let place = 0; place < pattern.size; place++) placeOf[order[place]] = place;
  const borders = yield* findBorders(pattern, dissection, placeOf);

  let factorEntries = 0;
  let work = 0;
  for (let front = 0; front < parent.length; front++) {
    const ownCount = nodeStart[front + 1] - nodeStart[front];
    const borderCount = borders.borderStart[front + 1] - borders.borderStart[front];
    factorEntries += ownCount * (ownCount + 2 * borderCount);
    work += frontWork(ownCount, borderCount);
  }
  return { ...dissection, ...borders, pattern, placeOf, mirrorEntry, factorEntries, work };
}

/** Moving one entry of a front in and out takes about as long as this many multiply-adds. */
export const WORK_PER_ENTRY = 8;

/** The time a front takes, in multiply-adds: Σ k² as its size k shrinks, plus the moving. */
export function frontWork(ownCount: number, borderCount: number): number {
  const size = ownCount + borderCount;
  const elimination = (size * size * size - borderCount * borderCount * borderCount) / 3;
  return elimination + WORK_PER_ENTRY * size * size;
}

function* withinShare(steps: Steps<Dissection>): Steps<Dissection> {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
    yield progress("order", DISSECTION_SHARE * step.value.fraction);
  }
}

/** Going down the rows meets the entries of column j in the order in which row j lists them. */
function* findMirrorEntries({ size, rowStart, columns }: SparsePattern): Steps<Int32Array> {
  const mirrorEntry = allocateIntegers(columns.length);
  const nextInRow = allocateIntegers(size + 1);
  nextInRow.set(rowStart);
  for (let row = 0; row < size; row++) {
    for (let entry = rowStart[row]; entry < rowStart[row + 1]; entry++) {
      const column = columns[entry];
      const mirror = nextInRow[column]++;
      if (mirror >= rowStart[column + 1] || columns[mirror] !== row) {
        throw new RangeError("The pattern must be structurally symmetric, with ascending columns.");
      }
      mirrorEntry[entry] = mirror;
    }
    if ((row + 1) % UNKNOWNS_PER_STEP === 0) yield progress("order", 0);
  }
  return mirrorEntry;
}

/** A border is the union of the children's borders and the own unknowns' later neighbors. */
function* findBorders(
  { size, rowStart, columns }: SparsePattern,
  { order, nodeStart, parent }: Dissection,
  placeOf: Int32Array,
): Steps<Borders> {
  const frontCount = parent.length;
  const borderStart = allocateIntegers(frontCount + 1);
  const childCount = allocateIntegers(frontCount);
  const lastListedBy = allocateIntegers(size).fill(-1);
  const waitingChildren = allocateIntegers(frontCount);
  let waitingCount = 0;
  let borders = allocateIntegers(4 * size);
  let listed = 0;
  let reportedPlace = 0;

  function listIfLater(unknown: number, front: number): void {
    if (placeOf[unknown] < nodeStart[front + 1] || lastListedBy[unknown] === front) return;
    lastListedBy[unknown] = front;
    borders[listed++] = unknown;
  }

  for (let front = 0; front < frontCount; front++) {
    const ownEnd = nodeStart[front + 1];
    borders = reserveIntegers(borders, listed + size - ownEnd);
    for (let taken = 0; taken < childCount[front]; taken++) {
      const child = waitingChildren[--waitingCount];
      for (let i = borderStart[child]; i < borderStart[child + 1]; i++) {
        listIfLater(borders[i], front);
      }
    }
    for (let place = nodeStart[front]; place < ownEnd; place++) {
      const unknown = order[place];
      for (let entry = rowStart[unknown]; entry < rowStart[unknown + 1]; entry++) {
        listIfLater(columns[entry], front);
      }
    }
    borderStart[front + 1] = listed;
    if (parent[front] !== NO_PARENT) {
      childCount[parent[front]]++;
      waitingChildren[waitingCount++] = front;
    }
    if (ownEnd - reportedPlace >= UNKNOWNS_PER_STEP) {
      reportedPlace = ownEnd;
      yield progress("order", DISSECTION_SHARE + ((1 - DISSECTION_SHARE) * ownEnd) / size);
    }
  }
  return { borderStart, borders: borders.subarray(0, listed), childCount };
}
