import { progress, type Steps } from "../../core/steps.ts";
import type { ImportedDomain, Point } from "../domain.ts";
import { CORNER_COUNT, type Mesh } from "../mesh.ts";
import { boundaryEdges, edgeKey, faultNear, pointOf } from "./cells.ts";
import { importedLines, importedRegions } from "./imported-regions.ts";
import { type MeshText, readMeshText } from "./mesh-text.ts";

const REMEDY = "import the mesh again";

/** The edges of the domain's sides, by `edgeKey`. */
function outlineEdges({ sides }: ImportedDomain): Map<string, { side: number; from: Point }> {
  const edges = new Map<string, { side: number; from: Point }>();
  sides.forEach(({ points, inner }, side) => {
    if (inner) return;
    points.slice(1).forEach((to, index) => {
      const from = points[index];
      if (edges.has(edgeKey(from, to))) {
        throw faultNear(`domain.sides[${side}]`, from, "an edge is listed twice", REMEDY);
      }
      edges.set(edgeKey(from, to), { side, from });
    });
  });
  return edges;
}

/** Throws an InputError unless the domain's sides are exactly the boundary of the cells. */
export function* importedMesh(domain: ImportedDomain, text: MeshText): Steps<Mesh> {
  yield progress("mesh", 0);
  const cells = readMeshText(text);
  yield progress("mesh", 0.5);
  const edges = boundaryEdges(cells, "mesh.cells");
  const unmatched = outlineEdges(domain);
  const side = Int32Array.from(edges, ({ from, to }) => {
    const start = pointOf(cells, from);
    const key = edgeKey(start, pointOf(cells, to));
    const match = unmatched.get(key);
    if (!match)
      throw faultNear("domain.sides", start, "no side follows the mesh's boundary", REMEDY);
    unmatched.delete(key);
    return match.side;
  });
  const [stray] = unmatched.values();
  if (stray) {
    const cause = "this side leaves the mesh's boundary";
    throw faultNear(`domain.sides[${stray.side}]`, stray.from, cause, REMEDY);
  }
  const cellCount = cells.cellVertices.length / CORNER_COUNT[cells.cellShape];
  return {
    ...cells,
    ...importedRegions(domain.regions ?? [], text.regions ?? [], cellCount),
    ...importedLines(domain, cells),
    dimension: 2,
    vertexCount: cells.coordinates[0].length,
    cellCount,
    boundary: {
      count: edges.length,
      vertices: Int32Array.from(edges.flatMap(({ from, to }) => [from, to])),
      cell: Int32Array.from(edges, ({ cell }) => cell),
      side,
    },
  };
}
