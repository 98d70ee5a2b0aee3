import { describe, expect, test } from "vitest";
import { drive } from "../../../src/core/drive.ts";
import { StageCache } from "../../../src/core/stage-cache.ts";
import { isAllFinite, largestDifference } from "../../../src/core/vectors.ts";
import { windOfScenario } from "../../../src/flow/wind-scenario.ts";
import { createLink, readLink, readScenario, solve } from "../../../src/index.ts";
import { publishedFor } from "../../../src/published/flow-data.ts";
import { solveSteps } from "../../../src/solve-steps.ts";
import {
  flowExample,
  flowWith,
  grid,
  snapshotsOf,
  summaryFor,
  velocityOn,
} from "../../support/flow.ts";
import { expectWithin, refusalOf, scenarioWith, valueOn } from "../../support/solving.ts";

const SMALL_CAVITY = { mesh: grid(12, 12) };
const STREAM = [velocityOn("left", [1, 0]), { on: "right", kind: "outflow" }];

describe("a refusal", () => {
  test("of a closed domain with net inflow gives the imbalance", async () => {
    const boundary = [velocityOn("left", [2, 0]), velocityOn("right", [0.5, 0])];
    const { key, reason } = await refusalOf(flowWith({ boundary }));
    expect(key).toBe("boundary");
    expect(reason).toMatch(/2 flows in and 0.5 flows out, a net inflow of 1.5/);
  });

  const piece = (name, x) => ({ name, kind: "circle", center: [x, 0], radius: 1 });
  test.each([
    ["boundary", /at t = /, { boundary: [velocityOn("left", ["t", 0])], time: { end: 1 } }],
    [
      "boundary",
      /a piece of the domain/,
      {
        domain: { kind: "shapes", shapes: [piece("a", 0), piece("b", 3)] },
        mesh: { kind: "unstructured", size: 0.5 },
        boundary: [velocityOn("a", ["x", "y"]), { on: "b", kind: "outflow" }],
      },
    ],
    ["problem.viscosity", /zero or positive/, { problem: { viscosity: -1 } }],
    ["problem.viscosity", /one number/, { problem: { viscosity: "1 + x" } }],
    ["problem.viscosity", /end time/, { problem: { viscosity: 0 } }],
    ["problem.density", /positive/, { problem: { density: 0 } }],
    ["problem.dye", /in time/, { problem: { dye: {} } }],
    ["boundary[0].kind", /"velocity"/, { boundary: [valueOn("all", 0)] }],
    ["boundary[0].value", /two components/, { boundary: [velocityOn("top", [1, 0, 0])] }],
    ["boundary[0].value[0]", /no value at/, { boundary: [velocityOn("top", ["sqrt(x-2)", 0])] }],
    ["method.kind", /"fractional-step"/, { method: { kind: "supg" } }],
    ["solver.kind", /"direct"/, { solver: { kind: "gmres" } }],
    ["domain", /two dimensions/, { domain: { kind: "interval", x: [0, 1] }, mesh: grid(4) }],
    ["mesh", /limit/, { mesh: grid(1000, 1000) }],
    ["mesh", /limit/, { mesh: grid(50, 50), problem: { depth: { z: [0, 1], layers: 50 } } }],
    ["time", /limit/, { time: { end: 1e9 } }],
    [
      "mesh.size",
      /limit is 150,000/,
      {
        domain: { kind: "shapes", shapes: [piece("a", 0)] },
        mesh: { kind: "unstructured", size: 0.003 },
      },
    ],
    ["problem.dye", /limit/, { problem: { dye: { diffusivity: 1e9 } }, time: { end: 1 } }],
    ["problem.viscosity", /units/, { problem: { viscosity: 1e300 } }],
    ["problem", /units/, { boundary: [velocityOn("top", [1e200, 0])] }],
    [
      "boundary",
      /for ever/,
      {
        boundary: [
          { on: "left", kind: "outflow", value: 1 },
          STREAM[1],
          { on: "all", kind: "slip" },
        ],
      },
    ],
    [
      "method.convectiveStabilization",
      /limit/,
      {
        problem: { viscosity: 1e-9 },
        boundary: STREAM,
        method: { kind: "fractional-step", convectiveStabilization: "off" },
      },
    ],
    ["probes[0]", /outside/, { probes: [[2, 2]] }],
    ["probes[0]", /\[x, y\]/, { probes: [[0.5, 0.5, 0.5]] }],
    ["problem.forcesOn", /no side/, { problem: { forcesOn: "wing" } }],
  ])("names %s: %s", async (key, reason, overrides) => {
    expect(await refusalOf(flowWith(overrides))).toMatchObject({
      key,
      reason: expect.stringMatching(reason),
    });
  });

  test("keeps a flow's conditions and methods out of a transport problem", async () => {
    expect((await refusalOf(scenarioWith({ boundary: STREAM }))).key).toBe("boundary[0].kind");
    expect((await refusalOf(scenarioWith({ method: { kind: "stokes" } }))).key).toBe("method.kind");
  });
});

