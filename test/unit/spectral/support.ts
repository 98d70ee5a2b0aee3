import "../../support/preload.ts";
import { StageCache } from "../../../src/core/stage-cache.ts";
import { runToEnd } from "../../../src/core/steps.ts";
import { SPECTRAL_EXAMPLES } from "../../../src/examples/spectral.ts";
import { prepareSpectral } from "../../../src/spectral/prepare-spectral.ts";
import { solveSpectral } from "../../../src/spectral/solve-spectral.ts";
import { paperScenario } from "../../bench/spectral-cases.mjs";

/** Degree 4 on [−1, 1]², with zero on the boundary, unless the overrides say otherwise. */
export function spectralScenario({ problem = {}, degree = 4, cells = [3, 2], ...overrides } = {}) {
  return {
    ...SPECTRAL_EXAMPLES[0].scenario,
    mesh: { kind: "grid", cells },
    problem: {
      kind: "transport",
      diffusivity: 1,
      wind: [0, 0],
      absorption: 0,
      source: 0,
      ...problem,
    },
    boundary: [{ on: "all", kind: "value", value: problem.exact ?? 0 }],
    method: { kind: "spectral", degree },
    ...overrides,
  };
}

export function paperCase(row) {
  return paperScenario(SPECTRAL_EXAMPLES, row);
}

/** `settings` may be a function of the prepared problem. */
export function solved(scenario, settings = {}) {
  const prepared = runToEnd(prepareSpectral(scenario, new StageCache()));
  const steps = solveSpectral(
    prepared,
    typeof settings === "function" ? settings(prepared) : settings,
  );
  const events = [];
  let next = steps.next();
  for (; !next.done; next = steps.next()) events.push(next.value);
  return { ...next.value, prepared, events, space: prepared.problem.meshed.space };
}

export function polygon(name, points, subtract = false) {
  return { name, kind: "polygon", points, subtract };
}

export function rectangle(name, [x0, x1], [y0, y1], subtract = false) {
  const points = [
    [x0, y0],
    [x1, y0],
    [x1, y1],
    [x0, y1],
  ];
  return polygon(name, points, subtract);
}

const ROOM = rectangle("room", [-1, 1], [-1, 1]);
export const L_SHAPE = { kind: "shapes", shapes: [ROOM, rectangle("cut", [0, 2], [0, 2], true)] };
export const HOLED = {
  kind: "shapes",
  shapes: [ROOM, rectangle("hole", [-0.5, 0.5], [-0.5, 0], true)],
};
export const STEP = {
  kind: "shapes",
  shapes: [rectangle("inlet", [-1, 0], [0, 1]), rectangle("duct", [-0.5, 1], [-1, 1])],
};
