import { prepareControl } from "../src/control/prepare.ts";
import type { ControlScenario } from "../src/scenario/control-spec.ts";
import {
  residualHistories,
  type SchurSpectrum,
  schurSpectrum,
  type SolverResidual,
  tradeOffCurve,
  type TradeOffPoint,
} from "../src/control/studies.ts";
import type { StageCache } from "../src/core/stage-cache.ts";
import { onDemand, onlyProgress, type Progress, type Steps } from "../src/core/steps.ts";
import { linearSystemOf, type ScenarioSystem } from "../src/io/linear-system.ts";
import type { Scenario, TransportScenario } from "../src/scenario/scenario.ts";
import { type Refinement, studyRefinement } from "../src/sweep/refinement.ts";
import type { CheckSummary } from "../src/problem/summary.ts";
import type { Reading } from "../src/sweep/reading.ts";
import { prepareTransport, solveTransport } from "../src/transport/solve-transport.ts";
import { computeSpectrum, type Spectrum } from "../src/transport/solvers/spectrum.ts";

const loadCheck = onDemand(() => import("../src/convergence/check-convergence.ts"));
const loadReading = onDemand(() => import("../src/sweep/reading.ts"));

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

/** Work beside the main solve, on a scenario that it has solved. It may `report` what it has so far. */
type Study<Found> = (
  scenario: Scenario,
  cache: StageCache,
  report: (soFar: Found) => void,
) => Steps<Found>;

/** The events of the work other than its progress, reported as they come. */
function* collect<Event extends { readonly kind: string }>(
  steps: Steps<unknown, Event | Progress>,
  report: (soFar: readonly Event[]) => void,
): Steps<Event[]> {
  const events: Event[] = [];
  for (const event of steps) {
    if (event.kind === "progress") yield event as Progress;
    else events.push(event as Event);
    report(events);
  }
  return events;
}

export const STUDIES: { readonly [Name in StudyName]: Study<Findings[Name]> } = {
  *matrix(scenario, cache) {
    const prepared = yield* prepareTransport(scenario as TransportScenario, cache, false);
    yield* onlyProgress(solveTransport(prepared));
    return yield* computeSpectrum(prepared);
  },
  linearSystem: linearSystemOf,
  *tradeOff(scenario, cache, report) {
    const prepared = yield* prepareControl(scenario as ControlScenario, cache);
    return yield* collect<TradeOffPoint>(tradeOffCurve(prepared), report);
  },
  *bothSolvers(scenario, cache, report) {
    const prepared = yield* prepareControl(scenario as ControlScenario, cache);
    return yield* collect<SolverResidual>(residualHistories(prepared), report);
  },
  *schurSpectrum(scenario, cache) {
    return yield* schurSpectrum(yield* prepareControl(scenario as ControlScenario, cache));
  },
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
