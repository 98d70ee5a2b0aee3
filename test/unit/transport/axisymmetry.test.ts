import { describe, expect, test } from "vitest";
import { solve } from "../../../src/index.ts";
import { METHODS } from "../../../src/transport/methods/table.ts";
import { cutCircle } from "../../support/meshes.ts";
import {
  besselFormula,
  cylinder,
  drawn,
  grid,
  radial,
  ROOT,
  SPHERE,
  triangles,
} from "../../support/revolved.ts";
import {
  expectAllWithin,
  expectWithin,
  fittedOrder,
  refusalOf,
  scenarioWith,
  summaryOf,
  valueOn,
} from "../../support/solving.ts";

/** The order of the L2 error, from scenarios with this many cells across. */
async function orderOf(counts, scenarioOf) {
  const errors = [];
  for (const count of counts) errors.push((await summaryOf(scenarioOf(count))).error.l2);
  return -fittedOrder(counts, errors);
}

describe("conduction", () => {
  test.each([1, 2])("in a pipe's wall u is logarithmic, with degree %i", async (degree) => {
    const problem = { exact: "log(x)/log(2)" };
    const rest = {
      boundary: [valueOn("left", 0), valueOn("right", 1)],
      method: { kind: "supg", degree },
    };
    const meshes = [
      (n) => ({ domain: radial([1, 2]), mesh: grid([n]), problem: { ...problem, wind: [0] } }),
      (n) => ({ domain: cylinder([1, 2]), mesh: grid([n, n]), problem }),
      (n) => ({ domain: cylinder([1, 2]), mesh: grid([n, n], "triangle-sw-ne"), problem }),
    ];
    for (const meshed of meshes)
      expectWithin(await orderOf([4, 8, 16], (n) => ({ ...meshed(n), ...rest })), degree + 1, 0.1);
  });

  test("a heated rod that cools through its skin has u = (1 − r²)/4 + 1/2α", async () => {
    const { error, fields, warnings } = await summaryOf({
      domain: cylinder(),
      problem: { source: 1, exact: "(1 - x^2)/4 + 1/4" },
      boundary: [{ on: "right", kind: "robin", alpha: 2, value: 0 }],
      method: { kind: "galerkin", degree: 2 },
    });
    expect(error.max).toBeLessThan(1e-12);
    // 2π ∫ (2 − r²)²/16 r dr
    expectWithin(fields.u.l2, Math.sqrt((7 * Math.PI) / 48), 1e-12);
    expect(warnings).toEqual([]);
  });

  test.each(["quad", "triangle-sw-ne"])("the norm on %s cells is the body's", async (shape) => {
    const { fields } = await summaryOf({
      domain: cylinder([1, 2]),
      mesh: grid([2, 2], shape),
      boundary: [valueOn("all", "y")],
    });
    expectWithin(fields.u.l2, Math.sqrt(Math.PI), 1e-12);
  });

  test.each([1, 2])("a heated sphere has u = (1 − ρ²)/6, with degree %i", async (degree) => {
    const sphere = (n) => ({
      domain: SPHERE,
      mesh: triangles(1 / n),
      problem: { source: 1, exact: "(1 - x^2 - y^2)/6" },
      method: { kind: "galerkin", degree },
    });
    expect(await orderOf([4, 8, 16], sphere)).toBeGreaterThan(degree + 0.8);
    expect((await summaryOf(sphere(8))).warnings).toEqual([]);
  });

  test("a source narrower than a cell puts in its true amount", async () => {
    // A wire of radius a = 0.013 gives u = −(f a²/2) log r outside itself.
    const { fields } = await summaryOf({
      domain: cylinder(),
      mesh: grid([16, 2]),
      problem: { source: "x < 0.013 ? 2/0.013^2 : 0" },
      boundary: [valueOn("right", 0)],
      probes: [[0.5, 0.5]],
    });
    expectWithin(fields.u.probes[0], Math.LN2, 1e-3);
  });

  test("with fluxes alone, the mean over the body is zero", async () => {
    const { error } = await summaryOf({
      domain: cylinder(),
      problem: { source: -4, exact: "x^2 - 1/2" },
      boundary: [{ on: "right", kind: "flux", value: 2 }],
      method: { kind: "galerkin", degree: 2 },
    });
    expect(error.max).toBeLessThan(1e-10);
  });
});

