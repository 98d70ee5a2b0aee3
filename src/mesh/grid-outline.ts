import { formatPoint } from "../core/format.ts";
import { InputError } from "../core/input-error.ts";
import { type Box, type Domain, domainBox, type Point } from "./domain.ts";
import { visibleCurves } from "./outline/visible-curves.ts";
import { domainSides, pointOnSide } from "./sides.ts";

/** A point this near a grid line, as a share of the box, lies on it. */
const ON_LINE = 1e-9;
/** Cell counts that fit are looked for up to this far from the given one. */
const SEARCH_REACH = 1000;

/** A straight piece of the outline between two grid vertices, each given as [column, row]. */
export interface GridRun {
  /** An index into `domainSides(domain)`. */
  readonly side: number;
  /** The domain lies on the left of the way from `from` to `to`. */
  readonly from: Point;
  readonly to: Point;
  /** An inner line has a run each way. */
  readonly isInner: boolean;
  readonly regionSides: readonly number[];
  readonly regionsOnLeft: readonly string[];
}

/** The outline in the grid of the domain's box. Throws an InputError if it leaves the lines. */
export function outlineOnGrid(
  domain: Domain,
  cells: readonly number[],
  withRegions = false,
): GridRun[] {
  const sides = domainSides(domain);
  const box = domainBox(domain);
  const pieces = visibleCurves(domain, withRegions).curves.map((curve) => {
    const { side, from, to } = curve;
    const points = [from, to].map((fraction) => pointOnSide(sides[side], fraction));
    return { curve, side, points, shares: points.map((point) => sharesOfBox(box, point)) };
  });

  for (const { side, shares } of pieces) {
    const { kind, name } = sides[side];
    const isAlongAxis = shares[0].some(
      (share, axis) => Math.abs(share - shares[1][axis]) <= ON_LINE,
    );
    if (kind === "segment" && isAlongAxis) continue;
    const reason = `a grid fits only horizontal and vertical sides, and “${name}” is ${kind === "circle" ? "round" : "slanted"}; use "unstructured" with a size`;
    throw new InputError("mesh.kind", reason, { point: pointOnSide(sides[side], 0.5) });
  }

  const allShares = pieces.flatMap(({ shares }) => shares);
  return pieces.flatMap(({ curve, side, points, shares }) => {
    const [from, to] = shares.map((share, end): Point => {
      if (isOnLine(share[0], cells[0]) && isOnLine(share[1], cells[1])) {
        return [Math.round(share[0] * cells[0]), Math.round(share[1] * cells[1])];
      }
      const reason = `the side “${sides[side].name}” misses the grid's lines at ${formatPoint(...points[end])}; ${remedyFor(allShares, cells)}`;
      throw new InputError("mesh.cells", reason, { point: points[end] });
    });
    const { isInner, regionSides, regionsOnLeft, regionsOnRight, domainOnLeft } = curve;
    const forward = { side, from, to, isInner, regionSides, regionsOnLeft };
    const backward = { ...forward, from: to, to: from, regionsOnLeft: regionsOnRight };
    if (isInner) return [forward, backward];
    return [domainOnLeft ? forward : backward];
  });
}

function sharesOfBox({ x, y }: Box, point: Point): Point {
  return [(point[0] - x[0]) / (x[1] - x[0]), (point[1] - y[0]) / (y[1] - y[0])];
}

function isOnLine(share: number, cellCount: number): boolean {
  return Math.abs(share - Math.round(share * cellCount) / cellCount) <= ON_LINE;
}

function remedyFor(shares: readonly Point[], cells: readonly number[]): string {
  const fitting = cells.map((count, axis) =>
    nearestFittingCount([...new Set(shares.map((share) => share[axis]))], count),
  );
  if (fitting.includes(undefined)) return 'move it onto them, or use "unstructured" with a size';
  return `use [${fitting.join(", ")}] cells, which fit`;
}

function nearestFittingCount(shares: readonly number[], wanted: number): number | undefined {
  const fits = (count: number): boolean =>
    count >= 1 && shares.every((share) => isOnLine(share, count));
  for (let distance = 0; distance <= SEARCH_REACH; distance++) {
    const count = [wanted + distance, wanted - distance].find(fits);
    if (count !== undefined) return count;
  }
  return undefined;
}
