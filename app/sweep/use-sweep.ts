import { useEffect, useState } from "react";
import { InputError } from "../../src/core/input-error.ts";
import type { Scenario } from "../../src/scenario/scenario.ts";
import type { FullSweep } from "../../src/sweep/choices.ts";
import { runSweep, type SweepResult } from "../../src/sweep/run.ts";
import { isAbort, Pool } from "../../workers/pool.ts";
import { remembering } from "../../workers/remembering.ts";

/** A sweep waits for a slider or for typing to come to rest. */
const REST_MILLISECONDS = 200;

const pool = new Pool();
const { read } = remembering(pool.read);

interface Progress {
  /** Which request the rest belongs to. */
  readonly key?: string;
  readonly result?: SweepResult;
  readonly objection?: string;
  readonly isOver?: boolean;
}

export interface RunningSweep {
  /** Until a new sweep has its first point, this is still the one before. */
  readonly result?: SweepResult;
  /** Why there is none. */
  readonly objection?: string;
  readonly stage: "running" | "stopped" | "done";
  /** Whether the result is of the sweep that was asked for. */
  readonly isCurrent: boolean;
  stop(): void;
  resume(): void;
}

/** Runs the sweep on a pool of workers, for as long as the component is shown. */
export function useSweep(scenario: Scenario, sweep: FullSweep): RunningSweep {
  // Equal sweeps are one request, whatever their identity.
  const key = JSON.stringify([{ ...scenario, title: "", sweep: undefined }, sweep]);
  const [progress, setProgress] = useState<Progress>({});
  const [stoppedKey, setStoppedKey] = useState<string>();
  if (stoppedKey !== undefined && stoppedKey !== key) setStoppedKey(undefined);
  const isStopped = stoppedKey === key;

  useEffect(() => {
    if (isStopped) return undefined;
    let isWanted = true;
    const show = (news: Progress): void => {
      if (isWanted) setProgress({ ...news, key });
    };
    const showOnceBegun = (result: SweepResult): void => {
      if (result.points.some(({ status }) => status !== "waiting")) show({ result });
    };
    const run = async (): Promise<void> => {
      try {
        const [base, spec] = JSON.parse(key) as [Scenario, FullSweep];
        show({ result: await runSweep(base, spec, read, showOnceBegun), isOver: true });
      } catch (error) {
        if (error instanceof InputError) show({ objection: error.reason, isOver: true });
        else if (!isAbort(error)) throw error;
      }
    };
    const timer = setTimeout(() => void run(), REST_MILLISECONDS);
    return () => {
      isWanted = false;
      clearTimeout(timer);
      pool.stop();
    };
  }, [key, isStopped]);

  useEffect(() => () => pool.close(), []);

  const isCurrent = progress.key === key;
  const unfinished = isStopped ? "stopped" : "running";
  return {
    result: progress.result,
    objection: progress.objection,
    stage: isCurrent && progress.isOver ? "done" : unfinished,
    isCurrent,
    stop: () => setStoppedKey(key),
    resume: () => setStoppedKey(undefined),
  };
}
