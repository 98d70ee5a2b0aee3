// The sections on incompressible flow: its speed, its memory, and the cases too large for the tests.
import { exampleScenario, solve } from "../../dist/lib/index.js";
import {
  CENTER_LINES,
  cubeExtremes,
  cubeProbes,
  distanceFromGhia,
  REFERENCE,
  sheddingErrors,
} from "../reference/flow-cases.mjs";
import { ENGINES, startNode, using } from "./engines.mjs";
import { milliseconds, timeNewMesh, timeSolves } from "./timing.mjs";

const count = (value) => Math.round(value).toLocaleString("en-US");

function example(id, Re, changes) {
  return { ...exampleScenario(id), parameters: { Re: { value: Re } }, ...changes };
}

function demand(isMet, what) {
  if (!isMet) throw new Error(`${what} is outside its tolerance.`);
}

async function streetIn(engine, name, report) {
  const street = await timeSolves(engine, [exampleScenario("vortex-street")], { isNew: true });
  const [summary] = street.summaries;
  const { nodes, time, flow } = summary;
  const rate = count((1000 * time.steps) / street.cpu);
  const reuse = `${count(time.steps)} steps with ${flow.factorizations} factorizations`;
  report(
    `Vortex street, ${count(nodes)} nodes, ${name}`,
    `${rate} steps/s; ${reuse}`,
    "300 steps/s",
  );
  return summary;
}

export async function flow({ report }) {
  let street;
  for (const [name, start] of Object.entries(ENGINES)) {
    await using(start, async (engine) => {
      const cavity = exampleScenario("cavity");
      const cold = await timeSolves(engine, [cavity], { isNew: true });
      const warm = await timeNewMesh(engine, cavity, 1);
      const times = `${milliseconds(cold.cpu)} cold, ${milliseconds(warm.cpu)} warm`;
      report(`Cavity, Re 100, 32², steady, ${name}`, times, "1,000 ms");
      street = await streetIn(engine, name, report);
    });
  }
  const { peakDrag, peakLift, strouhal } = street.flow;
  const figures = [peakDrag, peakLift, strouhal].map((value) => value.toFixed(3)).join("; ");
  report("Its peak drag; peak lift; Strouhal number", figures, "3.23; 1.00; 0.300");
  for (const [name, error] of Object.entries(sheddingErrors(street))) {
    demand(Math.abs(error) <= REFERENCE.cylinder.shedding.accept.fine[name], name);
  }
}

export async function flowTables({ report }) {
  for (const [Re, cells] of [
    [100, 32],
    [400, 32],
    [400, 48],
    [1000, 48],
  ]) {
    const changes = { mesh: { kind: "grid", cells: [cells, cells] }, probes: CENTER_LINES };
    const distance = distanceFromGhia((await solve(example("cavity", Re, changes))).summary, Re);
    const allowed = REFERENCE.cavity.accept[`Re ${Re}, ${cells}x${cells}`];
    report(`Cavity, Re ${Re}, ${cells}²: distance from Ghia`, distance.toFixed(4), allowed);
    demand(distance <= allowed, `The cavity at Re ${Re}`);
  }
  for (const Re of [1, 100]) {
    const { summary } = await solve(example("cavity-3d", Re, { probes: cubeProbes(16) }));
    const found = Object.entries(cubeExtremes(summary));
    const known = REFERENCE.cube.recomputed[`Re ${Re}`].at(-1);
    report(
      `Cube, Re ${Re}, 16³: least u; least v; greatest v`,
      `${found.map(([, value]) => value.toFixed(3)).join("; ")}, in ${milliseconds(summary.milliseconds.solve)}`,
      found.map(([name]) => known[name].toFixed(3)).join("; "),
    );
    for (const [name, value] of found) {
      demand(Math.abs(value - known[name]) <= REFERENCE.cube.accept["extrema_abs_16^3"], name);
    }
  }
}

export async function flowMemory({ report }) {
  const scenario = example("cavity", 1000, {
    mesh: { kind: "grid", cells: [24, 24] },
    time: { end: 1000, step: 0.01 },
  });
  const sizes = await using(startNode, (engine) =>
    engine.run("memoryOnTheWay", { scenario, shares: [0.1, 0.5, 1] }),
  );
  const listed = sizes.map((size) => size.toFixed(1)).join("; ");
  report("Live memory after 10,000; 50,000; 100,000 steps", `${listed} MB`, "flat");
}
