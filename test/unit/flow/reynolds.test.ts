import { expect, test } from "vitest";
import "../../../app/shell/kinds.ts";
import { reynoldsControl } from "../../../app/problems/flow/setup/edits/reynolds.ts";
import { readScenario } from "../../../src/index.ts";
import { runToEnd } from "../../../src/core/steps.ts";
import { takeReading } from "../../../src/sweep/reading.ts";
import { runSweep } from "../../../src/sweep/run.ts";
import { flowWith, grid, ring, summaryFor, velocityOn, WATER } from "../../support/flow.ts";

// prettier-ignore
const TEE = [[0, 0], [8, 0], [8, 1], [3, 1], [3, 4], [2, 4], [2, 1], [0, 1]];

const junction = (boundary) =>
  flowWith({
    domain: { kind: "shapes", shapes: [{ name: "t", kind: "polygon", points: TEE }] },
    mesh: { kind: "unstructured", size: 0.3 },
    problem: { viscosity: 0.1 },
    boundary,
  });

/** Water in a gap of 2 mm. Poiseuille's mean speed is Δp H²/12μL = Δp/120. */
const gap = (pressure, changes = {}) =>
  flowWith({
    domain: { kind: "rectangle", x: [0, 0.04], y: [0, 0.002] },
    mesh: grid(20, 12),
    problem: WATER,
    boundary: [
      { on: "left", kind: "outflow", value: pressure },
      { on: "right", kind: "outflow" },
    ],
    ...changes,
  });

const OUTLET = { on: "t.1", kind: "outflow" };

test.each([
  ["its inlet", [velocityOn("t.7", ["6y(1-y)", 0]), OUTLET], 10],
  ["the stronger inlet", [velocityOn("t.7", [1, 0]), velocityOn("t.4", [0, -2]), OUTLET], 20],
])("a junction is judged by %s, in the page too", async (_, boundary, wanted) => {
  const { flow, peclet } = await summaryFor(junction(boundary));
  expect(flow.reynolds).toBeCloseTo(wanted, 9);
  expect(peclet.global).toBe(flow.reynolds);
  expect(flow.length).toBeCloseTo(1, 9);
  expect(flow.reynoldsBy).toMatchObject({ speedOf: "inlet", lengthOf: "inlet" });
  expect(reynoldsControl(readScenario(junction(boundary))).value).toBeCloseTo(wanted, 9);
});

test("a duct that is sucked empty is judged by its outlet", async () => {
  const { flow } = await summaryFor(junction([velocityOn("t.4", [0, "6(x-2)(3-x)"]), OUTLET]));
  expect(flow.reynolds).toBeCloseTo(10, 9);
});

test("a stream that enters at a slant has its own speed", async () => {
  const { flow } = await summaryFor(
    flowWith({
      domain: ring(0.5, 2),
      mesh: { kind: "unstructured", size: 0.4 },
      boundary: [velocityOn("outer", [0.6, 0.8])],
      method: { kind: "stokes" },
    }),
  );
  expect(flow.speed).toBeCloseTo(1, 9);
  expect(flow.reynolds).toBeCloseTo(10, 9);
});

test.each(["fractional-step", "stokes"])("under a pressure, %s finds U itself", async (kind) => {
  const { flow } = await summaryFor(gap(2, { method: { kind } }));
  expect(flow.reynoldsBy.speedOf).toBe("throughflow");
  expect(flow.speed / (2 / 120)).toBeCloseTo(1, 1);
  expect(flow.reynolds).toBeCloseTo((flow.speed * 0.002) / 1e-6, 9);
});

test("a pulsing flow is judged at its fastest", async () => {
  const slipping = gap("40 cos(2 pi t)", { time: { end: 1 } });
  slipping.boundary.push({ on: "all", kind: "slip" });
  // ρ ∂u/∂t = Δp/L
  expect((await summaryFor(slipping)).flow.speed * 2 * Math.PI).toBeCloseTo(1, 1);
});

test("a sweep under a pressure reaches the Reynolds numbers that it names", async () => {
  const over = [{ vary: "peclet", from: 5, to: 20, count: 2 }];
  const scenario = readScenario(gap(2));
  const sweep = { over, methods: [scenario.method], measure: "steps" };
  const read = async (point, wantsSamples) => runToEnd(takeReading(point, wantsSamples));
  const { points } = await runSweep(scenario, sweep, read);
  expect(points.map(({ at }) => at[0])).toEqual([5, 20]);
  for (const { at, scenario: solved } of points) {
    expect((await summaryFor(solved)).flow.reynolds / at[0]).toBeCloseTo(1, 2);
  }
});
