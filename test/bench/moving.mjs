// The section on moving meshes and free surfaces: the three examples as they stand, and refined.
import { readFileSync } from "node:fs";
import { exampleScenario } from "../../dist/lib/examples/table.js";
import { solve } from "../../dist/lib/solve.js";
import { swingOf, waveTrainOf } from "./wave-measures.mjs";

const REFERENCE = new URL("../reference/moving.json", import.meta.url);
const { settling, sloshing, hydrofoil } = JSON.parse(readFileSync(REFERENCE, "utf8"));

/** The cost is CPU time over all threads, from the scenario to the summary. */
async function run(scenario) {
  const frames = [];
  const before = process.cpuUsage();
  const { summary } = await solve(scenario, {
    onProgress: (event) => event.kind === "frame" && frames.push({ scene: event.scene }),
  });
  const { user, system } = process.cpuUsage(before);
  if (summary.warnings.length > 0) throw new Error(summary.warnings.join(" "));
  const seconds = ((user + system) / 1e6).toFixed(1);
  const cost = `${summary.nodes} nodes, ${summary.time.steps} steps, ${seconds} s`;
  return { series: summary.series, frames, cost };
}

function around(value, share) {
  return [value * (1 - share), value * (1 + share)].sort((a, b) => a - b);
}

/** Reports a figure, and fails the benchmark if it lies outside its range. */
function judge(report, measure, value, [least, most]) {
  report(measure, value.toPrecision(4), `${least.toPrecision(4)} to ${most.toPrecision(4)}`);
  if (!(value >= least && value <= most)) process.exitCode = 1;
}

async function settlingCylinder(report) {
  const example = exampleScenario("settling-cylinder");
  const grading = [{ on: "cylinder", size: 0.06, growth: 0.06 }];
  const refined = { ...example, mesh: { ...example.mesh, size: 0.2, grading }, time: { end: 1.5 } };
  const range = around(settling.terminalVelocity, settling.accept.terminalVelocity);
  for (const [name, scenario] of Object.entries({ example, refined })) {
    const { series, cost } = await run(scenario);
    judge(report, `Settling cylinder, ${name}: velocity`, series.vy.at(-1), range);
    report(`Settling cylinder, ${name}: cost`, cost);
  }
}

async function sloshingTank(report) {
  const { accept } = sloshing;
  for (const across of [16, 32, 64]) {
    const mesh = { kind: "grid", cells: [across, across / 2] };
    const { series, cost } = await run({ ...exampleScenario("sloshing"), mesh });
    const { period, amplitudeRatio } = swingOf(series);
    const name = `Sloshing, ${mesh.cells.join(" × ")}`;
    judge(report, `${name}: period`, period, around(sloshing.period, accept.period));
    judge(report, `${name}: height kept in a period`, amplitudeRatio, accept.amplitudeRatio);
    report(`${name}: cost`, cost);
  }
}

async function submergedFoil(report) {
  const { accept } = hydrofoil;
  for (const end of [30, 60]) {
    const { frames, series, cost } = await run({ ...exampleScenario("hydrofoil"), time: { end } });
    const { wavelength, trough, troughX } = waveTrainOf(frames);
    const name = `Hydrofoil to t = ${end}`;
    judge(
      report,
      `${name}: wavelength`,
      wavelength,
      around(hydrofoil.wavelength, accept.wavelength),
    );
    judge(report, `${name}: first trough`, trough, accept.firstTrough);
    judge(report, `${name}: its x`, troughX, accept.firstTroughX);
    report(`${name}: lift coefficient`, series.lift.at(-1).toFixed(2));
    report(`${name}: cost`, cost);
  }
}

export async function moving({ report }) {
  await settlingCylinder(report);
  await sloshingTank(report);
  await submergedFoil(report);
}
