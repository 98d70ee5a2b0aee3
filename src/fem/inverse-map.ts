import type { Position } from "../mesh/bucket-grid.ts";
import { CORNER_COUNT } from "../mesh/mesh.ts";
import type { Element, ShapeValue } from "./elements/element.ts";
import { lagrangeElement, REFERENCE_CENTER } from "./elements/table.ts";
import { invertJacobian } from "./jacobian.ts";
import { AXES, dotAt } from "./nodal-vectors.ts";
import { elementOf, type Space } from "./space.ts";

/** A point of the mesh, by its cell and its place in the reference cell. */
export interface Location {
  readonly cell: number;
  readonly xi: number;
  readonly eta: number;
  readonly zeta: number;
}

const NEWTON = { steps: 12, tolerance: 1e-9 };

/** The way back from a point to the reference cell, for any cell of a space. */
export class InverseMap {
  private readonly space: Space;
  /** Cells of a degree above 2 are straight, so their corners alone give their shape. */
  readonly geometry: Element;
  private readonly isSimplex: boolean;
  private readonly shapesAtCenter: readonly ShapeValue[];
  private readonly miss = new Float64Array(AXES);
  private readonly jacobian = new Float64Array(AXES * AXES);
  private readonly inverse = new Float64Array(AXES * AXES);

  constructor(space: Space) {
    const { mesh, degree } = space;
    this.space = space;
    this.geometry = lagrangeElement(mesh.cellShape, degree > 2 ? 1 : degree);
    this.isSimplex = CORNER_COUNT[mesh.cellShape] === mesh.dimension + 1;
    this.shapesAtCenter = this.geometry.shapesAt(...REFERENCE_CENTER[mesh.cellShape]);
  }

  /** Negative inside the reference cell, and growing with the distance outside it. */
  excess(location: Location | undefined): number {
    if (!location) return Infinity;
    const { xi, eta, zeta } = location;
    const { dimension } = this.space.mesh;
    const least = Math.min(xi, dimension > 1 ? eta : xi, dimension > 2 ? zeta : xi);
    return Math.max(-least, (this.isSimplex ? xi + eta + zeta : Math.max(xi, eta)) - 1);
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

  /** Solves x(ξ) = point by Newton's method. On a straight simplex its first step is exact. */
  invert(cell: number, point: Position): Location | undefined {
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
    const at = AXES * row;
    slopes[at] = slopes[at + 1] = slopes[at + 2] = 0;
    for (let i = 0; i < shapes.length; i++) {
      const { value, dXi, dEta, dZeta = 0 } = shapes[i];
      const atNode = nodal[cellNodes[cell * nodesPerCell + i]] - origin;
      sum += atNode * value;
      slopes[at] += atNode * dXi;
      slopes[at + 1] += atNode * dEta;
      slopes[at + 2] += atNode * dZeta;
    }
    return sum;
  }
}
