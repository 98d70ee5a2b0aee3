import { expect, test } from "vitest";
import { StageCache } from "../../../src/index.ts";
import {
  expectWithin,
  refusalOf,
  UNIT_INTERVAL,
  UNIT_SQUARE,
  valueOn,
} from "../../support/solving.ts";
import { grid, optimum, posed } from "./posed.ts";

/** With the control held at x, ‖f‖² is ∫ x² over where it acts. */
async function momentOver(overrides, controlIn?) {
  const problem = { ...overrides.problem, controlIn, bounds: ["x", "x"] };
  return (await optimum({ ...overrides, problem })).summary.fields.control.l2 ** 2;
}

test.each([
  ["x < 0.37", 0.37 ** 3 / 3, 1e-8],
  ["y < x", 1 / 4, 1e-8],
  ["x + 2y < 0.9", 0.9 ** 4 / 24, 1e-8],
  ["0.21 < x < 0.63 && abs(y - 0.4) < 0.17", (0.34 * (0.63 ** 3 - 0.21 ** 3)) / 3, 1e-5],
  ["abs(x - 0.45) < 0.004", (0.454 ** 3 - 0.446 ** 3) / 3, 1e-6],
  ["(x - 0.5)^2 + (y - 0.4)^2 < 0.09", Math.PI * 0.09 * (0.25 + 0.09 / 4), 1e-4],
  ["(x - 0.47)^2 + (y - 0.46)^2 < 0.0004", Math.PI * 0.0004 * (0.47 ** 2 + 0.0001), 2e-3],
])("cells that %s cuts are integrated accurately", async (condition, exact, tolerance) => {
  for (const mesh of [grid(7), grid(8, "triangle-sw-ne")]) {
    expectWithin((await momentOver({ mesh }, condition)) / exact, 1, tolerance);
  }
  // In a distorted cell a straight edge is curved, and is followed to 10⁻⁴ of the cell.
  const mesh = { kind: "unstructured", size: 0.2, shape: "quad" };
  expectWithin(await momentOver({ mesh }, condition), exact, 1e-4 * 0.2);
});

test("so are a line's cells, and a part of a side", async () => {
  const line = {
    domain: UNIT_INTERVAL,
    mesh: { kind: "grid", cells: [5] },
    problem: { wind: [0] },
  };
  expectWithin(await momentOver(line, "0.13 < x < 0.77"), (0.77 ** 3 - 0.13 ** 3) / 3, 1e-9);
  const boundary = [{ on: "bottom", where: "x < 0.7", kind: "control" }, valueOn("top", 0)];
  expectWithin(await momentOver({ boundary }), 0.7 ** 3 / 3, 1e-9);
});

test("a controlled side alone leaves no control inside, and says which solver it took", async () => {
  const boundary = [{ on: "left", kind: "control" }, valueOn("all", 0)];
  const { summary, fields, nodes } = await optimum({ boundary });
  expect(fields.control.filter((value, node) => value !== 0 && nodes.x[node] > 0)).toHaveLength(0);
  expect(summary.fields.control.max).toBeGreaterThan(0);
  expect(summary.solver).toMatchObject({ kind: "direct", converged: true });
  expect(summary.solver.reason).toMatch(/does not cover control through a side/);
  const both = await optimum({ boundary, problem: { controlIn: 1 } });
  expect(both.summary.cost).toBeLessThan(summary.cost);
});

test("a cache never hands one problem's matrices to another", async () => {
  const cache = new StageCache();
  const side = (where) => [{ on: "left", where, kind: "control" }, valueOn("right", 0)];
  for (const overrides of [
    {},
    { problem: { source: 1 } },
    { problem: { absorption: 1 } },
    { problem: { bounds: [0, 1] } },
    { problem: { bounds: [0, 1], controlIn: "x < 0.5" } },
    { problem: { bounds: [0, 1], controlIn: "x > 0.6" } },
    { problem: { observeIn: "x < 0.5" } },
    { problem: { bounds: [0, 1] }, boundary: side("y < 0.5") },
    { problem: { bounds: [0, 1] }, boundary: side("y > 0.3") },
  ]) {
    const { summary } = await optimum(overrides, { cache });
    expect(summary.cost).toBe((await optimum(overrides)).summary.cost);
  }
});

const CONTROL_LEFT = { on: "left", kind: "control" };

test.each([
  [{ problem: { controlIn: "x > 2" } }, "problem.controlIn", /holds nowhere/],
  [{ problem: { observeIn: 0 } }, "problem.observeIn", /holds nowhere/],
  [{ problem: { controlIn: "heater" } }, "problem.controlIn", /no region “heater”/],
  [{ problem: { observeIn: ["a b"] } }, "problem.observeIn", /no region “a b”/],
  [{ boundary: [valueOn("all", 0), CONTROL_LEFT] }, "boundary[1]", /the first rule wins/],
  [{ boundary: [CONTROL_LEFT, valueOn("all", 0)], mesh: grid(1) }, "boundary[0]", /fix every node/],
  [{ boundary: [{ ...CONTROL_LEFT, where: "y > 2" }] }, "boundary[0]", /no edge/],
  [
    { boundary: [CONTROL_LEFT], domain: { ...UNIT_SQUARE, axisymmetric: true } },
    "boundary[0]",
    /an axis/,
  ],
  [{ problem: { source: "u^2" } }, "problem", /depend on u/],
])("%j is refused", async (overrides, key, message) => {
  const error = await refusalOf(posed(overrides));
  expect([error.key, error.message]).toEqual([
    expect.stringContaining(key),
    expect.stringMatching(message),
  ]);
});

test("a later rule that names a controlled side gives way, with a warning", async () => {
  const { summary } = await optimum({
    boundary: [CONTROL_LEFT, valueOn("left", 0), valueOn("right", 0)],
  });
  expect(summary.fields.control.max).toBeGreaterThan(0);
  expect(summary.warnings.join()).toMatch(/boundary\[1\]/);
});
