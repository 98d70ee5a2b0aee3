import { dot } from "../core/vectors.ts";
import { CORNER_COUNT, type Mesh } from "../mesh/mesh.ts";
import type { Degree, ReferencePoint, ShapeValue } from "./elements/element.ts";
import { lagrangeElement } from "./elements/table.ts";
import type { Space } from "./space.ts";

/** Adds nodes on the edges and inside the cells. Above degree 2, those are intervals or parallelograms. */
export function higherOrderSpace(mesh: Mesh, degree: Degree): Space {
  const { cellCount, cellVertices, vertexCount, boundary } = mesh;
  const isPlane = mesh.dimension === 2;
  const corners = CORNER_COUNT[mesh.cellShape];
  const { nodes } = lagrangeElement(mesh.cellShape, degree);
  const nodesPerCell = nodes.length;
  const perEdge = degree - 1;
  let nodeCount = vertexCount;

  const firstNodeOfEdge = new Map<number, number>();
  /** An edge's inner nodes are numbered from its lower vertex, and listed from the given one. */
  const listEdge = (from: number, to: number, list: Int32Array, start: number): void => {
    const edge = Math.min(from, to) * vertexCount + Math.max(from, to);
    const first = firstNodeOfEdge.get(edge) ?? nodeCount;
    if (first === nodeCount) {
      firstNodeOfEdge.set(edge, first);
      nodeCount += perEdge;
    }
    for (let i = 0; i < perEdge; i++) list[start + i] = first + (from < to ? i : perEdge - 1 - i);
  };

  const cellNodes = new Int32Array(cellCount * nodesPerCell);
  for (let cell = 0; cell < cellCount; cell++) {
    const start = cell * nodesPerCell;
    for (let corner = 0; corner < corners; corner++) {
      const from = cellVertices[cell * corners + corner];
      const to = cellVertices[cell * corners + ((corner + 1) % corners)];
      cellNodes[start + corner] = from;
      if (isPlane) listEdge(from, to, cellNodes, start + corners + corner * perEdge);
    }
    const firstInner = isPlane ? corners * degree : corners;
    for (let i = firstInner; i < nodesPerCell; i++) cellNodes[start + i] = nodeCount++;
  }

  const nodesPerFacet = isPlane ? degree + 1 : 1;
  const facetNodes = new Int32Array(boundary.count * nodesPerFacet);
  for (let facet = 0; facet < boundary.count; facet++) {
    const ends = boundary.vertices.subarray(facet * mesh.dimension, (facet + 1) * mesh.dimension);
    facetNodes.set(ends, facet * nodesPerFacet);
    if (isPlane) listEdge(ends[0], ends[1], facetNodes, facet * nodesPerFacet + 2);
  }

  const linear = lagrangeElement(mesh.cellShape, 1);
  const place =
    degree === 2
      ? nodes.map((node) => amidCorners(linear.shapesAt(...node)))
      : nodes.map(onLattice);
  const coordinates = mesh.coordinates.map((ofVertex) => {
    const ofNode = new Float64Array(nodeCount);
    ofNode.set(ofVertex);
    const ofCorner = new Float64Array(corners);
    for (let start = 0; start < cellNodes.length; start += nodesPerCell) {
      for (let i = 0; i < corners; i++) ofCorner[i] = ofVertex[cellNodes[start + i]];
      for (let i = corners; i < nodesPerCell; i++)
        ofNode[cellNodes[start + i]] = place[i](ofCorner);
    }
    return ofNode;
  });
  return {
    mesh,
    degree,
    nodeCount,
    coordinates,
    nodesPerCell,
    cellNodes,
    nodesPerFacet,
    facetNodes,
  };
}

/** Gives one coordinate c of a node from those of its cell's corners. */
type Placement = (c: Float64Array) => number;

/** c = Σ Nᵢ cᵢ */
function amidCorners(shapes: readonly ShapeValue[]): Placement {
  const weights = Float64Array.from(shapes, ({ value }) => value);
  return (c) => dot(weights, c);
}

/** c = c₀ + ξ (c₁ − c₀) + η (c₃ − c₀) */
function onLattice([xi, eta]: ReferencePoint): Placement {
  // The far edges start from their own corners, so that a grid's lines stay exactly straight.
  if (eta === 1) return (c) => c[3] + xi * (c[2] - c[3]);
  if (xi === 1) return (c) => c[1] + eta * (c[2] - c[1]);
  return (c) => c[0] + xi * (c[1] - c[0]) + eta * (c[c.length - 1] - c[0]);
}
