import { type Progress, progress, type Steps } from "../core/steps.ts";

const ROWS_PER_STEP = 32_768;

/** Runs a long loop of a solver's set-up in pieces, with a chance to stop before each. */
export function* inChunks(count: number, work: (first: number, end: number) => void): Steps<void> {
  for (let first = 0; first < count; first += ROWS_PER_STEP) {
    yield progress("factor", first / count);
    work(first, Math.min(count, first + ROWS_PER_STEP));
  }
}

const NUMBERS_PER_COPY = 2 ** 19;

/** Fills `target` from the start of `source`. A long copy to fresh memory is slow, so it pauses. */
export function* copyInSteps<Numbers extends Float64Array | Int32Array>(
  source: Numbers,
  target: Numbers,
  stage: Progress["stage"],
): Steps<Numbers> {
  for (let first = 0; first < target.length; first += NUMBERS_PER_COPY) {
    if (first > 0) yield progress(stage, 0);
    target.set(source.subarray(first, Math.min(target.length, first + NUMBERS_PER_COPY)), first);
  }
  return target;
}
