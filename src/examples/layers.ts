import { defineExample, seenFrom, valueOn } from "./example.ts";
import { UNIT_SQUARE } from "./shapes.ts";

/** Where a paper leaves out its data, ours are assumed; `docs/methods.md` lists which. */
export const LAYERS = [
  defineExample({
    id: "adaptive-1d",
    about:
      "Each element finds its own upwinding, and all close in on the critical α = 0.8 within three steps (Oñate and Manzan 2000, 5.3). Step through the iterates.",
    scenario: {
      title: "α-adaptive layer in 1D",
      parameters: { w: { value: 200, min: 10, max: 1000, scale: "log" } },
      domain: { kind: "interval", x: [0, 1] },
      mesh: { kind: "grid", cells: [20] },
      problem: { diffusivity: 1, wind: ["w"], exact: "(exp(w(x-1)) - exp(-w)) / (1 - exp(-w))" },
      boundary: [valueOn("left", 0), valueOn("right", 1)],
      method: { kind: "fic-adaptive" },
    },
    view: { compare: [{ kind: "galerkin" }, { kind: "supg" }] },
  }),
  defineExample({
    id: "diagonal-wind",
    about:
      "A diagonal wind runs into a hot side (Oñate and Manzan 2000, 5.4.1). SUPG undershoots by 27% where that side meets the free one.",
    scenario: {
      title: "Diagonal wind",
      domain: UNIT_SQUARE,
      mesh: { kind: "grid", cells: [20, 20], shape: "quad" },
      problem: { diffusivity: 1, wind: [1e10, 1e10] },
      boundary: [valueOn("right", 100), valueOn(["left", "bottom"], 0)],
    },
    view: {
      mode: "compare",
      compare: [{ kind: "fic-adaptive" }],
      slice: { from: [0, 1], to: [1, 1] },
      ...seenFrom(-150, 32),
    },
  }),
  defineExample({
    id: "skew-jump",
    about:
      "An interior layer and two outflow layers (Oñate and Manzan 2000, 5.4.2). Adapting α cuts SUPG's overshoot from 29% to 6%.",
    scenario: {
      title: "Jump in a skew wind",
      domain: { kind: "rectangle", x: [-0.5, 0.5], y: [-0.5, 0.5] },
      mesh: { kind: "grid", cells: [24, 24], shape: "quad" },
      problem: { diffusivity: 1e-6, wind: ["1/sqrt(5)", "-2/sqrt(5)"] },
      boundary: [
        valueOn("right", 0),
        valueOn("top", 100),
        valueOn("left", 100, "y > 0.25"),
        valueOn("all", 0),
      ],
    },
    view: { mode: "compare", compare: [{ kind: "fic-adaptive" }] },
  }),
  defineExample({
    id: "corner-layers",
    about:
      "Two outflow layers meet in a corner (Oñate, Zárate and Idelsohn 2006, 6.1). Also try triangles, and 10 × 20 cells.",
    scenario: {
      title: "Corner layers",
      domain: { kind: "rectangle", x: [0, 10], y: [0, 10] },
      mesh: { kind: "grid", cells: [10, 10], shape: "quad" },
      problem: { diffusivity: 0.01, wind: [3, 3] },
      boundary: [valueOn(["right", "top"], 10), valueOn("all", 0)],
    },
    view: { mode: "compare", compare: [{ kind: "fic" }], slice: { from: [0, 0], to: [10, 10] } },
  }),
  defineExample({
    id: "curved-wind",
    about:
      "A jump rides a half circle into a cold wall (Oñate, Zárate and Idelsohn 2006, 6.3). FIC leaves 6% of overshoot here; flux correction leaves none.",
    scenario: {
      title: "Jump in a curved wind",
      domain: { kind: "rectangle", x: [-1, 1], y: [0, 1] },
      mesh: { kind: "grid", cells: [40, 20], shape: "quad" },
      problem: { diffusivity: 1, wind: ["1e4 y(1-x^2)", "-1e4 x(1-y^2)"] },
      boundary: [
        valueOn("right", 0),
        valueOn("bottom", 100, "x < -0.5"),
        valueOn("bottom", 0, "x < 0"),
      ],
    },
    view: {
      mode: "compare",
      compare: [{ kind: "fic" }, { kind: "afc" }],
      slice: { from: [0, 0], to: [1, 0] },
      ...seenFrom(-70, 35),
    },
  }),
  defineExample({
    id: "uniform-source",
    about:
      "A source builds the ramp u = x between cold walls (Oñate, Zárate and Idelsohn 2006, 6.4). SUPG adds no diffusion across the wind, so it grows ears along them.",
    scenario: {
      title: "Uniform source",
      domain: UNIT_SQUARE,
      mesh: { kind: "grid", cells: [20, 20], shape: "quad" },
      problem: { diffusivity: 1e-8, wind: [1, 0], source: 1 },
      boundary: [valueOn("all", 0)],
    },
    view: {
      mode: "compare",
      compare: [{ kind: "fic", relaxation: 0.3, iterations: 5 }],
      slice: { from: [0.5, 0], to: [0.5, 1] },
      ...seenFrom(-72, 34),
    },
  }),
  defineExample({
    id: "quadratic-1d",
    about:
      "On quadratic elements the residual keeps its second derivative, and SUPG, GLS and SGS part ways even without absorption.",
    scenario: {
      title: "Quadratic elements",
      parameters: { eps: { value: 0.02, min: 1e-4, max: 1, scale: "log" } },
      domain: { kind: "interval", x: [0, 1] },
      mesh: { kind: "grid", cells: [5] },
      problem: {
        diffusivity: "eps",
        wind: [1],
        source: 1,
        exact: "x - (exp((x-1)/eps) - exp(-1/eps)) / (1 - exp(-1/eps))",
      },
      boundary: [valueOn("all", 0)],
      method: { kind: "supg", degree: 2 },
    },
    view: {
      mode: "compare",
      compare: [
        { kind: "gls", degree: 2 },
        { kind: "sgs", degree: 2 },
      ],
    },
  }),
];
