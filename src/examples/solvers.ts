import { defineExample, epsilon, seenFrom, valueOn } from "./example.ts";

export const SOLVER_EXAMPLES = [
  defineExample({
    id: "downwind-sweep",
    about:
      "Press play: each Gauss-Seidel sweep carries the hot stream further around the bend, and pushes the error out ahead of it. Against the wind, the front creeps a cell at a time.",
    scenario: {
      title: "Sweeping with the wind",
      parameters: epsilon(0.005),
      domain: { kind: "rectangle", x: [-1, 1], y: [0, 1] },
      mesh: { kind: "grid", cells: [64, 32], shape: "quad" },
      problem: { diffusivity: "eps", wind: ["2y(1-x^2)", "-2x(1-y^2)"] },
      boundary: [
        valueOn("bottom", "exp(-40 (x+0.5)^2)", "x < 0"),
        valueOn(["left", "top", "right"], 0),
      ],
      solver: { kind: "gmres", preconditioner: "gauss-seidel" },
    },
    view: {
      ...seenFrom(-70, 32),
      slowMotion: true,
      iterateAs: "iterate",
      slice: { from: [0, 0], to: [1, 0] },
    },
  }),
  defineExample({
    id: "multigrid",
    about:
      "The wind runs in circles, so no sweep can follow it out. Multigrid needs a handful of iterations on any mesh: double the cells, then try the same with ILU.",
    scenario: {
      title: "Multigrid on double glazing",
      parameters: epsilon(0.005),
      domain: { kind: "rectangle", x: [-1, 1], y: [-1, 1] },
      mesh: { kind: "grid", cells: [128, 128], shape: "quad" },
      problem: { diffusivity: "eps", wind: ["2y(1-x^2)", "-2x(1-y^2)"] },
      boundary: [valueOn("right", 1), valueOn("all", 0)],
      solver: { kind: "gmres", preconditioner: "multigrid" },
    },
  }),
];
