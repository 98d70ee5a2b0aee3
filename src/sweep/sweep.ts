import { checkFormulas, checkScenario } from "../catalog/catalog.ts";
import { drive, type DriveOptions, letOthersRun } from "../core/drive.ts";
import { readScenario } from "../catalog/read.ts";
import { defaultSweep } from "./choices.ts";
import { type Reader, takeReading } from "./reading.ts";
import { runSweep, type SweepResult } from "./run.ts";

export type { SweepPoint, SweepResult } from "./run.ts";

/** `onProgress` gets the result so far: at the start, and after each point. */
export type SweepOptions = DriveOptions<SweepResult>;

/** Solves on this thread, one scenario after another. */
function readerInTurn(signal?: AbortSignal): Reader {
  let last: Promise<unknown> = Promise.resolve();
  return (scenario, wantsSamples) => {
    // A quick point is over before `drive` lets other events in, such as a request to stop.
    const reading = last
      .then(letOthersRun)
      .then(() => drive(takeReading(scenario, wantsSamples), { signal }));
    last = reading;
    return reading;
  };
}

/** Runs a scenario document's sweep, or its default one. Input that is refused rejects with an InputError. */
export async function sweep(
  document: unknown,
  { onProgress, signal }: SweepOptions = {},
): Promise<SweepResult> {
  const scenario = readScenario(document);
  checkScenario(scenario);
  checkFormulas(scenario);
  const spec = scenario.sweep ?? defaultSweep(scenario);
  const methods = spec.methods ?? [scenario.method];
  return runSweep(scenario, { ...spec, methods }, readerInTurn(signal), onProgress);
}
