import { thetaScheme, timeWeight } from "../time/theta-scheme.ts";
import type { TransportCell } from "../transport-cell.ts";
import { alphaOption, defineMethod, degreeOption, lengthOption, thetaOption } from "./method.ts";
import { supgOnTriangles } from "./supg-on-triangles.ts";
import { streamlineResidual } from "./terms.ts";
import { intrinsicTime } from "./upwinding.ts";

export const supg = defineMethod({
  kind: "supg",
  label: "SUPG",
  family: "Linear",
  tex: String.raw`+\int \tau\,(\mathbf w\cdot\nabla v)\,(\mathcal L u - f)`,
  description:
    "Tests the residual along the wind. That adds diffusion along streamlines only, and vanishes on the exact solution. The ringing stops, but overshoots remain beside sharp layers.",
  citation: "Brooks and Hughes 1982",
  weighting: "streamline",
  options: { alpha: alphaOption, degree: degreeOption, theta: thetaOption, length: lengthOption },
  steady(problem, cell, { alpha }) {
    const tau = (at: TransportCell): number => intrinsicTime(at, alpha);
    const withGalerkin = (at: TransportCell) => supgOnTriangles(at, alpha);
    return problem.solveWith(cell, Object.assign(streamlineResidual(tau), { withGalerkin }));
  },
  transient: ({ alpha, theta }) =>
    thetaScheme({
      ...timeWeight(theta),
      tau: (cell) => intrinsicTime(cell, alpha),
      weightsRate: true,
    }),
});
