import { componentAlong, largestEigenvalue } from "../core/symmetric-tensor.ts";
import { contractHessian } from "../fem/cell-maps.ts";
import { CellValues, type PointVectors, type ShapeTable } from "../fem/cell-values.ts";
import { type AnyPointTable, centersOf, loadFromTable } from "../fem/point-table.ts";
import type { QuadratureRule } from "../fem/quadrature.ts";
import type { Space } from "../fem/space.ts";
import type { CellReport } from "./cell-report.ts";
import { type Anisotropy, type Diffusion, diffusionEntries, mapAnisotropy } from "./diffusion.ts";
import type { LengthChoice } from "./methods/method.ts";
import { findRadialDiffusion } from "./radial-diffusion.ts";

/** A vector has a table for each axis. */
export interface CoefficientTables extends Diffusion<AnyPointTable> {
  /** ∇k, or ∇·K. It belongs to the second-derivative terms, so linear elements need none. */
  readonly diffusivityGradient?: readonly AnyPointTable[];
  readonly wind: readonly AnyPointTable[];
  readonly absorption: AnyPointTable;
  readonly source: AnyPointTable;
  /** In some cells `source` may stand for the moments of f. These are values that f really takes. */
  readonly trueSource?: AnyPointTable;
  /** Σ Q N(p) by cell, for point sources on edges and nodes. Those inside cells are in `source`. */
  readonly pointLoads?: ReadonlyMap<number, Float64Array>;
}

/** Whether no coefficient varies from place to place. */
export function hasUniformCoefficients({ tables }: TransportCell): boolean {
  const { wind, absorption, source, pointLoads } = tables;
  if (pointLoads) return false;
  return [...diffusionEntries(tables), ...wind, absorption, source].every(
    (table) => typeof table === "number",
  );
}

/** A cell with the equation's coefficients at its points. Method parameters use the center. */
export class TransportCell extends CellValues {
  /** k, or the entry kxx of a tensor. Methods ask for `diffusivityAlong` a direction. */
  readonly diffusivity: Float64Array;
  readonly anisotropy: Anisotropy<Float64Array> | undefined;
  /** `wind[axis][q]` */
  readonly wind: PointVectors;
  readonly absorption: Float64Array;
  readonly source: Float64Array;
  readonly hasSource: boolean;
  /** w·∇N */
  readonly windDerivative = this.shapeTable();
  /** ∇·(k∇N), which is dropped on linear elements. */
  readonly diffusionTerm = this.shapeTable();
  /** (k/r) ∂N/∂r, in a body of revolution. It is a part of ∇·(k∇N) that no element drops. */
  readonly radialDiffusion = this.space.mesh.isAxisymmetric ? this.shapeTable() : undefined;
  /** w·∇N + s N, which on linear elements in the plane is all of ℒN. */
  readonly lowerOrder: ShapeTable;
  /** ℒN = w·∇N − ∇·(k∇N) + s N */
  readonly operator: ShapeTable;
  /** A buffer for a term to build a test function in. */
  readonly scratch = new Float64Array(this.nodeCount);

  /** |w| */
  speed = 0;
  /** ŵ = w/|w|, or the x-axis without wind. */
  readonly along = new Float64Array(this.axisCount);
  /** ℓ: the length along the wind, divided by the degree so that it spans one node spacing. */
  streamLength = 0;
  /** The cell Péclet number |w| ℓ / 2k, with k taken along the wind. */
  peclet = 0;

  /** Each cell's ℓ, once a pass over the mesh has measured it in this wind. */
  knownLengths: Float64Array | undefined;
  /** Present when someone wants to look inside the method. */
  readonly report: CellReport | undefined;
  tables: CoefficientTables;
  private readonly lengthChoice: LengthChoice;
  private readonly perDegree = 1 / this.space.degree;
  private readonly diffusivityGradient: PointVectors | undefined;
  /** The tables that are not constant, each with the array that takes a cell's part of it. */
  private readonly varying: { table: AnyPointTable; values: Float64Array }[] = [];

  constructor(
    space: Space,
    rule: QuadratureRule,
    tables: CoefficientTables,
    report?: CellReport,
    lengthChoice: LengthChoice = "capped",
  ) {
    super(space, rule);
    const follow = (table: AnyPointTable): Float64Array => {
      const values = this.pointArray();
      if (typeof table === "number") return values.fill(table);
      this.varying.push({ table, values });
      return values;
    };
    this.tables = tables;
    this.report = report;
    this.lengthChoice = lengthChoice;
    this.diffusivity = follow(tables.diffusivity);
    this.anisotropy = mapAnisotropy(tables.anisotropy, follow);
    this.diffusivityGradient = tables.diffusivityGradient?.map(follow);
    this.wind = tables.wind.map(follow);
    this.absorption = follow(tables.absorption);
    this.source = follow(tables.source);
    this.hasSource = tables.source !== 0;
    this.lowerOrder = tables.absorption === 0 ? this.windDerivative : this.shapeTable();
    const isFirstOrder = space.degree === 1 && !this.radialDiffusion;
    this.operator = isFirstOrder ? this.lowerOrder : this.shapeTable();
  }

  override moveTo(index: number): void {
    super.moveTo(index);
    const { varying } = this;
    for (let i = 0; i < varying.length; i++)
      loadFromTable(varying[i].table, index, varying[i].values);
    this.measureWind();
    this.differentiateAlong(this.wind, this.windDerivative);
    if (this.lowerOrder !== this.windDerivative) this.addAbsorption();
    if (this.operator === this.lowerOrder) return;
    if (this.space.degree > 1) this.addSecondDerivatives();
    if (this.radialDiffusion) this.addRadialDiffusion(this.radialDiffusion);
  }

