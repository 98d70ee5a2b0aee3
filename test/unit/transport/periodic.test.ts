import { describe, expect, test } from "vitest";
import { solve } from "../../../src/index.ts";
import { METHODS } from "../../../src/transport/methods/table.ts";
import { box, cutCircle } from "../../support/meshes.ts";
import {
  expectAllWithin,
  expectWithin,
  fittedOrder,
  refusalOf,
  scenarioWith,
  summaryOf,
  UNIT_SQUARE,
  valueOn,
} from "../../support/solving.ts";

const TORUS = { ...UNIT_SQUARE, periodic: ["x", "y"] };
const CHANNEL = { ...UNIT_SQUARE, periodic: ["x"] };
const gridOf = (cells, shape = "quad") => ({ kind: "grid", cells: [cells, cells], shape });

/** u = sin θ with θ = 2π(x + y) + 1, which has no symmetry about any side. */
const ANGLE = "(2pi (x + y) + 1)";
const wave = (absorption = 1) => ({
  domain: TORUS,
  boundary: [],
  problem: {
    diffusivity: 0.1,
    wind: [1, 0.5],
    absorption,
    source: `(0.8 pi^2 + ${absorption}) sin${ANGLE} + 3pi cos${ANGLE}`,
    exact: `sin${ANGLE}`,
  },
});

const grading = [{ on: "left", ratio: 1.02 }];
const uneven = (cells, shape) => ({ kind: "unstructured", size: `(0.7 + 0.6x y)/${cells}`, shape });

describe.each([1, 2])("elements of degree %i converge at their order", (degree) => {
  test.each([
    ["a grid of quadrilaterals", (cells) => gridOf(cells)],
    ["a graded grid of triangles", (cells) => ({ ...gridOf(cells, "triangle-nw-se"), grading })],
    [
      "uneven triangles",
      (cells) => ({ ...uneven(cells, "triangle"), refinements: cells / 10 - 1 }),
    ],
    ["uneven quadrilaterals", (cells) => uneven(cells, "quad")],
  ])("on %s", async (_, meshOf) => {
    const errors = [];
    for (const cells of [10, 20]) {
      const method = { kind: "galerkin", degree };
      const summary = await summaryOf({ ...wave(), mesh: meshOf(cells), method });
      expect(summary.warnings).toEqual([]);
      errors.push(summary.error.l2);
    }
    expect(fittedOrder([2, 1], errors)).toBeGreaterThan(degree + 0.6);
  });
});

test("the mesher makes opposite sides match, however their sizes differ", async () => {
  for (const size of ["0.01 + 0.4x", "y > 0.9 && x < 0.1 ? 0.004 : 0.3", "0.01 + abs(x - 0.03)"]) {
    for (const shape of ["triangle", "quad"]) {
      const mesh = { kind: "unstructured", size, shape };
      const probes = [0, 1].map((x) => [x, 0.37]);
      const [left, right] = (await summaryOf({ ...wave(), mesh, probes })).fields.u.probes;
      expectWithin(left, right, 1e-9, `${size} ${shape}`);
    }
  }
});

/** With every datum moved by half the period, the solution moves too, if no method feels the seam. */
const spotAt = (center) => `exp(20 (cos(2pi (x - ${center})) + cos(2pi (y - ${center})) - 2))`;
const PLANE_METHODS = METHODS.filter((method) => !method.isOneDimensional);
const RUNS = PLANE_METHODS.flatMap(({ kind, isSteady, isTransient }) => [
  ...(isSteady ? [[kind, "steady"]] : []),
  ...(isTransient ? [[kind, "in time"]] : []),
]);

