import { length } from "../core/vectors.ts";
import { type BoundaryFacets, type Coordinates, CORNER_COUNT, type Mesh } from "../mesh/mesh.ts";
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

/** The nodes on one of a plane mesh's boundary edges or lines: its ends, and then those between. */
export function edgeNodes(space: Space, edges: BoundaryFacets, edge: number): number[] {
  const { mesh, degree, cellNodes, nodesPerCell } = space;
  const [from, to] = edges.vertices.subarray(2 * edge, 2 * edge + 2);
  const first = edges.cell[edge] * nodesPerCell;
  const corner = cellNodes.indexOf(from, first) - first;
  const between = first + CORNER_COUNT[mesh.cellShape] + corner * (degree - 1);
  return [from, to, ...cellNodes.subarray(between, between + degree - 1)];
}

/** An edge on a circle, and the one or two cells that have it. */
interface Arc {
  readonly circle: Side;
  readonly ends: readonly [number, number];
  readonly cells: Set<number>;
}

/** By the node in the middle of each. */
function arcsOf(space: Space, sides: readonly Side[]): Map<number, Arc> {
  const { boundary, lines } = space.mesh;
  const arcs = new Map<number, Arc>();
  for (const edges of lines ? [boundary, lines] : [boundary]) {
    for (let edge = 0; edge < edges.count; edge++) {
      const circle = sides.at(edges.side[edge]);
      if (circle?.kind !== "circle") continue;
      const [a, b, middle] = edgeNodes(space, edges, edge);
      const arc: Arc = arcs.get(middle) ?? { circle, ends: [a, b], cells: new Set() };
      arc.cells.add(edges.cell[edge]);
      arcs.set(middle, arc);
    }
  }
  return arcs;
}

/**
 * Moves the middle node of each edge on a circle onto that circle: straight edges would hold
 * quadratic elements to second order. A cell so thin that it could fold stays straight.
 */
function bendCircularEdges(space: Space, sides: readonly Side[]): void {
  const { mesh, cellNodes, nodesPerCell } = space;
  const [x, y] = space.coordinates;
  for (const [middle, { circle, ends, cells }] of arcsOf(space, sides)) {
    const [a, b] = ends;
    const [onX, onY] = pointOnSide(circle, fractionAlongSide(circle, x[middle], y[middle]));
    const shiftX = onX - x[middle];
    const shiftY = onY - y[middle];

    const edgeLength = length(x[b] - x[a], y[b] - y[a]);
    let height = Infinity;
    for (const cell of cells) {
      const first = cell * nodesPerCell;
      for (const corner of cellNodes.subarray(first, first + CORNER_COUNT[mesh.cellShape])) {
        if (corner === a || corner === b) continue;
        const cross = (x[b] - x[a]) * (y[corner] - y[a]) - (y[b] - y[a]) * (x[corner] - x[a]);
        height = Math.min(height, Math.abs(cross) / edgeLength);
      }
    }
    if (length(shiftX, shiftY) > height / 8) continue;

    x[middle] = onX;
    y[middle] = onY;
    if (mesh.cellShape !== "quad") continue;
    for (const cell of cells) {
      const center = cellNodes[(cell + 1) * nodesPerCell - 1];
      x[center] += shiftX / 2;
      y[center] += shiftY / 2;
    }
  }
}
