// The sections on optimal control. Each measurement runs in a fresh process: this file, given the
// name of a task.
import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { CONTROL_EXAMPLES } from "../../dist/lib/examples/control.js";
import { prepareControl } from "../../dist/lib/control/prepare.js";
import { solveControl } from "../../dist/lib/control/solve-control.js";
import { StageCache } from "../../dist/lib/core/stage-cache.js";
import { runToEnd } from "../../dist/lib/core/steps.js";
import { median, milliseconds } from "./timing.mjs";

const THIS_FILE = fileURLToPath(import.meta.url);
const FREEFEM_SCRIPT = fileURLToPath(new URL("control.edp", import.meta.url));
const REFERENCE = new URL("../reference/control.json", import.meta.url);
const PAPER_EXAMPLES = { 1: "control-skew-wind", 2: "control-double-glazing" };
/** Both programs solve the same equations for this check, so only rounding may part them. */
const AGREEMENT = 1e-9;
const BATCH_SIZE = 6;

function paperProblem({ problem = 1, cells, shape = "quad", eps = 0.01, beta = 0.01, ...rest }) {
  const { scenario } = CONTROL_EXAMPLES.find(({ id }) => id === PAPER_EXAMPLES[problem]);
  const parameters = { beta: { value: beta }, eps: { value: eps } };
  return { ...scenario, parameters, mesh: { kind: "grid", cells: [cells, cells], shape }, ...rest };
}

function summaryOf(settings, cache = new StageCache()) {
  const prepared = runToEnd(prepareControl(paperProblem(settings), cache));
  const { summary } = runToEnd(solveControl(prepared));
  if (!summary.solver.converged) throw new Error("A control problem was not solved.");
  return summary;
}

/** CPU milliseconds, over all threads. */
function timeOf(work) {
  const before = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000;
}

const TASKS = {
  /** From nothing each time. As in timing.mjs, a batch warms up, and the median of three counts. */
  newMesh(settings) {
    const batch = () => Array.from({ length: BATCH_SIZE }, () => timeOf(() => summaryOf(settings)));
    const [first, ...batches] = Array.from({ length: 4 }, batch);
    const means = batches.map((times) => times.reduce((sum, time) => sum + time) / BATCH_SIZE);
    return { cold: first[0], warm: median(means) };
  },

  /** Sweeps over the whole slider. The first warms up, and the others give each β a median. */
  betaSteps(settings) {
    const cache = new StageCache();
    const betas = Array.from({ length: 13 }, (_, power) => 10 ** (2 - power));
    const sweep = () => betas.map((beta) => timeOf(() => summaryOf({ ...settings, beta }, cache)));
    const [, ...sweeps] = Array.from({ length: 4 }, sweep);
    const times = betas.map((_, i) => median(sweeps.map((each) => each[i])));
    return { typical: median(times), slowest: Math.max(...times) };
  },

  once(settings) {
    const time = timeOf(() => summaryOf(settings));
    return { time, megabytes: (1024 * process.resourceUsage().maxRSS) / 1e6 };
  },
};

function inFreshProcess(task, settings) {
  const args = [THIS_FILE, task, JSON.stringify(settings)];
  return JSON.parse(execFileSync(process.execPath, args, { encoding: "utf8" }));
}

/** FreeFEM's CPU milliseconds and its J, or undefined if it is not installed. */
function runFreeFem(cells) {
  const env = { ...process.env, OPENBLAS_NUM_THREADS: "1", OMP_NUM_THREADS: "1" };
  const args = ["-v", "0", FREEFEM_SCRIPT, String(cells)];
  const { error, status, stdout, stderr } = spawnSync("FreeFem++-nw", args, {
    encoding: "utf8",
    env,
  });
  if (error?.code === "ENOENT") return undefined;
  if (status !== 0) throw new Error(`FreeFEM failed:\n${stdout}${stderr}`, { cause: error });
  const rounds = [...stdout.matchAll(/^seconds (\S+) cost (\S+)$/gm)];
  const time = median(rounds.map(([, seconds]) => 1000 * Number(seconds)));
  return { time, cost: Number(rounds[0][2]) };
}

export function control({ report }) {
  const rival = runFreeFem(128);
  if (rival) {
    const same = {
      shape: "triangle-sw-ne",
      method: { kind: "galerkin" },
      solver: { kind: "direct" },
    };
    const difference = Math.abs(summaryOf({ cells: 128, ...same }).cost / rival.cost - 1);
    report("FreeFEM, control with 49,923 unknowns", milliseconds(rival.time));
    report("Difference from its J", difference.toExponential(0), `${AGREEMENT}`);
    if (!(difference <= AGREEMENT)) throw new Error("Peclet and FreeFEM disagree on the cost.");
  } else {
    console.error("FreeFem++-nw was not found, so there are no ratios. Install freefem++.");
  }
  const { cold, warm } = inFreshProcess("newMesh", { cells: 128 });
  const ratio = rival ? `, ${(rival.time / warm).toFixed(1)} × FreeFEM's speed` : "";
  report("Control, 49,923 unknowns, cold, Node", milliseconds(cold));
  report("Control, 49,923 unknowns, warm, Node", milliseconds(warm) + ratio, "400 ms, 5 ×");

  const { typical, slowest } = inFreshProcess("betaSteps", { cells: 64 });
  const steps = `${milliseconds(typical)}; ${milliseconds(slowest)}`;
  report("Step of β on 64², median; slowest β, Node", steps, "80 ms");

  for (const schur of ["automatic", "multigrid"]) {
    const solver = { kind: "minres", schur };
    const { time, megabytes } = inFreshProcess("once", { cells: 512, solver });
    const measured = `${(time / 1000).toFixed(1)} s, ${Math.round(megabytes)} MB at the peak`;
    report(`Control on 512², ${schur}, Node`, measured, "1,500 MB");
  }
}

/** Every cell of Tables 5.1 to 5.5 of Pearson and Wathen (2013), by the paper's stopping rule. */
export function controlTables({ report }) {
  const { tables, rowCells, columnBetas } = JSON.parse(readFileSync(REFERENCE, "utf8"));
  const counts = [];
  for (const { table, solver: kind, problem, eps, schur, ...known } of tables) {
    rowCells.forEach((cells, row) => {
      const cache = new StageCache();
      const solver = { kind, schur, stopping: "paper" };
      columnBetas.forEach((beta, column) => {
        counts.push({
          name: `Table ${table}, ${kind}, ε = ${eps}, n = ${cells}, β = ${beta}`,
          ours: summaryOf({ problem, cells, eps, beta, solver }, cache).solver.iterations,
          published: known.published[row][column],
          recomputed: known.recomputed[row][column],
        });
      });
    });
  }
  for (const [source, slack] of Object.entries({ published: 2, recomputed: 1 })) {
    const listed = counts.filter((count) => count[source] !== null);
    const beyond = (gap) => listed.filter((count) => Math.abs(count.ours - count[source]) > gap);
    const within = (gap) => listed.length - beyond(gap).length;
    const tally = `${within(0)}; ${within(slack)} of ${listed.length}`;
    report(`Counts equal to the ${source} ones; within ${slack}`, tally);
    for (const count of beyond(slack)) report(count.name, count.ours, `${source} ${count[source]}`);
  }
}

if (process.argv[1] === THIS_FILE) {
  const [task, settings] = process.argv.slice(2);
  console.log(JSON.stringify(TASKS[task](JSON.parse(settings))));
}
