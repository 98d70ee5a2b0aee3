import { useEffect, useEffectEvent, useState } from "react";
import type { Scenario } from "../../src/scenario/scenario.ts";
import { Lane } from "../../workers/lane.ts";
import type { Findings, StudyName } from "../../src/studies.ts";
import { scenarioKey } from "./scenario-key.ts";

/** A study waits for a slider to come to rest, and so leaves the cores to the picture. */
const REST_MILLISECONDS = 200;

const lanes = new Map<StudyName, Lane>();

export interface StudyState<Found> {
  /** While the study runs, these are partial or belong to the scenario before. */
  readonly findings?: Found;
  readonly isRunning: boolean;
  /** Why there are none. */
  readonly objection?: string;
}

/** Runs a study of the scenario on a worker of its own, for as long as the component is shown. */
export function useStudy<Name extends StudyName>(
  name: Name,
  scenario: Scenario | undefined,
): StudyState<Findings[Name]> {
  type State = Omit<StudyState<Findings[Name]>, "isRunning"> & { readonly finishedKey?: string };
  const [state, setState] = useState<State>({});
  const key = scenario && scenarioKey(scenario);
  // Equal scenarios are one request, whatever their identity, so the effect follows only the key.
  const latestScenario = useEffectEvent(() => scenario);

  useEffect(() => {
    const studied = latestScenario();
    if (!studied) return undefined;
    const lane = lanes.get(name) ?? new Lane();
    lanes.set(name, lane);
    const submit = (): void =>
      lane.submit(
        { scenario: studied, study: name },
        {
          onUpdate: ({ findings }) =>
            findings && setState({ findings: findings as Findings[Name] }),
          onEnd(_update, ending) {
            if (ending.kind === "studied")
              setState({ findings: ending.findings as Findings[Name], finishedKey: key });
            if (ending.kind === "refused")
              setState({ objection: ending.refusal.reason, finishedKey: key });
            if (ending.kind === "crashed")
              setState({ objection: `the worker failed (${ending.reason})`, finishedKey: key });
          },
        },
      );
    const timer = setTimeout(submit, REST_MILLISECONDS);
    return () => {
      clearTimeout(timer);
      lane.stop();
    };
  }, [name, key]);

  return { ...state, isRunning: key !== undefined && state.finishedKey !== key };
}
