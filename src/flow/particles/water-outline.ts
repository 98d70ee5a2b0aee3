import { InputError } from "../../core/input-error.ts";
import { clamp } from "../../core/vectors.ts";
import type { Coefficient } from "../../formula/coefficient.ts";
import type { Point, Shape } from "../../mesh/domain.ts";
import { FREE_SURFACE } from "../../problem/moving-parts.ts";
import { encloses, joinPoints, outlineSegments, type Segment, TOUCHING, weld } from "./segments.ts";
import type { Tank } from "./tank.ts";

/** The two banks of an outline are tested this many spacings away from it. */
const BANK = 1e-4;
/** An edge of the water's top is cut into no more parts than this before it is raised. */
const MAX_PARTS = 4000;

function drawnOutline(shapes: readonly Shape[], spacing: number): Segment[] {
  try {
    return outlineSegments({ kind: "shapes", shapes }, spacing);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const key = error.key.replace(/^domain/, "problem.water");
    throw new InputError(key, error.reason.replace("domain", "water"), error.place);
  }
}

/** Lifts the edges that face upward by β(x). Those that join them stretch. */
function raiseTop(outline: readonly Segment[], elevation: Coefficient, spacing: number): Segment[] {
  const isTop = (segment: Segment): boolean => segment.normalY < -TOUCHING;
  // The outline is welded, so segments that join share one point.
  const topEnds = new Set(outline.filter(isTop).flatMap(({ from, to }) => [from, to]));
  const raise = ([x, y]: Point): Point => [x, y + elevation.at(x, y)];
  const follow = (point: Point): Point => (topEnds.has(point) ? raise(point) : point);
  return outline.flatMap((segment) => {
    const parts = clamp(Math.round(segment.length / spacing), 1, MAX_PARTS);
    const points = isTop(segment)
      ? segment.divide(parts).map(raise)
      : [segment.from, segment.to].map(follow);
    return joinPoints(points, FREE_SURFACE);
  });
}

/** The pieces into which other segments cut this one. */
function cut(segment: Segment, others: readonly Segment[], tolerance: number): Segment[] {
  const cuts: number[] = [];
  for (const { from, to } of others) {
    const before = segment.height(from[0], from[1]);
    const after = segment.height(to[0], to[1]);
    if (Math.abs(before) < tolerance) cuts.push(segment.along(...from));
    else if (before * after < 0) {
      const start = segment.along(...from);
      cuts.push(start + (before / (before - after)) * (segment.along(...to) - start));
    }
  }
  const inner = cuts
    .filter((along) => along > tolerance && along < segment.length - tolerance)
    .sort((a, b) => a - b)
    .filter((along, index, sorted) => index === 0 || along - sorted[index - 1] > tolerance);
  const points = [segment.from, ...inner.map((along) => segment.pointAt(along)), segment.to];
  return joinPoints(points, segment.side);
}

/** The outline of the part of the drawn water that is inside the tank. */
export function waterOutline(
  shapes: readonly Shape[],
  elevation: Coefficient,
  { solids, spacing }: Tank,
): Segment[] {
  const drawn = drawnOutline(shapes, spacing);
  const water = elevation.constant === 0 ? drawn : raiseTop(drawn, elevation, spacing);
  const walls = solids.flatMap(({ segments }) => segments);
  const isWet = (piece: Segment, bank: number): boolean => {
    const [x, y] = piece.pointAt(piece.length / 2, bank * spacing);
    return encloses(water, x, y) && encloses(walls, x, y);
  };
  const isOffWalls = (piece: Segment): boolean =>
    encloses(walls, ...piece.pointAt(piece.length / 2, -BANK * spacing));
  const shore = walls.flatMap((wall) => cut(wall, water, TOUCHING * spacing));
  const surface = water.flatMap((edge) => cut(edge, walls, TOUCHING * spacing)).filter(isOffWalls);
  const isOutline = (piece: Segment): boolean => isWet(piece, BANK) && !isWet(piece, -BANK);
  return weld([...shore, ...surface].filter(isOutline), spacing);
}
