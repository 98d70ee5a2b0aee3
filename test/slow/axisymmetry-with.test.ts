import { describe, expect, test } from "vitest";
import { exportScenario, solve } from "../../src/index.ts";
import { box, cutCircle } from "../support/meshes.ts";
import {
  besselFormula,
  cylinder,
  drawn,
  grid,
  radial,
  ROOT,
  SPHERE,
  triangles,
} from "../support/revolved.ts";
import {
  expectAllWithin,
  expectWithin,
  inspect,
  scenarioWith,
  summaryOf,
  valueOn,
} from "../support/solving.ts";

// A body of revolution together with each of the equation's other features.

const QUADRATIC = { kind: "supg", degree: 2 };

test("the heat that leaves a rod is all that is made in it", async () => {
  const { fluxes } = await summaryOf({
    domain: cylinder([0, 2], [0, 3]),
    problem: { source: 1 },
    boundary: [valueOn("right", 0)],
    fluxes: ["right", "left"],
  });
  expectWithin(fluxes.right, 12 * Math.PI, 1e-10);
  expectWithin(fluxes.left, 0, 1e-12);
});

test("a wind carries π R² w u through a pipe", async () => {
  const { fluxes } = await summaryOf({
    domain: cylinder([0, 2], [0, 3]),
    problem: { diffusivity: 0.01, wind: [0, 0.5] },
    boundary: [valueOn("bottom", 3)],
    fluxes: ["bottom", "top"],
  });
  expectAllWithin([fluxes.bottom, fluxes.top], [-6 * Math.PI, 6 * Math.PI], 1e-10);
});

test("the resistances of a lagged pipe's two layers add up", async () => {
  const { fluxes } = await summaryOf({
    domain: drawn(box("wall", [1, 3], [0, 1]), { ...box("lagging", [2, 3], [0, 1]), region: true }),
    mesh: triangles(0.2),
    problem: { regions: { lagging: { diffusivity: 0.1 } } },
    boundary: [valueOn("wall.3", 1), { on: "all", where: "x > 2.999", kind: "value", value: 0 }],
    method: QUADRATIC,
    fluxes: ["wall.3"],
  });
  expectWithin(-fluxes["wall.3"], (2 * Math.PI) / (Math.log(2) + 10 * Math.log(1.5)), 1e-5);
});

test("a point source on the axis is a point, and gives 1/4πρ", async () => {
  const { fields } = await summaryOf({
    domain: SPHERE,
    mesh: triangles(0.08),
    problem: { pointSources: [{ at: [0, 0], strength: 4 * Math.PI }] },
    method: QUADRATIC,
    probes: [
      [0.3, 0.4],
      [0, -0.8],
    ],
  });
  expectAllWithin(fields.u.probes, [1, 0.25], 1e-3);
});

test("a point source beside the axis is a ring of that strength", async () => {
  const { fields, fluxes } = await summaryOf({
    domain: SPHERE,
    mesh: triangles(0.08),
    problem: { pointSources: [{ at: [0.3, 0.4], strength: 4 * Math.PI }] },
    method: QUADRATIC,
    probes: [[0, 0]],
    fluxes: ["ball"],
  });
  // By the symmetry of Green's function, the center sees what it would send to the ring.
  expectWithin(fields.u.probes[0], 1, 2e-3);
  expectWithin(fluxes.ball, 4 * Math.PI, 1e-10);
});

test.each([QUADRATIC, { kind: "sgs", degree: 2 }])(
  "a tensor's residual is whole in %o",
  async (method) => {
    // With u = r² + r y, K∇u = (4.5r + 2y, 2r + y/2) k, whose divergence is (9.5 + 2y/r) k.
    const { error } = await summaryOf({
      domain: cylinder([0.5, 1.5]),
      problem: {
        diffusivity: [
          [0.02, 0.005],
          [0.005, 0.01],
        ],
        wind: [0, 1],
        source: "x - 0.01*(9.5 + 2*y/x)",
        exact: "x^2 + x*y",
      },
      boundary: [valueOn("all", "x^2 + x*y")],
      method,
    });
    expect(error.max).toBeLessThan(1e-10);
  },
);

test.each([QUADRATIC, { kind: "spectral" }])(
  "a pipe may repeat along its axis, by %o",
  async (method) => {
    const { error } = await summaryOf({
      domain: { ...cylinder([0, 1], [0, 2 * Math.PI]), periodic: ["y"] },
      mesh: grid(method.degree ? [4, 32] : [2, 3]),
      problem: {
        wind: [0, 1],
        source: "(5 - x^2)*sin(y) + (1 - x^2)*cos(y)",
        exact: "(1 - x^2)*sin(y)",
      },
      method,
    });
    expect(error.max).toBeLessThan(1e-4);
  },
);

test("with k = 1 + u, Kirchhoff's u + u²/2 is logarithmic", async () => {
  const { error } = await summaryOf({
    domain: radial([1, 2]),
    mesh: grid([16]),
    problem: { diffusivity: "1 + u", wind: [0], exact: "sqrt(1 + 3*log(x)/log(2)) - 1" },
    boundary: [valueOn("left", 0), valueOn("right", 1)],
    method: QUADRATIC,
  });
  expect(error.max).toBeLessThan(2e-5);
});