  /** Goes on with other values of the same coefficients. Those that were constant must stay so. */
  takeTables(tables: CoefficientTables): void {
    const { diffusivityGradient = [], wind, absorption, source } = tables;
    // In the order in which the constructor has followed them.
    const changing = [
      ...diffusionEntries(tables),
      ...diffusivityGradient,
      ...wind,
      absorption,
      source,
    ].filter((table) => typeof table !== "number");
    this.varying.forEach((follower, i) => (follower.table = changing[i]));
    this.tables = tables;
    this.knownLengths = undefined;
  }

  /** A cell with k, w and s at its center and no other points, for a quick pass over the mesh. */
  atCenters(): TransportCell {
    const { tables } = this;
    const wind = tables.wind.map((component) => centersOf(component, this));
    const diffusivity = centersOf(tables.diffusivity, this);
    const anisotropy = mapAnisotropy(tables.anisotropy, (entry) => centersOf(entry, this));
    const absorption = centersOf(tables.absorption, this);
    const centers = { diffusivity, anisotropy, wind, absorption, source: 0 };
    return new TransportCell(this.space, [], centers, this.report, this.lengthChoice);
  }

  /**
   * ℓ(e). Where e crosses a thin cell obliquely, the extent is its long side, and so much upwinding
   * would wipe out the layer that the cell was made for. On ordinary cells the cap is idle.
   */
  lengthAlong(e: Float64Array): number {
    if (this.lengthChoice === "extent") return this.extent(e);
    const chord = this.chord(e);
    return this.lengthChoice === "chord" ? chord : Math.min(this.extent(e), 2 * chord);
  }

  /** k, or e·Ke for the unit vector e. */
  diffusivityAlong(e: Float64Array, q = this.center): number {
    const { diffusivity, anisotropy } = this;
    if (!anisotropy) return diffusivity[q];
    return componentAlong(diffusivity[q], anisotropy.xy[q], anisotropy.yy[q], e[0], e[1]);
  }

  /** k, or the largest e·Ke, at the center. */
  largestDiffusivity(): number {
    const { diffusivity, anisotropy, center } = this;
    if (!anisotropy) return diffusivity[center];
    return largestEigenvalue(diffusivity[center], anisotropy.xy[center], anisotropy.yy[center]);
  }

  private measureWind(): void {
    const { center, along, wind, perDegree, knownLengths } = this;
    const isSolid = wind.length === 3;
    const wx = wind[0][center];
    const wy = wind[1][center];
    const wz = isSolid ? wind[2][center] : 0;
    const speed = Math.sqrt(wx * wx + wy * wy + wz * wz);
    const isCalm = speed === 0;
    along[0] = isCalm ? 1 : wx / speed;
    along[1] = isCalm ? 0 : wy / speed;
    if (isSolid) along[2] = isCalm ? 0 : wz / speed;
    this.speed = speed;
    this.streamLength = knownLengths
      ? knownLengths[this.index]
      : perDegree * (isCalm ? this.extent(along) : this.lengthAlong(along));
    this.peclet = isCalm ? 0 : (speed * this.streamLength) / (2 * this.diffusivityAlong(along));
  }

  private addAbsorption(): void {
    for (let q = 0; q < this.pointCount; q++) {
      const value = this.value[q];
      const windDerivative = this.windDerivative[q];
      const lowerOrder = this.lowerOrder[q];
      const s = this.absorption[q];
      for (let i = 0; i < value.length; i++) lowerOrder[i] = windDerivative[i] + s * value[i];
    }
  }

  private addRadialDiffusion(radial: ShapeTable): void {
    const { diffusionTerm, lowerOrder, operator } = this;
    const isLinear = this.space.degree === 1;
    findRadialDiffusion(this, radial);
    for (let q = 0; q < this.pointCount; q++) {
      for (let i = 0; i < this.nodeCount; i++) {
        if (!isLinear) diffusionTerm[q][i] += radial[q][i];
        operator[q][i] = lowerOrder[q][i] - (isLinear ? radial[q][i] : diffusionTerm[q][i]);
      }
    }
  }

  /** ∇·(k∇N) = ∇k·∇N + k ΔN, and ∇·(K∇N) = (∇·K)·∇N + K:∇²N. */
  private addSecondDerivatives(): void {
    const { diffusivityGradient } = this;
    if (diffusivityGradient) this.differentiateAlong(diffusivityGradient, this.diffusionTerm);
    for (let q = 0; q < this.pointCount; q++) {
      const diffusionTerm = this.diffusionTerm[q];
      const curvature = this.weighCurvature(q);
      for (let i = 0; i < this.nodeCount; i++) {
        const alongSlope = diffusivityGradient ? diffusionTerm[i] : 0;
        diffusionTerm[i] = alongSlope + curvature[i];
        this.operator[q][i] = this.lowerOrder[q][i] - diffusionTerm[i];
      }
    }
  }

  /** k ΔN or K:∇²N at the point q, in the scratch array. */
  private weighCurvature(q: number): Float64Array {
    const { anisotropy, scratch } = this;
    const k = this.diffusivity[q];
    if (anisotropy) contractHessian(this, q, k, anisotropy.xy[q], anisotropy.yy[q], scratch);
    else for (let i = 0; i < scratch.length; i++) scratch[i] = k * this.laplacian[q][i];
    return scratch;
  }
}
