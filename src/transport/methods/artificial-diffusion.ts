import type { Option } from "../../scenario/choices.ts";
import { type AlphaChoice, alphaOption, defineMethod, lengthOption } from "./method.ts";
import { addDiffusion, Tensor, type TransportTerm } from "./terms.ts";
import { upwinding } from "./upwinding.ts";

type Direction = "streamline" | "isotropic";

/** The diffusion α ℓ |w| / 2, along the wind or in all directions. The load stays as it is. */
function addedDiffusion(choice: AlphaChoice, direction: Direction): TransportTerm {
  const tensor = new Tensor();
  return (cell, local) => {
    const alpha = upwinding(choice, cell.peclet);
    const size = (alpha * cell.streamLength * cell.speed) / 2;
    tensor.clear();
    if (direction === "isotropic") tensor.addIsotropic(size);
    else tensor.addAlong(size, cell.along);
    addDiffusion(cell, local, tensor);
    cell.report?.note("alpha", cell.index, alpha);
  };
}

const directionOption: Option<Direction> = {
  label: "Direction",
  help: "Isotropic diffusion also acts across the wind, where it smears layers most.",
  default: "streamline",
  words: ["streamline", "isotropic"],
};

export const artificialDiffusion = defineMethod({
  kind: "artificial-diffusion",
  label: "Artificial diffusion",
  family: "Linear",
  tex: String.raw`+\int \tfrac{\alpha \ell |\mathbf w|}{2}\,(\hat{\mathbf w}\cdot\nabla v)(\hat{\mathbf w}\cdot\nabla u)`,
  description:
    "Adds diffusion until the mesh can resolve the layer. It changes the equation and leaves the source unweighted, so it is only first-order accurate.",
  citation: "Oñate and Manzan 2000",
  options: { alpha: alphaOption, direction: directionOption, length: lengthOption },
  steady: (problem, cell, { alpha, direction }) =>
    problem.solveWith(cell, addedDiffusion(alpha, direction)),
});

export const upwind = defineMethod({
  kind: "upwind",
  label: "Upwind",
  family: "Linear",
  tex: String.raw`+\int \tfrac{\ell |\mathbf w|}{2}\,(\hat{\mathbf w}\cdot\nabla v)(\hat{\mathbf w}\cdot\nabla u)`,
  description:
    "Streamline diffusion with α = 1 whatever the Péclet number: in 1D, the upwind difference. It smears layers that the mesh could have resolved, and in 2D it still overshoots.",
  citation: "Oñate and Manzan 2000",
  options: { length: lengthOption },
  steady: (problem, cell) => problem.solveWith(cell, addedDiffusion(1, "streamline")),
});
