import type { Term } from "./assemble.ts";
import type { CellValues } from "./cell-values.ts";

/** ∫ v u, with the load ∫ v: each unknown's share of the domain. */
export const mass: Term<CellValues> = (cell, local) => {
  for (let q = 0; q < cell.pointCount; q++) {
    local.addProduct(cell.weight[q], cell.value[q], cell.value[q]);
    local.addLoad(cell.weight[q], cell.value[q]);
  }
};

/** ∫ ∇v·∇u */
export const laplace: Term<CellValues> = (cell, local) => {
  for (let q = 0; q < cell.pointCount; q++) {
    local.addDot(cell.weight[q], cell.gradient[q], cell.gradient[q]);
  }
};
