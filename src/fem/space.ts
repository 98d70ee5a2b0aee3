import { length } from "../core/vectors.ts";
import { type Coordinates, CORNER_COUNT, type Mesh } from "../mesh/mesh.ts";
import { fractionAlongSide, pointOnSide, type Side } from "../mesh/sides.ts";
import type { Degree, Element } from "./elements/element.ts";
import { lagrangeElement } from "./elements/table.ts";
import { higherOrderSpace } from "./higher-order-space.ts";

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
  /** The same for the facets of the mesh's seams. */
  readonly seamNodes?: Int32Array;
}

export function elementOf(space: Space): Element {
  return lagrangeElement(space.mesh.cellShape, space.degree);
}

/** Cells of a degree above 2 are straight, so linear elements give their shape. */
export function geometryOf(space: Space): Space {
  return space.degree > 2 ? createSpace(space.mesh, 1) : space;
}

/** Quadratic cells follow those of the `sides` that are round. */
export function createSpace(mesh: Mesh, degree: Degree, sides: readonly Side[] = []): Space {
  if (degree > 1) {
    const space = higherOrderSpace(mesh, degree);
    if (degree === 2) bendCircularEdges(space, sides);
    return space;
  }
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
