import { progress, type Steps } from "../core/steps.ts";

const ROWS_PER_STEP = 32_768;

/** Runs a long loop of a solver's set-up in pieces, with a chance to stop before each. */
export function* inChunks(count: number, work: (first: number, end: number) => void): Steps<void> {
  for (let first = 0; first < count; first += ROWS_PER_STEP) {
    yield progress("factor", first / count);
    work(first, Math.min(count, first + ROWS_PER_STEP));
  }
}
