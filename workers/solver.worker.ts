import { expose, transfer } from "comlink";
import { KINDS } from "../src/catalog/kinds.ts";
import { drive } from "../src/core/drive.ts";
import { InputError } from "../src/core/input-error.ts";
import { jobSteps } from "./job.ts";
import { buffersOf, Outbox } from "./outbox.ts";
import type { FrameMessage, Job, Outcome, SolverEndpoint, UpdateListener } from "./protocol.ts";

let listener: UpdateListener | undefined;
let running: AbortController | undefined;
let rest: { readonly over: Promise<void>; readonly end: () => void } | undefined;

function setResting(isResting: boolean): void {
  rest?.end();
  let end = (): void => undefined;
  const over = new Promise<void>((resolve) => (end = resolve));
  rest = isResting ? { over, end } : undefined;
}

async function runJob(
  job: Job,
  outbox: Outbox,
  signal: AbortSignal,
): Promise<Outcome<FrameMessage>> {
  try {
    return await drive(jobSteps(job, outbox), {
      signal,
      onProgress: (event) => outbox.add(event),
      betweenTurns: () => rest?.over,
    });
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
    setResting(false);
    const outbox = new Outbox((update) => listener?.(job.id, update), job.isLive);
    const outcome = await runJob(job, outbox, running.signal);
    const update = await outbox.close();
    const fields = outcome.kind === "solved" ? Object.values(outcome.frame.fields) : [];
    const buffers = fields.map(({ buffer }) => buffer as ArrayBuffer);
    return transfer({ update, outcome }, [...buffers, ...buffersOf(update)]);
  },
  stop() {
    running?.abort();
    setResting(false);
  },
  setResting,
  ping() {
    // The answer is all that is asked for.
  },
};

expose(endpoint);
// The opening page's solver is fetched while the page itself loads. If that fails, a job tries again.
drive(KINDS[0].loadSolver()).catch(() => undefined);