/** u = exp(y − r²) in a stagnation flow, which has no divergence in the body. */
const stagnation = (k) => ({
  diffusivity: k,
  wind: ["-x/2", "1 + y"],
  absorption: 1,
  source: `(x^2 + 2 + y - ${k}*(4*x^2 - 3))*exp(y - x^2)`,
  exact: "exp(y - x^2)",
});
const FIRST_ORDER = ["artificial-diffusion", "upwind", "fic-absorption", "afc"];
const IN_PLANE = METHODS.filter(({ isSteady, isOneDimensional }) => isSteady && !isOneDimensional);

describe("steady methods", () => {
  test.each(IN_PLANE.map(({ kind }) => kind))("%s converges up to the axis", async (kind) => {
    const problem = stagnation(0.1);
    const order = await orderOf([8, 16], (n) => ({
      domain: cylinder(),
      mesh: grid([n, n]),
      problem,
      boundary: [valueOn("all", problem.exact)],
      method: { kind },
    }));
    expect(order).toBeGreaterThan(FIRST_ORDER.includes(kind) ? 0.8 : 1.7);
  });

  test.each(["supg", "gls", "sgs"])("%s has order 3 on quadratic elements", async (kind) => {
    const problem = stagnation(0.1);
    for (const shape of ["quad", "triangle-nw-se"]) {
      const order = await orderOf([4, 8, 16], (n) => ({
        domain: cylinder(),
        mesh: grid([n, n], shape),
        problem,
        boundary: [valueOn("all", problem.exact)],
        method: { kind, degree: 2 },
      }));
      expect(order).toBeGreaterThan(2.8);
    }
  });

  test.each([
    { kind: "supg" },
    { kind: "gls" },
    { kind: "sgs" },
    { kind: "crosswind" },
    { kind: "fic", iterations: 0 },
    { kind: "sgs", degree: 2 },
  ])("the residual of %o has (k/r) ∂u/∂r, so a linear u is exact", async (method) => {
    const { error } = await summaryOf({
      domain: cylinder(method.degree ? [0.1, 1] : [0, 1]),
      mesh: method.kind === "fic" ? grid([8, 8]) : triangles(0.15),
      problem: { diffusivity: 0.03, wind: [0, 1], source: "1 - 0.03/x", exact: "x + y" },
      boundary: [valueOn("all", "x + y")],
      method,
    });
    expect(error.max).toBeLessThan(1e-10);
  });

  test.each(["supg", "petrov-galerkin", "fic-adaptive"])(
    "%s follows a radial outflow, u = r^Pe",
    async (kind) => {
      const outflow = (n) => ({
        domain: radial([1, 2]),
        mesh: grid([n]),
        problem: { diffusivity: 0.1, wind: ["1/x"], exact: "(x/2)^10" },
        boundary: [valueOn("all", "(x/2)^10")],
        method: { kind },
      });
      expect(await orderOf([16, 32, 64], outflow)).toBeGreaterThan(1.8);
      expect((await summaryOf(outflow(16))).warnings).toEqual([]);
    },
  );

  test.each([0.02, 0.06, 0.2])(
    "SUPG is calm on long cells in a pipe of radius %f",
    async (radius) => {
      const { fields } = await summaryOf({
        domain: cylinder([0, radius], [0, 10]),
        mesh: grid([16, 10]),
        problem: { diffusivity: 0.01, wind: [0, 1] },
        boundary: [valueOn("bottom", `cos(3*x/${radius})`), valueOn("top", 1)],
      });
      expect(fields.u.max).toBeLessThan(1.01);
      expect(fields.u.min).toBeGreaterThan(-1.01);
    },
  );

  test("spectral elements converge exponentially, with a flux and a Robin side", async () => {
    const errorAt = async (degree, problem) => {
      const { error, solver } = await summaryOf({
        domain: cylinder(),
        mesh: grid([2, 2]),
        problem,
        boundary: [
          { on: "top", kind: "flux", value: "0.1*exp(y - x^2)" },
          { on: "right", kind: "robin", alpha: 1, value: "0.8*exp(y - 1)" },
          valueOn("all", problem.exact),
        ],
        method: { kind: "spectral", degree },
        solver: { kind: "substructuring", tolerance: 1e-12 },
      });
      expect(solver.iterations).toBeLessThan(30);
      return error.l2;
    };
    const plug = { wind: [0, 1], absorption: 0, source: "(1.3 - 0.4*x^2)*exp(y - x^2)" };
    for (const problem of [stagnation(0.1), { ...stagnation(0.1), ...plug }]) {
      expect(await errorAt(4, problem)).toBeLessThan(1e-4);
      expect(await errorAt(10, problem)).toBeLessThan(1e-10);
    }
  });

  test.each([grid([32, 32]), triangles(0.03)])("multigrid's levels revolve too", async (mesh) => {
    const scenario = { domain: cylinder(), mesh, problem: { source: 1 } };
    const direct = await summaryOf(scenario);
    const solver = { kind: "gmres", preconditioner: "multigrid" };
    const cycled = await summaryOf({ ...scenario, solver });
    expectWithin(cycled.fields.u.max, direct.fields.u.max, 1e-7);
    expect(cycled.solver.iterations).toBeLessThan(12);
  });

  test("a nozzle around a hot ring agrees with FreeFEM", async () => {
    const points = [
      [0, 0],
      [1, 0],
      [1, 1],
      [0.5, 2],
      [0, 2],
    ];
    const { fields } = await summaryOf({
      domain: drawn(
        { name: "nozzle", kind: "polygon", points },
        cutCircle("ring", [0.5, 0.7], 0.2),
      ),
      mesh: triangles(0.05),
      problem: { diffusivity: 0.2, wind: ["-x/4", "1 + y/2"], absorption: 0.5, source: "y" },
      boundary: [
        valueOn("nozzle.0", 0),
        valueOn("ring", 1),
        { on: "nozzle.1", kind: "flux", value: 0.3 },
        { on: "nozzle.2", kind: "robin", alpha: 2, value: 0.5 },
      ],
      method: { kind: "supg", degree: 2 },
      probes: [
        [0, 1],
        [0.3, 1.6],
        [0.9, 0.8],
      ],
    });
    // FreeFEM's quadratic elements on edges of 1/120, with the weight x in each integral.
    expectAllWithin([...fields.u.probes, fields.u.l2], [0.99579, 1.11559, 1.0385, 1.70345], 2e-4);
  });
});

