import { expect } from "vitest";
import { objectionLine, objectionTo } from "../../src/catalog/objections.ts";
import { readCoefficient } from "../../src/formula/coefficient.ts";
import { readScenario, solve } from "../../src/index.ts";
import { FEATURES } from "../../src/scenario/features.ts";
import { box } from "../support/meshes.ts";
import { expectWithin, refusalOf, valueOn } from "../support/solving.ts";

// One manufactured problem on [1, 2] × [0, 1] that takes any set of features.
//
//   θ = 1 + m ξ + 2ξ² sin 2πy + t/2, with ξ = x − 1.5.
//
// The slope m is 1 on the left. On the right it makes up for a region that conducts better, and for
// a row of point sources along ξ = 0. If the diffusivity has the factor g = 1 + u/2, then
// θ = u + u²/4 is Kirchhoff's potential, with ∇θ = g ∇u. Otherwise u is θ.

const NAMES = FEATURES.map(({ name }) => name);
export const SINGLES = NAMES.map((name) => [name]);
export const PAIRS = NAMES.flatMap((name, i) => NAMES.slice(i + 1).map((other) => [name, other]));
/** Control and spectral elements refuse the second, and still meet all other pairs in the first. */
export const CROWDS = [NAMES.filter((name) => name !== "nonlinear"), NAMES];

const WIND = [0.4, 0.3];
const ABSORPTION = 0.5;
const REGION_FACTOR = 3;
/** How much the row of point sources lowers the slope. */
const KINK = 2;

/** The formulas for one side of ξ = 0, where the diffusivity has the factor c and θ the slope m. */
function half(has, isTransient, c, m) {
  const [xx, xy, yy] = (has("tensor") ? [0.2, 0.1, 0.08] : [0.2, 0, 0.2]).map((k) => c * k);
  const [xi, sin, cos] = ["(x - 1.5)", "sin(2pi y)", "cos(2pi y)"];
  const theta = `(1 + ${m} * ${xi} + 2 ${xi}^2 ${sin} ${isTransient ? "+ t/2" : ""})`;
  const [dx, dy] = [`(${m} + 4 ${xi} ${sin})`, `(4pi ${xi}^2 ${cos})`];
  const [dxx, dxy, dyy] = [`4 ${sin}`, `8pi ${xi} ${cos}`, `(-8pi^2 ${xi}^2 ${sin})`];
  const g = has("nonlinear") ? `sqrt(1 + ${theta})` : 1;
  const exact = has("nonlinear") ? `(2 ${g} - 2)` : theta;
  const flux = `(${xx} * ${dx} + ${xy} * ${dy})`;
  const radial = has("axisymmetric") ? `${flux}/x` : 0;
  const diffusion = `${xx} * ${dxx} + ${2 * xy} * ${dxy} + ${yy} * ${dyy} + ${radial}`;
  const carried = `(${isTransient ? 0.5 : 0} + ${WIND[0]} * ${dx} + ${WIND[1]} * ${dy}) / ${g}`;
  const entry = (k) => (has("nonlinear") ? `${k} (1 + u/2)` : k);
  const tensor = [
    [entry(xx), entry(xy)],
    [entry(xy), entry(yy)],
  ];
  return {
    diffusivity: has("tensor") ? tensor : entry(xx),
    source: `${carried} + ${ABSORPTION} * ${exact} - (${diffusion})`,
    exact,
    flux,
  };
}

function domainWith(has) {
  const keys = {
    ...(has("periodic") && { periodic: ["y"] }),
    ...(has("axisymmetric") && { axisymmetric: true }),
  };
  if (!has("regions")) return { kind: "rectangle", x: [1, 2], y: [0, 1], ...keys };
  const insert = { ...box("insert", [1.5, 2], [0, 1]), region: true };
  return { kind: "shapes", shapes: [box("plate", [1, 2], [0, 1]), insert], ...keys };
}

/** One at the middle of each cell's edge. Together they stand for a line source. */
function pointSources(has, cells) {
  const strength = (0.2 * KINK * (has("axisymmetric") ? 3 * Math.PI : 1)) / cells;
  return Array.from({ length: cells }, (_, j) => ({ at: [1.5, (j + 0.5) / cells], strength }));
}

/** The explicit schemes find a stable step themselves. */
function timeFor(method, cells) {
  const isExplicit = ["explicit-fic", "taylor-galerkin"].includes(method.kind);
  return isExplicit ? { end: 0.04 } : { end: 0.2, step: 0.8 / cells };
}

