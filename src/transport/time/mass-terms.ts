import { mass } from "../../fem/forms.ts";
import { addResidual, type TransportTerm } from "../methods/terms.ts";
import type { TransportCell } from "../transport-cell.ts";

type TauOfCell = (cell: TransportCell) => number;

/** ∫ (v + τ w·∇v) u: what multiplies ∂u/∂t. The load is ∫ v. */
export function weightedMass(tauOf: TauOfCell): TransportTerm {
  return (cell, local) => {
    mass(cell, local);
    const tau = tauOf(cell);
    for (let q = 0; q < cell.pointCount; q++) {
      local.addProduct(tau * cell.weight[q], cell.windDerivative[q], cell.value[q]);
    }
  };
}

/** ∫ τ v u */
export function tauMass(tauOf: TauOfCell): TransportTerm {
  return (cell, local) => {
    const tau = tauOf(cell);
    for (let q = 0; q < cell.pointCount; q++) {
      local.addProduct(tau * cell.weight[q], cell.value[q], cell.value[q]);
    }
  };
}

/** ∫ τ v (ℒu − f) */
export function tauResidual(tauOf: TauOfCell): TransportTerm {
  return (cell, local) => {
    const tau = tauOf(cell);
    for (let q = 0; q < cell.pointCount; q++) addResidual(cell, local, q, tau, cell.value[q]);
  };
}
