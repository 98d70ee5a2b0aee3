import { progress, type Steps } from "../../core/steps.ts";
import { allocate, allocateIntegers } from "../memory.ts";
import { Scratch } from "../scratch.ts";
import type { SparsePattern } from "../sparse.ts";
import {
  createHeights,
  estimateLayers,
  measureDistances,
  measureNeighbors,
  straightDirections,
  type Heights,
} from "./heights.ts";
import { applyCut, LevelCutFinder, type LevelCut } from "./level-cut.ts";
import { HIGH, LOW, REMOVED, type Part } from "./part.ts";
import { SeparatorThinner } from "./separator-thinner.ts";

/** A part this small is eliminated as one dense block. */
const LEAF_SIZE = 6;
/** In parts smaller than this, thinning a separator costs more than it saves. */
const CAREFUL_SIZE = 32;
/** Vertices visited between two reports of progress. */
const VISITS_PER_STEP = 100_000;

export const NO_PARENT = -1;

/** A tree whose nodes are the separators and the leaves. Children come just before parents. */
export interface Dissection {
  /** The vertices, in the order of their elimination. */
  readonly order: Int32Array;
  /** Node k owns the vertices from `order[nodeStart[k]]` up to `order[nodeStart[k + 1]]`. */
  readonly nodeStart: Int32Array;
  readonly parent: Int32Array;
}

/**
 * Nested dissection: remove a small set of vertices that cuts the graph in two, number it last,
 * and do the same in both halves. Elimination in one half then makes no fill in the other.
 */
export function* dissect(
  graph: SparsePattern,
  coordinates: readonly Float64Array[],
): Steps<Dissection> {
  const scratch = new Scratch();
  const dissector = new Dissector(graph, scratch);
  yield* dissector.addDirections(coordinates);
  const dissection = yield* dissector.run();
  scratch.release();
  return dissection;
}

class Dissector {
  private readonly whole: Part;
  private readonly directions: Heights[] = [];
  private distances: Heights | undefined;
  private readonly finder = new LevelCutFinder();
  private readonly thinner: SeparatorThinner;
  private readonly scratch: Scratch;
  /** A buffer for a list of vertices. */
  private readonly vertices: Int32Array;
  private readonly separator: Int32Array;
  private visits = 0;
  /** Σ size × log(size) over the parts still to be cut, which is about the work that is left. */
  private workLeft: number;

  constructor(graph: SparsePattern, scratch: Scratch) {
    const { size } = graph;
    const order = allocateIntegers(size);
    for (let vertex = 0; vertex < size; vertex++) order[vertex] = vertex;
    this.whole = { graph, order, start: 0, end: size, side: allocate(Uint8Array, size) };
    this.thinner = new SeparatorThinner(size, scratch);
    this.scratch = scratch;
    this.vertices = scratch.integers(size);
    this.separator = scratch.integers(size);
    this.workLeft = workToDissect(size);
  }

  *addDirections(coordinates: readonly Float64Array[]): Steps<void> {
    for (const direction of straightDirections(coordinates, this.scratch)) {
      if (this.isTimeToReport(this.whole)) yield this.report();
      const heights = createHeights(direction, this.scratch);
      measureNeighbors(this.whole, heights);
      this.directions.push(heights);
    }
  }

  *run(): Steps<Dissection> {
    const { graph, order } = this.whole;
    // The nodes are found from the end of the order to its start.
    const starts = this.scratch.integers(graph.size);
    const parents = this.scratch.integers(graph.size);
    let nodeCount = 0;
    const pending = [branchOf(this.whole, 0, graph.size, NO_PARENT)];
    for (let part = pending.pop(); part !== undefined; part = pending.pop()) {
      const { start, end, parent } = part;
      if (start === end) continue;
      const isLeaf = end - start <= LEAF_SIZE;
      const cut = isLeaf ? undefined : (this.guessCut(part) ?? (yield* this.findCut(part)));
      if (this.isTimeToReport(part)) yield this.report();
      if (cut === undefined) {
        this.workLeft -= workToDissect(end - start);
        starts[nodeCount] = start;
        parents[nodeCount++] = parent;
        continue;
      }

      const { separator, vertices } = this;
      let separatorCount = applyCut(part, cut, separator);
      if (this.isTimeToReport(part)) yield this.report();
      if (end - start >= CAREFUL_SIZE) {
        separatorCount = this.thinner.thin(part, separator, separatorCount);
      }
      const { highStart, separatorStart } = groupBySide(part, separator, separatorCount, vertices);
      let parentOfHalves = parent;
      if (separatorStart < end) {
        parentOfHalves = nodeCount;
        starts[nodeCount] = separatorStart;
        parents[nodeCount++] = parent;
      }
      pending.push(branchOf(part, start, highStart, parentOfHalves));
      pending.push(branchOf(part, highStart, separatorStart, parentOfHalves));
      this.workLeft -= workToDissect(end - start);
      this.workLeft += workToDissect(highStart - start) + workToDissect(separatorStart - highStart);
    }
    return reverseNodes(order, starts.subarray(0, nodeCount), parents);
  }

