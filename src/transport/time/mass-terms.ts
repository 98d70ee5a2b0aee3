import { mass } from "../../fem/forms.ts";
import { addResidual, type IntrinsicTime, type TransportTerm } from "../methods/terms.ts";

/** ∫ (v + τ w·∇v) u: what multiplies ∂u/∂t. The load is ∫ v. */
export function weightedMass(tauOf: IntrinsicTime): TransportTerm {
  return (cell, local) => {
    mass(cell, local);
    local.addIntegral(tauOf(cell), cell, cell.windDerivative, cell.value);
  };
}

/** ∫ τ v u */
export function tauMass(tauOf: IntrinsicTime): TransportTerm {
  return (cell, local) => local.addIntegral(tauOf(cell), cell, cell.value, cell.value);
}

/** ∫ τ v (ℒu − f) */
export function tauResidual(tauOf: IntrinsicTime): TransportTerm {
  return (cell, local) => {
    const tau = tauOf(cell);
    for (let q = 0; q < cell.pointCount; q++) addResidual(cell, local, q, tau, cell.value[q]);
  };
}
