// What the benchmark asks of the built library. This runs alike in Node and in a browser worker.
import { solve, StageCache } from "../../dist/lib/index.js";

let cache = new StageCache();
let running;
let lastField;

const TASKS = {
  /** Solves each scenario in turn. With `isNew`, no mesh, pattern or ordering is kept for it. */
  async solve({ scenarios, isNew }) {
    const summaries = [];
    for (const scenario of scenarios) {
      if (isNew) cache = new StageCache();
      const { summary, fields } = await solve(scenario, { cache });
      lastField = fields.u;
      summaries.push(summary);
    }
    return summaries;
  },

  lastField: () => Array.from(lastField),

  /** Solves from nothing, and notes the reports. Each new stage is announced as it begins. */
  async watch({ scenario }, announce) {
    const notes = { reports: 0, longestGap: 0, stages: [] };
    let lastReport = performance.now();
    const noteGap = () => {
      notes.longestGap = Math.max(notes.longestGap, performance.now() - lastReport);
      lastReport = performance.now();
    };
    const onProgress = ({ kind, stage }) => {
      noteGap();
      if (kind !== "progress") return;
      notes.reports++;
      if (stage === notes.stages.at(-1)) return;
      notes.stages.push(stage);
      announce(stage);
    };
    running = new AbortController();
    const { signal } = running;
    try {
      const { summary } = await solve(scenario, { onProgress, signal });
      noteGap();
      return { ...notes, summary };
    } catch (error) {
      if (!signal.aborted) throw error;
      return { ...notes, wasStopped: true };
    }
  },

  stop: () => running?.abort(),

  /** Array buffers are freed a little after a collection, so this waits and collects again. */
  async collectGarbage() {
    for (let round = 0; round < 3; round++) {
      globalThis.gc();
      await new Promise((resolve) => setTimeout(resolve, 50));
    }
  },
};

/** Runs the task that a message names, and posts its result or its error. */
export async function answer({ id, task, input }, post, moreTasks = {}) {
  try {
    const run = moreTasks[task] ?? TASKS[task];
    post({ id, result: await run(input, (stage) => post({ id, stage })) });
  } catch (error) {
    post({ id, error: String(error?.stack ?? error) });
  }
}
