import { drive } from "../core/drive.ts";
import { shortJson } from "../core/short-json.ts";
import { StageCache } from "../core/stage-cache.ts";
import type { Snapshot } from "../problem/events.ts";
import { solveSteps } from "../solve-steps.ts";
import type { Solve } from "./evaluate.ts";

const solveOnce: Solve = async ({ scenario, iterates }) => {
  const snapshots: Snapshot[] = [];
  const settings = { cache: new StageCache(), shouldReport: true, iterates };
  const { summary, frame, inside } = await drive(solveSteps(scenario, settings), {
    onProgress: (event) => "moment" in event && snapshots.push(event),
  });
  return { summary, frame, inside, snapshots };
};

/** Enough for the states of a step and of those around it. */
const MAX_REMEMBERED = 24;

/** Solves on this thread, and remembers its latest runs. */
export function createSolver(): Solve {
  const runs = new Map<string, ReturnType<Solve>>();
  return (request) => {
    const key = shortJson([request.scenario, request.iterates]);
    const run = runs.get(key) ?? solveOnce(request);
    runs.delete(key);
    runs.set(key, run);
    if (runs.size > MAX_REMEMBERED) runs.delete([...runs.keys()][0]);
    return run;
  };
}
