import { mapEvents, type Progress, type Steps } from "../core/steps.ts";
import { inChunks } from "../linalg/sparse.ts";

/** Multiplications between two pauses: some milliseconds' worth. */
const WORK_PER_STEP = 4e6;

/** Runs a loop in pieces that tell how far it has come. `cost` is one item's multiplications. */
export function withProgress(
  stage: Progress["stage"],
  count: number,
  cost: number,
  work: (item: number) => void,
): Steps<void> {
  const runPiece = (first: number, end: number): void => {
    for (let item = first; item < end; item++) work(item);
  };
  return inChunks(count, runPiece, stage, Math.ceil(WORK_PER_STEP / cost));
}

/** The same within an iteration, whose pauses tell nothing. */
export function inPieces(
  count: number,
  cost: number,
  work: (item: number) => void,
): Steps<void, undefined> {
  return mapEvents(withProgress("iterate", count, cost, work), () => undefined);
}