test("a fluid that nothing drives is at rest at once", async () => {
  const { solver, fields, warnings } = await summaryFor(flowWith());
  expect(solver).toMatchObject({ converged: true, residual: 0 });
  expect([fields.vx.l2, fields.pressure.l2, warnings]).toEqual([0, 0, []]);
});

test("the earliest velocity rule takes a corner, but nothing crosses an edge with no rule", async () => {
  const cornerSpeed = async (boundary) => {
    const stokes = { boundary, method: { kind: "stokes" }, probes: [[1, 1]] };
    return (await summaryFor(flowWith(stokes))).fields.vx.probes[0];
  };
  const [lid, walls] = [velocityOn("top", [1, 0]), velocityOn(["left", "right"], [0, 0])];
  expect(await cornerSpeed([lid, walls])).toBeCloseTo(1);
  expect(await cornerSpeed([walls, lid])).toBeCloseTo(0);
  expect(await cornerSpeed([lid])).toBeCloseTo(0);
});

test.each(["sin(10 pi t)", "t > 0.5 && t < 0.51 ? 300 : 0"])(
  "a lid at %s is no blow-up",
  async (speed) => {
    const boundary = [velocityOn("top", [speed, 0])];
    const { solver } = await summaryFor(
      flowWith({ mesh: grid(4, 4), boundary, time: { end: 1.3 } }),
    );
    expect(solver.converged).toBe(true);
  },
);

test.each([
  ["with θ = 1 and four passes", { method: { kind: "quasi-implicit", theta: 1, passes: 4 } }],
  ["from a violent start", { problem: { viscosity: 1, initial: [500, 0] } }],
])("a viscous cavity reaches its one steady state %s", async (_, changes) => {
  const cavity = {
    mesh: grid(6, 6),
    problem: { viscosity: 1 },
    boundary: [velocityOn("top", [1, 0])],
  };
  const plain = await solve(flowWith(cavity));
  const changed = await solve(flowWith({ ...cavity, ...changes }));
  expect(largestDifference(changed.fields.vx, plain.fields.vx)).toBeLessThan(1e-4);
});

test("Stokes flow is the same in any units", async () => {
  const centerSpeed = async (side, speed, viscosity) => {
    const { solver, fields } = await summaryFor(
      flowWith({
        domain: { kind: "rectangle", x: [0, side], y: [0, side] },
        problem: { viscosity },
        boundary: [velocityOn("top", [speed, 0])],
        method: { kind: "stokes" },
        probes: [[side / 2, side / 2]],
      }),
    );
    expect(solver.converged).toBe(true);
    return fields.vx.probes[0] / speed;
  };
  const plain = await centerSpeed(1, 1, 1);
  expectWithin(await centerSpeed(1e-6, 20, 1e-3), plain, 1e-10);
  expectWithin(await centerSpeed(1e6, 1e-9, 1e21), plain, 1e-10);
});

test("a blow-up keeps the last good frame, and says what to change", async () => {
  const { summary, fields, snapshots } = await snapshotsOf(
    flowExample("cavity", { ...SMALL_CAVITY, time: { end: 10, step: 0.25 } }),
  );
  expect(summary.solver).toMatchObject({ converged: false, outcome: "divergence" });
  expect(summary.warnings.join()).toMatch(/blew up.*0.25 is longer than the stable one/);
  expect(summary.time.reached).toBe(snapshots.at(-1).moment);
  expect(summary.series.time.at(-1)).toBe(summary.time.reached);
  expect(fields.vx).toEqual(snapshots.at(-1).fields.vx);
  expect(Object.values(fields).every(isAllFinite)).toBe(true);
});

test("a flow that sheds vortices is said not to settle, and is no wind", async () => {
  const mesh = { kind: "unstructured", size: 0.035, grading: [{ on: "cylinder", size: 0.012 }] };
  const shedding = readScenario(flowExample("cylinder", { Re: 150, mesh }));
  const { solver, warnings } = await summaryFor(shedding);
  expect(solver).toMatchObject({ converged: false, outcome: "stagnation" });
  expect(warnings.join()).toMatch(/does not settle.*end time/);

  const { domain, parameters } = shedding;
  const problem = { wind: windOfScenario(shedding) };
  const { key } = await refusalOf(scenarioWith({ domain, parameters, mesh, problem }));
  expect(key).toBe("problem.wind.viscosity");
});