/** In control the exact solution is the target, so the best control is none. */
function problemWith(features, { isControl, isTransient, shape = "quad", method, solver }, cells) {
  const has = (name) => features.includes(name);
  const factor = has("regions") ? REGION_FACTOR : 1;
  const left = half(has, isTransient, 1, 1);
  const right = half(has, isTransient, factor, (has("pointSources") ? 1 - KINK : 1) / factor);
  const bySide = (key) => `x < 1.5 ? ${left[key]} : ${right[key]}`;
  const exact = bySide("exact");
  const [bottomSide, rightSide, topSide, leftSide] = has("regions")
    ? ["plate.0", "plate.1", "plate.2", "plate.3"]
    : ["bottom", "right", "top", "left"];
  const scenario = {
    version: 1,
    domain: domainWith(has),
    mesh:
      shape === "unstructured"
        ? { kind: shape, size: 1 / cells }
        : { kind: "grid", cells: [cells, cells], shape },
    problem: {
      ...(isControl
        ? { kind: "control", beta: 1, target: exact }
        : { kind: "transport", ...(isTransient && { initial: exact }) }),
      diffusivity: left.diffusivity,
      wind: WIND,
      absorption: ABSORPTION,
      source: has("regions") ? left.source : bySide("source"),
      ...(has("regions") && {
        regions: { insert: { diffusivity: right.diffusivity, source: right.source } },
      }),
      ...(has("pointSources") && { pointSources: pointSources(has, cells) }),
    },
    boundary: [
      { on: rightSide, kind: "robin", alpha: 1, value: `${right.flux} + ${right.exact}` },
      valueOn(has("periodic") ? leftSide : [leftSide, bottomSide, topSide], exact),
    ],
    method,
    solver,
    ...(isTransient && { time: timeFor(method, cells) }),
    ...(!isControl && { fluxes: [leftSide] }),
  };
  const circumference = has("axisymmetric") ? 2 * Math.PI : 1;
  const leaving = `${circumference} (${left.flux} - ${WIND[0]} * ${left.exact})`;
  return { scenario, exact, leaving };
}

/** The balance closes, and in a steady problem the right amount leaves through x = 1. */
function expectBalance({ balance, fluxes }, { scenario, leaving }) {
  const largest = Math.max(...Object.values(balance.sides).map(Math.abs));
  expectWithin(balance.imbalance, 0, 1e-5 * largest, "imbalance");
  if (scenario.time) return;
  const { at } = readCoefficient("leaving", leaving, new Map());
  // The midpoint rule is all but exact for a smooth periodic function.
  const shares = Array.from({ length: 32 }, (_, j) => at(1, (j + 0.5) / 32) / 32);
  const exact = shares.reduce((sum, share) => sum + share);
  expectWithin(fluxes[scenario.fluxes[0]], exact, 0.1 * largest, "flux");
}

/** The root of the mean square of the error at the nodes. */
function errorOf({ summary, nodes, fields }, { scenario, exact }) {
  expect(summary.solver.converged, summary.warnings.join(" ")).toBe(true);
  const { at } = readCoefficient("exact", exact, new Map());
  const values = fields.u ?? fields.state;
  const squares = values.map((u, i) => (u - at(nodes.x[i], nodes.y[i], scenario.time?.end)) ** 2);
  // Off a grid, nodes may lie close to the point sources, where u is not that of a line source.
  const avoidsRow = scenario.problem.pointSources && scenario.mesh.kind === "unstructured";
  const counted = squares.filter((_, i) => !avoidsRow || Math.abs(nodes.x[i] - 1.5) > 0.2);
  return Math.sqrt(counted.reduce((sum, square) => sum + square) / counted.length);
}

/**
 * Either the table refuses the combination, and the solve does so with the table's line, or halving
 * the cells and the step shrinks the error at least as `order` says.
 */
export async function expectSolvedOrRefused(features, { order, cells = 8, ...choices }) {
  const [coarse, fine] = [cells, 2 * cells].map((count) => problemWith(features, choices, count));
  const objection = objectionTo(readScenario(coarse.scenario));
  if (objection) {
    expect((await refusalOf(coarse.scenario)).reason).toBe(objectionLine(objection));
    return;
  }
  const solved = await solve(fine.scenario);
  if (fine.scenario.fluxes) expectBalance(solved.summary, fine);
  const errors = [errorOf(await solve(coarse.scenario), coarse), errorOf(solved, fine)];
  // A row of points is a line only up to their spacing.
  const expected = features.includes("pointSources") ? Math.min(order, 1.5) : order;
  const report = `errors ${errors.join(" and ")}`;
  expect(errors[1], report).toBeLessThan(0.05);
  expect(Math.log2(errors[0] / errors[1]), report).toBeGreaterThan(0.75 * expected);
}
