import { describe, expect, test } from "vitest";
import { largestDifference } from "../../src/core/vectors.ts";
import { solve } from "../../src/index.ts";
import {
  grid,
  LINE_MESHES,
  line,
  PLANE_MESHES,
  PLATE_WITH_HOLE,
  unstructured,
} from "../support/meshes.ts";
import { expectWithin, fittedOrder, scenarioWith, summaryOf, valueOn } from "../support/solving.ts";

// A manufactured solution with Δu = −8u, under k = 1 + x/2, w = (2, 1) and s = 1. In 1D, u″ = −9u.
const U = "sin(3x + 1) exp(y)";
const U_X = "3 cos(3x + 1) exp(y)";
const K = "(1 + x/2)";

function inPlane(meshed, [right, top], extraRules = []) {
  return {
    ...meshed,
    problem: {
      diffusivity: K,
      wind: [2, 1],
      absorption: 1,
      source: `8 ${K} ${U} + 1.5 * ${U_X} + 2 ${U}`,
      exact: U,
    },
    boundary: [
      ...extraRules,
      { on: right, kind: "flux", value: `${K} ${U_X}` },
      { on: top, kind: "robin", alpha: 2, value: `(${K} + 2) ${U}` },
      valueOn("all", U),
    ],
  };
}

function onLine(cells, rightRule) {
  const source = `9 ${K} ${U} + 1.5 * ${U_X} + ${U}`;
  return {
    ...line(cells),
    problem: { diffusivity: K, wind: [2], absorption: 1, source, exact: U },
    boundary: [{ on: "right", ...rightRule }, valueOn("left", U)],
  };
}

/** The outward normal of the hole points to its center. */
const FLUX_INTO_HOLE = `${K} ((0.5 - x) ${U_X} + (0.5 - y) ${U}) / 0.2`;

function aroundHole(cells, shape, holeRule) {
  const meshed = unstructured(1 / cells, shape, PLATE_WITH_HOLE);
  return inPlane(meshed, ["plate.1", "plate.2"], [{ on: "hole", ...holeRule }]);
}

const ROBIN_HOLE = { kind: "robin", alpha: 1, value: `${FLUX_INTO_HOLE} + ${U}` };

const FAMILIES = {
  "a line with a flux end": (n) => onLine(n, { kind: "flux", value: `${K} ${U_X}` }),
  "a line with a Robin end": (n) =>
    onLine(n, { kind: "robin", alpha: 2, value: `${K} ${U_X} + 2 ${U}` }),
  "a grid of quadrilaterals": (n) => inPlane(grid(n), ["right", "top"]),
  "a grid of triangles": (n) => inPlane(grid(n, "triangle-nw-se"), ["right", "top"]),
  "triangles around a hole with a value": (n) =>
    aroundHole(n, "triangle", { kind: "value", value: U }),
  "triangles around a Robin hole": (n) => aroundHole(n, "triangle", ROBIN_HOLE),
  "quadrilaterals around a hole with a flux": (n) =>
    aroundHole(n, "quad", { kind: "flux", value: FLUX_INTO_HOLE }),
};

async function l2Order(family, method, divisions) {
  const errors = [];
  for (const n of divisions) {
    const { error } = await summaryOf({ ...family(n), method });
    errors.push(error.l2);
  }
  return -fittedOrder(divisions, errors);
}

describe.each(Object.entries(FAMILIES))("on %s", (_name, family) => {
  test.each(["galerkin", "supg"])("linear %s has L2 order 2", async (kind) => {
    expectWithin(await l2Order(family, { kind }, [16, 32, 64]), 2, 0.1, "order");
  });

  test.each(["galerkin", "supg", "gls", "sgs"])("quadratic %s has L2 order 3", async (kind) => {
    expectWithin(await l2Order(family, { kind, degree: 2 }, [12, 24, 48]), 3, 0.15, "order");
  });
});

test.each(["artificial-diffusion", "upwind"])(
  "%s is first order in a strong wind",
  async (kind) => {
    const problem = { diffusivity: 1e-8, wind: [1], source: "cos(x)", exact: "sin(x)" };
    const family = (n) => ({ ...line(n), problem, boundary: [valueOn("left", 0)] });
    expectWithin(await l2Order(family, { kind }, [64, 128, 256]), 1, 0.1, "order");
  },
);

test.each([...LINE_MESHES, ...PLANE_MESHES])(
  "without absorption on %s, SUPG, GLS and SGS differ only on quadratic elements",
  async (_name, meshed) => {
    const wind = meshed.domain.kind === "interval" ? [1] : [1, 0.5];
    const problem = { diffusivity: 0.02, wind, source: 1 };
    const gaps = async (degree) => {
      const [supg, gls, sgs] = await Promise.all(
        ["supg", "gls", "sgs"].map(async (kind) => {
          const scenario = scenarioWith({ ...meshed, problem, method: { kind, degree } });
          return (await solve(scenario)).fields.u;
        }),
      );
      return [supg, gls, sgs].map((u, i, all) => largestDifference(u, all[(i + 1) % 3]));
    };
    expect(Math.max(...(await gaps(1)))).toBeLessThan(1e-13);
    expect(Math.min(...(await gaps(2)))).toBeGreaterThan(1e-3);
  },
);