test.each(RUNS)("%s, %s, does not feel the seam", async (kind, run) => {
  const valuesAround = async (center) => {
    const data = run === "steady" ? { source: spotAt(center) } : { initial: spotAt(center) };
    const summary = await summaryOf({
      domain: TORUS,
      mesh: gridOf(12, "triangle-sw-ne"),
      boundary: [],
      problem: { diffusivity: 0.005, wind: [1, 0.5], absorption: 2, ...data },
      method: { kind },
      ...(run === "in time" && { time: { end: 0.1, step: 0.01 } }),
      probes: [-0.1, 0, 0.1, 0.2].map((by) => [(center + by + 1) % 1, (center + by / 2 + 1) % 1]),
    });
    return summary.fields.u.probes;
  };
  expectAllWithin(await valuesAround(0), await valuesAround(0.5), 1e-6);
});

test("a hill leaves, comes back, and keeps its mass", async () => {
  const { summary } = await solve(
    scenarioWith({
      domain: TORUS,
      mesh: { kind: "unstructured", size: 0.06 },
      boundary: [],
      problem: { diffusivity: 0, wind: [1, -1], initial: spotAt(0.5).replace("20", "2") },
      method: { kind: "supg", degree: 2 },
      time: { end: 1, step: 0.005 },
      probes: [[0.5, 0.5]],
    }),
  );
  expectWithin(summary.fields.u.probes[0], 1, 0.02);
  const mass = summary.series.integral;
  expectWithin(mass.at(-1), mass[0], 1e-13);
});

test.each([
  [{ kind: "gmres", preconditioner: "ilu" }, gridOf(24), 1],
  [{ kind: "bicgstab", preconditioner: "gauss-seidel" }, gridOf(24), 1],
  [{ kind: "gmres", preconditioner: "multigrid" }, gridOf(24), 1],
  [{ kind: "gmres", preconditioner: "multigrid" }, gridOf(11), 2],
  [{ kind: "gmres", preconditioner: "multigrid" }, { ...gridOf(24), grading }, 1],
  [{ kind: "gmres", preconditioner: "multigrid" }, uneven(24, "triangle"), 1],
])("%j agrees with the direct solver on %j", async (solver, mesh, degree) => {
  const posed = { ...wave(), mesh, method: { kind: "supg", degree }, probes: [[1, 0.3]] };
  const summary = await summaryOf({ ...posed, solver });
  expect(summary.solver.converged).toBe(true);
  if (solver.preconditioner === "multigrid") expect(summary.solver.iterations).toBeLessThan(15);
  expectAllWithin(summary.fields.u.probes, (await summaryOf(posed)).fields.u.probes, 1e-5);
});

test("with nothing to fix its level, u has the mean zero, and a net source is refused", async () => {
  const posed = { ...wave(0), mesh: gridOf(16), method: { kind: "galerkin", degree: 2 } };
  const summary = await summaryOf(posed);
  expect(summary.error.l2).toBeLessThan(1e-3);
  expect(summary.warnings.join()).toMatch(/mean was set to zero/);
  const fed = scenarioWith({ ...posed, problem: { source: 1 } });
  expect((await refusalOf(fed)).message).toMatch(/must balance/);
});

test.each([1, 2, 3])("%i spectral elements across resolve the wave", async (cells) => {
  const method = { kind: "spectral", degree: 16 };
  const summary = await summaryOf({ ...wave(), mesh: gridOf(cells), method, probes: [[1, 1]] });
  expect(summary.error.max).toBeLessThan(1e-7);
  expect(summary.error.l2).toBeLessThan(1e-7);
  expectWithin(summary.fields.u.probes[0], Math.sin(1), 1e-7);
});

test("a control problem has the optimum of a single wave", async () => {
  // With a = 4π²k and b = 2πw, the state is the target over 1 + β(a² + b²).
  const { summary } = await solve({
    version: 1,
    domain: TORUS,
    mesh: gridOf(32),
    problem: { kind: "control", diffusivity: 0.1, wind: [1, 0], target: "cos(2pi x)", beta: 0.01 },
    boundary: [],
    probes: [[1, 0.4]],
  });
  const gain = 1 / (1 + 0.01 * ((0.4 * Math.PI ** 2) ** 2 + 4 * Math.PI ** 2));
  expectWithin(summary.fields.state.probes[0], gain, 0.01);
});

