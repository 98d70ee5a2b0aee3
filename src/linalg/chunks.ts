import { type Progress, progress, type Steps } from "../core/steps.ts";

const ROWS_PER_STEP = 32_768;

/**
 * Runs a long loop in pieces, with a chance to stop before each. The loop itself is left to `work`,
 * because engines optimize plain functions sooner than generators.
 */
export function* inChunks(
  count: number,
  work: (first: number, end: number) => void,
  stage: Progress["stage"] = "factor",
  perChunk = ROWS_PER_STEP,
): Steps<void> {
  for (let first = 0; first < count; first += perChunk) {
    yield progress(stage, first / count);
    work(first, Math.min(count, first + perChunk));
  }
}
