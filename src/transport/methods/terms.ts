import { addScaled } from "../../core/vectors.ts";
import type { Term } from "../../fem/assemble.ts";
import type { LocalSystem } from "../../fem/local-system.ts";
import type { Anisotropy } from "../diffusion.ts";
import type { TransportCell } from "../transport-cell.ts";
import { reportStreamline } from "./upwinding.ts";

export type TransportTerm = Term<TransportCell>;

/** ∫ k ∇v·∇u + v (w·∇u + s u), with the load ∫ v f. */
export const galerkinForm: TransportTerm = (cell, local) => {
  const { value } = cell;
  local.addIntegral(1, cell, value, cell.lowerOrder);
  if (cell.hasSource) local.addLoadIntegral(1, cell, value, cell.source);
  const pointLoad = cell.tables.pointLoads?.get(cell.index);
  if (pointLoad) local.addLoad(1, pointLoad);
  addConduction(cell, local);
};

/** ∫ k ∇v·∇u, or ∫ ∇v·K∇u. */
export function addConduction(cell: TransportCell, local: LocalSystem): void {
  const { weight, gradient, diffusivity, anisotropy } = cell;
  if (anisotropy) return addTensorConduction(cell, local, anisotropy);
  if (cell.hasConstantGradients) {
    return local.addDot(cell.integrate(diffusivity), gradient[0], gradient[0]);
  }
  for (let q = 0; q < cell.pointCount; q++) {
    local.addDot(weight[q] * diffusivity[q], gradient[q], gradient[q]);
  }
}

function addTensorConduction(
  { pointCount, weight, gradient, diffusivity: xx }: TransportCell,
  local: LocalSystem,
  { xy, yy }: Anisotropy<Float64Array>,
): void {
  for (let q = 0; q < pointCount; q++) {
    const dx = gradient[q][0];
    const dy = gradient[q][1];
    local.addProduct(weight[q] * xx[q], dx, dx);
    local.addProduct(weight[q] * xy[q], dx, dy);
    local.addProduct(weight[q] * xy[q], dy, dx);
    local.addProduct(weight[q] * yy[q], dy, dy);
  }
}

/** Adds scale · test · (ℒu − f) at the point q. It vanishes on the exact solution. */
export function addResidual(
  cell: TransportCell,
  local: LocalSystem,
  q: number,
  scale: number,
  test: Float64Array,
): void {
  local.addProduct(scale * cell.weight[q], test, cell.operator[q]);
  local.addLoad(scale * cell.weight[q] * cell.source[q], test);
}

/** τ of a cell. */
export type IntrinsicTime = (cell: TransportCell) => number;

/** ∫ τ (w·∇v)(ℒu − f) */
export function streamlineResidual(tauOf: IntrinsicTime): TransportTerm {
  return (cell, local) => {
    const tau = tauOf(cell);
    local.addIntegral(tau, cell, cell.windDerivative, cell.operator);
    if (cell.hasSource) local.addLoadIntegral(tau, cell, cell.windDerivative, cell.source);
    reportStreamline(cell, tau);
  };
}

/** A symmetric diffusion tensor, built up from its principal directions. */
export class Tensor {
  readonly rows: readonly Float64Array[] = [0, 1, 2].map(() => new Float64Array(3));

  clear(): void {
    for (const row of this.rows) row[0] = row[1] = row[2] = 0;
  }

  /** D += size · e eᵀ */
  addAlong(size: number, e: Float64Array): void {
    for (let a = 0; a < e.length; a++) {
      for (let b = 0; b < e.length; b++) this.rows[a][b] += size * e[a] * e[b];
    }
  }

  /** D += size · I */
  addIsotropic(size: number): void {
    for (let axis = 0; axis < 3; axis++) this.rows[axis][axis] += size;
  }
}

/** ∫ ∇v·D∇u, for a tensor that is constant on the cell. */
export function addDiffusion(cell: TransportCell, local: LocalSystem, { rows }: Tensor): void {
  for (let q = 0; q < cell.pointCount; q++) {
    for (let axis = 0; axis < cell.axisCount; axis++) {
      const flux = derivativeAlong(cell, q, rows[axis]);
      local.addProduct(cell.weight[q], cell.gradient[q][axis], flux);
    }
  }
  cell.report?.noteDiffusion(cell.index, rows[0][0], rows[0][1], rows[1][1]);
}

/** e·∇N at the point q, in the cell's scratch array. */
export function derivativeAlong(cell: TransportCell, q: number, e: Float64Array): Float64Array {
  const { scratch } = cell;
  const gradient = cell.gradient[q];
  for (let i = 0; i < scratch.length; i++) scratch[i] = e[0] * gradient[0][i];
  for (let axis = 1; axis < gradient.length; axis++) addScaled(scratch, e[axis], gradient[axis]);
  return scratch;
}
