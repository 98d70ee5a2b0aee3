import { type Progress, progress, type Steps } from "../core/steps.ts";

/** Multiplications between two pauses: some milliseconds' worth. */
const WORK_PER_STEP = 4e6;

/** Runs a loop in pieces, with a chance to stop after each. `cost` is one item's multiplications. */
export function* inPieces(
  count: number,
  cost: number,
  work: (item: number) => void,
): Steps<void, undefined> {
  const perStep = Math.ceil(WORK_PER_STEP / cost);
  for (let first = 0; first < count; first += perStep) {
    runPiece(first, Math.min(count, first + perStep), work);
    yield;
  }
}

function runPiece(first: number, end: number, work: (item: number) => void): void {
  for (let item = first; item < end; item++) work(item);
}

/** `inPieces` for the set-up, whose pauses tell how far it has come. */
export function* withProgress(
  stage: Progress["stage"],
  count: number,
  cost: number,
  work: (item: number) => void,
): Steps<void> {
  const perStep = Math.ceil(WORK_PER_STEP / cost);
  for (let first = 0; first < count; first += perStep) {
    yield progress(stage, first / count);
    runPiece(first, Math.min(count, first + perStep), work);
  }
}