  /** The best cut across the direction in which the part is longest, if that is good. */
  private guessCut(part: Part): LevelCut | undefined {
    let longest: Heights | undefined;
    let mostLayers = 0;
    for (const direction of this.directions) {
      const layers = estimateLayers(part, direction);
      if (!(layers > mostLayers)) continue;
      longest = direction;
      mostLayers = layers;
    }
    const cut = longest && this.finder.improve(part, longest, undefined);
    return cut && isGoodEnough(part, cut) ? cut : undefined;
  }

  /** The best cut found, or none if nearly every vertex of the part touches every other. */
  private *findCut(part: Part): Steps<LevelCut | undefined> {
    let best: LevelCut | undefined;
    for (let i = 0; i < this.directions.length; i++) {
      if (this.isTimeToReport(part)) yield this.report();
      best = this.finder.improve(part, this.directions[i], best);
    }
    if (best !== undefined && isGoodEnough(part, best)) return best;

    // Distance from a vertex at one end of the graph needs no coordinates, and follows bends.
    this.distances ??= createHeights(this.scratch.floats(part.graph.size), this.scratch);
    let source = part.order[part.start];
    for (let sweep = 0; sweep < 2; sweep++) {
      if (this.isTimeToReport(part)) yield this.report();
      source = measureDistances(part, source, this.distances.own, this.vertices);
    }
    if (this.isTimeToReport(part)) yield this.report();
    measureNeighbors(part, this.distances);
    return this.finder.improve(part, this.distances, best);
  }

  /** Counts one pass over the part. */
  private isTimeToReport(part: Part): boolean {
    this.visits += part.end - part.start;
    if (this.visits < VISITS_PER_STEP) return false;
    this.visits = 0;
    return true;
  }

  private report() {
    return progress("order", 1 - this.workLeft / workToDissect(this.whole.end));
  }
}

function branchOf({ graph, order, side }: Part, start: number, end: number, parent: number) {
  return { graph, order, start, end, side, parent };
}

function workToDissect(size: number): number {
  const bitLength = 32 - Math.clz32(size);
  return size * bitLength;
}

/** A balanced cut of a square grid of n vertices has √n of them, and costs 4 / n^1.5. */
function isGoodEnough(part: Part, cut: LevelCut): boolean {
  const size = part.end - part.start;
  return size < 4 * CAREFUL_SIZE || cut.cost * size * Math.sqrt(size) < 5.5;
}

/** Rearranges the part as low half, high half, separator, and removes the separator. */
function groupBySide(
  part: Part,
  separator: Int32Array,
  separatorCount: number,
  waiting: Int32Array,
) {
  const { order, end, side } = part;
  const separatorStart = end - separatorCount;
  const highStart = splitHalves(part, waiting);
  copy(waiting, separatorStart - highStart, order, highStart);
  copy(separator, separatorCount, order, separatorStart);
  for (let i = 0; i < separatorCount; i++) side[separator[i]] = REMOVED;
  return { highStart, separatorStart };
}

/** Packs the low half at the start of the part, and the high one in `high`. Returns the low one's end. */
function splitHalves({ order, start, end, side }: Part, high: Int32Array): number {
  let lowEnd = start;
  let highCount = 0;
  for (let place = start; place < end; place++) {
    const vertex = order[place];
    // Writing to both lists and lengthening one leaves the processor no branch to guess.
    order[lowEnd] = vertex;
    high[highCount] = vertex;
    lowEnd += Number(side[vertex] === LOW);
    highCount += Number(side[vertex] === HIGH);
  }
  return lowEnd;
}

/** Most parts are so small that `set` and `subarray` would take longer. */
function copy(source: Int32Array, count: number, target: Int32Array, start: number): void {
  for (let i = 0; i < count; i++) target[start + i] = source[i];
}

function reverseNodes(order: Int32Array, starts: Int32Array, parents: Int32Array): Dissection {
  const last = starts.length - 1;
  const nodeStart = allocateIntegers(starts.length + 1);
  const parent = allocateIntegers(starts.length);
  for (let found = 0; found <= last; found++) {
    nodeStart[last - found] = starts[found];
    parent[last - found] = parents[found] === NO_PARENT ? NO_PARENT : last - parents[found];
  }
  nodeStart[starts.length] = order.length;
  return { order, nodeStart, parent };
}
