import { formatNumber } from "../core/format.ts";
import { facetMidpoint } from "../fem/facet-values.ts";
import type { Space } from "../fem/space.ts";
import { CORNER_COUNT } from "../mesh/mesh.ts";
import type { Advice } from "../scenario/advice.ts";
import type { Boundary } from "./boundary.ts";
import type { Rule } from "./equation.ts";

/** A linear cell that reaches this many radii outward conducts a third more than log r does. */
const MAX_REACH = 8;

function outerRadius({ mesh }: Space, list: Int32Array, item: number, perItem: number): number {
  const vertices = list.subarray(item * perItem, (item + 1) * perItem);
  return Math.max(...Array.from(vertices, (vertex) => mesh.coordinates[0][vertex]));
}

function letsThrough(rule: Rule | undefined): boolean {
  return rule !== undefined && (rule.kind !== "flux" || rule.value.constant !== 0);
}

/** Around a side near the axis of revolution u goes as log r, which a wide cell cannot follow. */
export function thinWireWarning(space: Space, boundary: Boundary): Advice | undefined {
  const { mesh, degree } = space;
  if (!mesh.isAxisymmetric) return undefined;
  const { count, vertices, cell } = mesh.boundary;
  for (let facet = 0; facet < count; facet++) {
    if (!letsThrough(boundary.ruleOf(facet))) continue;
    const radius = outerRadius(space, vertices, facet, mesh.dimension);
    const reach = outerRadius(space, mesh.cellVertices, cell[facet], CORNER_COUNT[mesh.cellShape]);
    if (reach <= MAX_REACH * degree ** 2 * radius) continue;
    return {
      warning: `The side at the radius ${formatNumber(radius, 3)} is a thin wire, and the cell beside it reaches out to ${formatNumber(reach, 3)}. Around a wire u goes as log r, so its flux and its value may be far off. Grade the mesh toward that side, to cells as small as its radius.`,
      point: facetMidpoint(space, facet),
    };
  }
  return undefined;
}
