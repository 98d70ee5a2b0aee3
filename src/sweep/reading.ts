import { InputError } from "../core/input-error.ts";
import { StageCache } from "../core/stage-cache.ts";
import { onlyProgress, type Steps } from "../core/steps.ts";
import { type PecletGauge, pecletGauge } from "../problem/peclet.ts";
import type { Scenario } from "../scenario/scenario.ts";
import { solveSteps } from "../solve-steps.ts";
import type { Summary } from "../problem/summary.ts";
import { sampleSolution } from "./sampling.ts";

/** What is kept of one solve among many. Either `summary` or `refusal` is set. */
export interface Reading {
  readonly summary?: Summary;
  readonly refusal?: string;
  readonly gauge?: PecletGauge;
  readonly samples?: Float64Array;
}

/** Solves a scenario somewhere: here, or on a pool of workers. It may be called many times at once. */
export type Reader = (scenario: Scenario, wantsSamples: boolean) => Promise<Reading>;

export function* takeReading(scenario: Scenario, wantsSamples: boolean): Steps<Reading> {
  try {
    // With a cache of its own, a point's time does not depend on which point came before.
    const solved = yield* onlyProgress(solveSteps(scenario, { cache: new StageCache() }));
    const { summary, context } = solved;
    const mesh = { space: context.meshed.space, topSpeed: context.topSpeed };
    return {
      summary: { ...summary, series: undefined, probeSeries: undefined },
      gauge: pecletGauge(scenario, mesh, summary.peclet.global),
      samples: wantsSamples ? yield* sampleSolution(scenario, solved.frame) : undefined,
    };
  } catch (error) {
    if (error instanceof InputError) return { refusal: error.message };
    throw error;
  }
}