describe("Graetz's pipe, with radius 1 and mean speed 1", () => {
  const k = 0.002;
  const pipe = (wall, probes, degree) =>
    summaryOf({
      domain: cylinder([0, 1], [0, 600]),
      mesh: grid(degree === 1 ? [32, 150] : [8, 50]),
      problem: { diffusivity: k, wind: [0, "2*(1 - x^2)"] },
      boundary: [valueOn("bottom", wall.kind === "value" ? 1 : 0), { on: "right", ...wall }],
      method: { kind: "supg", degree },
      probes,
    });

  test.each([1, 2])("at a fixed temperature Nu = 3.657, with degree %i", async (degree) => {
    // Far down the pipe, u falls as exp(−Nu k y).
    const probes = [336, 480].map((y) => [0, y]);
    const [near, far] = (await pipe({ kind: "value", value: 0 }, probes, degree)).fields.u.probes;
    expectWithin(Math.log(near / far) / (144 * k), 3.657, degree === 1 ? 0.03 : 0.001);
  });

  test.each([1, 2])("at a fixed flux Nu = 4.364, with degree %i", async (degree) => {
    // With the flux k, Nu = 2/(wall − bulk), and the bulk temperature is 4 ∫ (1 − r²) u r dr.
    const radii = Array.from({ length: 200 }, (_, i) => (i + 0.5) / 200);
    const probes = [1, ...radii].map((r) => [r, 480]);
    const [wall, ...across] = (await pipe({ kind: "flux", value: k }, probes, degree)).fields.u
      .probes;
    const excess =
      radii.reduce((sum, r, i) => sum + 4 * (1 - r * r) * r * (wall - across[i]), 0) / 200;
    expectWithin(2 / excess, 4.364, degree === 1 ? 0.01 : 0.001);
  });
});

