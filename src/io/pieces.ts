/**
 * A file's text, a piece at a time. A million nodes then never make one huge string, and whoever
 * reads the pieces can pause between them.
 */
export type Pieces = Iterable<string>;

const ROWS_PER_PIECE = 500;

/** The numbers below `count`, in runs that are short enough for one piece. */
export function* batchesOf(count: number): Generator<number[]> {
  for (let first = 0; first < count; first += ROWS_PER_PIECE) {
    yield Array.from({ length: Math.min(ROWS_PER_PIECE, count - first) }, (_, i) => first + i);
  }
}
