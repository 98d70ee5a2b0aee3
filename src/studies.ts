import { ownStudy } from "./catalog/kinds.ts";
import type { ScenarioSystem, Study } from "./problem/study.ts";
import { type SchurSpectrum, type SolverResidual, type TradeOffPoint } from "./control/studies.ts";
import { onDemand } from "./core/steps.ts";
import { linearSystemOf } from "./io/linear-system.ts";
import { type Refinement, studyRefinement } from "./sweep/refinement.ts";
import type { CheckSummary } from "./problem/summary.ts";
import type { Reading } from "./sweep/reading.ts";
import type { Spectrum } from "./transport/solvers/spectrum.ts";

const loadCheck = onDemand(() => import("./convergence/check-convergence.ts"));
const loadReading = onDemand(() => import("./sweep/reading.ts"));

/** What each study finds. */
export interface Findings {
  readonly matrix: Spectrum;
  readonly linearSystem: ScenarioSystem;
  readonly tradeOff: readonly TradeOffPoint[];
  readonly bothSolvers: readonly SolverResidual[];
  readonly schurSpectrum: SchurSpectrum;
  readonly refinement: Refinement;
  readonly check: CheckSummary;
  /** One point of a sweep, or one cell of a published table. */
  readonly reading: Reading;
  readonly sampledReading: Reading;
}

export type StudyName = keyof Findings;

export const STUDIES: { readonly [Name in StudyName]: Study<Findings[Name]> } = {
  matrix: ownStudy("matrix"),
  linearSystem: linearSystemOf,
  tradeOff: ownStudy("tradeOff"),
  bothSolvers: ownStudy("bothSolvers"),
  schurSpectrum: ownStudy("schurSpectrum"),
  refinement: (scenario, _cache, report) => studyRefinement(scenario, report),
  *check(scenario, _cache, report) {
    const { solveAndCheck } = yield* loadCheck();
    return yield* solveAndCheck(scenario, report);
  },
  *reading(scenario) {
    const { takeReading } = yield* loadReading();
    return yield* takeReading(scenario, false);
  },
  *sampledReading(scenario) {
    const { takeReading } = yield* loadReading();
    return yield* takeReading(scenario, true);
  },
};
