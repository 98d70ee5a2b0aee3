import { length } from "../core/vectors.ts";
import { CellValues, type ShapeTable } from "../fem/cell-values.ts";
import { type AnyPointTable, loadCenter, loadFromTable } from "../fem/point-table.ts";
import type { QuadratureRule } from "../fem/quadrature.ts";
import type { Space } from "../fem/space.ts";
import type { CellReport } from "./cell-report.ts";
import type { LengthChoice } from "./methods/options.ts";

export interface CoefficientTables {
  readonly diffusivity: AnyPointTable;
  /** ∇k. It belongs to the second-derivative terms, so it is zero on linear elements. */
  readonly diffusivityDx: AnyPointTable;
  readonly diffusivityDy: AnyPointTable;
  readonly windX: AnyPointTable;
  readonly windY: AnyPointTable;
  readonly absorption: AnyPointTable;
  readonly source: AnyPointTable;
  /** In some cells `source` may stand for the moments of f. These are values that f really takes. */
  readonly trueSource?: AnyPointTable;
}

/** A cell with the equation's coefficients at its points. Method parameters use the center. */
export class TransportCell extends CellValues {
  readonly diffusivity: Float64Array;
  readonly windX: Float64Array;
  readonly windY: Float64Array;
  readonly absorption: Float64Array;
  readonly source: Float64Array;
  /** w·∇N */
  readonly windDerivative = this.shapeTable();
  /** ∇·(k∇N), which is dropped on linear elements. */
  readonly diffusionTerm = this.shapeTable();
  /** ℒN = w·∇N − ∇·(k∇N) + s N */
  readonly operator: ShapeTable = this.shapeTable();
  /** w·∇N + s N, which on linear elements is all of ℒN. */
  readonly lowerOrder = this.space.degree === 1 ? this.operator : this.shapeTable();
  /** Room for a term to build a test function in. */
  readonly scratch = new Float64Array(this.nodeCount);

  /** |w| */
  speed = 0;
  /** ŵ = w/|w|, or (1, 0) without wind. */
  alongX = 1;
  alongY = 0;
  /** ℓ: the length along the wind, divided by the degree so that it spans one node spacing. */
  streamLength = 0;
  /** The cell Péclet number |w| ℓ / 2k. */
  peclet = 0;

  /** Present when someone wants to look inside the method. */
  readonly report: CellReport | undefined;
  readonly tables: CoefficientTables;
  private readonly lengthChoice: LengthChoice;
  private readonly perDegree = 1 / this.space.degree;
  private readonly diffusivityDx: Float64Array;
  private readonly diffusivityDy: Float64Array;

  constructor(
    space: Space,
    rule: QuadratureRule,
    tables: CoefficientTables,
    report?: CellReport,
    lengthChoice: LengthChoice = "capped",
  ) {
    super(space, rule);
    const roomFor = (table: AnyPointTable): Float64Array =>
      this.pointArray().fill(typeof table === "number" ? table : 0);
    this.tables = tables;
    this.report = report;
    this.lengthChoice = lengthChoice;
    this.diffusivity = roomFor(tables.diffusivity);
    this.diffusivityDx = roomFor(tables.diffusivityDx);
    this.diffusivityDy = roomFor(tables.diffusivityDy);
    this.windX = roomFor(tables.windX);
    this.windY = roomFor(tables.windY);
    this.absorption = roomFor(tables.absorption);
    this.source = roomFor(tables.source);
  }

  override moveTo(index: number): void {
    this.moveCenterTo(index);
    for (let q = 0; q < this.pointCount; q++) {
      const value = this.value[q];
      const dx = this.dx[q];
      const dy = this.dy[q];
      const windDerivative = this.windDerivative[q];
      const lowerOrder = this.lowerOrder[q];
      const wx = this.windX[q];
      const wy = this.windY[q];
      const s = this.absorption[q];
      for (let i = 0; i < value.length; i++) {
        const alongWind = wx * dx[i] + wy * dy[i];
        windDerivative[i] = alongWind;
        lowerOrder[i] = alongWind + s * value[i];
      }
    }
    if (this.space.degree === 2) this.addSecondDerivatives();
  }

  /** Loads the geometry and the coefficients, but not the tables that only assembly needs. */
  moveCenterTo(index: number): void {
    this.loadCoefficients(index);
    this.followOutline();
  }

  /** Loads the outline, the coefficients, and the numbers that follow from them. */
  loadCoefficients(index: number): void {
    const { tables } = this;
    this.moveOutlineTo(index);
    loadFromTable(tables.diffusivity, index, this.diffusivity);
    loadFromTable(tables.windX, index, this.windX);
    loadFromTable(tables.windY, index, this.windY);
    loadFromTable(tables.absorption, index, this.absorption);
    loadFromTable(tables.source, index, this.source);
    this.measureWind();
  }

  /** The same with only the center's k, w and s. */
  glanceAt(index: number): void {
    const { tables } = this;
    this.moveOutlineTo(index);
    loadCenter(tables.diffusivity, index, this.diffusivity);
    loadCenter(tables.windX, index, this.windX);
    loadCenter(tables.windY, index, this.windY);
    loadCenter(tables.absorption, index, this.absorption);
    this.measureWind();
  }

  /**
   * ℓ(e). Where e crosses a thin cell obliquely, the extent is its long side, and so much upwinding
   * would wipe out the layer that the cell was made for. On ordinary cells the cap is idle.
   */
  lengthAlong(ex: number, ey: number): number {
    if (this.lengthChoice === "extent") return this.extent(ex, ey);
    const chord = this.chord(ex, ey);
    return this.lengthChoice === "chord" ? chord : Math.min(this.extent(ex, ey), 2 * chord);
  }

  private measureWind(): void {
    const { center, perDegree } = this;
    const wx = this.windX[center];
    const wy = this.windY[center];
    const speed = length(wx, wy);
    this.speed = speed;
    if (speed === 0) {
      this.alongX = 1;
      this.alongY = 0;
      this.streamLength = perDegree * this.extent(1, 0);
      this.peclet = 0;
      return;
    }
    this.alongX = wx / speed;
    this.alongY = wy / speed;
    this.streamLength = perDegree * this.lengthAlong(this.alongX, this.alongY);
    this.peclet = (speed * this.streamLength) / (2 * this.diffusivity[center]);
  }

  /** ∇·(k∇N) = k ΔN + ∇k·∇N */
  private addSecondDerivatives(): void {
    loadFromTable(this.tables.diffusivityDx, this.index, this.diffusivityDx);
    loadFromTable(this.tables.diffusivityDy, this.index, this.diffusivityDy);
    for (let q = 0; q < this.pointCount; q++) {
      for (let i = 0; i < this.nodeCount; i++) {
        this.diffusionTerm[q][i] =
          this.diffusivity[q] * this.laplacian[q][i] +
          this.diffusivityDx[q] * this.dx[q][i] +
          this.diffusivityDy[q] * this.dy[q][i];
        this.operator[q][i] = this.lowerOrder[q][i] - this.diffusionTerm[q][i];
      }
    }
  }
}
