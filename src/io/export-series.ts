import { readScenario } from "../catalog/read.ts";
import { drive, type DriveOptions } from "../core/drive.ts";
import { InputError } from "../core/input-error.ts";
import { StageCache } from "../core/stage-cache.ts";
import type { SolverEvent } from "../problem/events.ts";
import { solveSteps } from "../solve-steps.ts";
import { publicEvent, type SolveEvent } from "../solve.ts";
import { PvdSeries, type SeriesFile } from "./pvd.ts";

/**
 * Solves a run in time, and hands `write` each frame's VTU file as it comes, and last `stem.pvd`.
 * Input that is refused rejects with an InputError.
 */
export async function exportSeries(
  scenario: unknown,
  stem: string,
  write: (file: SeriesFile) => Promise<void> | void,
  options: Pick<DriveOptions<SolveEvent>, "onProgress" | "signal"> = {},
): Promise<{ readonly converged: boolean }> {
  const read = readScenario(scenario);
  if (!read.time)
    throw new InputError(
      "time",
      "a steady problem has no series; add a time, or export a VTU file",
    );
  const series = new PvdSeries(read, stem);
  const waiting: SeriesFile[] = [];
  const flush = async (): Promise<void> => {
    for (const file of waiting.splice(0)) await write(file);
  };
  const onProgress = (event: SolverEvent): void => {
    // The listener may do as it likes with the fields, so the file is made from a copy.
    if (event.kind === "frame")
      waiting.push(series.fileOf({ ...event.frame, fields: structuredClone(event.frame.fields) }));
    options.onProgress?.(publicEvent(event));
  };
  const steps = solveSteps(read, { cache: new StageCache() });
  const { summary } = await drive(steps, { ...options, onProgress, betweenTurns: flush });
  waiting.push(series.collection());
  await flush();
  return { converged: summary.solver.converged };
}
