import { memoized } from "../../src/core/memoized.ts";
import { elementOf, type Space } from "../../src/fem/space.ts";
import { CORNER_COUNT } from "../../src/mesh/mesh.ts";
import { cutOpen } from "../../src/mesh/periodic.ts";
import { type CellLattice, latticeOf, samplerOf } from "./lattice.ts";

/** Flat triangles that follow a finite element function in two dimensions. */
export interface Tessellation {
  readonly x: Float64Array;
  readonly y: Float64Array;
  /** Three vertices each, counterclockwise. Each cell's triangles come in a run. */
  readonly triangles: Uint32Array;
  readonly trianglesPerCell: number;
  /** The pieces into which each edge of a cell is cut. */
  readonly divisions: number;
  /** Pairs of vertices along the cells' edges. An inner edge is listed once. */
  readonly edges: Uint32Array;
  /** A field's values at the vertices, from its values at the nodes. */
  valuesOf(nodal: Float64Array): Float64Array;
}

/** Curved cells are cut finer until there would be more small squares than this. */
const MAX_PIECES = 12_000;
const FINEST_DIVISION = 6;

function divisionsOf({ mesh, degree }: Space, mostPieces: number): number {
  if (mesh.cellShape === "triangle" && degree === 1) return 1;
  const affordable = Math.floor(Math.sqrt(mostPieces / mesh.cellCount));
  return Math.max(degree, Math.min(Math.max(FINEST_DIVISION, 4 * degree), affordable));
}

export function tessellate(space: Space, mostPieces = MAX_PIECES): Tessellation {
  const { mesh, cellNodes, nodesPerCell } = space;
  const element = elementOf(space);
  const divisions = divisionsOf(space, mostPieces);
  const lattice = latticeOf(space, divisions);
  const pointCount = lattice.points.length;

  // At its coarsest the lattice is the element's own nodes, which neighbors then share.
  const usesNodes = divisions === space.degree && space.degree <= 2;
  const nodeOfPoint = (usesNodes ? lattice.points : []).map(([xi, eta]) =>
    element.nodes.findIndex((node) => node[0] === xi && node[1] === eta),
  );
  const vertexOf = (cell: number, point: number): number =>
    usesNodes ? cellNodes[cell * nodesPerCell + nodeOfPoint[point]] : cell * pointCount + point;

  const sample = samplerOf(space, lattice);
  const valuesOf = (nodal: Float64Array): Float64Array => {
    if (usesNodes) return nodal;
    const values = new Float64Array(mesh.cellCount * pointCount);
    const withSlopes = new Float64Array(3 * values.length);
    sample(nodal, withSlopes);
    for (let vertex = 0; vertex < values.length; vertex++) values[vertex] = withSlopes[3 * vertex];
    return values;
  };

  const triangles = new Uint32Array(mesh.cellCount * lattice.triangles.length);
  for (let cell = 0, next = 0; cell < mesh.cellCount; cell++) {
    for (const point of lattice.triangles) triangles[next++] = vertexOf(cell, point);
  }
  return {
    x: valuesOf(space.coordinates[0]),
    y: valuesOf(space.coordinates[1]),
    triangles,
    trianglesPerCell: lattice.triangles.length / 3,
    divisions,
    edges: cellEdges(space, lattice, vertexOf),
    valuesOf,
  };
}

/** Neighbors run along their shared edge in opposite senses, so only the ascending one lists it. */
function cellEdges(
  { mesh }: Space,
  lattice: CellLattice,
  vertexOf: (cell: number, point: number) => number,
): Uint32Array {
  const corners = CORNER_COUNT[mesh.cellShape];
  const { boundary } = cutOpen(mesh);
  const boundaryEnd = new Int32Array(mesh.vertexCount).fill(-1);
  for (let facet = 0; facet < boundary.count; facet++) {
    boundaryEnd[boundary.vertices[2 * facet]] = boundary.vertices[2 * facet + 1];
  }
  const edgeCount = (mesh.cellCount * corners + boundary.count) / 2;
  const edges = new Uint32Array(2 * edgeCount * (lattice.edges[0].length - 1));
  let next = 0;
  for (let cell = 0; cell < mesh.cellCount; cell++) {
    for (let corner = 0; corner < corners; corner++) {
      const from = mesh.cellVertices[cell * corners + corner];
      const to = mesh.cellVertices[cell * corners + ((corner + 1) % corners)];
      if (from > to && boundaryEnd[from] !== to) continue;
      const points = lattice.edges[corner];
      for (let i = 1; i < points.length; i++) {
        edges[next++] = vertexOf(cell, points[i - 1]);
        edges[next++] = vertexOf(cell, points[i]);
      }
    }
  }
  return edges.subarray(0, next);
}

/** The space's tessellation, built on first use. */
export const tessellationOf = memoized(tessellate);
