import type { Parameter } from "../scenario/scenario.ts";
import { epsilon, type Example, exampleBuilder, seenFrom, valueOn } from "./example.ts";
import { hole, L_SHAPED_ROOM } from "./shapes.ts";
import type { ControlScenario, ControlSpec } from "../scenario/control-spec.ts";

const defineControlExample = exampleBuilder<ControlScenario, keyof ControlSpec>({
  method: { kind: "lps" },
  solver: { kind: "minres" },
  probes: [],
});

function sliders(beta: number, eps: number): Record<string, Parameter> {
  return {
    beta: { value: beta, min: 1e-10, max: 1e2, scale: "log" },
    ...epsilon(eps),
  };
}

const SKEW_WIND: Pick<ControlScenario, "parameters" | "domain" | "mesh" | "problem" | "boundary"> =
  {
    parameters: sliders(0.01, 0.01),
    domain: { kind: "rectangle", x: [-1, 1], y: [-1, 1] },
    mesh: { kind: "grid", cells: [32, 32], shape: "quad" },
    problem: {
      kind: "control",
      diffusivity: "eps",
      wind: ["sin(pi/6)", "cos(pi/6)"],
      beta: "beta",
      target: 0,
    },
    boundary: [valueOn("right", 1), valueOn("bottom", 1, "x > 0"), valueOn("all", 0)],
  };

export const CONTROL_EXAMPLES: readonly Example[] = [
  defineControlExample({
    id: "control-skew-wind",
    about:
      "A steady wind carries heat in, and the control tries to remove it (Pearson and Wathen 2013, problem 1). Lower β: the cooling crowds toward the inlet, and the iteration count does not grow.",
    scenario: { title: "Cooling a hot stream", ...SKEW_WIND },
    view: { mode: "map", showMesh: false, ...seenFrom(-125, 35) },
  }),
  defineControlExample({
    id: "control-double-glazing",
    about:
      "The wind circles past a hot wall, and the control tries to keep the inside cold (Pearson and Wathen 2013, problem 2). Drop the β term from the Schur approximation, lower β, and watch the count soar.",
    scenario: {
      title: "Cooling double glazing",
      ...SKEW_WIND,
      parameters: sliders(1, 0.01),
      problem: { ...SKEW_WIND.problem, wind: ["0.5y(1-x^2)", "-0.5x(1-y^2)"] },
      boundary: [valueOn("right", 1), valueOn("all", 0)],
    },
    view: { mode: "map", showMesh: false, ...seenFrom(-150, 32) },
  }),
  defineControlExample({
    id: "control-room",
    about:
      "A cold draft crosses a room, and two places are painted warm. The best heating sits upwind of each, with cooling behind it; paint your own, and drag β to set the price of effort.",
    scenario: {
      title: "Heating a room",
      parameters: sliders(0.001, 0.01),
      domain: { kind: "shapes", shapes: [L_SHAPED_ROOM, hole("pillar", [0.8, 0.7], 0.2)] },
      mesh: { kind: "unstructured", size: 0.05, shape: "triangle" },
      problem: {
        kind: "control",
        diffusivity: "eps",
        wind: { kind: "potential", velocity: [1, 0] },
        beta: "beta",
        target: 16,
        strokes: [
          {
            value: 22,
            radius: 0.32,
            points: [
              [0.6, 1.5],
              [1.1, 1.5],
            ],
          },
          {
            value: 20,
            radius: 0.3,
            points: [
              [1.7, 0.45],
              [2.1, 0.55],
              [2.5, 0.45],
            ],
          },
        ],
      },
      boundary: [valueOn("room.5", 14)],
    },
    view: {
      mode: "paint",
      showMesh: false,
      slice: { from: [0, 0.45], to: [3, 0.45] },
      ...seenFrom(-65, 42),
    },
  }),
  defineControlExample({
    id: "control-supg",
    about:
      "With SUPG, discretizing and then optimizing gives one control, and the other order gives another, some 40% away. Switch to LPS and the two coincide.",
    scenario: {
      title: "SUPG does not commute",
      ...SKEW_WIND,
      parameters: sliders(0.01, 0.002),
      method: { kind: "supg", approach: "discretize-first" },
    },
    view: {
      mode: "compare",
      compare: [{ kind: "supg", approach: "optimize-first" }],
      slice: { from: [0.5, -1], to: [0.5, 1] },
      ...seenFrom(-35, 30),
    },
  }),
  defineControlExample({
    id: "control-heaters",
    about:
      "Two heaters of limited power warm a bed that lies downwind. Where the control is hatched, it is off or at full power. Lower β, and less and less of it lies in between.",
    scenario: {
      title: "Heaters with limits",
      parameters: { ...sliders(0.001, 0.02), power: { value: 4, min: 0, max: 10 } },
      domain: {
        kind: "shapes",
        shapes: [
          {
            kind: "polygon",
            name: "room",
            points: [
              [0, 0],
              [2, 0],
              [2, 1.5],
              [0, 1.5],
            ],
          },
          { kind: "circle", name: "heater", center: [0.5, 1], radius: 0.28, region: true },
          { kind: "circle", name: "stove", center: [0.7, 0.36], radius: 0.24, region: true },
          {
            kind: "polygon",
            name: "bed",
            points: [
              [1.25, 0.4],
              [1.75, 0.4],
              [1.75, 1.05],
              [1.25, 1.05],
            ],
            region: true,
          },
        ],
      },
      mesh: { kind: "unstructured", size: 0.045, shape: "triangle" },
      problem: {
        kind: "control",
        diffusivity: "eps",
        wind: [1, 0],
        beta: "beta",
        target: 1,
        controlIn: ["heater", "stove"],
        observeIn: "bed",
        bounds: [0, "power"],
      },
      boundary: [valueOn("room.3", 0)],
    },
    view: {
      mode: "map",
      field: "state-and-control",
      showMesh: false,
      slice: { from: [1.5, 0], to: [1.5, 1.5] },
      ...seenFrom(-65, 42),
    },
  }),
  defineControlExample({
    id: "control-wall",
    about:
      "Heat may enter only through the floor of a channel, and no faster than a limit. To keep a band warm downstream, the floor heats at that limit upstream of it, cools briefly, and then eases off.",
    scenario: {
      title: "Control through a wall",
      parameters: { ...sliders(0.01, 0.03), limit: { value: 0.25, min: 0, max: 1 } },
      domain: { kind: "rectangle", x: [0, 3], y: [0, 1] },
      mesh: { kind: "grid", cells: [72, 24], shape: "quad" },
      problem: {
        kind: "control",
        diffusivity: "eps",
        wind: ["4y(1-y)", 0],
        beta: "beta",
        target: 1,
        observeIn: "1.5 < x < 2.75 && 0.125 < y < 0.5",
        bounds: ["-limit", "limit"],
      },
      boundary: [{ on: "bottom", kind: "control", value: 0 }, valueOn("left", 0)],
    },
    view: {
      mode: "map",
      field: "state-and-control",
      showMesh: false,
      slice: { from: [2, 0], to: [2, 1] },
      ...seenFrom(-65, 42),
    },
  }),
];
