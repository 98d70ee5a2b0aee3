import { clamp } from "../src/core/vectors.ts";
import type { Reader, Reading } from "../src/sweep/reading.ts";
import { type Ending, Lane } from "./lane.ts";
import type { Request } from "./protocol.ts";

/** Each worker holds a whole solve in memory, and one core is left to the page if there are many. */
const WORKER_COUNT = clamp((globalThis.navigator?.hardwareConcurrency ?? 0) - 1, 2, 4);

interface Task {
  readonly request: Request;
  readonly settle: (ending: Ending) => void;
}

/** Workers that share one queue: every request is run, in the order of asking. */
export class Pool {
  private readonly lanes = Array.from({ length: WORKER_COUNT }, () => new Lane());
  private readonly running = new Map<Lane, Task>();
  private waiting: Task[] = [];

  /** A worker that crashes refuses its one scenario. Being stopped rejects, with an AbortError. */
  readonly read: Reader = async (scenario, wantsSamples) => {
    const ending = await this.run({ scenario, study: wantsSamples ? "sampledReading" : "reading" });
    if (ending.kind === "studied") return ending.findings as Reading;
    if (ending.kind === "crashed") return { refusal: `the worker failed (${ending.reason})` };
    throw new DOMException("The work was stopped.", "AbortError");
  };

  /** Drops all work, and keeps the workers for the next. */
  stop(): void {
    const dropped = [...this.running.values(), ...this.waiting];
    this.waiting = [];
    this.running.clear();
    for (const lane of this.lanes) lane.stop();
    for (const { settle } of dropped) settle({ kind: "stopped" });
  }

  /** Also ends the workers, which frees their memory. New work starts new ones. */
  close(): void {
    this.stop();
    for (const lane of this.lanes) lane.close();
  }

  private run(request: Request): Promise<Ending> {
    return new Promise((settle) => {
      this.waiting.push({ request, settle });
      this.dispatch();
    });
  }

  private dispatch(): void {
    for (const lane of this.lanes.filter((candidate) => !this.running.has(candidate))) {
      const task = this.waiting.shift();
      if (!task) return;
      this.running.set(lane, task);
      lane.submit(task.request, {
        onUpdate: () => {},
        onEnd: (_update, ending) => {
          this.running.delete(lane);
          task.settle(ending);
          // The lane tidies up after this call, and only then is it free.
          queueMicrotask(() => this.dispatch());
        },
      });
    }
  }
}

export function isAbort(error: unknown): boolean {
  return error instanceof DOMException && error.name === "AbortError";
}
