import { length } from "../core/vectors.ts";
import { type Coordinates, CORNER_COUNT, type Mesh } from "../mesh/mesh.ts";
import { fractionAlongSide, pointOnSide, type Side } from "../mesh/sides.ts";
import type { Degree, Element } from "./elements/element.ts";
import { lagrangeElement } from "./elements/table.ts";
import { lobattoSpace } from "./lobatto-space.ts";

/** Where the nodes of a finite element function sit. If it is continuous, the mesh's vertices come first. */
export interface Space {
  readonly mesh: Mesh;
  readonly degree: Degree;
  readonly nodeCount: number;
  readonly coordinates: Coordinates;
  readonly nodesPerCell: number;
  /** For each cell, its nodes in the element's order. */
  readonly cellNodes: Int32Array;
  readonly nodesPerFacet: number;
  /** For each boundary facet, its ends and then the nodes between them, from its start. */
  readonly facetNodes: Int32Array;
}

export function elementOf(space: Space): Element {
  return lagrangeElement(space.mesh.cellShape, space.degree);
}

/** Quadratic cells follow those of the `sides` that are round. */
export function createSpace(mesh: Mesh, degree: Degree, sides: readonly Side[] = []): Space {
  if (degree > 2) return lobattoSpace(mesh, degree);
  if (degree === 2) return quadraticSpace(mesh, sides);
  return {
    mesh,
    degree,
    nodeCount: mesh.vertexCount,
    coordinates: mesh.coordinates,
    nodesPerCell: CORNER_COUNT[mesh.cellShape],
    cellNodes: mesh.cellVertices,
    nodesPerFacet: mesh.dimension,
    facetNodes: mesh.boundary.vertices,
  };
}

function quadraticSpace(mesh: Mesh, sides: readonly Side[]): Space {
  const corners = CORNER_COUNT[mesh.cellShape];
  const nodesPerCell = lagrangeElement(mesh.cellShape, 2).nodes.length;
  const x = Array.from(mesh.coordinates[0]);
  const y = Array.from(mesh.coordinates[1]);
  const addNodeAmid = (vertices: readonly number[]): number => {
    x.push(vertices.reduce((sum, vertex) => sum + x[vertex], 0) / vertices.length);
    y.push(vertices.reduce((sum, vertex) => sum + y[vertex], 0) / vertices.length);
    return x.length - 1;
  };
  const edgeNodes = new Map<number, number>();
  const nodeOnEdge = (a: number, b: number): number => {
    const edge = Math.min(a, b) * mesh.vertexCount + Math.max(a, b);
    const node = edgeNodes.get(edge) ?? addNodeAmid([a, b]);
    edgeNodes.set(edge, node);
    return node;
  };

  const cellNodes = new Int32Array(mesh.cellCount * nodesPerCell);
  for (let cell = 0; cell < mesh.cellCount; cell++) {
    const vertices = Array.from(mesh.cellVertices.subarray(cell * corners, (cell + 1) * corners));
    const nodes = [...vertices];
    if (mesh.dimension === 2) {
      nodes.push(...vertices.map((vertex, i) => nodeOnEdge(vertex, vertices[(i + 1) % corners])));
    }
    if (nodes.length < nodesPerCell) nodes.push(addNodeAmid(vertices));
    cellNodes.set(nodes, cell * nodesPerCell);
  }

  let facetNodes = mesh.boundary.vertices;
  if (mesh.dimension === 2) {
    facetNodes = new Int32Array(3 * mesh.boundary.count);
    for (let facet = 0; facet < mesh.boundary.count; facet++) {
      const [a, b] = mesh.boundary.vertices.subarray(2 * facet, 2 * facet + 2);
      facetNodes.set([a, b, nodeOnEdge(a, b)], 3 * facet);
    }
  }
  const space: Space = {
    mesh,
    degree: 2,
    nodeCount: x.length,
    coordinates: [Float64Array.from(x), Float64Array.from(y)],
    nodesPerCell,
    cellNodes,
    nodesPerFacet: mesh.dimension === 2 ? 3 : 1,
    facetNodes,
  };
  bendCircularEdges(space, sides);
  return space;
}

/**
 * Moves the middle node of each edge on a circle onto that circle: straight edges would hold
 * quadratic elements to second order. A cell so thin that it could fold stays straight.
 */
function bendCircularEdges(space: Space, sides: readonly Side[]): void {
  const { mesh, facetNodes, cellNodes, nodesPerCell } = space;
  const [x, y] = space.coordinates;
  for (let facet = 0; facet < mesh.boundary.count; facet++) {
    const side = sides.at(mesh.boundary.side[facet]);
    if (side?.kind !== "circle") continue;
    const [a, b, middle] = facetNodes.subarray(3 * facet, 3 * facet + 3);
    const [onX, onY] = pointOnSide(side, fractionAlongSide(side, x[middle], y[middle]));
    const shiftX = onX - x[middle];
    const shiftY = onY - y[middle];

    const first = mesh.boundary.cell[facet] * nodesPerCell;
    const corners = cellNodes.subarray(first, first + CORNER_COUNT[mesh.cellShape]);
    const edgeLength = length(x[b] - x[a], y[b] - y[a]);
    let height = Infinity;
    for (const corner of corners) {
      if (corner === a || corner === b) continue;
      const cross = (x[b] - x[a]) * (y[corner] - y[a]) - (y[b] - y[a]) * (x[corner] - x[a]);
      height = Math.min(height, cross / edgeLength);
    }
    if (length(shiftX, shiftY) > height / 8) continue;

    x[middle] = onX;
    y[middle] = onY;
    if (mesh.cellShape === "quad") {
      const center = cellNodes[first + nodesPerCell - 1];
      x[center] += shiftX / 2;
      y[center] += shiftY / 2;
    }
  }
}
