import type { Scratch } from "../scratch.ts";
import { cutCost, HIGH, LOW, SEPARATOR, type Half, type Part } from "./part.ts";

const NONE = -1;
/** Marks a vertex that a failed search has reached. No later search can succeed through it. */
const STUCK = -1;
const MAX_ROUNDS = 4;

/**
 * Makes a separator smaller. If some of its vertices have fewer neighbors in one half than they
 * are themselves, those neighbors can stand in for them. By Hall's theorem such a set is what the
 * failed searches reach, while the separator is being matched with that half.
 */
export class SeparatorThinner {
  /** The vertex that each is matched with, or `NONE`. */
  private readonly partner: Int32Array;
  /** For a vertex of the half: the last search to reach it, and from which separator vertex. */
  private readonly reachedBy: Int32Array;
  private readonly reachedFrom: Int32Array;
  private readonly queue: Int32Array;
  private search = 0;
  private readonly halfCount = new Int32Array(2);

  constructor(vertexCount: number, scratch: Scratch) {
    this.partner = scratch.integers(vertexCount).fill(NONE);
    this.reachedBy = scratch.integers(vertexCount);
    this.reachedFrom = scratch.integers(vertexCount);
    this.queue = scratch.integers(vertexCount);
  }

  /** Changes the labels of the part and the first `count` entries of `separator`. Returns its new size. */
  thin(part: Part, separator: Int32Array, count: number): number {
    this.halfCount[LOW] = countLow(part);
    this.halfCount[HIGH] = part.end - part.start - count - this.halfCount[LOW];
    let remaining = count;
    for (let round = 0; round < MAX_ROUNDS; round++) {
      const before = remaining;
      remaining = this.pushInto(LOW, part, separator, remaining);
      remaining = this.pushInto(HIGH, part, separator, remaining);
      if (remaining === before) break;
    }
    return remaining;
  }

  /** Moves stretches of the separator into `half` where that pays. Returns its new size. */
  private pushInto(half: Half, part: Part, separator: Int32Array, count: number): number {
    const { partner, reachedBy, halfCount } = this;
    const otherHalf = half === LOW ? HIGH : LOW;
    let unmatched = 0;
    for (let i = 0; i < count; i++) {
      if (!this.match(part, separator[i], half)) unmatched++;
    }
    let replaced = 0;
    for (let i = 0; i < count; i++) {
      const mate = partner[separator[i]];
      if (mate !== NONE && reachedBy[mate] === STUCK) replaced++;
    }
    const shrunk = halfCount[half] - replaced;
    const grown = halfCount[otherHalf] + replaced + unmatched;
    const costBefore = cutCost(halfCount[LOW], halfCount[HIGH], count);
    const pays = cutCost(shrunk, grown, count - unmatched) < costBefore;
    if (pays) {
      halfCount[half] = shrunk;
      halfCount[otherHalf] = grown;
    }

    let kept = 0;
    for (let i = 0; i < count; i++) {
      const vertex = separator[i];
      const mate = partner[vertex];
      const leaves = pays && (mate === NONE || reachedBy[mate] === STUCK);
      if (leaves) part.side[vertex] = otherHalf;
      else separator[kept++] = vertex;
      if (mate === NONE) continue;
      if (leaves) {
        part.side[mate] = SEPARATOR;
        separator[kept++] = mate;
      }
      partner[vertex] = NONE;
      partner[mate] = NONE;
      reachedBy[mate] = 0;
    }
    return kept;
  }

  /** Finds `source` a partner in `half`, by a breadth-first search for an augmenting path. */
  private match(part: Part, source: number, half: Half): boolean {
    const { rowStart, columns } = part.graph;
    const { side } = part;
    const { partner, reachedBy, reachedFrom, queue } = this;
    const search = ++this.search;
    queue[0] = source;
    let queued = 1;
    for (let head = 0; head < queued; head++) {
      const vertex = queue[head];
      const rowEnd = rowStart[vertex + 1];
      for (let entry = rowStart[vertex]; entry < rowEnd; entry++) {
        const neighbor = columns[entry];
        if (side[neighbor] !== half) continue;
        if (reachedBy[neighbor] === search || reachedBy[neighbor] === STUCK) continue;
        reachedBy[neighbor] = search;
        reachedFrom[neighbor] = vertex;
        if (partner[neighbor] === NONE) {
          this.rematchAlongPath(neighbor);
          return true;
        }
        queue[queued++] = partner[neighbor];
      }
    }
    for (let head = 1; head < queued; head++) reachedBy[partner[queue[head]]] = STUCK;
    return false;
  }

  private rematchAlongPath(freeEnd: number): void {
    const { partner, reachedFrom } = this;
    let free = freeEnd;
    while (free !== NONE) {
      const vertex = reachedFrom[free];
      const released = partner[vertex];
      partner[vertex] = free;
      partner[free] = vertex;
      free = released;
    }
  }
}

function countLow({ order, start, end, side }: Part): number {
  let count = 0;
  for (let place = start; place < end; place++) count += Number(side[order[place]] === LOW);
  return count;
}
