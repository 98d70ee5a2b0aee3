import { grid, line, PLATE_WITH_HOLE, unstructured } from "../support/meshes.ts";
import { fittedOrder, summaryOf, valueOn } from "../support/solving.ts";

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

export const FAMILIES = {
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

export async function l2Order(family, method, divisions) {
  const errors = [];
  for (const n of divisions) {
    const { error } = await summaryOf({ ...family(n), method });
    errors.push(error.l2);
  }
  return -fittedOrder(divisions, errors);
}
