import { progress, type Steps } from "../../core/steps.ts";
import { allocateIntegers, reserveIntegers } from "../memory.ts";
import { dissect, NO_PARENT, type Dissection } from "../ordering/dissect.ts";
import { maximumNorm } from "../residual.ts";
import type { SparsePattern } from "../sparse.ts";
import { forecastFronts, type Forecast } from "./forecast.ts";

/** The part of the progress bar that the dissection takes. */
const DISSECTION_SHARE = 0.9;
const UNKNOWNS_PER_STEP = 30_000;

/**
 * All that follows from the pattern alone. Each node of the dissection is one front: a dense
 * matrix over the node's own unknowns and its border.
 */
export interface Analysis extends Dissection, Borders, Forecast {
  readonly pattern: SparsePattern;
  /** The inverse of `order`. */
  readonly placeOf: Int32Array;
}

/** A front's border is the later unknowns that touch it or any front below it. */
interface Borders {
  /** The border of front k runs from `borders[borderStart[k]]` up to `borders[borderStart[k + 1]]`. */
  readonly borderStart: Int32Array;
  readonly borders: Int32Array;
  readonly childCount: Int32Array;
}

/** `coordinates` has one array for each axis. They guide the cuts; any finite ones give a valid order. */
export function* analyze(
  pattern: SparsePattern,
  coordinates: readonly Float64Array[],
): Steps<Analysis> {
  if (coordinates.some((axis) => axis.length !== pattern.size)) {
    throw new RangeError(`Each axis needs ${pattern.size} coordinates, one for each unknown.`);
  }
  if (coordinates.some((axis) => !Number.isFinite(maximumNorm(axis)))) {
    throw new RangeError("The coordinates must be finite.");
  }
  yield* checkSymmetry(pattern);
  const dissection = yield* withinShare(dissect(pattern, coordinates));
  const { order } = dissection;
  const placeOf = allocateIntegers(pattern.size);
  for (let place = 0; place < pattern.size; place++) placeOf[order[place]] = place;
  const borders = yield* findBorders(pattern, dissection, placeOf);
  const forecast = forecastFronts(dissection, borders.borderStart);
  return { ...dissection, ...borders, ...forecast, pattern, placeOf };
}

function* withinShare(steps: Steps<Dissection>): Steps<Dissection> {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
    yield progress("order", DISSECTION_SHARE * step.value.fraction);
  }
}

/** Going down the rows meets the entries of column j in the order in which row j lists them. */
function* checkSymmetry({ size, rowStart, columns }: SparsePattern): Steps<void> {
  const nextInRow = allocateIntegers(size + 1);
  nextInRow.set(rowStart);
  for (let row = 0; row < size; row++) {
    for (let entry = rowStart[row]; entry < rowStart[row + 1]; entry++) {
      const column = columns[entry];
      const mirror = nextInRow[column]++;
      if (mirror >= rowStart[column + 1] || columns[mirror] !== row) {
        throw new RangeError("The pattern must be structurally symmetric, with ascending columns.");
      }
    }
    if ((row + 1) % UNKNOWNS_PER_STEP === 0) yield progress("order", 0);
  }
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
