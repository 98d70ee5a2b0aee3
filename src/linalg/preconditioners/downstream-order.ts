import type { Steps } from "../../core/steps.ts";
import { allocateFloats, allocateIntegers } from "../memory.ts";
import { entryIndex, inChunks, type SparseMatrix } from "../sparse.ts";
import { transpose } from "../transpose.ts";

/** Unknowns wait in this many queues, by the share of their inflow that is not yet ordered. */
const QUEUE_COUNT = 16;
/** An asymmetry below this share of the diagonal entry is rounding. */
const ROUNDING = 1e-10;
const ORDERED = -1;

/**
 * An order in which each unknown follows those upstream of it. Unknown j is upstream of i if
 * aⱼᵢ − aᵢⱼ, the flow from j to i, is positive. This is a topological sort; where the flow runs in
 * a loop, it goes on with an unknown that lacks the least share of its inflow.
 */
export function* downstreamOrder(matrix: SparseMatrix): Steps<Int32Array> {
  const { size, rowStart, columns } = matrix.pattern;
  const { outflow, inflow } = yield* flowsOf(matrix);
  const lacking = inflow.slice();
  const queues = Array.from({ length: QUEUE_COUNT + 1 }, (): number[] => []);
  const heads = new Int32Array(queues.length);
  const queueOf = allocateIntegers(size);
  for (let row = 0; row < size; row++) {
    queueOf[row] = inflow[row] > 0 ? QUEUE_COUNT : 0;
    queues[queueOf[row]].push(row);
  }

  /** An unknown that has moved to an earlier queue leaves a stale entry behind, which is skipped. */
  function takeReadiest(): number {
    for (let queue = 0; ; queue++) {
      while (heads[queue] < queues[queue].length) {
        const row = queues[queue][heads[queue]++];
        if (queueOf[row] === queue) return row;
      }
    }
  }

  function release(row: number): void {
    queueOf[row] = ORDERED;
    for (let entry = rowStart[row]; entry < rowStart[row + 1]; entry++) {
      const next = columns[entry];
      if (outflow[entry] <= 0 || queueOf[next] <= 0) continue;
      lacking[next] -= outflow[entry];
      const queue = Math.max(0, Math.ceil((QUEUE_COUNT * lacking[next]) / inflow[next] - 1e-6));
      if (queue === queueOf[next]) continue;
      queueOf[next] = queue;
      queues[queue].push(next);
    }
  }

  const order = allocateIntegers(size);
  yield* inChunks(size, (first, end) => {
    for (let place = first; place < end; place++) {
      order[place] = takeReadiest();
      release(order[place]);
    }
  });
  return order;
}

/** For each entry the flow from its row to its column, and for each unknown all that flows in. */
function* flowsOf(matrix: SparseMatrix): Steps<{ outflow: Float64Array; inflow: Float64Array }> {
  const { pattern, values } = matrix;
  const { size, rowStart, columns } = pattern;
  const { values: outflow } = yield* transpose(matrix);
  const inflow = allocateFloats(size);
  yield* inChunks(size, (first, end) => {
    for (let row = first; row < end; row++) {
      const least = ROUNDING * Math.abs(values[entryIndex(pattern, row, row)]);
      for (let entry = rowStart[row]; entry < rowStart[row + 1]; entry++) {
        const flow = values[entry] - outflow[entry];
        outflow[entry] = flow > least ? flow : 0;
        inflow[columns[entry]] += outflow[entry];
      }
    }
  });
  return { outflow, inflow };
}
