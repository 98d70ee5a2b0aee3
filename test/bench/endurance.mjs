// The sections that measure memory, pauses and reuse.
import { setTimeout as wait } from "node:timers/promises";
import { ENGINES, startChromium, startNode, using } from "./engines.mjs";
import { afterSliderSteps, glazing } from "./problems.mjs";
import { milliseconds } from "./timing.mjs";

/** The largest square grid within the limit of 1,200,000 nodes. */
const MAX_CELLS = 1094;
/** Long enough for a stage to be well under way. */
const MILLISECONDS_BEFORE_STOP = 200;

const megabytes = (size) =>
  Number.isNaN(size) ? "not measured" : `${Math.round(size).toLocaleString("en-US")} MB`;

async function solveLarge(cells, shape) {
  return using(startChromium, async (engine) => {
    const before = await engine.cpuMilliseconds();
    const notes = await engine.run("watch", { scenario: glazing(cells, { shape }) });
    if (!notes.summary.solver.converged) throw new Error(`${cells}² was not solved.`);
    const seconds = ((await engine.cpuMilliseconds()) - before) / 1000;
    const peak = await engine.peakMegabytes();
    return { ...notes, cost: `${seconds.toFixed(1)} s, ${megabytes(peak)} at the peak` };
  });
}

/** The time from asking a solve to stop, some way into the given stage, until it has. */
async function timeToStop(engine, scenario, stage) {
  let begin;
  const hasBegun = new Promise((resolve) => (begin = resolve));
  const solving = engine.run("watch", { scenario }, (entered) => entered === stage && begin());
  await Promise.race([hasBegun, solving]);
  await wait(MILLISECONDS_BEFORE_STOP);
  const asked = performance.now();
  const [{ wasStopped }] = await Promise.all([solving, engine.run("stop")]);
  if (!wasStopped) throw new Error(`The solve did not stop in the stage "${stage}".`);
  return performance.now() - asked;
}

export async function large({ report }) {
  const p1 = await solveLarge(1024);
  const q1 = await solveLarge(1024, "quad");
  report("1024² P1, Chromium worker", p1.cost, "1,500 MB");
  report("1024² Q1, Chromium worker", q1.cost, "1,500 MB");
  const gap = milliseconds(Math.max(p1.longestGap, q1.longestGap));
  report(
    "Their progress",
    `${p1.reports} and ${q1.reports} reports, at most ${gap} apart`,
    "about 100 ms",
  );
  await using(startChromium, async (engine) => {
    const times = [];
    for (const stage of ["assemble", "order", "factor"]) {
      times.push(milliseconds(await timeToStop(engine, glazing(1024), stage)));
    }
    report("Stopping 1024² in assembly; ordering; factoring", times.join("; "), "200 ms");
  });
}

export async function limit({ report }) {
  const { summary, cost } = await solveLarge(MAX_CELLS);
  report(`${summary.nodes.toLocaleString("en-US")} nodes, Chromium worker`, cost, "solves");
}

/** Every tenth solve has another mesh, and the rest are slider steps. */
export async function memory({ report }) {
  const scenarios = Array.from({ length: 100 }, (_, i) =>
    afterSliderSteps(glazing(96 + 8 * (Math.floor(i / 10) % 5)), i),
  );
  for (const [name, start] of Object.entries(ENGINES)) {
    await using(start, async (engine) => {
      const sizes = [];
      for (let hundred = 0; hundred < 3; hundred++) {
        await engine.run("solve", { scenarios, isNew: false });
        await engine.run("collectGarbage");
        sizes.push(megabytes(await engine.liveMegabytes()));
      }
      report(`Live memory after 100, 200 and 300 solves, ${name}`, sizes.join("; "), "no growth");
    });
  }
}

/** An ordering belongs to one pattern object, so a single ordering means a single pattern too. */
export async function nonlinear({ report }) {
  await using(startNode, async (engine) => {
    // A smaller mesh is ordered in one step, which sends no report to count.
    const scenario = glazing(160, { method: { kind: "crosswind" } });
    const { stages, summary } = await engine.run("watch", { scenario });
    const orderings = stages.filter((stage) => stage === "order").length;
    const { iterations } = summary.solver;
    report(`Orderings in ${iterations} nonlinear iterations on 160²`, `${orderings}`, "1");
    if (orderings !== 1) throw new Error("The nonlinear iterations did not share one ordering.");
  });
}
