import { create } from "zustand";
import type { CheckProgress } from "../../src/convergence/check-convergence.ts";
import type { Scenario } from "../../src/scenario/scenario.ts";
import type { CheckSummary } from "../../src/problem/summary.ts";
import { type Ending, Lane } from "../../workers/lane.ts";
import { scenarioKey } from "./scenario-key.ts";

/** The last check of how a result changes with half the cell size and half the step. */
export interface Checking {
  /** Of the scenario that all the rest belongs to. */
  readonly key?: string;
  readonly isRunning: boolean;
  readonly progress?: CheckProgress;
  readonly check?: CheckSummary;
}

export const useChecking = create<Checking>()(() => ({ isRunning: false }));

/** A worker of its own, so that an edit never waits for a check. */
const lane = new Lane();

function checkOf(ending: Ending, { time }: Scenario): CheckSummary | undefined {
  if (ending.kind === "studied") return ending.findings as CheckSummary;
  if (ending.kind !== "refused" && ending.kind !== "crashed") return undefined;
  const reason =
    ending.kind === "refused" ? ending.refusal.reason : `the worker failed (${ending.reason})`;
  return { space: null, ...(time && { time: null }), whyNot: { space: reason } };
}

export function startCheck(scenario: Scenario): void {
  const key = scenarioKey(scenario);
  useChecking.setState({ key, isRunning: true }, true);
  lane.submit(
    { scenario, study: "check" },
    {
      onUpdate: ({ progress, findings }) =>
        useChecking.setState({
          progress: progress as CheckProgress | undefined,
          ...(findings !== undefined && { check: findings as CheckSummary }),
        }),
      onEnd(_update, ending) {
        useChecking.setState({ key, isRunning: false, check: checkOf(ending, scenario) }, true);
        // An idle lane gives its worker's memory back after a while.
        lane.stop();
      },
    },
  );
}

/** What has been found so far is kept. */
export function stopCheck(): void {
  if (!useChecking.getState().isRunning) return;
  lane.stop();
  useChecking.setState({ isRunning: false, progress: undefined });
}
