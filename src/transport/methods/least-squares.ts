import {
  type AlphaChoice,
  alphaOption,
  defineMethod,
  degreeOption,
  lengthOption,
} from "./method.ts";
import { addResidual, type TransportTerm } from "./terms.ts";
import { intrinsicTime, reportStreamline, subgridTime } from "./upwinding.ts";

/** ∫ τ (w·∇v ± (s v − ∇·(k∇v))) (ℒu − f). The plus sign is GLS, and the minus sign SGS. */
function operatorResidual(alpha: AlphaChoice, sign: 1 | -1): TransportTerm {
  return (cell, local) => {
    const tau = sign === 1 ? intrinsicTime(cell, alpha) : subgridTime(cell, alpha);
    const test = cell.scratch;
    for (let q = 0; q < cell.pointCount; q++) {
      for (let i = 0; i < cell.nodeCount; i++) {
        const selfAdjoint = cell.absorption[q] * cell.value[q][i] - cell.diffusionTerm[q][i];
        test[i] = cell.windDerivative[q][i] + sign * selfAdjoint;
      }
      addResidual(cell, local, q, tau, test);
    }
    reportStreamline(cell, tau);
  };
}

export const gls = defineMethod({
  kind: "gls",
  label: "GLS",
  family: "Linear",
  tex: String.raw`+\int \tau\,(\mathcal L v)\,(\mathcal L u - f)`,
  description:
    "Galerkin least squares tests the residual with the whole operator, so the added term is symmetric and never destabilizes. With absorption it undershoots more than SUPG.",
  citation: "Hughes, Franca and Hulbert 1989",
  weighting: "operator",
  options: { alpha: alphaOption, degree: degreeOption, length: lengthOption },
  steady: (problem, cell, { alpha }) => problem.solveWith(cell, operatorResidual(alpha, 1)),
  nonConservative: ({ alpha }) => operatorResidual(alpha, 1),
});

export const sgs = defineMethod({
  kind: "sgs",
  label: "SGS",
  family: "Linear",
  tex: String.raw`-\int \tau\,(\mathcal L^{*} v)\,(\mathcal L u - f)`,
  description:
    "The subgrid scale method tests the residual with the adjoint operator, to model what the mesh cannot resolve. This τ ignores absorption, so the method fails where τ s exceeds 1.",
  citation: "Hughes 1995",
  weighting: "adjoint",
  options: { alpha: alphaOption, degree: degreeOption, length: lengthOption },
  *steady(problem, cell, { alpha }) {
    const watchAbsorption: TransportTerm = () => {
      if (subgridTime(cell, alpha) * cell.absorption[cell.center] <= 1) return;
      problem.warnings.set(
        "sgs",
        "τ s exceeds 1 in some cells, where SGS turns absorption into growth. Refine the mesh, or try FIC with absorption.",
      );
    };
    return yield* problem.solveWith(cell, operatorResidual(alpha, -1), watchAbsorption);
  },
  nonConservative: ({ alpha }) => operatorResidual(alpha, -1),
});