test("the snapshots carry the whole history, each part once", async () => {
  const { summary, snapshots } = await snapshotsOf(
    flowExample("cavity", { ...SMALL_CAVITY, time: { end: 1 } }),
  );
  expect(snapshots.flatMap(({ history }) => history.time)).toEqual(summary.series.time);
  expect(snapshots.at(-1).moment).toBe(1);
});

test("a new viscosity goes on from the running flow only when that is asked for", async () => {
  const cache = new StageCache();
  const run = async (Re, mayContinue) => {
    const scenario = readScenario(flowExample("cavity", { ...SMALL_CAVITY, Re }));
    const residuals = [];
    const onProgress = ({ history }) => history && residuals.push(...history.residual);
    return {
      ...(await drive(solveSteps(scenario, { cache, mayContinue }), { onProgress })),
      residuals,
    };
  };
  await run(100, true);
  const continued = await run(105, true);
  const afresh = await run(105, false);
  expect(continued.summary.flow.isContinued).toBe(true);
  expect(afresh.summary.flow.isContinued).toBeUndefined();
  expect(continued.residuals[0]).toBeLessThan(afresh.residuals[0] / 10);
  expect(largestDifference(continued.frame.fields.vx, afresh.frame.fields.vx)).toBeLessThan(1e-4);
});

describe("a flow as the wind", () => {
  const boundary = [{ on: "right", kind: "outflow" }, velocityOn("all", ["1 + y", 0])];
  const wind = { kind: "flow", viscosity: 0.1, boundary, mesh: grid(6, 6) };
  const heated = (problem, changes) =>
    scenarioWith({
      mesh: grid(16, 16),
      problem: { diffusivity: 0.05, ...problem },
      boundary: [valueOn("left", "y"), valueOn("bottom", 1)],
      ...changes,
    });

  test.each([
    ["SUPG", {}],
    ["quadratic elements", { method: { kind: "supg", degree: 2 } }],
    ["multigrid", { solver: { kind: "gmres", preconditioner: "multigrid" } }],
    ["a run in time", { time: { end: 0.5, step: 0.1 } }],
  ])("acts as its formula does, with %s", async (_, changes) => {
    const computed = await solve(heated({ wind }, changes));
    const written = await solve(heated({ wind: ["1 + y", 0] }, changes));
    expect(largestDifference(computed.fields.u, written.fields.u)).toBeLessThan(1e-4);
  });

  test("serves a control problem, and its link gives the same cost", async () => {
    const controlled = (chosen) => heated({ kind: "control", wind: chosen, beta: 0.01, target: 1 });
    const { scenario } = readLink(createLink(readScenario(controlled(wind))));
    const { cost } = await summaryFor(controlled(["1 + y", 0]));
    expectWithin((await summaryFor(scenario)).cost, cost, 1e-4 * cost);
  });

  test("is refused under its own key", async () => {
    const misnamed = { ...wind, boundary: [velocityOn("lid", [1, 0])] };
    expect((await refusalOf(heated({ wind: misnamed }))).key).toBe("problem.wind.boundary[0].on");
    const rising = { ...wind, boundary: [velocityOn("top", ["t", 0])] };
    expect((await refusalOf(heated({ wind: rising }))).key).toBe("problem.wind");
  });
});

test("published results go with the physical case, not with its mesh", () => {
  const labelsOf = (id, changes) =>
    publishedFor(readScenario(flowExample(id, changes))).map(({ label }) => label);
  expect(labelsOf("cavity", { Re: 400, mesh: grid(7, 9) })).toHaveLength(2);
  expect(labelsOf("cavity", { Re: 300 })).toEqual([]);
  expect(labelsOf("cavity", { boundary: [velocityOn("top", [2, 0])] })).toEqual([]);
  expect(labelsOf("vortex-street")).toContain("Strouhal number");
});

test("theory for moving boundaries gives the known figures", () => {
  const [faxen] = publishedFor(readScenario(flowExample("settling-cylinder")));
  expectWithin(faxen.range[0], -0.03576, 1e-5);
  const [waves] = publishedFor(readScenario(flowExample("hydrofoil")));
  expectWithin(waves.range[0], 2.02, 1e-3);
  const [swing] = publishedFor(readScenario(flowExample("sloshing")));
  const [period, elevation] = swing.points.find(([time, value]) => time > 0 && value > 0.00999);
  expectWithin(period, 1.1818, 1e-4);
  expectWithin(elevation, 0.01, 1e-12);
  const fronts = publishedFor(readScenario(flowExample("dam-break")));
  expect(fronts.map(({ points }) => points[0][1] / 0.146)).toEqual([1, expect.closeTo(1.217)]);
  expect(publishedFor(readScenario(flowExample("water-mill")))).toEqual([]);
});
