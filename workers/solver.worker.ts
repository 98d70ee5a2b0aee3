import { expose, transfer } from "comlink";
import { drive } from "../src/core/drive.ts";
import { InputError } from "../src/core/input-error.ts";
import { StageCache } from "../src/core/stage-cache.ts";
import { solveSteps } from "../src/solve-steps.ts";
import type { PreparedTransport } from "../src/transport/solve-transport.ts";
import { streamlinesOf } from "../src/transport/wind/streamlines-of.ts";
import { buffersOf, Outbox } from "./outbox.ts";
import type { BackdropMessage, Job, Outcome, SolverEndpoint, UpdateListener } from "./protocol.ts";

const cache = new StageCache();
let listener: UpdateListener | undefined;
let running: AbortController | undefined;

function backdropOf({ problem, survey }: PreparedTransport, { known }: Job): BackdropMessage {
  const { meshed, wind, boundary } = problem;
  return {
    spaceKey: meshed.key,
    space: known?.spaceKey === meshed.key ? undefined : meshed.space,
    windKey: wind.key,
    streamlines: known?.windKey === wind.key ? undefined : streamlinesOf(wind, meshed),
    facetRule: boundary.facetRule,
    topSpeed: survey.topSpeed,
  };
}

async function solveJob(job: Job, outbox: Outbox, signal: AbortSignal): Promise<Outcome> {
  const steps = solveSteps(job.scenario, {
    cache,
    shouldReport: job.looksInside,
    onPrepared: (prepared) => outbox.setBackdrop(backdropOf(prepared, job)),
  });
  try {
    const result = await drive(steps, { signal, onProgress: (event) => outbox.add(event) });
    const { summary, values, matrix, problem } = result;
    const inside = problem.report && {
      cells: problem.report.data,
      matrix,
      dofOfNode: problem.dofs.ofNode,
      isFixed: problem.boundary.isFixed,
    };
    return { kind: "solved", summary, values, inside };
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
    const outcome = await solveJob(job, outbox, running.signal);
    const update = await outbox.close();
    const field = outcome.kind === "solved" ? [outcome.values.buffer as ArrayBuffer] : [];
    return transfer({ update, outcome }, [...field, ...buffersOf(update)]);
  },
  stop() {
    running?.abort();
  },
};

expose(endpoint);
