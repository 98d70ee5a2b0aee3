import { LocalField } from "../../fem/recovery.ts";
import type { Option } from "../../scenario/choices.ts";
import type { Discretization } from "../discretization.ts";
import { FIC_TEST, iterate } from "./iterate.ts";
import { defineMethod, iterationsOption, lengthOption } from "./method.ts";
import { PrincipalAxes } from "./principal-axes.ts";
import { addDiffusion, Tensor, type TransportTerm } from "./terms.ts";
import { intrinsicTime, langevin } from "./upwinding.ts";

const MAX_ITERATIONS = 50;

/**
 * D = Σ (hₑ wₑ / 2) e eᵀ over the axes e = ξ, η, with wₑ = w·e and hₑ = ℓ(e) L(wₑ ℓ(e) / 2kₑ).
 * kₑ is k or e·Ke, and ξ follows ∇u, or the wind in step 0. `tensors` holds each cell's D from the
 * step before.
 */
function balancingDiffusion(
  problem: Discretization,
  tensors: Float64Array,
  relaxation: number,
  u?: LocalField,
): TransportTerm {
  const axes = new PrincipalAxes();
  const tensor = new Tensor();
  // Newton's method assembles the same term many times.
  const before = tensors.slice();
  return (cell, local) => {
    if (u) axes.alignWithGradient(cell, u, problem.negligible);
    else axes.alignWithWind(cell);
    const { rows } = tensor;
    const stored = 3 * cell.index;
    rows[0][0] = (1 - relaxation) * before[stored];
    rows[0][1] = (1 - relaxation) * before[stored + 1];
    rows[1][1] = (1 - relaxation) * before[stored + 2];
    rows[1][0] = rows[0][1];
    let lengthX = 0;
    let lengthY = 0;
    for (let axis = 0; axis < cell.space.mesh.dimension; axis++) {
      const wind = axes.windAlong(cell, axis);
      if (wind === 0) continue;
      const length = axes.length(cell, axis);
      const h = length * langevin((wind * length) / (2 * axes.diffusivity(cell, axis)));
      tensor.addAlong((relaxation * h * wind) / 2, axes.directions[axis]);
      lengthX += h * axes.directions[axis][0];
      lengthY += h * axes.directions[axis][1];
    }
    tensors[stored] = rows[0][0];
    tensors[stored + 1] = rows[0][1];
    tensors[stored + 2] = rows[1][1];
    addDiffusion(cell, local, tensor);
    cell.report?.noteLength(cell.index, lengthX, lengthY);
  };
}

/**
 * ∫ τ (w·∇v)(s u − f), with SUPG's τ. Weighting by the vector h = Σ hₑ e instead, as the general
 * FIC form suggests, more than triples the solution's peak under a uniform source. In a body
 * of revolution −(k/r) ∂u/∂r is weighted with them.
 */
const weightedSources: TransportTerm = (cell, local) => {
  const tau = intrinsicTime(cell);
  for (let q = 0; q < cell.pointCount; q++) {
    const weight = tau * cell.weight[q];
    local.addProduct(weight * cell.absorption[q], cell.windDerivative[q], cell.value[q]);
    local.addLoad(weight * cell.source[q], cell.windDerivative[q]);
  }
  if (cell.radialDiffusion)
    local.addIntegral(-tau, cell, cell.windDerivative, cell.radialDiffusion);
  cell.report?.note("tau", cell.index, tau);
};

const relaxationOption: Option<number> = {
  label: "Relaxation r",
  help: "The share of the new diffusion that each step takes. Less calms layers that lie along the wind.",
  default: 1,
  range: { min: 0.01, max: 1 },
};

export const fic = defineMethod({
  kind: "fic",
  label: "FIC",
  family: "Nonlinear",
  tex: String.raw`+\int \nabla v\cdot \bar D\,\nabla u,\quad \bar D=\sum_{e=\xi,\eta}\tfrac{h_e w_e}{2}\,e\,e^{\mathsf T}`,
  description:
    "Finite calculus upwinds along the solution's gradient and across it, starting from SUPG. Two steps remove most of the overshoot, but not all: triangles keep 4 to 7% in a skew wind. Its stopping test is not convergence; the values keep moving by a few percent.",
  citation: "Oñate, Zárate and Idelsohn 2006",
  weighting: "streamline",
  options: {
    iterations: iterationsOption(0, "auto", "Iterate 0 is SUPG. Auto stops at the published test."),
    relaxation: relaxationOption,
    length: lengthOption,
  },
  *steady(problem, cell, { iterations, relaxation }) {
    const tensors = new Float64Array(3 * problem.space.mesh.cellCount);
    const solveWith = (share: number, u?: LocalField) =>
      problem.solveWith(cell, balancingDiffusion(problem, tensors, share, u), weightedSources);
    return yield* iterate(problem, {
      start: yield* solveWith(1),
      next: (current) => solveWith(relaxation, new LocalField(cell, problem.dofs, current)),
      test: FIC_TEST,
      stopAt: iterations,
      maxIterations: MAX_ITERATIONS,
    });
  },
});
