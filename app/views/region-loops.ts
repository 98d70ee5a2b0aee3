import { memoized } from "../../src/core/memoized.ts";
import type { Point } from "../../src/mesh/domain.ts";
import { CORNER_COUNT, type Mesh } from "../../src/mesh/mesh.ts";

/** A closed path through vertices, with its region on the left. */
export type Loop = readonly Point[];

/** The vertices where regions meet each other or the boundary. Only these can lie on an outline. */
function borderVertices(mesh: Mesh, cellRegion: Int32Array): Uint8Array {
  const { cellVertices, boundary, vertexCount } = mesh;
  const corners = CORNER_COUNT[mesh.cellShape];
  const regionAt = new Int32Array(vertexCount).fill(-1);
  const isBorder = new Uint8Array(vertexCount);
  cellVertices.forEach((vertex, slot) => {
    const region = cellRegion[Math.floor(slot / corners)];
    if (regionAt[vertex] >= 0 && regionAt[vertex] !== region) isBorder[vertex] = 1;
    regionAt[vertex] = region;
  });
  for (const cell of boundary.cell) {
    for (let corner = 0; corner < corners; corner++)
      isBorder[cellVertices[cell * corners + corner]] = 1;
  }
  return isBorder;
}

/** Joins edges, given as the ends that each vertex leads to, into loops. It uses them up. */
function chained(endsFrom: Map<number, number[]>, { coordinates: [x, y] }: Mesh): Loop[] {
  const loops: Loop[] = [];
  for (const [first, ends] of endsFrom) {
    while (ends.length > 0) {
      const loop: Point[] = [];
      let vertex: number | undefined = first;
      do {
        loop.push([x[vertex], y[vertex]]);
        vertex = endsFrom.get(vertex)?.pop();
      } while (vertex !== undefined && vertex !== first);
      loops.push(loop);
    }
  }
  return loops;
}

/** The outline of each region of a plane mesh, by its name: the edges that no two of its cells share. */
export const regionLoops = memoized((mesh: Mesh): ReadonlyMap<string, readonly Loop[]> => {
  const { cellRegion, regionNames, cellVertices } = mesh;
  if (!cellRegion || !regionNames) return new Map();
  const corners = CORNER_COUNT[mesh.cellShape];
  const isBorder = borderVertices(mesh, cellRegion);
  const edges = new Map(regionNames.flat().map((name) => [name, new Map<number, number[]>()]));
  for (let slot = 0; slot < cellVertices.length; slot++) {
    const cell = Math.floor(slot / corners);
    const from = cellVertices[slot];
    const to = cellVertices[cell * corners + ((slot + 1) % corners)];
    if (!isBorder[from] || !isBorder[to]) continue;
    for (const name of regionNames[cellRegion[cell]]) {
      const endsFrom = edges.get(name);
      const back = endsFrom?.get(to) ?? [];
      if (back.includes(from)) back.splice(back.indexOf(from), 1);
      else endsFrom?.set(from, [...(endsFrom.get(from) ?? []), to]);
    }
  }
  return new Map([...edges].map(([name, endsFrom]) => [name, chained(endsFrom, mesh)]));
});
