import type { Steps } from "../core/steps.ts";
import { length } from "../core/vectors.ts";
import { tableValue } from "../fem/point-table.ts";
import type { PecletExtremes } from "../transport/coefficient-extremes.ts";
import { withProgress } from "./pauses.ts";
import type { SpectralSystem } from "./system.ts";

/**
 * The extremes over all nodes, since an element's center says little about so large a cell. The
 * cell Péclet number is |w| ℓ/2k, where ℓ is the extent along the wind, divided by the degree.
 */
export function* extremesAtNodes({ grid, coefficients }: SpectralSystem): Steps<PecletExtremes> {
  const { size } = grid.lattice;
  const extremes = { topSpeed: 0, leastDiffusivity: Infinity, topCellPeclet: 0 };
  yield* withProgress("assemble", grid.count, 30 * size, (element) => {
    for (let entry = element * size; entry < (element + 1) * size; entry++) {
      const windX = Math.abs(tableValue(coefficients.windX, entry));
      const windY = Math.abs(tableValue(coefficients.windY, entry));
      const diffusivity = tableValue(coefficients.diffusivity, entry);
      const reach =
        (windX * grid.width[element] + windY * grid.height[element]) / grid.space.degree;
      extremes.topSpeed = Math.max(extremes.topSpeed, length(windX, windY));
      extremes.leastDiffusivity = Math.min(extremes.leastDiffusivity, diffusivity);
      if (reach > 0)
        extremes.topCellPeclet = Math.max(extremes.topCellPeclet, reach / (2 * diffusivity));
    }
  });
  return extremes;
}