describe("in time", () => {
  const bessel = besselFormula();
  const cooling = (domain, mesh, method) => ({
    domain,
    mesh,
    problem: {
      wind: domain.kind === "interval" ? [0] : [0, 0],
      initial: bessel,
      exact: `(${bessel})*exp(-${ROOT ** 2}*t)`,
    },
    boundary: [valueOn("right", 0)],
    time: { end: 0.1 },
    method,
  });
  const methods = [
    ...METHODS.filter(({ isTransient }) => isTransient).map(({ kind }) => ({ kind })),
    { kind: "supg", degree: 2 },
    { kind: "taylor-galerkin", mass: "lumped" },
    { kind: "taylor-galerkin", mass: "consistent" },
  ];

  test.each(methods)("a rod cools as J₀ by %o", async (method) => {
    for (const [domain, mesh] of [
      [radial(), grid([16])],
      [cylinder([0, 1], [0, 0.25]), grid([16, 2])],
      [cylinder([0, 1], [0, 0.25]), triangles(1 / 16)],
    ]) {
      const { error, warnings } = await summaryOf(cooling(domain, mesh, method));
      expect(error.max).toBeLessThan(6e-3);
      expect(warnings).toEqual([]);
    }
  });

  test.each(["lumped", "consistent"])("the %s mass is stable at its stated limit", async (mass) => {
    for (const [domain, mesh] of [
      [radial(), grid([12])],
      [cylinder(), grid([12, 3])],
      [cylinder(), grid([6, 6], "triangle-sw-ne")],
    ]) {
      const scenario = cooling(domain, mesh, { kind: "explicit-fic", mass });
      const step = 0.999 * (await summaryOf(scenario)).time.stepLimit;
      const { fields } = await summaryOf({ ...scenario, time: { end: 1000 * step, step } });
      expect(Math.max(fields.u.max, -fields.u.min)).toBeLessThan(1);
    }
  });

  test("an insulated body keeps its heat", async () => {
    const { series } = await summaryOf({
      domain: cylinder(),
      problem: { initial: "y" },
      boundary: [],
      time: { end: 1, step: 0.1 },
    });
    for (const integral of series.integral) expectWithin(integral, Math.PI / 2, 1e-12);
  });
});

describe("messages", () => {
  test("a value on the axis has no effect, and a note offers to remove it", async () => {
    const scenario = { domain: cylinder(), problem: { source: 1 } };
    const plain = await summaryOf(scenario);
    const boundary = [valueOn(["left", "top"], 0), valueOn("all", 0)];
    const named = await summaryOf({ ...scenario, boundary });
    expect(plain.warnings).toEqual([]);
    expect(named.fields).toEqual(plain.fields);
    expect(named.warnings).toEqual([expect.stringMatching(/“left”: that is the axis/)]);
    expect(named.advice[0].remedy.changes.boundary[0].on).toEqual(["top"]);
  });

  test("the wind's divergence is that in the body", async () => {
    const warningsOf = async (wind) =>
      (await summaryOf({ domain: cylinder([1, 2]), problem: { wind } })).warnings.join();
    expect(await warningsOf(["x", "-2*y"])).toBe("");
    expect(await warningsOf(["x", "-y"])).toMatch(/divergence in the body of revolution: ∇·w = 1 /);
    expect(await warningsOf([1, 0])).toMatch(/divergence/);
  });

  test("a domain left of the axis, a periodic radius and a flow are refused", async () => {
    const left = await refusalOf(scenarioWith({ domain: cylinder([-0.5, 1]) }));
    expect(left.message).toMatch(/reaches x = [−-]0.5, but x is the radius/);
    const periodic = await refusalOf(scenarioWith({ domain: { ...cylinder(), periodic: ["x"] } }));
    expect(periodic.message).toMatch(/only along y/);
    const walls = [{ on: "all", kind: "velocity", value: [0, 0] }];
    const wind = { kind: "flow", viscosity: 1, boundary: walls };
    const carried = await refusalOf(scenarioWith({ domain: cylinder(), problem: { wind } }));
    expect(carried.message).toMatch(/flow is solved in the plane/);
    const flow = { version: 1, domain: cylinder(), mesh: triangles(0.2), boundary: walls };
    await expect(solve({ ...flow, problem: { kind: "flow", viscosity: 1 } })).rejects.toThrow(
      /those of the plane/,
    );
  });
});
