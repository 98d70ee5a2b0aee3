import { describe, expect, test } from "vitest";
import { solve } from "../../src/index.ts";
import { METHODS } from "../../src/transport/methods/table.ts";
import { ends, onInterval, onSquare, orderOf, solved } from "../support/nonlinear.ts";
import { expectWithin, refusalOf, valueOn } from "../support/solving.ts";

/** u u′ = k u″ has the standing shock −tanh(x/2k). */
function standingShock(k, cells, rest = {}) {
  const exact = `-tanh(x/(2*${k}))`;
  const boundary = [valueOn("all", exact)];
  return onInterval([-1, 1], cells, { diffusivity: k, wind: ["u"], exact }, { boundary, ...rest });
}

/** With k = 1 + u², Kirchhoff's transform θ = u + u³/3 is harmonic. Cardano's formula inverts it. */
const fromKirchhoff = (theta) => `2 sinh(asinh(1.5 (${theta}))/3)`;

function kirchhoffSquare(cells, rest = {}) {
  const exact = fromKirchhoff("exp(x) sin(y)");
  const boundary = [valueOn("all", exact)];
  return onSquare(cells, { diffusivity: "1 + u^2", exact }, { boundary, ...rest });
}

describe("Burgers' equation", () => {
  test.each([
    ["galerkin", 1, 2],
    ["supg", 1, 2],
    ["galerkin", 2, 3],
    ["supg", 2, 3],
  ])("%s of degree %i has order %i", async (kind, degree, order) => {
    const method = { kind, degree };
    const found = await orderOf([40, 80], (cells) => standingShock(0.1, cells, { method }));
    expectWithin(found, order, 0.1);
  });

  test.each(METHODS.filter(({ isSteady }) => isSteady).map(({ kind }) => kind))(
    "%s finds the standing shock",
    async (kind) => {
      const { error } = await solved(standingShock(0.1, 41, { method: { kind } }));
      expect(error.max).toBeLessThan(kind === "upwind" ? 0.05 : 0.003);
    },
  );

  test("a shock that is thinner than the cells stays in the middle", async () => {
    const { fields } = await solved(standingShock(1e-4, 50, { probes: [[-0.2], [0], [0.2]] }));
    fields.u.probes.forEach((value, i) => expectWithin(value, 1 - i, 1e-3));
  });

  // u = −A tanh(A (x − z)/2k) with both boundary values gives z.
  test.each([
    [0.1, 0.861613],
    [0.01, 0.73746],
  ])("raising the left value by %f moves the shock to %f", async (excess, place) => {
    const rest = { boundary: ends(1 + excess, -1), probes: [[place]] };
    const summary = await solved(
      onInterval([-1, 1], 200, { diffusivity: 0.05, wind: ["u"] }, rest),
    );
    expectWithin(summary.fields.u.probes[0], 0, 1e-3);
  });

  test("pseudo-time carries a shock to where the boundary values want it", async () => {
    const exact = "-tanh((x - 0.3)/0.05)";
    const problem = { diffusivity: 0.025, wind: ["u"], exact };
    const rest = { boundary: [valueOn("all", exact)] };
    const { error, newton } = await solved(onInterval([0, 1], 200, problem, rest));
    expect(newton.pseudoSteps).toBeGreaterThan(0);
    expect(error.max).toBeLessThan(1e-5);
  });

  test.each(["crosswind", "afc"])("%s keeps a slanted shock near the bounds", async (kind) => {
    const boundary = [valueOn("left", 1.5), valueOn("right", -0.5), valueOn("bottom", "1.5 - 2x")];
    // The characteristics give a fan up to y = ½, and then a shock along x = ½ + y/2.
    const probes = [
      [0.6, 0.25],
      [0.5, 0.9],
    ];
    const rest = { boundary, probes, method: { kind } };
    const summary = await solved(onSquare(12, { diffusivity: 1e-3, wind: ["u", 1] }, rest));
    expectWithin(summary.fields.u.probes[0], 0.6, 0.05);
    expectWithin(summary.fields.u.probes[1], 1.5, 0.03);
    expect(summary.bounds.overshoot).toBeLessThan(kind === "afc" ? 1e-6 : 0.02);
  });
});

