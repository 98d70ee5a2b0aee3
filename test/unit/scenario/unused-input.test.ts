import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { solve } from "../../../src/index.ts";
import { scenarioWith, UNIT_INTERVAL, valueOn } from "../../support/solving.ts";

const fault = (name) => JSON.parse(readFileSync(`test/fixtures/faults/${name}.json`, "utf8"));
const summarize = async (scenario) => (await solve(scenario)).summary;
const remedied = (scenario, { advice }) => ({ ...scenario, ...advice[0].remedy.changes });

const LID = fault("rule-shadowed-lid");
const CAVITY = { ...LID, boundary: LID.boundary.toReversed() };
const ROD = { domain: UNIT_INTERVAL, mesh: { kind: "grid", cells: [8] } };
const SPECTRAL = { method: { kind: "spectral", degree: 4 }, mesh: { kind: "grid", cells: [2, 2] } };
const CONTROL = { problem: { kind: "control", beta: 0.01, target: 1 } };
const TIME = { time: { end: 0.01, step: 0.001 } };
/** Long enough for the layer under the lid to fill a cell. */
const FLOW_TIME = { time: { end: 0.5 } };
const HIDDEN = [valueOn("all", 0), valueOn("left", 1)];

const rod = ({ problem = {}, ...rest }) =>
  scenarioWith({ ...ROD, problem: { wind: [0], ...problem }, ...rest });
const withRules = (...boundary) => scenarioWith({ boundary });
const withMesh = (mesh) => scenarioWith({ mesh });
const grid = (...grading) => withMesh({ kind: "grid", cells: [8, 8], grading });
const graded = (...grading) => withMesh({ kind: "unstructured", size: 0.3, grading });
const flow = (problem, rest = {}) => ({
  ...CAVITY,
  problem: { ...LID.problem, ...problem },
  ...rest,
});
const disk = (name, x, radius, subtract = false) => {
  return { name, kind: "circle", center: [x, 0], radius, subtract };
};
const drawn = (...shapes) =>
  scenarioWith({ domain: { kind: "shapes", shapes }, mesh: { kind: "unstructured", size: 0.4 } });

describe("a hidden rule", () => {
  test.each([
    ["transport", fault("rule-shadowed")],
    ["flow", LID],
    ["control", scenarioWith({ ...CONTROL, boundary: HIDDEN })],
    ["spectral elements", scenarioWith({ ...SPECTRAL, boundary: HIDDEN })],
    ["1D", rod({ boundary: [valueOn("all", 0), valueOn(["left", "right"], 1)] })],
  ])("in %s changes no number, and holds once it is moved", async (_kind, scenario) => {
    const summary = await summarize(scenario);
    expect(summary.warnings).toContainEqual(
      expect.stringMatching(/boundary\[1\], on .* no effect: boundary\[0\], on “all”, comes first/),
    );
    const without = await summarize({ ...scenario, boundary: [scenario.boundary[0]] });
    expect(summary.fields).toEqual(without.fields);
    const mended = remedied(scenario, summary);
    expect(mended.boundary).toEqual(scenario.boundary.toReversed());
    expect((await summarize(mended)).warnings).not.toContainEqual(expect.stringMatching(/effect/));
  });

  test("in a wind that is a flow is moved within the wind", async () => {
    const scenario = scenarioWith({
      problem: { wind: { ...LID.problem, boundary: LID.boundary } },
    });
    const summary = await summarize(scenario);
    expect(summary.warnings).toEqual([expect.stringContaining("problem.wind.boundary[1]")]);
    expect(remedied(scenario, summary).problem.wind.boundary).toEqual(CAVITY.boundary);
  });

  test.each([
    [[valueOn("left", 0), valueOn("left", 1)], /Keep the one/, [valueOn("left", 0)]],
    [[valueOn("all", 0), valueOn("all", 1)], /Keep the one/, [valueOn("all", 0)]],
    [
      [valueOn(["left", "top"], 0), valueOn(["top", "right"], 1)],
      /boundary\[1\] has no effect on “top”:/,
      [valueOn(["left", "top"], 0), valueOn("right", 1)],
    ],
    [
      [valueOn("all", 0, "x < 0.9"), valueOn(["left", "right"], 1)],
      /boundary\[1\] has no effect on “left”:/,
      [valueOn("left", 1), valueOn("all", 0, "x < 0.9"), valueOn("right", 1)],
    ],
    [
      [valueOn("left", 0), valueOn("all", 1, "x < 0.01 && y > 0.5")],
      /boundary\[0\], on “left”, comes first/,
      [valueOn("all", 1, "x < 0.01 && y > 0.5"), valueOn("left", 0)],
    ],
    [
      [valueOn("left", 2, "y < 0.5"), valueOn("all", 0), valueOn("left", 1)],
      /boundary\[0\] and boundary\[1\] come first/,
      [valueOn("left", 2, "y < 0.5"), valueOn("left", 1), valueOn("all", 0)],
    ],
  ])("has a remedy that leaves nothing hidden (%#)", async (rules, finding, mended) => {
    const summary = await summarize(withRules(...rules));
    expect(summary.warnings).toEqual([expect.stringMatching(finding)]);
    expect(summary.advice[0].remedy.changes).toEqual({ boundary: mended });
    expect((await summarize(withRules(...mended))).warnings).toEqual([]);
  });
});

