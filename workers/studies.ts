import type { Solving } from "../src/core/events.ts";
import type { StageCache } from "../src/core/stage-cache.ts";
import type { Scenario } from "../src/scenario/scenario.ts";
import { solveSteps } from "../src/solve-steps.ts";
import { computeSpectrum, type Spectrum } from "../src/transport/solvers/spectrum.ts";

/** What each study finds. */
export interface Findings {
  readonly matrix: Spectrum;
}

export type StudyName = keyof Findings;

/** Work beside the main solve. It may `report` what it has so far. */
type Study<Found> = (
  scenario: Scenario,
  cache: StageCache,
  report: (soFar: Found) => void,
) => Solving<Found>;

export const STUDIES: { readonly [Name in StudyName]: Study<Findings[Name]> } = {
  *matrix(scenario, cache) {
    return yield* computeSpectrum(yield* solveSteps(scenario, { cache }));
  },
};
