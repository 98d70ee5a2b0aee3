import { expect, test } from "vitest";
import { describeSummary } from "../../../src/cli/report.ts";
import { exampleScenario, solve } from "../../../src/index.ts";

const CAVITY = { ...exampleScenario("cavity"), mesh: { kind: "grid", cells: [6, 6] } };

async function report(scenario) {
  return describeSummary(scenario, (await solve(scenario)).summary);
}

test("a steady flow is reported with its Reynolds number, its forces and its steps", async () => {
  const text = await report({ ...CAVITY, problem: { ...CAVITY.problem, forcesOn: "top" } });
  expect(text).toMatch(/^Reynolds +100, with U = 1, L = 1$/m);
  // The fluid holds the lid back.
  expect(text).toMatch(/^Drag coefficient +-0\.\d+$/m);
  expect(text).toMatch(/^Steady +after \d+ steps, residual /m);
  expect(text).not.toMatch(/Strouhal/);
});

test("a run that blows up is not called solved", async () => {
  const text = await report({ ...CAVITY, time: { end: 100, step: 2 } });
  expect(text).toMatch(/^Ended early +at t = \d+ of 100/m);
  expect(text).toMatch(/^Warning .*blew up/m);
  expect(text).not.toMatch(/Solved/);
});

test("Lagrangian water is reported with its volume drift", async () => {
  const dam = exampleScenario("dam-break");
  const brief = { mesh: { kind: "grid", cells: [16, 16] }, time: { end: 0.01, step: 0.002 } };
  expect(await report({ ...dam, ...brief })).toMatch(
    /^Volume drift +\S+%, with volume control off$/m,
  );
});

test("a flow that does not settle says so", async () => {
  const { summary } = await solve(CAVITY);
  const solver = { converged: false, outcome: "stagnation", iterations: 4200, residual: 0.03 };
  expect(describeSummary(CAVITY, { ...summary, solver })).toMatch(
    /^Not settled +after 4,200 steps, residual 0\.03/m,
  );
});
