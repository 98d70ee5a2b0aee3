import { describe, expect, test } from "vitest";
import { readGmsh, solve } from "../../src/index.ts";
import { METHODS } from "../../src/transport/methods/table.ts";
import { squareModel, writeGmsh } from "../support/gmsh.ts";
import { cutCircle, grid, line, unstructured } from "../support/meshes.ts";
import {
  expectAllWithin,
  expectWithin,
  refusalOf,
  scenarioWith,
  summaryOf,
  valueOn,
} from "../support/solving.ts";
import { l2Order } from "./manufactured.ts";

const tensor = (xx, xy, yy) => [
  [xx, xy],
  [xy, yy],
];

/** The tensor with these diffusivities along and across the direction at this angle. */
function turned(along, across, angle) {
  const [c, s] = [Math.cos(angle), Math.sin(angle)];
  return tensor(
    along * c * c + across * s * s,
    (along - across) * c * s,
    along * s * s + across * c * c,
  );
}

const valuesOf = async (overrides) => [...(await solve(scenarioWith(overrides))).fields.u];

const PLANE_METHODS = METHODS.filter(({ isOneDimensional }) => !isOneDimensional).flatMap(
  ({ kind, options, isSteady, isTransient }) =>
    (options.degree ? [{ kind }, { kind, degree: 2 }] : [{ kind }]).flatMap((method) => [
      ...(isSteady ? [{ method }] : []),
      ...(isTransient ? [{ method, time: { end: 0.02, step: 0.005 } }] : []),
    ]),
);

// u = sin(3x + 1) exp(y) has u_y = u_yy = u, u_xy = u_x and u_xx = −9u.
const U = "sin(3x + 1) exp(y)";
const U_X = "3 cos(3x + 1) exp(y)";
const CONSTANT = { xx: "1", xy: "(-0.6)", yy: "0.5", divergence: ["0", "0"] };
const VARYING = {
  xx: "(1 + x/2)",
  xy: "(0.3 + 0.2 x y)",
  yy: "(0.5 + y^2/4)",
  divergence: ["(0.5 + 0.2x)", "(0.7y)"],
};

/** With w = (2, 1) and s = 1, a flux on the right and a Robin condition on the top. */
function manufactured({ xx, xy, yy, divergence: [dx, dy] }) {
  const diffusion = `${dx} * ${U_X} + ${dy} * ${U} + (${yy} - 9 * ${xx}) ${U} + 2 * ${xy} * ${U_X}`;
  return {
    problem: {
      diffusivity: tensor(xx, xy, yy),
      wind: [2, 1],
      absorption: 1,
      source: `2 * ${U_X} + 2 ${U} - (${diffusion})`,
      exact: U,
    },
    boundary: [
      { on: "right", kind: "flux", value: `${xx} * ${U_X} + ${xy} * ${U}` },
      { on: "top", kind: "robin", alpha: 2, value: `${xy} * ${U_X} + (${yy} + 2) ${U}` },
      valueOn("all", U),
    ],
  };
}

describe.each([
  ["a constant tensor", CONSTANT],
  ["a varying tensor", VARYING],
])("%s", (_, entries) => {
  test.each([
    ["quad", 1, [12, 24]],
    ["triangle-nw-se", 1, [12, 24]],
    ["quad", 2, [8, 16]],
    ["triangle-sw-ne", 2, [8, 16]],
  ])("converges on %s cells of degree %i", async (shape, degree, divisions) => {
    const family = (n) => ({ ...grid(n, shape), ...manufactured(entries) });
    const order = await l2Order(family, { kind: "supg", degree }, divisions);
    expectWithin(order, degree + 1, 0.15);
  });

  test("is solved to nine digits by spectral elements", async () => {
    const method = { kind: "spectral", degree: 12 };
    const solver = { kind: "substructuring", tolerance: 1e-12 };
    const { error } = await summaryOf({ ...grid(2), ...manufactured(entries), method, solver });
    expect(error.max).toBeLessThan(1e-9);
  });
});

