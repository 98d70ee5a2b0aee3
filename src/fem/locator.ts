import { CellBuckets } from "../mesh/cell-buckets.ts";
import type { CellShape } from "../mesh/mesh.ts";
import type { Element, ShapeValue } from "./elements/element.ts";
import { lagrangeElement, REFERENCE_CENTER } from "./elements/table.ts";
import { elementOf, type Space } from "./space.ts";

/** A point of the mesh, by its cell and its place in the reference cell. */
export interface Location {
  readonly cell: number;
  readonly xi: number;
  readonly eta: number;
}

/** How far outside a cell, as a share of its size, rounding may put a point of its edge. */
const ROUNDING_SLACK = 1e-7;
const NEWTON_STEPS = 12;

/** Negative inside the reference cell, and growing with the distance outside it. */
function excess(cellShape: CellShape, xi: number, eta: number): number {
  if (cellShape === "interval") return Math.max(-xi, xi - 1);
  if (cellShape === "triangle") return Math.max(-xi, -eta, xi + eta - 1);
  return Math.max(-xi, -eta, xi - 1, eta - 1);
}

/** Finds the cell that holds a point, and evaluates finite element functions there. */
export class Locator {
  readonly space: Space;
  private readonly buckets: CellBuckets;
  /** Cells of a degree above 2 are straight, so their corners alone give their shape. */
  private readonly geometry: Element;

  constructor(space: Space) {
    this.space = space;
    this.buckets = new CellBuckets(space.mesh);
    this.geometry = lagrangeElement(space.mesh.cellShape, space.degree > 2 ? 1 : space.degree);
  }

  /** Undefined if the point is outside every cell by more than `slack` of that cell's size. */
  locate(x: number, y: number, slack = ROUNDING_SLACK): Location | undefined {
    let nearest: Location | undefined;
    let leastExcess = slack;
    for (const cell of this.buckets.cellsNear(x, y)) {
      if (this.isFarFrom(cell, x, y)) continue;
      const location = this.invertMap(cell, x, y);
      if (!location) continue;
      const outside = excess(this.space.mesh.cellShape, location.xi, location.eta);
      if (outside <= 0) return location;
      if (outside <= leastExcess) {
        leastExcess = outside;
        nearest = location;
      }
    }
    return nearest;
  }

  valueAt(nodal: Float64Array, { cell, xi, eta }: Location): number {
    return this.combine(cell, elementOf(this.space).shapesAt(xi, eta), nodal).value;
  }

  gradientAt(nodal: Float64Array, { cell, xi, eta }: Location): [number, number] {
    const shapes = elementOf(this.space).shapesAt(xi, eta);
    const { mapX, mapY, determinant } = this.mapAt(cell, shapes);
    const { dXi, dEta } = this.combine(cell, shapes, nodal);
    return [
      (dXi * mapY.dEta - dEta * mapY.dXi) / determinant,
      (dEta * mapX.dXi - dXi * mapX.dEta) / determinant,
    ];
  }

  /** NaN outside the mesh. */
  sample(nodal: Float64Array, x: number, y: number): number {
    const location = this.locate(x, y);
    return location ? this.valueAt(nodal, location) : NaN;
  }

  /** A quick test against the cell's box, widened by a fifth. */
  private isFarFrom(cell: number, x: number, y: number): boolean {
    const { cellNodes, nodesPerCell } = this.space;
    let minX = Infinity;
    let maxX = -Infinity;
    let minY = Infinity;
    let maxY = -Infinity;
    for (let i = cell * nodesPerCell; i < cell * nodesPerCell + this.geometry.nodes.length; i++) {
      minX = Math.min(minX, this.space.coordinates[0][cellNodes[i]]);
      maxX = Math.max(maxX, this.space.coordinates[0][cellNodes[i]]);
      minY = Math.min(minY, this.space.coordinates[1][cellNodes[i]]);
      maxY = Math.max(maxY, this.space.coordinates[1][cellNodes[i]]);
    }
    const margin = Math.max(maxX - minX, maxY - minY) / 5;
    return x < minX - margin || x > maxX + margin || y < minY - margin || y > maxY + margin;
  }

  /** Solves x(ξ, η) = (x, y) by Newton's method. */
  private invertMap(cell: number, x: number, y: number): Location | undefined {
    const element = this.geometry;
    let [xi, eta] = REFERENCE_CENTER[element.cellShape];
    for (let step = 0; step < NEWTON_STEPS; step++) {
      const { mapX, mapY, determinant } = this.mapAt(cell, element.shapesAt(xi, eta), x, y);
      const stepXi = (mapY.dEta * mapX.value - mapX.dEta * mapY.value) / determinant;
      const stepEta = (mapX.dXi * mapY.value - mapY.dXi * mapX.value) / determinant;
      xi -= stepXi;
      eta -= stepEta;
      if (Math.abs(stepXi) + Math.abs(stepEta) < 1e-9) return { cell, xi, eta };
    }
    return undefined;
  }

  /** The cell's map, measured from (x, y), and its Jacobian. */
  private mapAt(cell: number, shapes: readonly ShapeValue[], x = 0, y = 0) {
    const mapX = this.combine(cell, shapes, this.space.coordinates[0], x);
    const mapY = this.combine(cell, shapes, this.space.coordinates[1], y);
    if (this.space.mesh.dimension === 1) mapY.dEta = 1;
    return { mapX, mapY, determinant: mapX.dXi * mapY.dEta - mapX.dEta * mapY.dXi };
  }

  /** Σ (nodalᵢ − origin) Nᵢ, with its derivatives in the reference cell. */
  private combine(cell: number, shapes: readonly ShapeValue[], nodal: Float64Array, origin = 0) {
    const sum = { value: 0, dXi: 0, dEta: 0 };
    for (let i = 0; i < shapes.length; i++) {
      const value = nodal[this.space.cellNodes[cell * this.space.nodesPerCell + i]] - origin;
      sum.value += value * shapes[i].value;
      sum.dXi += value * shapes[i].dXi;
      sum.dEta += value * shapes[i].dEta;
    }
    return sum;
  }
}

const locators = new WeakMap<Space, Locator>();

/** The space's locator, built on first use. */
export function locatorOf(space: Space): Locator {
  const locator = locators.get(space) ?? new Locator(space);
  locators.set(space, locator);
  return locator;
}
