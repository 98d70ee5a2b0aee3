import type { Point, Polygon } from "../../../src/mesh/domain.ts";
import { shapeContains } from "../../../src/mesh/outline/drawing.ts";
import { distance } from "../../../src/mesh/outline/portable-math.ts";
import { fractionAlongSide, pointOnSide, type Side } from "../../../src/mesh/sides.ts";
import { probePoint, type Scenario } from "../../../src/scenario/scenario.ts";
import type { Plane } from "../../views/plane/plane.ts";
import type { Selection } from "../editor-store.ts";
import { shapesOf, sideNamed } from "../edits/geometry.ts";
import { allStrokesOf } from "../strokes.ts";
import { sourcesOf } from "../edits/point-sources.ts";

/** A side shorter than this cannot hold a handle at its midpoint. */
const MIN_HANDLED_PIXELS = 44;

export type Hit =
  | { readonly kind: "source"; readonly index: number }
  | { readonly kind: "part end"; readonly side: Side; readonly end: 0 | 1 }
  | { readonly kind: "vertex"; readonly shape: number; readonly vertex: number }
  | { readonly kind: "midpoint"; readonly shape: number; readonly vertex: number }
  | { readonly kind: "side"; readonly side: Side; readonly at: number }
  | { readonly kind: "shape"; readonly shape: number };

interface Candidate {
  readonly point: Point;
  readonly hit: Hit;
}

/** How far, in pixels, a press may be from what it means. */
export function reachOf(pointerType: string): number {
  return pointerType === "touch" ? 22 : 10;
}

/** The handles that insert a vertex after `vertex`. */
export function midpointsOf({ points }: Polygon, plane: Plane): { vertex: number; point: Point }[] {
  return points.flatMap((from, vertex) => {
    const to = points[(vertex + 1) % points.length];
    if (distance(from, to) * plane.pixelsPerUnit < MIN_HANDLED_PIXELS) return [];
    return [{ vertex, point: [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2] as const }];
  });
}

function partEnds({ domain }: Scenario, selection: Selection | undefined): Candidate[] {
  if (selection?.kind !== "side" || selection.scope !== "part") return [];
  const side = sideNamed(domain, selection.side);
  if (!side) return [];
  return ([0, 1] as const).map((end) => ({
    point: pointOnSide(side, selection.part[end]),
    hit: { kind: "part end", side, end },
  }));
}

function sources(scenario: Scenario): Candidate[] {
  return sourcesOf(scenario).map(({ at }, index) => ({
    point: probePoint(at),
    hit: { kind: "source", index },
  }));
}

function vertices({ domain }: Scenario): Candidate[] {
  return shapesOf(domain).flatMap((polygon, shape) =>
    (polygon.kind === "polygon" ? polygon.points : []).map((point, vertex) => ({
      point,
      hit: { kind: "vertex", shape, vertex } as const,
    })),
  );
}

function midpoints({ domain }: Scenario, selection: Selection | undefined, plane: Plane) {
  if (!selection || selection.kind === "side") return [];
  const { shape } = selection;
  const polygon = shapesOf(domain).at(shape);
  if (polygon?.kind !== "polygon") return [];
  return midpointsOf(polygon, plane).map(({ vertex, point }): Candidate => ({
    point,
    hit: { kind: "midpoint", shape, vertex },
  }));
}

/** The middle of a small circle is left for moving it. */
function isNearCenter(side: Side, point: Point): boolean {
  return side.kind === "circle" && distance(side.center, point) < side.radius / 2;
}

function visibleSides(scenario: Scenario, point: Point): Candidate[] {
  return allStrokesOf(scenario).flatMap(({ side, range }): Candidate[] => {
    const at = fractionAlongSide(side, ...point);
    if (at < range[0] || at > range[1] || isNearCenter(side, point)) return [];
    return [{ point: pointOnSide(side, at), hit: { kind: "side", side, at } }];
  });
}

/** Of candidates that are equally near, the last wins: it belongs to the topmost shape. */
function nearest(candidates: readonly Candidate[], point: Point, reach: number): Hit | undefined {
  let best: Hit | undefined;
  let least = reach;
  for (const candidate of candidates) {
    const gap = distance(candidate.point, point);
    if (gap <= least) [best, least] = [candidate.hit, gap];
  }
  return best;
}

export function sideHit(scenario: Scenario, point: Point, reach: number): Hit | undefined {
  return nearest(visibleSides(scenario, point), point, reach);
}

/** The index of the topmost shape at a point, or −1. A region lies over all but a hole. */
function shapeAt({ domain }: Scenario, point: Point): number {
  const shapes = shapesOf(domain);
  const ground = shapes.findLastIndex((each) => !each.region && shapeContains(each, point));
  const region = shapes.findLastIndex((each) => each.region && shapeContains(each, point));
  return region < 0 || shapes[ground]?.subtract ? ground : region;
}

/** What lies at a point: handles come first, then sides, then the topmost shape. */
export function hitTest(
  scenario: Scenario,
  selection: Selection | undefined,
  plane: Plane,
  point: Point,
  reachInPixels: number,
): Hit | undefined {
  const reach = reachInPixels / plane.pixelsPerUnit;
  const shape = shapeAt(scenario, point);
  return (
    nearest(partEnds(scenario, selection), point, reach) ??
    nearest(sources(scenario), point, reach) ??
    nearest(vertices(scenario), point, reach) ??
    nearest(midpoints(scenario, selection, plane), point, reach) ??
    sideHit(scenario, point, reach) ??
    (shape < 0 ? undefined : { kind: "shape", shape })
  );
}
