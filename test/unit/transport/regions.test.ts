import { describe, expect, test } from "vitest";
import { StageCache } from "../../../src/core/stage-cache.ts";
import { solve } from "../../../src/index.ts";
import { METHODS } from "../../../src/transport/methods/table.ts";
import { box, cutCircle } from "../../support/meshes.ts";
import { LAYERS, plateWith, regionBox, regionDisk } from "../../support/regions.ts";
import {
  expectAllWithin,
  expectWithin,
  fittedOrder,
  refusalOf,
  scenarioWith,
  summaryOf,
  valueOn,
} from "../../support/solving.ts";

const layersWith = (problem, more = {}) => ({
  ...LAYERS,
  problem: { ...LAYERS.problem, ...problem },
  ...more,
});

async function orderOf(overrides, degree, shape, size) {
  const sizes = [size, size / 2, size / 4];
  const errors = [];
  for (const [refinements, each] of sizes.entries()) {
    const mesh = { kind: "unstructured", size: each, shape, refinements };
    const summary = await summaryOf({ ...overrides, mesh, method: { kind: "supg", degree } });
    expect(summary.warnings).toEqual([]);
    errors.push(summary.error.l2);
  }
  return fittedOrder(sizes, errors);
}

describe.each(["triangle", "quad"])("across a meshed interface, on %ss", (shape) => {
  // u = sin(ξ)/k with ξ = x + y/2 − 0.7 has the flux cos(ξ) on both hands of ξ = 0.
  const xi = "(x + y/2 - 0.7)";
  const beyond = {
    name: "beyond",
    kind: "polygon",
    points: [
      [1.2, -1],
      [3, -1],
      [3, 2],
      [-0.3, 2],
    ],
    region: true,
  };
  const exactOfSlant = `sin(3${xi}) / (${xi} > 0 ? 10 : 1)`;
  const slanted = {
    domain: plateWith(beyond),
    problem: {
      wind: [2, 0],
      source: `11.25 sin(3${xi}) + 6 cos(3${xi})`,
      regions: { beyond: { diffusivity: 10, source: `11.25 sin(3${xi}) + 0.6 cos(3${xi})` } },
      exact: exactOfSlant,
    },
    boundary: [valueOn("all", exactOfSlant)],
  };
  // A rod of radius a and k = 10 in a uniform gradient (Maxwell 1873).
  const r2 = "((x - 0.5)^2 + (y - 0.5)^2)";
  const exactOfRod = `(x - 0.5) * (${r2} < 0.09 ? 2/11 : 1 - (9/11) * 0.09 / ${r2})`;
  const round = {
    domain: plateWith(regionDisk("rod", [0.5, 0.5], 0.3)),
    problem: { regions: { rod: { diffusivity: 10 } }, exact: exactOfRod },
    boundary: [valueOn("all", exactOfRod)],
  };

  test.each([
    ["straight", 1, slanted],
    ["straight", 2, slanted],
    ["round", 1, round],
    ["round", 2, round],
  ])("a %s one keeps the full order of degree %i", async (_, degree, overrides) => {
    expect(await orderOf(overrides, degree, shape, 0.1)).toBeGreaterThan(degree + 0.85);
  });
});

test("the heated chip of NGSolve's tutorial reaches 0.01386", async () => {
  const chip = {
    name: "chip",
    kind: "polygon",
    points: [
      [0.5, 0.15],
      [0.65, 0.3],
      [0.5, 0.45],
      [0.35, 0.3],
    ],
    region: true,
  };
  const top = [
    [0.2, 0.8],
    [0.6, 0.8],
  ];
  const { fields, warnings } = await summaryOf({
    domain: {
      kind: "shapes",
      shapes: [box("base", [0, 1], [0, 0.6]), box("lid", ...top), regionBox("top", ...top), chip],
    },
    mesh: { kind: "unstructured", size: 0.05 },
    problem: { regions: { chip: { diffusivity: 1000, source: 1 }, top: { diffusivity: 10 } } },
    boundary: [valueOn("base.0", 0)],
    method: { kind: "supg", degree: 2 },
    probes: [[0.5, 0.3]],
  });
  expectWithin(fields.u.probes[0], 0.01386, 0.002 * 0.01386);
  expect(warnings).toEqual([]);
});

