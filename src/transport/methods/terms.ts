import type { LocalSystem } from "../../fem/assemble.ts";
import type { TransportTerm } from "../discretization.ts";
import type { TransportCell } from "../transport-cell.ts";
import { reportStreamline } from "./upwinding.ts";

/** ∫ k ∇v·∇u + v (w·∇u + s u), with the load ∫ v f. */
export const galerkinForm: TransportTerm = (cell, local) => {
  const { weight, value, diffusivity } = cell;
  for (let q = 0; q < cell.pointCount; q++) {
    local.addProduct(weight[q], value[q], cell.lowerOrder[q]);
    local.addLoad(weight[q] * cell.source[q], value[q]);
  }
  if (cell.hasConstantGradients) return addGradients(cell, local, 0, cell.integrate(diffusivity));
  for (let q = 0; q < cell.pointCount; q++)
    addGradients(cell, local, q, weight[q] * diffusivity[q]);
};

/** Adds scale · ∇v·∇u at the point q. */
function addGradients(cell: TransportCell, local: LocalSystem, q: number, scale: number): void {
  local.addProduct(scale, cell.dx[q], cell.dx[q]);
  local.addProduct(scale, cell.dy[q], cell.dy[q]);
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

/** τ of a cell, from what `loadCoefficients` has loaded. */
export type IntrinsicTime = (cell: TransportCell) => number;

export type StreamlineTerm = TransportTerm & { readonly tauOf: IntrinsicTime };

/** ∫ τ (w·∇v)(ℒu − f) */
export function streamlineResidual(tauOf: IntrinsicTime): StreamlineTerm {
  const term: TransportTerm = (cell, local) => {
    const tau = tauOf(cell);
    for (let q = 0; q < cell.pointCount; q++)
      addResidual(cell, local, q, tau, cell.windDerivative[q]);
    reportStreamline(cell, tau);
  };
  return Object.assign(term, { tauOf });
}

export function isStreamlineTerm(term: TransportTerm): term is StreamlineTerm {
  return "tauOf" in term;
}

/** A symmetric diffusion tensor, built up from its principal directions. */
export class Tensor {
  xx = 0;
  xy = 0;
  yy = 0;

  clear(): void {
    this.xx = 0;
    this.xy = 0;
    this.yy = 0;
  }

  /** D += size · e eᵀ */
  addAlong(size: number, ex: number, ey: number): void {
    this.xx += size * ex * ex;
    this.xy += size * ex * ey;
    this.yy += size * ey * ey;
  }
}

/** ∫ ∇v·D∇u, for a tensor that is constant on the cell. */
export function addDiffusion(
  cell: TransportCell,
  local: LocalSystem,
  { xx, xy, yy }: Tensor,
): void {
  const flux = cell.scratch;
  for (let q = 0; q < cell.pointCount; q++) {
    const dx = cell.dx[q];
    const dy = cell.dy[q];
    for (let j = 0; j < flux.length; j++) flux[j] = xx * dx[j] + xy * dy[j];
    local.addProduct(cell.weight[q], dx, flux);
    for (let j = 0; j < flux.length; j++) flux[j] = xy * dx[j] + yy * dy[j];
    local.addProduct(cell.weight[q], dy, flux);
  }
  cell.report?.noteDiffusion(cell.index, xx, xy, yy);
}

/** e·∇N at the point q, in the cell's scratch array. */
export function derivativeAlong(
  cell: TransportCell,
  q: number,
  ex: number,
  ey: number,
): Float64Array {
  const { scratch } = cell;
  for (let i = 0; i < scratch.length; i++) scratch[i] = ex * cell.dx[q][i] + ey * cell.dy[q][i];
  return scratch;
}
