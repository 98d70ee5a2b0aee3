import type { CellValues } from "../../fem/cell-values.ts";
import { InverseMap, type Location } from "../../fem/inverse-map.ts";
import type { Space } from "../../fem/space.ts";
import { edgeEnds } from "../../mesh/boundary-edges.ts";
import type { Point } from "../../mesh/domain.ts";
import type { Mesh } from "../../mesh/mesh.ts";

/** How a wind passes the boundary. */
export interface Passage {
  /** Whether the flow through a facet is left to the wind. */
  readonly isOpen: (facet: number) => boolean;
  /** The given flow out through a stretch of any other facet, for a breadth of 1. */
  readonly flowThrough: (facet: number, from: Point, to: Point) => number;
  readonly warnings?: readonly string[];
}

/** What a difference of ψ is spread over, across the plane: 1, or the radius in a body of revolution. */
export function breadthAt({ isAxisymmetric }: Mesh, x: number): number {
  return isAxisymmetric ? x : 1;
}

/**
 * A wind with no divergence on any mesh: w = (∂ψ/∂y, −∂ψ/∂x) / breadth. Each cell has its own values
 * of ψ. Along an edge they differ from the neighbor's by a constant, so ψ may grow all the way around
 * a pipe's mouth, or across a periodic domain.
 */
export class StreamFunction {
  readonly space: Space;
  /** For each cell, ψ at its nodes. */
  readonly values: Float64Array;
  private readonly map: InverseMap;
  /** Holds one cell's values at its nodes. */
  private readonly nodal: Float64Array;

  constructor(space: Space, values: Float64Array) {
    this.space = space;
    this.values = values;
    this.map = new InverseMap(space);
    this.nodal = new Float64Array(space.nodeCount);
  }

  times(factor: number): StreamFunction {
    const scaled = this.values.map((value) => factor * value);
    return new StreamFunction(this.space, scaled);
  }

  /** One component at a point of a cell that moves through this space. */
  windIn(cell: CellValues, axis: 0 | 1, q: number): number {
    const slopes = cell.gradient[q][1 - axis];
    const first = cell.index * cell.nodeCount;
    let slope = 0;
    for (let i = 0; i < slopes.length; i++) slope += slopes[i] * this.values[first + i];
    return (axis === 0 ? slope : -slope) / breadthAt(this.space.mesh, cell.coordinates[0][q]);
  }

  /** `x` is that of the location. */
  windAt(location: Location, x: number): Point {
    const first = location.cell * this.space.nodesPerCell;
    return this.curlAt(location, x, (i) => this.values[first + i]);
  }

  /** The wind of any values of ψ at the nodes of the location's cell. */
  curlAt(location: Location, x: number, valueOf: (node: number) => number): Point {
    const { cellNodes, nodesPerCell, mesh } = this.space;
    for (let i = 0; i < nodesPerCell; i++)
      this.nodal[cellNodes[location.cell * nodesPerCell + i]] = valueOf(i);
    const [dx, dy] = this.map.gradientAt(this.nodal, location);
    const breadth = breadthAt(mesh, x);
    return [dy / breadth, -dx / breadth];
  }

  /** ∫ w·n along a facet of the boundary: how much ψ grows there, over the breadth. */
  flowThrough(facet: number): number {
    const { mesh, cellNodes, nodesPerCell } = this.space;
    const first = mesh.boundary.cell[facet] * nodesPerCell;
    const [from, to] = edgeEnds(mesh, facet);
    const growth =
      this.values[cellNodes.indexOf(to, first)] - this.values[cellNodes.indexOf(from, first)];
    const breadth = breadthAt(mesh, (mesh.coordinates[0][from] + mesh.coordinates[0][to]) / 2);
    return breadth > 0 ? growth / breadth : 0;
  }
}
