import { expect, test } from "vitest";
import { solve } from "../../../src/index.ts";
import { flowWith, grid, summaryFor, velocityOn } from "../../support/flow.ts";

/** Each has the integral 1 over time, and lasts a thirtieth of a step. */
const PULSES = ["10000 (t > 0.5012)(t < 0.5013)", "exp(-((t - 0.5012)/2e-5)^2)/(2e-5 sqrt(pi))"];

const SLIDING = [
  { on: ["top", "bottom"], kind: "slip" },
  { on: ["left", "right"], kind: "outflow" },
];

const run = (problem, boundary = [], time = {}) =>
  flowWith({
    mesh: grid(4, 4),
    problem,
    boundary,
    time: { end: 1, ...time },
    probes: [[0.5, 0.5]],
  });

const expectOne = (value) => expect(Math.abs(value - 1)).toBeLessThan(0.03);

test.each(PULSES)("a force of %s gives its impulse", async (pulse) => {
  const { fields, warnings } = await summaryFor(run({ force: [pulse, 0] }, SLIDING));
  expectOne(fields.vx.probes[0]);
  expect(warnings).toEqual([]);
});

test.each(PULSES)("a pressure of %s gives its impulse", async (pulse) => {
  const boundary = [{ on: "left", kind: "outflow", value: `0.01 * ${pulse}` }, ...SLIDING];
  expectOne(100 * (await summaryFor(run({}, boundary))).fields.vx.probes[0]);
});

test.each(PULSES)("a source of %s gives its dye", async (pulse) => {
  expectOne((await summaryFor(run({ dye: { source: pulse } }))).fields.dye.probes[0]);
});

test.each(PULSES)("an inflow of %s moves the fluid on", async (pulse) => {
  const boundary = [velocityOn("left", [`0.01 * ${pulse}`, 0]), ...SLIDING];
  const { fields } = await summaryFor(run({ dye: { initial: "x", inflow: "x" } }, boundary));
  expectOne(100 * (0.5 - fields.dye.probes[0]));
});

test("a given step that misses a pulse is warned of, and the remedy finds it", async () => {
  const scenario = run({ dye: { source: PULSES[0] } }, [], { step: 0.01 });
  const [{ warning, remedy }] = (await summaryFor(scenario)).advice;
  expect(warning).toMatch(/problem.dye.source has a pulse near t = 0.501/);
  expectOne((await summaryFor({ ...scenario, ...remedy.changes })).fields.dye.probes[0]);
});

test.each([
  ["source", "exp(-((x - 0.4)^2 + (y - 0.6)^2)/1e-5)/(1e-5 pi)"],
  ["source", "10000 (abs(x - 0.5) < 0.005)(abs(y - 0.5) < 0.005)"],
  ["initial", "10000 (abs(x - 0.4) < 0.005)(abs(y - 0.6) < 0.005)"],
])("a dye's %s of %s keeps its amount", async (key, formula) => {
  const { fields, cells } = await solve(run({ dye: { [key]: formula } }));
  // The triangles are all alike, and the square's area is 1.
  expectOne(cells.nodes.reduce((sum, node) => sum + fields.dye[node], 0) / cells.nodes.length);
});

test("a force in a sheet between the nodes gives its momentum", async () => {
  const problem = { viscosity: 2, force: ["100 (abs(y - 0.4) < 0.005)", 0] };
  const { fields } = await solve(run(problem, SLIDING));
  expectOne(fields.vx.reduce((sum, value) => sum + value) / fields.vx.length);
});

test("such a sheet drives a steady flow between walls", async () => {
  const problem = { viscosity: 1, force: ["100 (abs(y - 0.4) < 0.005)", 0] };
  const { fields } = await summaryFor(
    flowWith({ problem, boundary: [SLIDING[1]], probes: [[0.5, 0.75]] }),
  );
  // Green's function of −u″ is y₀(1 − y).
  expectOne(fields.vx.probes[0] / (0.4 * 0.25));
});

test.each([
  ["a jet between two nodes", velocityOn("left", ["abs(y - 0.55) < 0.04 ? 1 : 0", 0])],
  ["a vent of one edge", { ...velocityOn("left", [1, 0]), where: "y > 0.5 && y < 0.65" }],
])("%s is warned of, until the mesh is fine enough", async (_, inlet) => {
  let scenario = flowWith({
    boundary: [inlet, { on: "right", kind: "outflow" }],
    method: { kind: "stokes" },
  });
  let summary = await summaryFor(scenario);
  expect(summary.warnings.join()).toMatch(/opening near \(0, 0.56\).* 0% of the flow/);
  for (let tries = 0; tries < 2 && summary.advice; tries++) {
    scenario = { ...scenario, ...summary.advice[0].remedy.changes };
    summary = await summaryFor(scenario);
  }
  expect(summary.warnings).toEqual([]);
});