describe("two layers in series are exact", () => {
  const inThePlane = METHODS.filter(({ kind }) => kind !== "petrov-galerkin");

  test.each(inThePlane.map(({ kind }) => kind))("with %s", async (kind) => {
    const { steady } = METHODS.find((method) => method.kind === kind).bind({ kind });
    const inTime = layersWith({ initial: LAYERS.problem.exact }, { time: { end: 0.002 } });
    const { error } = await summaryOf({ ...(steady ? LAYERS : inTime), method: { kind } });
    expect(error.max).toBeLessThan(1e-9);
  });

  test.each([
    ["a grid", { mesh: { kind: "grid", cells: [4, 3] } }],
    [
      "spectral elements",
      { mesh: { kind: "grid", cells: [2, 2] }, method: { kind: "spectral", degree: 4 } },
    ],
    [
      "multigrid",
      {
        mesh: { kind: "unstructured", size: 0.03 },
        solver: { kind: "gmres", preconditioner: "multigrid", tolerance: 1e-12, maxIterations: 20 },
      },
    ],
  ])("with %s", async (_, overrides) => {
    const { error, warnings } = await summaryOf({ ...LAYERS, ...overrides });
    expect(error.max).toBeLessThan(1e-6);
    expect(warnings).toEqual([]);
  });

  test("with a tensor in one of them", async () => {
    // ∂u/∂y = 1 adds kxy to the flux along x, which is 3 in both.
    const exact = "y + (x < 0.5 ? 3x : 1.25 + 0.5x)";
    const regions = {
      steel: {
        diffusivity: [
          [4, 1],
          [1, 2],
        ],
      },
    };
    const { error } = await summaryOf(
      layersWith({ regions, exact }, { boundary: [valueOn("all", exact)] }),
    );
    expect(error.max).toBeLessThan(1e-12);
  });

  test("with k(u) in one of them", async () => {
    // The flux is 1: u = x on the left, and u² = x − 1/4 where k = 2u.
    const exact = "x < 0.5 ? x : sqrt(x - 0.25)";
    const boundary = [valueOn(["plate.1", "plate.3"], exact)];
    const problem = { regions: { steel: { diffusivity: "2u" } }, exact };
    const { error } = await summaryOf(
      layersWith(problem, { boundary, method: { kind: "supg", degree: 2 } }),
    );
    expect(error.max).toBeLessThan(2e-4);
  });

  test("between periodic sides", async () => {
    const { error } = await summaryOf({ ...LAYERS, domain: { ...LAYERS.domain, periodic: ["y"] } });
    expect(error.max).toBeLessThan(1e-12);
  });

  test("and so is their flux", async () => {
    const { fluxes } = await summaryOf({ ...LAYERS, fluxes: ["plate.3", "plate.1"] });
    expectAllWithin(Object.values(fluxes), [1.6, -1.6], 1e-12);
  });
});

test("a heated wire in a sleeve, as a body of revolution", async () => {
  const exact = "x < 0.5 ? ln(2)/2 + (0.25 - x^2)/5 : -ln(x)/2";
  const { error } = await summaryOf({
    domain: { ...plateWith(regionBox("wire", [0, 0.5], [0, 1])), axisymmetric: true },
    mesh: { kind: "unstructured", size: 0.1 },
    problem: { regions: { wire: { diffusivity: 5, source: 4 } }, exact },
    boundary: [valueOn("plate.1", 0)],
    method: { kind: "supg", degree: 2 },
  });
  expect(error.max).toBeLessThan(1e-4);
});

