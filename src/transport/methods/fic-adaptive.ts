import { adaptOnInterval } from "./fic-adaptive-1d.ts";
import { adaptInPlane } from "./fic-adaptive-2d.ts";
import { defineMethod, iterationsOption, lengthOption } from "./method.ts";

export const ficAdaptive = defineMethod({
  kind: "fic-adaptive",
  label: "α-adaptive FIC",
  family: "Nonlinear",
  tex: String.raw`+\int \tfrac12(\mathbf h\cdot\nabla v)(\mathcal L u - f),\quad \mathbf h=\ell\,(\alpha_s\hat{\mathbf w}+\alpha_t\mathbf n)`,
  description:
    "Lets each element find its own α from two estimates of its residual. As published it cycles in 1D and diverges in 2D. Relaxed, it reaches the critical α in 1D. In 2D it rests on safeguards that we assumed, and owes most of its gain to the one at the boundary.",
  citation: "Oñate and Manzan 2000",
  weighting: "streamline",
  options: {
    iterations: iterationsOption(
      0,
      "auto",
      "Auto runs until α settles in 1D, and for one streamline and six transverse sweeps in 2D.",
    ),
    length: lengthOption,
  },
  steady(problem, cell, { iterations }) {
    const adapt = problem.space.mesh.dimension === 1 ? adaptOnInterval : adaptInPlane;
    return adapt(problem, cell, iterations);
  },
});
