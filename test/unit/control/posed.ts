import { scenarioWith } from "../../support/solving.ts";
import { solve } from "../../../src/index.ts";

export const METHODS = {
  galerkin: { kind: "galerkin" },
  lps: { kind: "lps" },
  supg: { kind: "supg" },
  "supg, optimized first": { kind: "supg", approach: "optimize-first" },
};

export const grid = (cells, shape = "quad") => ({ kind: "grid", cells: [cells, cells], shape });

/** A control problem on the unit square with default settings, unless the overrides say otherwise. */
export function posed({ problem = {}, ...overrides } = {}) {
  return scenarioWith({
    problem: { kind: "control", beta: 0.01, target: 1, ...problem },
    ...overrides,
  });
}

export function optimum(overrides, options?) {
  return solve(posed(overrides), options);
}

/** The root mean square of a field's error, over the nodes at which `exact` gives a number. */
export function nodalError({ nodes, fields }, name, exact) {
  const errors = [...fields[name]]
    .map((value, node) => value - exact(nodes.x[node], nodes.y[node]))
    .filter((error) => !Number.isNaN(error));
  return Math.hypot(...errors) / Math.sqrt(errors.length);
}
