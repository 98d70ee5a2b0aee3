import { memoized } from "../core/memoized.ts";
import { extremes } from "../core/vectors.ts";
import { BucketGrid, type BucketSizes, type Position } from "../mesh/bucket-grid.ts";
import type { Mesh } from "../mesh/mesh.ts";
import { lagrangeValues, latticePlaces, lobattoLine } from "./elements/gauss-lobatto.ts";
import { InverseMap, type Location } from "./inverse-map.ts";
import { AXES } from "./nodal-vectors.ts";
import { elementOf, type Space } from "./space.ts";

export type { Location };

/** How far outside a cell, as a share of its size, rounding may put a point of its edge. */
const ROUNDING_SLACK = 1e-7;
const CELLS_PER_BUCKET = 4;
/** A cell's box is widened by these shares, to hold curved edges and points just outside. */
const MARGIN = { inBuckets: 0.1, ofCandidate: 0.2 };

/** Buckets that are about as wide as they are high, and together cover the mesh. */
function bucketSizes({ dimension, coordinates, cellCount }: Mesh): BucketSizes {
  const ranges = coordinates.slice(0, dimension).map((along) => extremes(along));
  const extents = ranges.map(({ min, max }) => max - min);
  let remaining = Math.ceil(cellCount / CELLS_PER_BUCKET) || 1;
  const counts = extents.map((extent, axis) => {
    const aspect = extents.slice(axis + 1).reduce((ratio, other) => (ratio * extent) / other, 1);
    const even = Math.ceil((remaining * aspect) ** (1 / (dimension - axis)));
    const count = Math.min(remaining, even) || 1;
    remaining = Math.ceil(remaining / count);
    return count;
  });
  const widths = extents.map((extent, axis) => extent / counts[axis]);
  return { origin: ranges.map(({ min }) => min), widths, counts };
}

/** Writes the shape functions' values at a place. A high degree's are products of two short lists. */
function shapeWriter(space: Space): (location: Location, values: Float64Array) => void {
  const { degree, mesh } = space;
  if (degree <= 2) {
    const { shapesAt } = elementOf(space);
    return ({ xi, eta, zeta }, values) =>
      shapesAt(xi, eta, zeta).forEach(({ value }, i) => (values[i] = value));
  }
  const line = lobattoLine(degree);
  const places = latticePlaces(mesh.dimension === 1 ? "interval" : "quad", degree);
  return ({ xi, eta }, values) => {
    const alongXi = lagrangeValues(line, xi);
    const alongEta = mesh.dimension === 1 ? Float64Array.of(1) : lagrangeValues(line, eta);
    places.forEach((place, i) => (values[i] = alongXi[place[0]] * alongEta[place[1]]));
  };
}

/** Finds the cell that holds a point, and evaluates finite element functions there. */
export class Locator {
  readonly space: Space;
  private readonly buckets: BucketGrid;
  private readonly map: InverseMap;
  private readonly writeShapes: (location: Location, values: Float64Array) => void;
  /** The shape functions at the location that was evaluated last. */
  private readonly shapes: Float64Array;
  private evaluated: Location | undefined;
  private readonly lower = new Float64Array(AXES);
  private readonly upper = new Float64Array(AXES);

  constructor(space: Space) {
    const { mesh } = space;
    const { lower, upper } = this;
    this.space = space;
    this.map = new InverseMap(space);
    this.writeShapes = shapeWriter(space);
    this.shapes = new Float64Array(space.nodesPerCell);
    this.buckets = new BucketGrid(bucketSizes(mesh));
    // The last cell goes in first, so a point on an edge is found in the lower of its two cells.
    for (let cell = mesh.cellCount - 1; cell >= 0; cell--) {
      this.findBox(cell);
      for (let axis = 0; axis < mesh.dimension; axis++) {
        const margin = MARGIN.inBuckets * (upper[axis] - lower[axis]);
        lower[axis] -= margin;
        upper[axis] += margin;
      }
      this.buckets.addWithin(lower, upper, cell);
    }
  }

  /** Undefined if the point is outside every cell by more than `slack` of that cell's size. */
  locate(point: Position, slack = ROUNDING_SLACK): Location | undefined {
    let nearest: Location | undefined;
    let leastExcess = slack;
    this.buckets.someIn(this.buckets.bucketAt(point), (cell) => {
      const location = this.isFarFrom(cell, point) ? undefined : this.map.invert(cell, point);
      const excess = this.map.excess(location);
      if (!(excess <= leastExcess)) return false;
      leastExcess = excess;
      nearest = location;
      return excess <= 0;
    });
    return nearest;
  }

  /** Tries one cell first, which is quicker for a point that moves a little at a time. */
  locateFrom(cell: number | undefined, point: Position): Location | undefined {
    const isCell = cell !== undefined && cell >= 0 && cell < this.space.mesh.cellCount;
    const location = isCell ? this.map.invert(cell, point) : undefined;
    return this.map.excess(location) <= ROUNDING_SLACK ? location : this.locate(point);
  }

  /** The value of each of the cell's shape functions, in an array that the next call uses again. */
  shapesAt(location: Location): Float64Array {
    if (location !== this.evaluated) this.writeShapes(location, this.shapes);
    this.evaluated = location;
    return this.shapes;
  }

  /** Σ nodalᵢ Nᵢ. The nodes' values begin at `offset`. */
  valueAt(nodal: Float64Array, location: Location, offset = 0): number {
    const { cellNodes, nodesPerCell } = this.space;
    const shapes = this.shapesAt(location);
    let sum = 0;
    for (let i = 0; i < nodesPerCell; i++) {
      sum += shapes[i] * nodal[offset + cellNodes[location.cell * nodesPerCell + i]];
    }
    return sum;
  }

  gradientAt(nodal: Float64Array, location: Location): number[] {
    return this.map.gradientAt(nodal, location);
  }

  /** NaN outside the mesh. */
  sample(nodal: Float64Array, point: Position): number {
    const location = this.locate(point);
    return location ? this.valueAt(nodal, location) : NaN;
  }

  /** Fills `lower` and `upper`. */
  private findBox(cell: number): void {
    const { mesh, coordinates, cellNodes, nodesPerCell } = this.space;
    const first = cell * nodesPerCell;
    const end = first + this.map.geometry.nodes.length;
    for (let axis = 0; axis < mesh.dimension; axis++) {
      const along = coordinates[axis];
      let min = Infinity;
      let max = -Infinity;
      for (let i = first; i < end; i++) {
        min = Math.min(min, along[cellNodes[i]]);
        max = Math.max(max, along[cellNodes[i]]);
      }
      this.lower[axis] = min;
      this.upper[axis] = max;
    }
  }

  private isFarFrom(cell: number, point: Position): boolean {
    const { lower, upper } = this;
    this.findBox(cell);
    const size = Math.max(upper[0] - lower[0], upper[1] - lower[1], upper[2] - lower[2]);
    const margin = MARGIN.ofCandidate * size;
    for (let axis = 0; axis < this.space.mesh.dimension; axis++) {
      if (point[axis] < lower[axis] - margin || point[axis] > upper[axis] + margin) return true;
    }
    return false;
  }
}

/** The space's locator, built on first use. A mesh whose nodes move needs a new one each time. */
export const locatorOf = memoized((space: Space) => new Locator(space));