describe("a diffusivity k(u)", () => {
  // In 1D the transform is linear between the nodes, so they are exact.
  test.each([
    ["1 + u^2", 0, ends(0, 3), fromKirchhoff("12x")],
    ["u^3", 0, ends(0, 1), "x^0.25"],
    ["1/u", 0, ends(1, 1000), "1000^x"],
    ["u", 1, ends(0, 0), "sqrt(x (1 - x))"],
    ["1 - u", 3.9, ends(0, 0), "1 - sqrt(1 - 3.9 x (1 - x))"],
  ])("%s is exact at the nodes", async (diffusivity, source, boundary, exact) => {
    const scenario = onInterval([0, 1], 50, { diffusivity, source, exact }, { boundary });
    expect((await solved(scenario)).error.max).toBeLessThan(1e-9);
  });

  test.each([
    ["quad", 1],
    ["triangle-sw-ne", 1],
    ["quad", 2],
    ["triangle-sw-ne", 2],
  ])("converges on the shape %s with degree %i", async (shape, degree) => {
    const rest = { shape, method: { kind: "supg", degree } };
    expectWithin(await orderOf([6, 12], (cells) => kirchhoffSquare(cells, rest)), degree + 1, 0.15);
  });

  test("quadratic SUPG holds a quadratic, because its residual has k′(u) |∇u|²", async () => {
    const problem = {
      diffusivity: "0.1 (1 + u)",
      wind: [3],
      source: "6x - 0.2 - 0.6x^2",
      exact: "x^2",
    };
    const rest = { boundary: ends(0, 1), method: { kind: "supg", degree: 2 } };
    expect((await solved(onInterval([0, 1], 4, problem, rest))).error.l2).toBeLessThan(1e-9);
  });

  test.each([
    { kind: "gmres", preconditioner: "multigrid" },
    { kind: "bicgstab", preconditioner: "ilu" },
  ])("the solver %o agrees with the direct one", async (solver) => {
    const direct = await solved(kirchhoffSquare(16));
    const { fields } = await solved(kirchhoffSquare(16, { solver }));
    expectWithin(fields.u.l2, direct.fields.u.l2, 1e-9);
  });

  test("one that jumps at a threshold keeps its Kirchhoff transform", async () => {
    const problem = { diffusivity: "u < 0.5 ? 1 : 10", exact: "min(5.5x, 0.45 + 0.55x)" };
    const { error } = await solved(onInterval([0, 1], 50, problem, { boundary: ends(0, 1) }));
    expect(error.max).toBeLessThan(2e-3);
  });

  test("one that would have to be negative is named", async () => {
    const { summary } = await solve(onInterval([0, 1], 20, { diffusivity: "1 - u", source: 10 }));
    expect(summary.solver.converged).toBe(false);
    expect(summary.warnings.join()).toMatch(/No solution was found.*problem\.diffusivity/);
  });

  test("with nothing to fix the level of u it is refused", async () => {
    const scenario = onInterval([0, 1], 10, { diffusivity: "1 + u^2" }, { boundary: [] });
    expect((await refusalOf(scenario)).message).toMatch(/fixes the level of u/);
  });
});

describe("sources that hold u", () => {
  const bratu = (strength, initial?) =>
    onInterval([0, 1], 100, { source: `${strength} exp(u)`, initial }, { probes: [[0.5]] });

  // u(½) = 2 ln cosh(θ/4), for either root of θ = √(2λ) cosh(θ/4).
  test.each([
    [undefined, 1.5171646],
    ["4 sin(pi x)", 10.9387028],
  ])("Bratu's problem from the start %s", async (initial, theta) => {
    const { fields, warnings } = await solved(bratu(1, initial));
    const exact = 2 * Math.log(Math.cosh(theta / 4));
    expectWithin(fields.u.probes[0], exact, 2e-4 * exact);
    expect(warnings).toEqual([]);
  });

  test("Bratu's problem is solved just below its fold at 3.5138, and has no solution past it", async () => {
    await solved(bratu(3.513));
    const { summary } = await solve(bratu(3.52));
    expect(summary.solver).toMatchObject({ converged: false, outcome: "divergence" });
    expect(summary.warnings).toEqual([expect.stringMatching(/no solution.*last iterate/)]);
  });

  test("a dead core, where √u meets the edge of its domain", async () => {
    const exact = "(100/12)^2 max(0, x - 1 + sqrt(0.12))^4";
    const rest = { boundary: [valueOn("right", 1)] };
    const summary = await solved(onInterval([0, 1], 100, { source: "-100 sqrt(u)", exact }, rest));
    expect(summary.error.max).toBeLessThan(3e-4);
  });

  test("a sink that switches off at 0 leaves a free boundary", async () => {
    const problem = { source: "u > 0 ? -8 : 0", exact: "4 max(0, x - 0.5)^2" };
    const rest = { boundary: [valueOn("right", 1)] };
    expect((await solved(onInterval([0, 1], 50, problem, rest))).error.max).toBeLessThan(1e-3);
  });

  test("Michaelis-Menten uptake stays on the near side of its pole", async () => {
    const rest = { boundary: [valueOn("right", 1)], fluxes: ["right"] };
    const summary = await solved(onInterval([0, 1], 200, { source: "-100u/(0.01 + u)" }, rest));
    // u′²/2 = 100 (u − K ln(1 + u/K)), since u and u′ vanish far inside.
    expectWithin(summary.fluxes.right, -Math.sqrt(200 * (1 - 0.01 * Math.log(101))), 0.01);
    expect(summary.fields.u.min).toBeGreaterThan(-1e-6);
  });

  test("radiation alone fixes the level, and carries off the source", async () => {
    const boundary = [{ on: "right", kind: "flux", value: "-5.67e-8 (u^4 - 300^4)" }];
    const rest = { boundary, probes: [[0.1]], fluxes: ["right"] };
    const summary = await solved(onInterval([0, 0.1], 20, { diffusivity: 20, source: 1e6 }, rest));
    expectWithin(summary.fields.u.probes[0], (1e5 / 5.67e-8 + 300 ** 4) ** 0.25, 1e-6);
    expectWithin(summary.fluxes.right, 1e5, 1e-4);
  });
});
