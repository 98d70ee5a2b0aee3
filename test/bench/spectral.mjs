// The sections on spectral elements. Each timing runs in a fresh process: this file, given the name
// of a task.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { StageCache } from "../../dist/lib/core/stage-cache.js";
import { runToEnd } from "../../dist/lib/core/steps.js";
import { SPECTRAL_EXAMPLES } from "../../dist/lib/examples/spectral.js";
import { prepareSpectral } from "../../dist/lib/spectral/prepare-spectral.js";
import { solveSpectral } from "../../dist/lib/spectral/solve-spectral.js";
import { INTERFACE_PRECONDITIONERS } from "../../dist/lib/scenario/substructuring-spec.js";
import { countAgrees, MAX_COUNTED, paperScenario, paperSettings } from "./spectral-cases.mjs";
import { median, milliseconds } from "./timing.mjs";

const THIS_FILE = fileURLToPath(import.meta.url);
const REFERENCE = new URL("../reference/spectral.json", import.meta.url);

const LARGE = { degree: 8, elements: 32 };
const WINDS = [
  { name: "constant wind", row: { ...LARGE, example: "4.2", eps: 0.002 }, target: "500 ms" },
  { name: "recirculating wind", row: { ...LARGE, example: "5.1", eps: 0.004 }, target: "3,000 ms" },
];

function prepare(row) {
  return runToEnd(prepareSpectral(paperScenario(SPECTRAL_EXAMPLES, row), new StageCache()));
}

/** CPU milliseconds, over all threads. */
function timeOf(work) {
  const before = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000;
}

const TASKS = {
  /** From the scenario to the summary. The first run is cold, and gives the peak of memory. */
  solve({ row, settings, warmRuns }) {
    let solver;
    const run = () =>
      timeOf(() => ({ solver } = runToEnd(solveSpectral(prepare(row), settings)).summary));
    const cold = run();
    const megabytes = (1024 * process.resourceUsage().maxRSS) / 1e6;
    const warm = median(Array.from({ length: warmRuns }, run));
    return { cold, warm, megabytes, ...solver };
  },

  /** Microseconds for one element, on grids of equally many nodes. */
  operator({ degrees }) {
    const repeats = 20;
    return degrees.map((degree) => {
      const elements = 256 / degree;
      const { operator, rhs } = prepare({ example: "5.1", degree, elements, eps: 0.01 });
      const image = new Float64Array(rhs.length);
      const batch = () => {
        for (let i = 0; i < repeats; i++) runToEnd(operator(rhs, image));
      };
      const time = median(Array.from({ length: 5 }, () => timeOf(batch)));
      return (1000 * time) / (repeats * elements ** 2);
    });
  },
};

function inFreshProcess(task, settings) {
  const args = [THIS_FILE, task, JSON.stringify(settings)];
  return JSON.parse(execFileSync(process.execPath, args, { encoding: "utf8" }));
}

export function spectral({ report }) {
  const degrees = [4, 8, 16, 32];
  const times = inFreshProcess("operator", { degrees });
  const listed = times.map((time) => time.toFixed(1)).join("; ");
  const power = Math.log(times[3] / times[2]) / Math.log(33 / 17);
  report(`Operator on one element of degree ${degrees.join("; ")}`, `${listed} µs`);
  report("Its power of N + 1, from degree 16 to 32", power.toFixed(1), "3");

  for (const { name, row, target } of WINDS) {
    const { cold, warm, megabytes, converged } = inFreshProcess("solve", { row, warmRuns: 3 });
    if (!converged) throw new Error("A spectral problem was not solved.");
    const measure = `Spectral, 66,049 nodes, ${name}`;
    report(`${measure}, cold; warm`, `${milliseconds(cold)}; ${milliseconds(warm)}`, target);
    report(`${measure}, peak memory`, `${Math.round(megabytes)} MB`, "300 MB");
  }
}

export function spectralPreconditioners({ report }) {
  for (const { name, row } of WINDS) {
    for (const { kind, label } of INTERFACE_PRECONDITIONERS) {
      if (kind === "automatic") continue;
      const settings = { interface: kind, maxIterations: MAX_COUNTED };
      const { warm, iterations, converged } = inFreshProcess("solve", {
        row,
        settings,
        warmRuns: 1,
      });
      const steps = `${iterations} steps${converged ? "" : ", not converged"}`;
      report(`${label}, ${name}`, `${milliseconds(warm)}, ${steps}`);
    }
  }
}

/** Every recomputed count of Tables 4.3 to 5.4 of Lott and Elman (2009), by their stopping rule. */
export function spectralTables({ report }) {
  const { interfaceSteps, outerSteps } = JSON.parse(readFileSync(REFERENCE, "utf8"));
  const tables = [
    { name: "Interface counts within 2 or 5%", rows: interfaceSteps, share: 0.05 },
    { name: "Outer counts within 2 or 10%", rows: outerSteps, share: 0.1 },
  ];
  for (const { name, rows, share } of tables) {
    const verdicts = rows.flatMap((row) => {
      const prepared = prepare(row);
      return Object.entries(row.steps).map(([column, recomputed]) => {
        const settings = { ...paperSettings(prepared, column), maxIterations: MAX_COUNTED + 1 };
        const { iterations } = runToEnd(solveSpectral(prepared, settings)).summary.solver;
        if (countAgrees(iterations, recomputed, share)) return true;
        const problem = `Example ${row.example}, N = ${row.degree}, n = ${row.elements}, ε = ${row.eps}`;
        report(`${problem}, ${column}`, iterations, `recomputed ${recomputed}`);
        return false;
      });
    });
    report(name, `${verdicts.filter(Boolean).length} of ${verdicts.length}`);
  }
}

if (process.argv[1] === THIS_FILE) {
  const [task, settings] = process.argv.slice(2);
  console.log(JSON.stringify(TASKS[task](JSON.parse(settings))));
}
