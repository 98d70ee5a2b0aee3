import { drive } from "../core/drive.ts";
import { StageCache } from "../core/stage-cache.ts";
import type { Snapshot } from "../problem/events.ts";
import { solveSteps } from "../solve-steps.ts";
import type { Solve } from "./evaluate.ts";
import { remembering } from "./remembering.ts";

const solveOnce: Solve = async ({ scenario, iterates }) => {
  const snapshots: Snapshot[] = [];
  const settings = { cache: new StageCache(), shouldReport: true, iterates };
  const { summary, frame, inside } = await drive(solveSteps(scenario, settings), {
    onProgress: (event) => "moment" in event && snapshots.push(event),
  });
  return { summary, frame, inside, snapshots };
};

/** Solves on this thread, and remembers its latest runs. */
export function createSolver(): Solve {
  return remembering(solveOnce);
}
