import type { Steps } from "../core/steps.ts";
import { length } from "../core/vectors.ts";
import { tableValue } from "../fem/point-table.ts";
import type { Survey } from "../transport/survey.ts";
import { withProgress } from "./pauses.ts";
import type { SpectralSystem } from "./system.ts";

export type NodeSurvey = Omit<Survey, "topCrossingRate">;

/**
 * The extremes over all nodes, since an element's center says little about so large a cell. The
 * cell Péclet number is |w| ℓ/2k, where ℓ is the extent along the wind, divided by the degree.
 */
export function* surveyNodes({ grid, coefficients }: SpectralSystem): Steps<NodeSurvey> {
  const { size } = grid.lattice;
  const survey = { topSpeed: 0, leastDiffusivity: Infinity, topCellPeclet: 0 };
  yield* withProgress("assemble", grid.count, 30 * size, (element) => {
    for (let entry = element * size; entry < (element + 1) * size; entry++) {
      const windX = Math.abs(tableValue(coefficients.windX, entry));
      const windY = Math.abs(tableValue(coefficients.windY, entry));
      const diffusivity = tableValue(coefficients.diffusivity, entry);
      const reach =
        (windX * grid.width[element] + windY * grid.height[element]) / grid.space.degree;
      survey.topSpeed = Math.max(survey.topSpeed, length(windX, windY));
      survey.leastDiffusivity = Math.min(survey.leastDiffusivity, diffusivity);
      if (reach > 0)
        survey.topCellPeclet = Math.max(survey.topCellPeclet, reach / (2 * diffusivity));
    }
  });
  return survey;
}
