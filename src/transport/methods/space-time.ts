import type { Option } from "../../scenario/choices.ts";
import { slabScheme, type SlabWeights } from "../time/slab-scheme.ts";
import { defineMethod, lengthOption } from "./method.ts";
import { intrinsicTime } from "./upwinding.ts";

/** h = 2τw and δ = 2τ, with τ = ((2/Δt)² + (2|w|/ℓ)² + 9 (4k/ℓ²)²)^(−1/2). */
const IN_SPACE_AND_TIME: SlabWeights = {
  tau(cell, step) {
    const length = cell.streamLength;
    const diffusive = (12 * cell.diffusivityAlong(cell.along)) / (length * length);
    return 1 / Math.hypot(2 / step, (2 * cell.speed) / length, diffusive);
  },
  weightsTime: true,
};

/** SUPG's h, and δ = 0. */
const IN_SPACE: SlabWeights = { tau: (cell) => intrinsicTime(cell), weightsTime: false };

const weightingOption: Option<"space-time" | "space"> = {
  label: "Upwind in",
  help: "Upwinding in time as well carries a wave with third order, and in space alone (δ = 0) with second. For decay it is the other way round.",
  default: "space-time",
  words: ["space-time", "space"],
};

export const spaceTime = defineMethod({
  kind: "space-time",
  label: "Space-time FIC",
  family: "In time",
  tex: String.raw`+\iint \tfrac12(\mathbf h\cdot\nabla v+\delta\,\partial_t v)(\partial_t u+\mathcal L u-f)`,
  description:
    "Elements that are linear in time too, solved slab by slab with jumps between slabs. Stable at any Courant number, for twice the unknowns. It is third-order accurate for pure convection, but second-order for decay. The paper leaves h and δ open; ours are assumed.",
  citation: "Oñate and Manzan 2000",
  weighting: "streamline",
  options: { weighting: weightingOption, length: lengthOption },
  transient: ({ weighting }) => slabScheme(weighting === "space" ? IN_SPACE : IN_SPACE_AND_TIME),
});
