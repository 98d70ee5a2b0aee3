import type { Progress, Steps } from "./steps.ts";

export interface DriveOptions<Event> {
  readonly onProgress?: (event: Event) => void;
  /** Stops the work at its next step. The promise then rejects with the signal's reason. */
  readonly signal?: AbortSignal;
  /** The work pauses until what this returns has settled. */
  readonly betweenTurns?: () => Promise<void> | undefined;
}

/** Work runs this long before other events, such as a request to stop, get a turn. */
const MILLISECONDS_PER_TURN = 30;

/** Runs long work, reports its events, and lets it be stopped. */
export async function drive<Result, Event>(
  steps: Steps<Result, Event>,
  { onProgress, signal, betweenTurns }: DriveOptions<Event> = {},
): Promise<Result> {
  let turnStart = performance.now();
  for (;;) {
    signal?.throwIfAborted();
    const step = steps.next();
    if (step.done) return step.value;
    const { waitsFor } = step.value as Partial<Progress>;
    if (waitsFor) await waitsFor;
    else onProgress?.(step.value);
    if (performance.now() - turnStart > MILLISECONDS_PER_TURN) {
      await letOthersRun();
      await betweenTurns?.();
      turnStart = performance.now();
    }
  }
}

/** A message to ourselves waits behind the pending events. Browsers would delay a timer by 4 ms. */
export function letOthersRun(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.addEventListener("message", () => {
      port1.close();
      resolve();
    });
    port1.start();
    port2.postMessage(undefined);
  });
}