test("a drawn cell with a hole conducts as Rayleigh's array of cylinders does", async () => {
  // Between rows of insulating cylinders that fill the share f, k is about (1 − f)/(1 + f).
  const shapes = [box("cell", [0, 1], [0, 1]), cutCircle("left", [0, 0.5], 0.2)];
  const { summary } = await solve(
    scenarioWith({
      domain: {
        kind: "shapes",
        shapes: [...shapes, cutCircle("right", [1, 0.5], 0.2)],
        periodic: ["x"],
      },
      mesh: { kind: "unstructured", size: 0.05 },
      boundary: [valueOn("cell.0", 0), { on: "cell.2", kind: "flux", value: 1 }],
      method: { kind: "galerkin", degree: 2 },
      probes: [[0.25, 1]],
    }),
  );
  const share = Math.PI * 0.04;
  expectWithin(summary.fields.u.probes[0], (1 + share) / (1 - share), 2e-3);
});

test("a region may meet one end of a seam only, and sets the level of u", async () => {
  const heater = { ...box("heater", [0, 0.3], [0.23, 0.61]), region: true };
  const summary = await summaryOf({
    domain: { kind: "shapes", shapes: [box("cell", [0, 1], [0, 1]), heater], periodic: ["x", "y"] },
    mesh: { kind: "unstructured", size: 0.1 },
    boundary: [],
    problem: { wind: [1, 0], regions: { heater: { source: 2, absorption: 1 } } },
  });
  expectAllWithin([summary.fields.u.min, summary.fields.u.max], [2, 2], 1e-9);
});

describe("what does not fit", () => {
  const warningsOf = async (overrides) =>
    (await summaryOf({ domain: CHANNEL, ...overrides })).warnings;

  test("“all” is the sides that are left", async () => {
    const summary = await summaryOf({
      domain: CHANNEL,
      problem: { source: 8 },
      probes: [[0, 0.5]],
    });
    expectWithin(summary.fields.u.probes[0], 1, 1e-12);
    expect(summary.warnings).toEqual([]);
  });

  test.each([
    [{ boundary: [valueOn("left", 1), valueOn("all", 0)] }, /no effect on “left”/],
    [{ problem: { wind: ["1 + x", "-y"] } }, /wind does not match.* 1 at \(0, .* 2 at \(1, /],
    [{ boundary: [valueOn("bottom", "x")] }, /given value does not match/],
    [
      { problem: { initial: "x" }, time: { end: 0.01, step: 0.001 } },
      /initial value does not match/,
    ],
    [{ problem: { exact: "x" } }, /exact solution does not match/],
    [
      { problem: { diffusivity: 0, wind: [1, 0], source: 1 }, mesh: uneven(8, "triangle") },
      /closed streamlines/,
    ],
  ])("%j is told of", async (overrides, message) => {
    expect(await warningsOf(overrides)).toContainEqual(expect.stringMatching(message));
  });

  // prettier-ignore
  const step = { name: "step", kind: "polygon", points: [[0, 0], [2, 0], [2, 1], [1, 1], [1, 2], [0, 2]] };
  test.each([
    [step, /the left one at \(0, 1\.\d+\) faces no right one/],
    [{ name: "disc", kind: "circle", center: [0, 0], radius: 1 }, /no straight left and right/],
  ])("$name cannot be periodic", async (shape, message) => {
    const domain = { kind: "shapes", shapes: [shape], periodic: ["x"] };
    const error = await refusalOf(
      scenarioWith({ domain, mesh: { kind: "unstructured", size: 0.3 } }),
    );
    expect(error.key).toBe("domain.periodic");
    expect(error.message).toMatch(message);
  });
});
