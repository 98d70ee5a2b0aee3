import { expose, transfer } from "comlink";
import { drive } from "../src/core/drive.ts";
import { InputError } from "../src/core/input-error.ts";
import { jobSteps } from "./job.ts";
import { buffersOf, Outbox } from "./outbox.ts";
import type { Job, Outcome, SolverEndpoint, UpdateListener } from "./protocol.ts";

let listener: UpdateListener | undefined;
let running: AbortController | undefined;

async function runJob(job: Job, outbox: Outbox, signal: AbortSignal): Promise<Outcome> {
  try {
    return await drive(jobSteps(job, outbox), { signal, onProgress: (event) => outbox.add(event) });
  } catch (error) {
    if (signal.aborted) return { kind: "stopped" };
    if (!(error instanceof InputError)) throw error;
    return {
      kind: "refused",
      refusal: { key: error.key, reason: error.reason, place: error.place },
    };
  }
}

const endpoint: SolverEndpoint = {
  listen(newListener) {
    listener = newListener;
  },
  async run(job) {
    running = new AbortController();
    const outbox = new Outbox((update) => listener?.(job.id, update));
    const outcome = await runJob(job, outbox, running.signal);
    const update = await outbox.close();
    const fields = outcome.kind === "solved" ? Object.values(outcome.fields) : [];
    const buffers = fields.map(({ buffer }) => buffer as ArrayBuffer);
    return transfer({ update, outcome }, [...buffers, ...buffersOf(update)]);
  },
  stop() {
    running?.abort();
  },
  ping() {
    // The answer is all that is asked for.
  },
};

expose(endpoint);