test.each(["supg", "gls", "sgs"])("%s keeps all of ∇·(K∇u) in its residual", async (kind) => {
  // u = x² + 3xy − y² has the gradient (2x + 3y, 3x − 2y), and ∇·K = (0.03, 0.04).
  const [xx, xy, yy] = ["(0.02 + 0.02x)", "(0.01x + 0.01y)", "(0.02 + 0.03y)"];
  const diffusion = `0.03 (2x + 3y) + 0.04 (3x - 2y) + 2 ${xx} + 6 ${xy} - 2 ${yy}`;
  const exact = "x^2 + 3x y - y^2";
  const source = `2 (2x + 3y) + (3x - 2y) - (${diffusion})`;
  for (const shape of ["triangle", "quad"]) {
    const { error } = await summaryOf({
      ...unstructured(0.3, shape),
      problem: { diffusivity: tensor(xx, xy, yy), wind: [2, 1], source, exact },
      boundary: [valueOn("all", exact)],
      method: { kind, degree: 2 },
    });
    expect(error.max).toBeLessThan(1e-10);
  }
});

describe.each(PLANE_METHODS)("$method.kind, degree $method.degree, until $time.end", (choices) => {
  test("gives k I the numbers of k", async () => {
    const k = "0.02 (1 + x y)";
    const withDiffusivity = (diffusivity) =>
      valuesOf({
        ...grid(5),
        ...choices,
        problem: { diffusivity, wind: ["1 + y", 0.6], absorption: 0.5, source: "1 + x" },
      });
    expectAllWithin(await withDiffusivity(tensor(k, 0, k)), await withDiffusivity(k), 1e-10);
  });

  test("gives a turned problem the turned answer", async () => {
    const turnedBy = (angle) => {
      const [c, s] = [Math.cos(angle), Math.sin(angle)];
      const model = squareModel({ n: 5 });
      const nodes = model.nodes.map(([tag, x, y]) => [tag, c * x - s * y, s * x + c * y]);
      return valuesOf({
        ...readGmsh(writeGmsh({ ...model, nodes })),
        ...choices,
        problem: {
          diffusivity: turned(0.06, 0.01, angle + 1),
          wind: [c - 0.4 * s, s + 0.4 * c],
          source: 1,
        },
      });
    };
    expectAllWithin(await turnedBy(0.7), await turnedBy(0), 1e-6);
  });
});

test("SUPG is exact at the nodes along an axis, however much diffuses across it", async () => {
  const exact = "(exp(50 (y - 1)) - exp(-50)) / (1 - exp(-50))";
  const { error, peclet } = await summaryOf({
    ...grid(10),
    problem: { diffusivity: tensor(3, 0, 0.02), wind: [0, 1], exact },
    boundary: [valueOn("bottom", 0), valueOn("top", 1)],
  });
  expect(error.max).toBeLessThan(1e-12);
  expectAllWithin([peclet.global, peclet.cell], [50, 2.5], 1e-10);
});

test.each(["supg", "gls"])(
  "quadratic %s is not held back by diffusion across the wind",
  async (kind) => {
    // u = sin(πy) X(x), where 10⁻⁴ X″ − X′ = 0.1π² X. The layer at x = 1 is far thinner than a cell.
    const rate = (1 - Math.sqrt(1 + 4e-5 * Math.PI ** 2)) / 2e-4;
    const { fields } = await summaryOf({
      ...grid(12),
      problem: { diffusivity: tensor(1e-4, 0, 0.1), wind: [1, 0] },
      boundary: [valueOn("all", "sin(pi y)")],
      method: { kind, degree: 2 },
      probes: [[0.5, 0.5]],
    });
    expectWithin(fields.u.probes[0], Math.exp(rate / 2), 3e-3);
  },
);

test("a Gaussian spreads into the ellipse of its tensor", async () => {
  // Its covariance is C = 0.01 I + 2tK.
  const [xx, xy, yy] = ["(0.01 + 0.1t)", "(0.06t)", "(0.01 + 0.05t)"];
  const [x, y] = ["(x + 0.1 - 0.5t)", "y"];
  const determinant = `(${xx} ${yy} - ${xy}^2)`;
  const form = `(${yy} ${x}^2 - 2 ${xy} ${x} ${y} + ${xx} ${y}^2) / ${determinant}`;
  const exact = `0.01 exp(-${form} / 2) / sqrt${determinant}`;
  const errorWith = async (cells) => {
    const { error } = await summaryOf({
      domain: { kind: "rectangle", x: [-0.6, 0.6], y: [-0.6, 0.6] },
      mesh: { kind: "grid", cells: [cells, cells] },
      problem: { diffusivity: tensor(0.05, 0.03, 0.025), wind: [0.5, 0], initial: exact, exact },
      boundary: [valueOn("all", exact)],
      time: { end: 0.4, step: 0.8 / cells },
    });
    return error.l2;
  };
  const [coarse, fine] = [await errorWith(24), await errorWith(48)];
  expect(fine).toBeLessThan(1e-3);
  expectWithin(Math.log2(coarse / fine), 2, 0.15);
});

