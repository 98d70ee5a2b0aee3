import { defineExample, epsilon, seenFrom, valueOn } from "./example.ts";

export const OUTFLOW_LAYER = "x (1 - exp((y-1)/eps)) / (1 - exp(-2/eps))";

/** What the page opens on. It stands apart so that the first picture need not wait for the rest. */
export const OPENING = defineExample({
  id: "outflow-layer",
  about:
    "The wind piles the solution against the far wall, in a layer thinner than a cell. Galerkin rings; SUPG is exact at the nodes.",
  scenario: {
    title: "Outflow layer",
    parameters: epsilon(0.004),
    domain: { kind: "rectangle", x: [-1, 1], y: [-1, 1] },
    mesh: { kind: "grid", cells: [24, 24], shape: "quad" },
    problem: { diffusivity: "eps", wind: [0, 1], exact: OUTFLOW_LAYER },
    boundary: [valueOn("all", OUTFLOW_LAYER)],
    method: { kind: "galerkin" },
  },
  view: {
    mode: "compare",
    compare: [{ kind: "supg" }],
    slice: { from: [0.75, -1], to: [0.75, 1] },
    ...seenFrom(-16, 6),
  },
});