test.each(["minres", "bpcg", "direct"])("control's cost is the body's, by %s", async (kind) => {
  const beta = 0.01;
  for (const mesh of [grid([32, 4]), triangles(0.04)]) {
    const { summary } = await solve({
      version: 1,
      domain: cylinder(),
      mesh,
      problem: { kind: "control", diffusivity: 1, wind: [0, 0], beta, target: besselFormula() },
      boundary: [valueOn("right", 0)],
      solver: { kind },
      probes: [[0, 0.5]],
    });
    // The target J₀ is an eigenfunction, with ‖J₀‖² = π J₁² = 0.84670.
    const price = beta * ROOT ** 4;
    expectWithin(summary.fields.state.probes[0], 1 / (1 + price), 3e-3);
    expectWithin(summary.cost, (0.8467 / 2) * (price / (1 + price)), 3e-4);
    expect(summary.solver.iterations).toBeLessThan(25);
  }
});

describe("computed winds", () => {
  const windOf = async (domain, mesh, wind) =>
    (
      await inspect(
        scenarioWith({ domain, mesh, problem: { wind: { kind: "potential", ...wind } } }),
      )
    ).problem.wind;

  test.each([grid([5, 5]), triangles(0.2)])(
    "a pipe has plug flow, up to its axis",
    async (mesh) => {
      for (const spec of [
        { velocity: [0, 2] },
        { inlets: ["bottom"], outlets: ["top"], speed: 2 },
      ]) {
        const wind = await windOf(cylinder(), mesh, spec);
        for (const x of [0, 0.01, 0.5]) expectAllWithin(wind.at(x, 0.43), [0, 2], 1e-6);
      }
    },
  );

  test("between two disks the flow falls as 1/r", async () => {
    const duct = { inlets: ["left"], outlets: ["right"], speed: 1 };
    const wind = await windOf(cylinder([1, 4]), grid([12, 4]), duct);
    expectAllWithin(wind.at(2.6, 0.3), [1 / 2.6, 0], 1e-3);
  });

  test("past a sphere it is Stokes's ψ = r² (1 − 1/ρ³)/2", async () => {
    const domain = drawn(box("stream", [0, 12], [-12, 12]), cutCircle("sphere", [0, 0], 1));
    const wind = await windOf(domain, triangles("0.04*hypot(x, y)^1.5"), { velocity: [0, 1] });
    for (const [x, y] of [
      [1.1, 0],
      [1, 1],
      [0.02, -1.5],
      [0.5, 2],
    ]) {
      const rho = Math.hypot(x, y);
      const exact = [(-1.5 * x * y) / rho ** 5, 1 - 1 / rho ** 3 + (1.5 * x * x) / rho ** 5];
      expectAllWithin(wind.at(x, y), exact, 0.04);
    }
  });

  test("all that enters a narrowing nozzle leaves it", async () => {
    const points = [
      [0, 0],
      [1, 0],
      [1, 1],
      [0.4, 2],
      [0.4, 3],
      [0, 3],
    ];
    const { fluxes, warnings } = await summaryOf({
      domain: drawn({ name: "nozzle", kind: "polygon", points }),
      mesh: triangles(0.1),
      problem: {
        wind: { kind: "potential", inlets: ["nozzle.0"], outlets: ["nozzle.4"], speed: 1 },
      },
      boundary: [valueOn("nozzle.0", 1)],
      fluxes: ["nozzle.0", "nozzle.2", "nozzle.4"],
    });
    expectAllWithin(Object.values(fluxes), [-Math.PI, 0, Math.PI], 1e-8);
    expect(warnings).toEqual([]);
  });

  test("a drawn wind carries as much out of a pipe as in, and none through its wall", async () => {
    const stroke = [
      [0.2, 0.2],
      [0.7, 1],
      [0.1, 1.8],
    ];
    const { fluxes } = await summaryOf({
      domain: cylinder([0, 1], [0, 2]),
      mesh: triangles(0.1),
      problem: { wind: { kind: "drawn", strokes: [stroke], open: ["bottom", "top"], speed: 1 } },
      boundary: [valueOn("bottom", 1)],
      fluxes: ["bottom", "right", "top"],
    });
    expect(fluxes.top).toBeGreaterThan(1);
    expectAllWithin([fluxes.bottom + fluxes.top, fluxes.right], [0, 0], 1e-8);
  });

  test("a sphere's Nusselt number tends to Boussinesq's 2 √(Pe/π)", async () => {
    const diffusivity = 0.001;
    const { fluxes } = await summaryOf({
      domain: drawn(box("stream", [0, 8], [-8, 8]), cutCircle("sphere", [0, 0], 1)),
      mesh: { ...triangles(1), grading: [{ on: "sphere", size: 0.02, growth: 0.25 }] },
      problem: { diffusivity, wind: { kind: "potential", velocity: [0, 1] } },
      boundary: [valueOn("stream.0", 0), valueOn("sphere", 1)],
      method: QUADRATIC,
      fluxes: ["sphere"],
    });
    // With the diameter 2, Pe = 2/k and the heat is 2π k Nu. The next term of Nu is about 1 in 50.
    const nusselt = -fluxes.sphere / (2 * Math.PI * diffusivity);
    expectWithin(nusselt / (2 * Math.sqrt(2 / diffusivity / Math.PI)), 1, 0.03);
  });

  test("a potential flow cannot arrive across the axis", async () => {
    await expect(windOf(cylinder(), grid([4, 4]), { velocity: [1, 0] })).rejects.toThrow(/axis/);
  });
});

test("each export says that it is of a body of revolution", async () => {
  const scenario = scenarioWith({ domain: cylinder(), mesh: grid([1, 2]) });
  const textOf = async (format) => [...(await exportScenario(scenario, format)).pieces].join("");
  expect(await textOf("vtu")).toContain('Name="Axisymmetric"');
  expect(await textOf("csv")).toMatch(/^x,y,u,circumference\s+0,0,0,0\s+1,0,0,6\.283/);
  expect(await textOf("slice")).toMatch(/^distance,x,y,u,circumference/);
  expect(await textOf("mtx")).toContain("% Axisymmetric");
});
