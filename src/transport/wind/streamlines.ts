import { length } from "../../core/vectors.ts";
import { locatorOf } from "../../fem/locator.ts";
import type { Space } from "../../fem/space.ts";
import { BucketGrid } from "../../mesh/bucket-grid.ts";
import { type Box, boxSize, type Domain, domainBox, type Point } from "../../mesh/domain.ts";
import type { Streamline } from "../../problem/solution.ts";

/** The wind at a point, or undefined outside the domain. */
export type WindSampler = (x: number, y: number) => Point | undefined;

/** Lines start this far apart, as a share of the square root of the box's area. */
const SEPARATION = 1 / 13;
/** A line ends when it comes this near another, as a share of the separation. */
const CROWDING = 0.45;
const STEPS_PER_SEPARATION = 6;
const MAX_STEPS = 1500;

/** Evenly spaced streamlines (Jobard and Lefer 1997), seeded from a lattice. */
export function traceStreamlines(wind: WindSampler, box: Box): Streamline[] {
  const width = box.x[1] - box.x[0];
  const height = box.y[1] - box.y[0];
  const separation = Math.max(SEPARATION * Math.sqrt(width * height), boxSize(box) / 100);
  const drawn = new DrawnPoints(separation);
  const lines: Streamline[] = [];
  for (const seed of seedLattice(box, separation / 3)) {
    if (drawn.hasPointWithin(seed, separation) || !direction(wind, seed)) continue;
    const ahead = follow(wind, seed, separation, 1, drawn);
    const isClosed = ahead.at(-1) === seed;
    const behind = isClosed ? [] : follow(wind, seed, separation, -1, drawn);
    const points = [...behind.toReversed(), seed, ...ahead];
    if (points.length < 2 * STEPS_PER_SEPARATION) continue;
    for (const point of points) drawn.add(point);
    lines.push(Float64Array.from(points.flat()));
  }
  return lines;
}

/** From the middle outward, which keeps the picture of a symmetric wind nearly symmetric. */
function seedLattice({ x, y }: Box, spacing: number): Point[] {
  const offsets = (extent: number): number[] => {
    const half = Math.max(1, Math.floor(extent / spacing / 2));
    const step = Math.min(spacing, extent / 2);
    return Array.from({ length: 2 * half }, (_, i) => (i - half + 0.5) * step);
  };
  return offsets(x[1] - x[0])
    .flatMap((dx) => offsets(y[1] - y[0]).map((dy) => [dx, dy]))
    .sort((a, b) => length(a[0], a[1]) - length(b[0], b[1]))
    .map(([dx, dy]) => [(x[0] + x[1]) / 2 + dx, (y[0] + y[1]) / 2 + dy]);
}

function direction(wind: WindSampler, [x, y]: Point): Point | undefined {
  const velocity = wind(x, y);
  const speed = velocity ? length(...velocity) : 0;
  return velocity && speed > 0 ? [velocity[0] / speed, velocity[1] / speed] : undefined;
}

/** Walks by the midpoint rule until the line leaves, stalls, meets another or closes on its seed. */
function follow(
  wind: WindSampler,
  seed: Point,
  separation: number,
  sense: 1 | -1,
  drawn: DrawnPoints,
): Point[] {
  const step = (sense * separation) / STEPS_PER_SEPARATION;
  const points: Point[] = [];
  let [x, y] = seed;
  let here = direction(wind, seed);
  while (here && points.length < MAX_STEPS) {
    const midway = direction(wind, [x + (step / 2) * here[0], y + (step / 2) * here[1]]);
    // A sharp turn means a point where the wind vanishes.
    if (!midway || midway[0] * here[0] + midway[1] * here[1] < 0.7) break;
    x += step * midway[0];
    y += step * midway[1];
    here = direction(wind, [x, y]);
    if (!here || drawn.hasPointWithin([x, y], CROWDING * separation)) break;
    points.push([x, y]);
    if (points.length > 4 && length(x - seed[0], y - seed[1]) < Math.abs(step)) {
      points.push(seed);
      break;
    }
  }
  return points;
}

/** The points of the lines so far. */
class DrawnPoints {
  private readonly points: Point[] = [];
  private readonly grid: BucketGrid;

  constructor(width: number) {
    this.grid = new BucketGrid({ origin: [0, 0], widths: [width, width], counts: [32, 32] });
  }

  add(point: Point): void {
    this.grid.addTo(this.grid.bucketAt(point), this.points.push(point) - 1);
  }

  hasPointWithin([x, y]: Point, distance: number): boolean {
    const isNear = (i: number): boolean =>
      length(this.points[i][0] - x, this.points[i][1] - y) < distance;
    return this.grid.someWithin([x - distance, y - distance], [x + distance, y + distance], isNear);
  }
}

/** A wind's streamlines within a meshed domain. There are none in 1D. */
export function streamlinesWithin(domain: Domain, space: Space, windAt: WindSampler): Streamline[] {
  if (domain.kind === "interval") return [];
  const box = domainBox(domain);
  const isInside = (x: number, y: number): boolean =>
    domain.kind === "rectangle"
      ? x >= box.x[0] && x <= box.x[1] && y >= box.y[0] && y <= box.y[1]
      : locatorOf(space).locate([x, y]) !== undefined;
  return traceStreamlines((x, y) => (isInside(x, y) ? windAt(x, y) : undefined), box);
}
