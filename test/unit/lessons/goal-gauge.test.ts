import { expect, test } from "vitest";
import { solvePane } from "../../../src/lessons/evaluate.ts";
import { goalGap, goalReadings } from "../../../src/lessons/goal-gauge.ts";
import { createSolver } from "../../../src/lessons/solver.ts";
import { withParameterValue } from "../../../src/scenario/parameters.ts";
import { HOMEWORK } from "../hand-in/homework.ts";

const step = HOMEWORK.steps[1];
const solve = createSolver();

/** On 20 cells of a unit interval with a unit wind, Pe_h = 1 / (40 ε). */
async function panesAt(cellPeclet) {
  const scenario = withParameterValue(step.setup.scenario, "eps", 1 / (40 * cellPeclet));
  return [await solvePane({ ...step.setup, scenario }, 0, solve)];
}

test("the gap to a goal closes from either side, and the readings do not name the aim", async () => {
  const gaps = [];
  for (const cellPeclet of [5, 2, 1.02, 0.8, 0.2])
    gaps.push(goalGap(step.question, step, await panesAt(cellPeclet)));
  expect(gaps.slice(1).map((gap, i) => Math.sign(gap - gaps[i]))).toEqual([-1, -1, 1, 1]);
  expect(gaps[2]).toBe(0);
  expect(goalReadings(step.question, step, await panesAt(5))).toBe("Cell Péclet number: 5");
});

test.each([
  ["cellPeclet < 1 and cells = 20", Math.asinh(5) - Math.asinh(1)],
  ["cellPeclet < 1 or cellPeclet > 10", Math.asinh(1) - Math.asinh(0.5)],
  ["isBounded", NaN],
  ["no such measure", NaN],
])("the gap to %s", async (condition, gap) => {
  const found = goalGap({ kind: "goal", condition }, step, await panesAt(5));
  expect(found).toEqual(Number.isNaN(gap) ? NaN : expect.closeTo(gap, 10));
});
