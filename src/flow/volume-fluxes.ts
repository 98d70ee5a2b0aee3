import type { Side } from "../mesh/sides.ts";
import type { SideFluxes } from "../problem/fluxes.ts";
import type { Frame } from "../problem/frame.ts";
import { FREE_SURFACE } from "../problem/moving-parts.ts";

/** The trapezoid rule's weight for each level of a depth. A plane flow has one, of weight 1. */
function levelWeights(levels: Float64Array | undefined): number[] {
  if (!levels) return [1];
  const last = levels.length - 1;
  return Array.from(
    levels,
    (_, i) => (levels[Math.min(last, i + 1)] - levels[Math.max(0, i - 1)]) / 2,
  );
}

/** ∫ v·n over each side, with n outward. The velocity is linear along each edge. */
export function volumeFluxes({ space, levels, fields }: Frame, sides: readonly Side[]): SideFluxes {
  const { boundary, coordinates } = space.mesh;
  const [x, y] = coordinates;
  const weights = levelWeights(levels);
  const sums = new Map<string, number>();
  boundary.side.forEach((side, facet) => {
    if (side === FREE_SURFACE) return;
    const [from, to] = [boundary.vertices[2 * facet], boundary.vertices[2 * facet + 1]];
    let flux = sums.get(sides[side].name) ?? 0;
    weights.forEach((weight, level) => {
      const first = level * space.nodeCount;
      const meanOf = (nodal: Float64Array): number => (nodal[first + from] + nodal[first + to]) / 2;
      // The domain lies on an edge's left, so n ds = (dy, −dx).
      flux +=
        weight * (meanOf(fields.vx) * (y[to] - y[from]) - meanOf(fields.vy) * (x[to] - x[from]));
    });
    sums.set(sides[side].name, flux);
  });
  return Object.fromEntries(sums);
}
