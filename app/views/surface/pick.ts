import type { ScreenPoint } from "../plane/plane.ts";
import type { Plot } from "../plot.ts";
import { levelReach, type ModelPoint } from "./model.ts";
import type { Projection } from "./projection.ts";
import { sheetOf } from "./sheet.ts";

const MAX_SEARCHED_CELLS = 70_000;
/** A point is not hidden by surface that is less than this share of the diagonal in front of it. */
const THINNEST_COVER = 0.02;

/** The point of a triangle that is seen at `at`, by its barycentric coordinates on the screen. */
function pointOfTriangle(
  corners: readonly ModelPoint[],
  projection: Projection,
  at: ScreenPoint,
): ModelPoint | undefined {
  const [a, b, c] = corners.map(projection.toScreen);
  const areaTo = (p: ScreenPoint, q: ScreenPoint): number =>
    (p.left - at.left) * (q.top - at.top) - (p.top - at.top) * (q.left - at.left);
  const areas = [areaTo(b, c), areaTo(c, a), areaTo(a, b)];
  const whole = areas[0] + areas[1] + areas[2];
  if (!areas.every((area) => area / whole >= 0)) return undefined;
  const blend = (axis: number): number =>
    corners.reduce((sum, corner, i) => sum + corner[axis] * areas[i], 0) / whole;
  return [blend(0), blend(1), blend(2)];
}

/** The point of the surface that is seen at a place of the screen, if any. */
export function pick(plot: Plot, projection: Projection, at: ScreenPoint): ModelPoint | undefined {
  const { ground, triangles, relief, reliefSize } = sheetOf(plot, projection);
  const [rightX, rightY] = projection.right;
  const across = (at.left - projection.toScreen([0, 0, 0]).left) / projection.scale;
  const isToTheRight = (vertex: number): boolean =>
    ground[2 * vertex] * rightX + ground[2 * vertex + 1] * rightY > across;
  const cornerAt = (vertex: number): ModelPoint => [
    ground[2 * vertex],
    ground[2 * vertex + 1],
    relief[reliefSize * vertex],
  ];

  const reach = levelReach(plot);
  let nearest: ModelPoint | undefined;
  for (let i = 0; i < triangles.length; i += 3) {
    // Only the few triangles that straddle the pointer's column of pixels need a closer look.
    const side = isToTheRight(triangles[i]);
    if (side === isToTheRight(triangles[i + 1]) && side === isToTheRight(triangles[i + 2]))
      continue;
    const point = pointOfTriangle(
      Array.from(triangles.subarray(i, i + 3), cornerAt),
      projection,
      at,
    );
    if (!point || Math.abs(point[2] - 0.5) > reach) continue;
    if (!nearest || projection.nearness(point) > projection.nearness(nearest)) nearest = point;
  }
  return nearest;
}

/** Whether the surface hides a point. A fine mesh is not searched, since that would slow every frame. */
export function isHidden(plot: Plot, projection: Projection, point: ModelPoint): boolean {
  if (plot.space.mesh.cellCount > MAX_SEARCHED_CELLS) return false;
  const seen = pick(plot, projection, projection.toScreen(point));
  const gap = seen ? projection.nearness(seen) - projection.nearness(point) : 0;
  return gap > THINNEST_COVER * projection.scale;
}
