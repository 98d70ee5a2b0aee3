import { CORNER_COUNT, type Mesh } from "../mesh/mesh.ts";
import type { Degree, ReferencePoint } from "./elements/element.ts";
import { lagrangeElement } from "./elements/table.ts";
import type { Space } from "./space.ts";

/** Gauss-Lobatto-Legendre nodes on a mesh of intervals or of parallelograms. */
export function lobattoSpace(mesh: Mesh, degree: Degree): Space {
  const { cellCount, cellVertices, vertexCount, boundary } = mesh;
  const isPlane = mesh.dimension === 2;
  const corners = CORNER_COUNT[mesh.cellShape];
  const nodesPerCell = (degree + 1) ** mesh.dimension;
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

  const { nodes } = lagrangeElement(mesh.cellShape, degree);
  const coordinates = mesh.coordinates.map((ofVertex) =>
    placeNodes(ofVertex, nodes, cellNodes, nodeCount, corners),
  );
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

/** c = c₀ + ξ (c₁ − c₀) + η (c₃ − c₀), from one coordinate c of the corners. */
function placeNodes(
  ofVertex: Float64Array,
  nodes: readonly ReferencePoint[],
  cellNodes: Int32Array,
  nodeCount: number,
  corners: number,
): Float64Array {
  const ofNode = new Float64Array(nodeCount);
  ofNode.set(ofVertex);
  for (let start = 0; start < cellNodes.length; start += nodes.length) {
    const first = ofVertex[cellNodes[start]];
    const second = ofVertex[cellNodes[start + 1]];
    const last = ofVertex[cellNodes[start + corners - 1]];
    const opposite = ofVertex[cellNodes[start + corners / 2]];
    for (let i = corners; i < nodes.length; i++) {
      const xi = nodes[i][0];
      const eta = nodes[i][1];
      // The far edges start from their own corners, so that a grid's lines stay exactly straight.
      let position = first + xi * (second - first) + eta * (last - first);
      if (xi === 1) position = second + eta * (opposite - second);
      if (eta === 1) position = last + xi * (opposite - last);
      ofNode[cellNodes[start + i]] = position;
    }
  }
  return ofNode;
}
