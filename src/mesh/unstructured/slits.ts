/**
 * The mesher slits the domain along each inner line, and meshes both lips like any boundary. They
 * share their vertices and are always split together, so the cells conform.
 */
import type { BoundaryFacets, Mesh } from "../mesh.ts";
import type { RegionTable } from "../regions.ts";
import type { BoundaryEdge } from "./boundary-polygon.ts";
import { triangleOf, type Triangulation } from "./triangulation.ts";

/** Floods each part of the slit triangulation with the regions beside its edges. */
export function triangleRegions(
  { twin, triangleCount }: Triangulation,
  edges: readonly BoundaryEdge[],
  table: RegionTable,
): Int32Array {
  const regions = new Int32Array(triangleCount).fill(-1);
  for (let first = 0; first < 3 * triangleCount; first++) {
    if (twin[first] >= 0 || regions[triangleOf(first)] >= 0) continue;
    const { curve, start, end } = edges[~twin[first]];
    const region = table.numberOf(start < end ? curve.regionsOnLeft : curve.regionsOnRight);
    const pending = [triangleOf(first)];
    for (let triangle = pending.pop(); triangle !== undefined; triangle = pending.pop()) {
      regions[triangle] = region;
      for (let edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
        if (twin[edge] >= 0 && regions[triangleOf(twin[edge])] < 0)
          pending.push(triangleOf(twin[edge]));
      }
    }
  }
  return regions;
}

/** Takes the lips of the slits out of the boundary, and lists the edges on regions' outlines. */
export function closeSlits(slit: Mesh, edges: readonly BoundaryEdge[]): Mesh {
  const { count, vertices, cell } = slit.boundary;
  const facetsPerEdge = count / edges.length;
  const outer: Tagged[] = [];
  const onLines: Tagged[] = [];
  for (let facet = 0; facet < count; facet++) {
    const { curve } = edges[Math.floor(facet / facetsPerEdge)];
    if (!curve.isInner) outer.push({ facet, side: curve.side });
    for (const side of curve.regionSides) onLines.push({ facet, side });
  }
  const select = (chosen: readonly Tagged[]): BoundaryFacets => ({
    count: chosen.length,
    vertices: Int32Array.from(
      chosen.flatMap(({ facet }) => [vertices[2 * facet], vertices[2 * facet + 1]]),
    ),
    cell: Int32Array.from(chosen, ({ facet }) => cell[facet]),
    side: Int32Array.from(chosen, ({ side }) => side),
  });
  return { ...slit, boundary: select(outer), lines: select(onLines) };
}

interface Tagged {
  readonly facet: number;
  readonly side: number;
}