describe("a region's formulas", () => {
  const insulated = { boundary: [], time: { end: 1 }, fluxes: ["all"] };
  const massOf = ({ balance }) => balance.storage;

  test("are read in its own cells alone", async () => {
    const regions = { steel: { diffusivity: "4 + 0 * sqrt(x - 0.5)" } };
    const problem = { diffusivity: "1 + 0 * sqrt(0.5 - x)", regions };
    const summary = await summaryOf(layersWith(problem, { method: { kind: "supg", degree: 2 } }));
    expect(summary.error.max).toBeLessThan(1e-12);
    expect(summary.warnings).toEqual([]);
  });

  test("name their key when they are bad", async () => {
    const error = await refusalOf(
      scenarioWith(layersWith({ regions: { steel: { diffusivity: "0.7 - x" } } })),
    );
    expect(error.key).toBe("problem.regions.steel.diffusivity");
  });

  test("come from the latest region that gives each", async () => {
    const domain = plateWith(
      regionBox("a", [0, 0.6], [0, 1]),
      regionBox("b", [0.4, 1], [0, 1]),
      regionDisk("c", [0.2, 0.5], 0.1),
    );
    const regions = { b: { source: 10 }, a: { source: 1 }, c: { diffusivity: 3 } };
    const summary = await summaryOf({ ...LAYERS, ...insulated, domain, problem: { regions } });
    expectWithin(massOf(summary), 0.4 + 6, 1e-10);
  });

  test("may hold a spike that the points miss, and a pulse that the steps would", async () => {
    const spike = "1e6 / pi * exp(-1e6 * ((x - 0.731)^2 + (y - 0.42)^2))";
    const regions = { steel: { source: `${spike} * (abs(t - 0.6) < 0.005 ? 100 : 0)` } };
    const summary = await summaryOf({ ...LAYERS, ...insulated, problem: { regions } });
    expectWithin(massOf(summary), 1, 0.005);
  });

  test("are warned of if they jump inside cells", async () => {
    const { warnings } = await summaryOf(
      layersWith({ regions: { steel: { diffusivity: "x + y < 1.2 ? 1 : 50" } } }),
    );
    expect(warnings).toEqual([expect.stringContaining("jumps inside cells")]);
  });

  test("set the bounds, the Péclet numbers and the level", async () => {
    const regions = { steel: { diffusivity: 0.25, absorption: 2, source: 6 } };
    const mesh = { kind: "grid", cells: [4, 4] };
    const { bounds, peclet, warnings } = await summaryOf({
      ...LAYERS,
      mesh,
      problem: { wind: [0, 0], regions },
      boundary: [],
    });
    expect([bounds.lower, bounds.upper, warnings]).toEqual([3, 3, []]);
    const windy = await summaryOf({ ...LAYERS, mesh, problem: { wind: [1, 0], regions } });
    expect([peclet, windy.peclet]).toEqual([
      { global: 0, cell: 0 },
      { global: 4, cell: 0.5 },
    ]);
  });

  test("follow a slider through the cache", async () => {
    const cache = new StageCache();
    for (const [k, f] of [
      [4, 0],
      [0.5, 0],
      [0.5, 2],
    ]) {
      const problem = { wind: [1, 0], regions: { steel: { diffusivity: "k", source: "f" } } };
      const scenario = scenarioWith({
        ...LAYERS,
        problem,
        parameters: { k: { value: k }, f: { value: f } },
      });
      const [kept, fresh] = [await solve(scenario, { cache }), await solve(scenario)];
      expect(kept.fields.u).toEqual(fresh.fields.u);
      expect(kept.summary.peclet).toEqual(fresh.summary.peclet);
    }
  });
});

describe("a value on a region's outline", () => {
  const pipe = {
    domain: {
      kind: "shapes",
      shapes: [
        { name: "rim", kind: "circle", center: [0, 0], radius: 1 },
        regionDisk("pipe", [0, 0], 0.4),
      ],
    },
    mesh: { kind: "unstructured", size: 0.1 },
    problem: { exact: "min(1, ln(x^2 + y^2 + 1e-300) / ln(0.16))" },
    boundary: [valueOn("all", 0), valueOn("pipe", 1)],
    method: { kind: "supg", degree: 2 },
  };

  test("holds there, and “all” leaves it alone", async () => {
    const { error, bounds, warnings } = await summaryOf(pipe);
    expect(error.max).toBeLessThan(3e-4);
    expect([bounds.lower, bounds.upper, warnings]).toEqual([0, 1, []]);
  });

  test("takes part in the balance", async () => {
    const { fluxes, balance } = await summaryOf({ ...pipe, fluxes: ["rim", "pipe"] });
    const heat = (2 * Math.PI) / Math.log(2.5);
    expectAllWithin(Object.values(fluxes), [heat, -heat], 1e-3);
    expectWithin(balance.imbalance, 0, 1e-10);
  });

  test("is warned of if an earlier one hides it", async () => {
    const boundary = [valueOn("steel", 1), valueOn("steel.3", 2)];
    const { warnings } = await summaryOf({ ...LAYERS, boundary });
    expect(warnings).toEqual([expect.stringContaining("boundary[1] has no effect inside")]);
  });

  test.each([1, 2])("may name one side, and alone fixes the level: degree %i", async (degree) => {
    const { fields, warnings } = await summaryOf({
      ...LAYERS,
      problem: { source: 2 },
      mesh: { kind: "grid", cells: [4, 2] },
      boundary: [valueOn("steel.3", 1)],
      method: { kind: "supg", degree },
      probes: [
        [0, 0.5],
        [0.5, 0.5],
        [1, 0.5],
      ],
    });
    expectAllWithin(fields.u.probes, [1.25, 1, 1.25], 1e-12);
    expect(warnings).toEqual([]);
  });

  test("also holds where the outline runs along a wall", async () => {
    const { error } = await summaryOf({
      ...LAYERS,
      boundary: [valueOn("plate.3", 0), valueOn("steel.1", 1)],
    });
    expect(error.max).toBeLessThan(1e-12);
  });
});

