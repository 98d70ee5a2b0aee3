import type { Scratch } from "../scratch.ts";
import { REMOVED, type Part } from "./part.ts";

/** A function on the vertices. Each of its level lines is a candidate cut. */
export interface Heights {
  readonly own: Float64Array;
  /** The least and the greatest height among a vertex and its neighbors. */
  readonly lowestNear: Float64Array;
  readonly highestNear: Float64Array;
}

export function createHeights(own: Float64Array, scratch: Scratch): Heights {
  return { own, lowestNear: scratch.floats(own.length), highestNear: scratch.floats(own.length) };
}

/** Fills in `lowestNear` and `highestNear` for the vertices of the part. */
export function measureNeighbors(part: Part, heights: Heights): void {
  const { order, start, end, side } = part;
  const { rowStart, columns } = part.graph;
  const { own, lowestNear, highestNear } = heights;
  for (let place = start; place < end; place++) {
    const vertex = order[place];
    let lowest = own[vertex];
    let highest = lowest;
    const rowEnd = rowStart[vertex + 1];
    for (let entry = rowStart[vertex]; entry < rowEnd; entry++) {
      const neighbor = columns[entry];
      if (side[neighbor] === REMOVED) continue;
      const height = own[neighbor];
      if (height < lowest) lowest = height;
      if (height > highest) highest = height;
    }
    lowestNear[vertex] = lowest;
    highestNear[vertex] = highest;
  }
}

/** About this many vertices of a part are looked at to judge its shape, and more of a large one. */
const LAYER_SAMPLE = 12;
const SAMPLE_STRIDE = 37;

/**
 * Roughly how many layers of vertices the part has along these heights, up to a constant: their
 * spread over the mean step to a neighbor. More layers mean fewer vertices in each.
 */
export function estimateLayers(part: Part, { own, lowestNear, highestNear }: Heights): number {
  const { order, start, end } = part;
  const stride = Math.ceil((end - start) / (LAYER_SAMPLE + (end - start) / SAMPLE_STRIDE));
  const origin = own[order[start]];
  let count = 0;
  let sum = 0;
  let sumOfSquares = 0;
  let steps = 0;
  for (let place = start; place < end; place += stride) {
    const vertex = order[place];
    const height = own[vertex] - origin;
    count++;
    sum += height;
    sumOfSquares += height * height;
    steps += highestNear[vertex] - lowestNear[vertex];
  }
  return Math.sqrt(count * sumOfSquares - sum * sum) / steps;
}

/** Heights with straight level lines: each axis that varies, and each diagonal between two. */
export function straightDirections(
  coordinates: readonly Float64Array[],
  scratch: Scratch,
): Float64Array[] {
  const axes = coordinates.filter((axis) => axis.some((value) => value !== axis[0]));
  const directions = [...axes];
  for (let first = 0; first < axes.length; first++) {
    for (let second = first + 1; second < axes.length; second++) {
      directions.push(diagonal(axes[first], axes[second], 1, scratch));
      directions.push(diagonal(axes[first], axes[second], -1, scratch));
    }
  }
  return directions;
}

function diagonal(x: Float64Array, y: Float64Array, slope: number, scratch: Scratch): Float64Array {
  const height = scratch.floats(x.length);
  for (let vertex = 0; vertex < x.length; vertex++) height[vertex] = x[vertex] + slope * y[vertex];
  return height;
}

const UNREACHED = -1;

/**
 * Breadth-first search: the number of edges from `source` to each vertex of the part. Components
 * that it does not reach are stacked above, one after another. Returns the last vertex found in
 * the source's own component, where no vertex lies farther from it.
 */
export function measureDistances(
  part: Part,
  source: number,
  distance: Float64Array,
  queue: Int32Array,
): number {
  const { order, start, end } = part;
  for (let place = start; place < end; place++) distance[order[place]] = UNREACHED;
  distance[source] = 0;
  const farthest = spreadFrom(part, source, distance, queue);
  let last = farthest;
  for (let place = start; place < end; place++) {
    const vertex = order[place];
    if (distance[vertex] !== UNREACHED) continue;
    distance[vertex] = distance[last] + 1;
    last = spreadFrom(part, vertex, distance, queue);
  }
  return farthest;
}

function spreadFrom(part: Part, source: number, distance: Float64Array, queue: Int32Array): number {
  const { rowStart, columns } = part.graph;
  const { side } = part;
  queue[0] = source;
  let queued = 1;
  for (let head = 0; head < queued; head++) {
    const vertex = queue[head];
    const rowEnd = rowStart[vertex + 1];
    for (let entry = rowStart[vertex]; entry < rowEnd; entry++) {
      const neighbor = columns[entry];
      if (distance[neighbor] !== UNREACHED || side[neighbor] === REMOVED) continue;
      distance[neighbor] = distance[vertex] + 1;
      queue[queued++] = neighbor;
    }
  }
  return queue[queued - 1];
}