test("the explicit step's limit is that of the stiffer direction", async () => {
  const { time } = await summaryOf({
    ...grid(10),
    problem: { diffusivity: tensor(0.01, 0, 2), initial: 1 },
    method: { kind: "explicit-fic" },
    time: { end: 0.01 },
  });
  expectWithin(time.stepLimit, 0.1 ** 2 / (2 * 2), 1e-9);
});

test.each([{ kind: "direct" }, { kind: "gmres" }])("$kind agrees with FreeFEM", async (solver) => {
  const points = [
    [0, 0],
    [2, 0],
    [2.5, 1],
    [0, 1.2],
  ];
  const { fields } = await summaryOf({
    domain: {
      kind: "shapes",
      shapes: [{ name: "plate", kind: "polygon", points }, cutCircle("pipe", [0.8, 0.55], 0.25)],
    },
    mesh: { kind: "unstructured", size: 0.07 },
    problem: {
      diffusivity: tensor("0.2 + 0.1y", "0.08 sin(2x)", "0.05 + 0.02x"),
      wind: [0.5, 0.1],
    },
    boundary: [
      valueOn("pipe", 1),
      valueOn("plate.3", 0),
      { on: "plate.0", kind: "flux", value: 0.05 },
      { on: "plate.2", kind: "robin", alpha: 0.4, value: 0 },
    ],
    method: { kind: "supg", degree: 2 },
    solver,
    probes: [
      [1.5, 0.3],
      [1.5, 0.9],
      [0.3, 0.6],
    ],
  });
  // FreeFEM's quadratic elements on 16,574 vertices, which differ by 10⁻⁵ from those on 4,329.
  expectAllWithin(fields.u.probes, [1.071263, 0.716996, 0.340137], 2e-4);
});

test("a strong tensor breaks Galerkin's bounds without wind, and flux correction keeps them", async () => {
  const boundsWith = async (kind) => {
    const { bounds } = await summaryOf({
      ...grid(12, "triangle-nw-se"),
      problem: { diffusivity: turned(1, 0.001, 0.5) },
      boundary: [valueOn("left", "y > 0.3 ? 1 : 0"), valueOn("bottom", 0)],
      method: { kind },
    });
    return Math.max(bounds.overshoot, bounds.undershoot);
  };
  expect(await boundsWith("galerkin")).toBeGreaterThan(0.01);
  expect(await boundsWith("afc")).toBeLessThan(1e-6);
});

describe("a tensor", () => {
  const refusalWith = (diffusivity, overrides = {}) =>
    refusalOf(scenarioWith({ problem: { diffusivity }, ...overrides }));

  test("that is not positive is refused, with the place if it varies", async () => {
    expect((await refusalWith(tensor(1, 2, 1))).message).toMatch(
      /problem.diffusivity.*not positive: in one direction the diffusivity is [-−]1;/,
    );
    for (const kind of ["supg", "spectral"]) {
      const { reason, place } = await refusalWith(tensor(1, "2x", 1), { method: { kind } });
      expect(reason).toMatch(/not positive at \(/);
      expect(place.point[0]).toBeGreaterThan(0.5);
    }
  });

  test("that is not symmetric is refused, but not one that is only spelled otherwise", async () => {
    const withLower = (formula) => [
      [1, "x/2"],
      [formula, 1],
    ];
    expect((await refusalWith(withLower("y/2"))).reason).toMatch(/not symmetric at/);
    await summaryOf({ problem: { diffusivity: withLower("0.5x") } });
  });

  test("on an interval, or of another shape, is refused", async () => {
    const onLine = { ...line(4), problem: { diffusivity: tensor(1, 0, 1), wind: [1] } };
    expect((await refusalOf(scenarioWith(onLine))).reason).toMatch(/needs two dimensions/);
    expect((await refusalWith([1, 2])).message).toMatch(/\[\[kxx, kxy\], \[kxy, kyy\]\]/);
  });

  test("may vanish in one direction", async () => {
    const { error } = await summaryOf({
      problem: { diffusivity: turned(1, 0, 0.3), exact: "x - 2y" },
      boundary: [valueOn("all", "x - 2y")],
    });
    expect(error.max).toBeLessThan(1e-10);
  });
});