describe("what does not fit", () => {
  test.each([
    [layersWith({ regions: { stel: {} } }), "problem.regions.stel", "use one of steel"],
    [
      layersWith({ regions: { plate: {} } }),
      "problem.regions.plate",
      'give that shape "region": true',
    ],
    [{ problem: { regions: { a: {} } } }, "problem.regions.a", "make the domain of shapes"],
    [
      { ...LAYERS, boundary: [{ on: "steel.3", kind: "flux", value: 1 }] },
      "boundary[0].on",
      "a line inside the domain",
    ],
    [
      { ...LAYERS, domain: plateWith({ ...cutCircle("steel", [0, 0], 0.5), region: true }) },
      "domain.shapes[1].region",
      "both a hole and a region",
    ],
    [
      { ...LAYERS, domain: { kind: "shapes", shapes: [regionDisk("steel", [0, 0], 1)] } },
      "domain.shapes",
      "the domain is empty",
    ],
  ])("is refused with its cause: %#", async (overrides, key, cause) => {
    const error = await refusalOf(scenarioWith(overrides));
    expect([error.key, error.message]).toEqual([key, expect.stringContaining(cause)]);
  });

  test("a region outside, or under another, is warned of", async () => {
    const shapes = [
      regionDisk("far", [3, 3], 1),
      regionDisk("low", [0.75, 0.5], 0.1),
      regionBox("steel", [0.5, 1], [0, 1]),
    ];
    const regions = { ...LAYERS.problem.regions, low: { diffusivity: 9 } };
    const { warnings, error } = await summaryOf(
      layersWith({ regions }, { domain: plateWith(...shapes) }),
    );
    expect(warnings).toEqual([
      expect.stringContaining("“far” lies outside the domain"),
      expect.stringContaining("problem.regions.low.diffusivity has no effect"),
    ]);
    expect(error.max).toBeLessThan(1e-12);
  });
});

test("a control problem's state has regions and point sources too", async () => {
  // Effort is so dear that the state is the transport problem's own. The cache must see the strength.
  const cache = new StageCache();
  for (const strength of [1, 3]) {
    const problem = {
      regions: LAYERS.problem.regions,
      pointSources: [{ at: [0.3, 0.4], strength }],
    };
    const posed = { ...LAYERS, problem, method: { kind: "galerkin" } };
    const control = { ...posed, problem: { ...problem, kind: "control", beta: 1e12, target: 0 } };
    const { fields } = await solve(scenarioWith({ ...control, solver: { kind: "direct" } }), {
      cache,
    });
    expectAllWithin(fields.state, (await solve(scenarioWith(posed))).fields.u, 1e-9);
  }
});

test("a flow passes regions by, even on a grid that they do not fit", async () => {
  const cavity = (domain) => ({
    version: 1,
    domain,
    mesh: { kind: "grid", cells: [6, 6] },
    problem: { kind: "flow", viscosity: 1 },
    boundary: [
      { on: "plate.2", kind: "velocity", value: [1, 0] },
      { on: "all", kind: "velocity", value: [0, 0] },
    ],
    time: { end: 0.05 },
  });
  const plain = await solve(cavity(plateWith()));
  const drawn = await solve(cavity(plateWith(regionDisk("rod", [0.5, 0.5], 0.2))));
  expect(drawn.fields).toEqual(plain.fields);
  expect(drawn.summary.warnings).toEqual(plain.summary.warnings);
});
