import { extremes } from "../core/vectors.ts";
import { BucketGrid, type BucketSizes, type Position } from "../mesh/bucket-grid.ts";
import { CORNER_COUNT, type Mesh } from "../mesh/mesh.ts";
import type { Element, ShapeValue } from "./elements/element.ts";
import { lagrangeValues, latticePlaces, lobattoLine } from "./elements/gauss-lobatto.ts";
import { lagrangeElement, REFERENCE_CENTER } from "./elements/table.ts";
import { invertJacobian } from "./jacobian.ts";
import { addAt, AXES, dotAt, setAt } from "./nodal-vectors.ts";
import { elementOf, type Space } from "./space.ts";

/** A point of the mesh, by its cell and its place in the reference cell. */
export interface Location {
  readonly cell: number;
  readonly xi: number;
  readonly eta: number;
  readonly zeta: number;
}

/** How far outside a cell, as a share of its size, rounding may put a point of its edge. */
const ROUNDING_SLACK = 1e-7;
const NEWTON = { steps: 12, tolerance: 1e-9 };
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
  /** Cells of a degree above 2 are straight, so their corners alone give their shape. */
  private readonly geometry: Element;
  private readonly isSimplex: boolean;
  private readonly shapesAtCenter: readonly ShapeValue[];
  private readonly writeShapes: (location: Location, values: Float64Array) => void;
  /** The shape functions at the location that was evaluated last. */
  private readonly shapes: Float64Array;
  private evaluated: Location | undefined;
  private readonly lower = new Float64Array(AXES);
  private readonly upper = new Float64Array(AXES);
  private readonly miss = new Float64Array(AXES);
  private readonly jacobian = new Float64Array(AXES * AXES);
  private readonly inverse = new Float64Array(AXES * AXES);

  constructor(space: Space) {
    const { mesh, degree } = space;
    const { lower, upper } = this;
    this.space = space;
    this.geometry = lagrangeElement(mesh.cellShape, degree > 2 ? 1 : degree);
    this.isSimplex = CORNER_COUNT[mesh.cellShape] === mesh.dimension + 1;
    this.shapesAtCenter = this.geometry.shapesAt(...REFERENCE_CENTER[mesh.cellShape]);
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
      const location = this.isFarFrom(cell, point) ? undefined : this.invertMap(cell, point);
      const excess = this.excess(location);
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
    const location = isCell ? this.invertMap(cell, point) : undefined;
    return this.excess(location) <= ROUNDING_SLACK ? location : this.locate(point);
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

  /** ∇u = J⁻ᵀ ∇_ξ u, with a component for each of the mesh's axes. */
  gradientAt(nodal: Float64Array, { cell, xi, eta, zeta }: Location): number[] {
    const { inverse, space } = this;
    const shapes = elementOf(space).shapesAt(xi, eta, zeta);
    const slope = new Float64Array(AXES);
    this.combine(cell, shapes, nodal, 0, slope, 0);
    this.mapAt(cell, shapes, [0, 0, 0]);
    return space.coordinates.map((_, axis) =>
      dotAt(slope, 0, inverse[axis], inverse[AXES + axis], inverse[2 * AXES + axis]),
    );
  }

  /** NaN outside the mesh. */
  sample(nodal: Float64Array, point: Position): number {
    const location = this.locate(point);
    return location ? this.valueAt(nodal, location) : NaN;
  }

  /** Negative inside the reference cell, and growing with the distance outside it. */
  private excess(location: Location | undefined): number {
    if (!location) return Infinity;
    const { xi, eta, zeta } = location;
    const { dimension } = this.space.mesh;
    const least = Math.min(xi, dimension > 1 ? eta : xi, dimension > 2 ? zeta : xi);
    return Math.max(-least, (this.isSimplex ? xi + eta + zeta : Math.max(xi, eta)) - 1);
  }

  /** Fills `lower` and `upper`. */
  private findBox(cell: number): void {
    const { mesh, coordinates, cellNodes, nodesPerCell } = this.space;
    const first = cell * nodesPerCell;
    const end = first + this.geometry.nodes.length;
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

  /** Solves x(ξ) = point by Newton's method. On a straight simplex its first step is exact. */
  private invertMap(cell: number, point: Position): Location | undefined {
    const { geometry, inverse, miss } = this;
    const isAffine = this.isSimplex && geometry.degree === 1;
    let [xi, eta, zeta = 0] = REFERENCE_CENTER[geometry.cellShape];
    for (let step = 0; step < NEWTON.steps; step++) {
      this.mapAt(cell, step === 0 ? this.shapesAtCenter : geometry.shapesAt(xi, eta, zeta), point);
      const stepXi = dotAt(inverse, 0, miss[0], miss[1], miss[2]);
      const stepEta = dotAt(inverse, 1, miss[0], miss[1], miss[2]);
      const stepZeta = dotAt(inverse, 2, miss[0], miss[1], miss[2]);
      xi -= stepXi;
      eta -= stepEta;
      zeta -= stepZeta;
      const change = Math.abs(stepXi) + Math.abs(stepEta) + Math.abs(stepZeta);
      if (isAffine || change < NEWTON.tolerance) return { cell, xi, eta, zeta };
    }
    return undefined;
  }

  /** Fills `miss` with x(ξ) − point, and `inverse` with J⁻¹. */
  private mapAt(cell: number, shapes: readonly ShapeValue[], point: Position): void {
    const { mesh, coordinates } = this.space;
    for (let axis = 0; axis < mesh.dimension; axis++) {
      this.miss[axis] = this.combine(
        cell,
        shapes,
        coordinates[axis],
        point[axis],
        this.jacobian,
        axis,
      );
    }
    invertJacobian(mesh.dimension, this.jacobian, this.inverse);
  }

  /** Returns Σ (nodalᵢ − origin) Nᵢ, and writes its derivatives by ξ, η and ζ in a row of `slopes`. */
  private combine(
    cell: number,
    shapes: readonly ShapeValue[],
    nodal: Float64Array,
    origin: number,
    slopes: Float64Array,
    row: number,
  ): number {
    const { cellNodes, nodesPerCell } = this.space;
    let sum = 0;
    setAt(slopes, row, 0, 0, 0);
    for (let i = 0; i < shapes.length; i++) {
      const { value, dXi, dEta, dZeta = 0 } = shapes[i];
      const atNode = nodal[cellNodes[cell * nodesPerCell + i]] - origin;
      sum += atNode * value;
      addAt(slopes, row, atNode * dXi, atNode * dEta, atNode * dZeta);
    }
    return sum;
  }
}

const locators = new WeakMap<Space, Locator>();

/** The space's locator, built on first use. A mesh whose nodes move needs a new one each time. */
export function locatorOf(space: Space): Locator {
  const locator = locators.get(space) ?? new Locator(space);
  locators.set(space, locator);
  return locator;
}