test.each([
  [fault("steady-with-t"), /steady, so t is read as 0 in boundary\[0\]\.value\. Give it an end/],
  [scenarioWith({ problem: { source: "t", wind: ["t", 0] } }), /wind\[0\] and problem\.source/],
  [scenarioWith({ problem: { ...CONTROL.problem, target: "t" } }), /problem\.target\. Leave t/],
  [scenarioWith({ ...SPECTRAL, problem: { source: "1 + t" } }), /steady.*problem\.source/],
  [flow({ force: ["t", 0] }), /steady.*problem\.force\[0\]/],
  [withRules(valueOn("all", 0, "x >= t")), /boundary\[0\]\.where/],
  [scenarioWith({ ...TIME, problem: { initial: "t" } }), /only at the start.*problem\.initial/],
  [flow({ dye: { initial: "t" } }, FLOW_TIME), /problem\.dye\.initial/],
  [flow({ dye: { inflow: 1 } }, FLOW_TIME), /dye\.inflow has no effect/],
  [flow({ initial: [1, 0] }, { method: { kind: "stokes" } }), /problem\.initial has no effect/],
  [withMesh({ kind: "unstructured", size: "0.3 + t" }), /t is read as 0 in mesh\.size/],
  [rod({ problem: { source: "y" } }), /y is read as 0 in problem\.source/],
  [rod({ mesh: { ...ROD.mesh, shape: "triangle-sw-ne" } }), /mesh\.shape has no effect/],
  [rod({ domain: { ...UNIT_INTERVAL, periodic: true }, problem: { absorption: 1 } }), /periodic/],
  [grid({ on: "all", ratio: 1.1 }, { on: "top", ratio: 1.2 }), /grading\[1\] .* on “top”/],
  [graded({ on: "left", size: 0.5 }), /grading\[0\] .* only make cells smaller/],
  [graded({ on: "left", size: 0.2 }, { on: "all", size: 0.1 }), /grading\[1\] asks for smaller/],
  [drawn(disk("a", 0, 1), disk("b", 3, 0.5, true)), /“b” cuts nothing/],
  [drawn(disk("b", 0, 0.5, true), disk("a", 0, 1)), /“b” cuts nothing/],
  [drawn(disk("a", 0, 1), disk("b", 0, 0.5)), /“b” adds nothing/],
])("what has no effect gets one warning (%#)", async (scenario, finding) => {
  expect((await summarize(scenario)).warnings).toEqual([expect.stringMatching(finding)]);
});

test.each([
  [scenarioWith({ problem: { source: 1 }, method: { kind: "supg", theta: 0.7 } }), "method.theta"],
  [
    scenarioWith({
      problem: { source: 1, wind: [50, 0] },
      method: { kind: "fic", iterations: 0, relaxation: 0.5 },
    }),
    "method.relaxation",
  ],
  [
    scenarioWith({
      problem: { source: 1 },
      method: { kind: "fic-absorption", beta: 1, iterations: 5 },
    }),
    "method.iterations",
  ],
  [
    flow({}, { ...FLOW_TIME, method: { kind: "quasi-implicit", passes: 1, theta: 1 } }),
    "method.theta",
  ],
  [
    scenarioWith({
      ...SPECTRAL,
      problem: { source: 1 },
      solver: { kind: "substructuring", outer: "none" },
    }),
    "solver.outer",
  ],
  [
    scenarioWith({
      ...SPECTRAL,
      problem: { source: 1, wind: ["y", 0] },
      solver: { kind: "substructuring", outer: "none", interface: "sweep", innerSteps: 1 },
    }),
    "solver.interface and solver.innerSteps",
  ],
])("an option that is said to have no effect has none (%#)", async (scenario, keys) => {
  const summary = await summarize(scenario);
  expect(summary.advice.map(({ warning }) => warning)).toEqual([expect.stringContaining(keys)]);
  const without = await summarize(remedied(scenario, summary));
  expect([without.fields, without.advice]).toEqual([summary.fields, undefined]);
});

test.each([
  [
    "a closing all",
    rod({ boundary: [valueOn("left", 1), valueOn("right", 2), valueOn("all", 0)] }),
  ],
  ["a rule that is hidden in part", withRules(valueOn("left", 1, "y < 0.5"), valueOn("left", 0))],
  ["a rule that only repeats", withRules(valueOn("all", 0), valueOn("left", 0))],
  ["a grading for the rest", grid({ on: "top", ratio: 1.2 }, { on: "all", ratio: 1.1 })],
  ["an island in a hole", drawn(disk("a", 0, 1), disk("b", 0, 0.5, true), disk("c", 0, 0.2))],
  [
    "a start from the exact solution",
    rod({
      ...TIME,
      problem: { initial: "exp(-pi^2 t) sin(pi x)", exact: "exp(-pi^2 t) sin(pi x)" },
    }),
  ],
])("%s gets no warning", async (_name, scenario) => {
  expect((await summarize(scenario)).warnings).toEqual([]);
});

test.each([
  [rod({ time: { end: 1, courant: 0.1 } }), /Without wind, time.courant has no effect/],
  [
    scenarioWith({
      problem: {
        wind: {
          ...LID.problem,
          boundary: [
            { on: "left", kind: "velocity", value: ["abs(y - 0.5) < 0.01", 0] },
            { on: "right", kind: "outflow" },
          ],
        },
      },
    }),
    /^In the flow that is the wind: The opening .* too narrow/,
  ],
])("a solve passes on what it could not use (%#)", async (scenario, finding) => {
  expect((await summarize(scenario)).warnings).toEqual([expect.stringMatching(finding)]);
});
