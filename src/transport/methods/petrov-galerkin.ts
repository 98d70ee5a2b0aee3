import { type AlphaChoice, alphaOption, defineMethod } from "./method.ts";
import type { TransportTerm } from "./terms.ts";
import { intrinsicTime, reportStreamline, upwinding } from "./upwinding.ts";

/** The downwind node's test function gains the bubble 3α N₀N₁, and the upwind node's loses it. */
function bubbleWeighting(choice: AlphaChoice): TransportTerm {
  const sign = new Float64Array(2);
  return (cell, local) => {
    if (cell.speed === 0) return;
    const height = 3 * upwinding(choice, cell.peclet);
    sign[0] = -cell.along[0];
    sign[1] = cell.along[0];
    for (let q = 0; q < cell.pointCount; q++) {
      const value = cell.value[q];
      const dx = cell.gradient[q][0];
      const bubble = height * value[0] * value[1];
      const bubbleSlope = height * (dx[0] * value[1] + value[0] * dx[1]);
      local.addProduct(bubble * cell.weight[q], sign, cell.lowerOrder[q]);
      local.addLoad(bubble * cell.weight[q] * cell.source[q], sign);
      local.addProduct(cell.weight[q] * cell.diffusivity[q] * bubbleSlope, sign, dx);
    }
    reportStreamline(cell, intrinsicTime(cell, choice));
  };
}

export const petrovGalerkin = defineMethod({
  kind: "petrov-galerkin",
  label: "Petrov-Galerkin bubble",
  family: "Linear",
  tex: String.raw`v = N \pm 3\alpha\,\xi(1-\xi)`,
  description:
    "Bends each test function upwind with a quadratic bubble. With constant data and no absorption it gives SUPG's equations, from continuous test functions.",
  citation: "Christie, Griffiths, Mitchell and Zienkiewicz 1976",
  isOneDimensional: true,
  weighting: "bubble",
  options: { alpha: alphaOption },
  steady: (problem, cell, { alpha }) => problem.solveWith(cell, bubbleWeighting(alpha)),
});
