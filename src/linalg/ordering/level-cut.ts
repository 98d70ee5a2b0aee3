import type { Heights } from "./heights.ts";
import { cutCost, HIGH, LOW, SEPARATOR, type Half, type Part } from "./part.ts";

const MAX_BINS = 2048;
/** Each zoom resolves heights finer by the number of bins. */
const MAX_ZOOMS = 8;

/** A cut along one level line of a height function. */
export interface LevelCut {
  readonly heights: Heights;
  /** A vertex is `LOW` when its `binOf` is below `firstHighBin`. */
  readonly bins: Bins;
  readonly firstHighBin: number;
  /** The separator is the vertices of this half that have a neighbor in the other. */
  readonly donor: Half;
  readonly cost: number;
}

/** Equal intervals of height. Bin 0 takes all that is below them, and the last all above. */
interface Bins {
  readonly origin: number;
  readonly perUnit: number;
  readonly last: number;
}

function binOf(height: number, origin: number, perUnit: number, last: number): number {
  const position = (height - origin) * perUnit + 1.5;
  if (position >= last) return last;
  return position > 0 ? position | 0 : 0;
}

/** Compares all the level lines of a height function at once, from three histograms. */
export class LevelCutFinder {
  private readonly ownCount = new Int32Array(MAX_BINS + 3);
  private readonly lowestCount = new Int32Array(MAX_BINS + 3);
  private readonly highestCount = new Int32Array(MAX_BINS + 3);

  /** The cheapest cut along these heights, or `rival` if that is no worse. */
  improve(part: Part, heights: Heights, rival: LevelCut | undefined): LevelCut | undefined {
    let best = rival;
    let floor = -Infinity;
    let ceiling = Infinity;
    for (let zoom = 0; zoom < MAX_ZOOMS; zoom++) {
      const bins = spanWithBins(part, heights.own, floor, ceiling);
      if (bins === undefined) break;
      this.countHeights(part, heights, bins);
      best = this.cheapestCut(part, heights, bins, best);
      // On a strongly graded mesh one bin can hide all the balanced cuts: look inside it.
      const crowded = this.crowdedBin(part, bins);
      if (crowded < 0) break;
      floor = bins.origin + (crowded - 1.5) / bins.perUnit;
      ceiling = floor + 1 / bins.perUnit;
    }
    return best;
  }

  private countHeights(part: Part, heights: Heights, bins: Bins): void {
    const { order, start, end } = part;
    const { own, lowestNear, highestNear } = heights;
    const { origin, perUnit, last } = bins;
    const { ownCount, lowestCount, highestCount } = this;
    for (let bin = 0; bin <= last; bin++) {
      ownCount[bin] = 0;
      lowestCount[bin] = 0;
      highestCount[bin] = 0;
    }
    for (let place = start; place < end; place++) {
      const vertex = order[place];
      ownCount[binOf(own[vertex], origin, perUnit, last)]++;
      lowestCount[binOf(lowestNear[vertex], origin, perUnit, last)]++;
      highestCount[binOf(highestNear[vertex], origin, perUnit, last)]++;
    }
  }

  private cheapestCut(
    part: Part,
    heights: Heights,
    bins: Bins,
    rival: LevelCut | undefined,
  ): LevelCut | undefined {
    const count = part.end - part.start;
    let cost = rival?.cost ?? Infinity;
    let firstHighBin = 0;
    let donor: Half = LOW;
    // Vertices below the line; those whose neighbors all are too; those below it or next to one.
    let below = 0;
    let wellBelow = 0;
    let nearlyBelow = 0;
    for (let bin = 1; bin <= bins.last; bin++) {
      below += this.ownCount[bin - 1];
      wellBelow += this.highestCount[bin - 1];
      nearlyBelow += this.lowestCount[bin - 1];
      const costFromLow = cutCost(wellBelow, count - below, below - wellBelow);
      const costFromHigh = cutCost(below, count - nearlyBelow, nearlyBelow - below);
      if (costFromLow >= cost && costFromHigh >= cost) continue;
      cost = Math.min(costFromLow, costFromHigh);
      firstHighBin = bin;
      donor = costFromLow <= costFromHigh ? LOW : HIGH;
    }
    if (firstHighBin === 0) return rival;
    return { heights, bins, firstHighBin, donor, cost };
  }

  /** The bin with more than half of the vertices, or −1. */
  private crowdedBin(part: Part, bins: Bins): number {
    for (let bin = 1; bin < bins.last; bin++) {
      if (2 * this.ownCount[bin] > part.end - part.start) return bin;
    }
    return -1;
  }
}

/** Bins over the heights that lie between `floor` and `ceiling`, unless those are all equal. */
function spanWithBins(
  part: Part,
  height: Float64Array,
  floor: number,
  ceiling: number,
): Bins | undefined {
  const { order, start, end } = part;
  let least = Infinity;
  let greatest = -Infinity;
  for (let place = start; place < end; place++) {
    const value = height[order[place]];
    if (value < least && value >= floor) least = value;
    if (value > greatest && value <= ceiling) greatest = value;
  }
  // A plane mesh of n vertices has about √n layers. An odd count keeps bin edges off most of them.
  const intervals = Math.min(MAX_BINS, 2 * Math.ceil(Math.sqrt(end - start)) + 1);
  const perUnit = intervals / (greatest - least);
  if (!(perUnit > 0 && perUnit < Infinity)) return undefined;
  return { origin: least, perUnit, last: intervals + 2 };
}

/** Labels the part's vertices, lists those of the separator, and returns how many they are. */
export function applyCut(part: Part, cut: LevelCut, separator: Int32Array): number {
  const candidateCount = labelHalves(part, cut, separator);
  const otherHalf = cut.donor === LOW ? HIGH : LOW;
  let separatorCount = 0;
  for (let i = 0; i < candidateCount; i++) {
    const vertex = separator[i];
    // The neighbor across the line may have been removed since the heights were measured.
    if (!hasNeighborIn(part, vertex, otherHalf)) continue;
    part.side[vertex] = SEPARATOR;
    separator[separatorCount++] = vertex;
  }
  return separatorCount;
}

/** Lists the donor's vertices that reach across the line, and returns how many they are. */
function labelHalves(part: Part, cut: LevelCut, candidates: Int32Array): number {
  const { order, start, end, side } = part;
  const { origin, perUnit } = cut.bins;
  const { firstHighBin, donor } = cut;
  const { own, lowestNear, highestNear } = cut.heights;
  const farthestAcross = donor === LOW ? highestNear : lowestNear;
  let count = 0;
  for (let place = start; place < end; place++) {
    const vertex = order[place];
    const half = halfOf(own[vertex], origin, perUnit, firstHighBin);
    const reached = halfOf(farthestAcross[vertex], origin, perUnit, firstHighBin);
    side[vertex] = half;
    // Listing each vertex and keeping only some leaves the processor no branch to guess.
    candidates[count] = vertex;
    count += half ^ reached;
  }
  return count;
}

/** `LOW` if `binOf` is below `firstHighBin`, else `HIGH`. */
function halfOf(height: number, origin: number, perUnit: number, firstHighBin: number): number {
  return Number((height - origin) * perUnit + 1.5 >= firstHighBin);
}

function hasNeighborIn(part: Part, vertex: number, half: Half): boolean {
  const { rowStart, columns } = part.graph;
  for (let entry = rowStart[vertex]; entry < rowStart[vertex + 1]; entry++) {
    if (part.side[columns[entry]] === half) return true;
  }
  return false;
}
