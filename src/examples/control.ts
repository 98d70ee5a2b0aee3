import { type BoundaryRule, type Parameter, SCENARIO_VERSION } from "../scenario/scenario.ts";
import { L_SHAPED_ROOM } from "./shapes.ts";
import type { ControlScenario } from "../scenario/control-spec.ts";

export interface ControlExample {
  readonly id: string;
  readonly title: string;
  /** What to look for, in a sentence or two. */
  readonly about: string;
  readonly scenario: ControlScenario;
}

type Essentials = "parameters" | "domain" | "mesh" | "problem" | "boundary";
type Draft = Pick<ControlScenario, Essentials> & Partial<ControlScenario>;

function example(facts: Omit<ControlExample, "scenario">, draft: Draft): ControlExample {
  const scenario: ControlScenario = {
    version: SCENARIO_VERSION,
    title: facts.title,
    method: { kind: "lps" },
    solver: { kind: "minres" },
    probes: [],
    ...draft,
  };
  return { ...facts, scenario };
}

function sliders(beta: number, eps: number): Record<string, Parameter> {
  return {
    beta: { value: beta, min: 1e-10, max: 1e2, scale: "log" },
    eps: { value: eps, min: 1e-6, max: 1, scale: "log" },
  };
}

const HOT_RIGHT: BoundaryRule = { on: "right", kind: "value", value: 1 };
const COLD_ELSEWHERE: BoundaryRule = { on: "all", kind: "value", value: 0 };

const SKEW_WIND: Draft = {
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
  boundary: [HOT_RIGHT, { on: "bottom", kind: "value", value: 1, where: "x > 0" }, COLD_ELSEWHERE],
};

export const CONTROL_EXAMPLES: readonly ControlExample[] = [
  example(
    {
      id: "control-skew-wind",
      title: "Cooling a hot stream",
      about:
        "A steady wind carries heat in, and the control tries to remove it (Pearson and Wathen 2013, problem 1). Lower β: the cooling crowds toward the inlet, and the iteration count does not grow.",
    },
    SKEW_WIND,
  ),
  example(
    {
      id: "control-double-glazing",
      title: "Cooling double glazing",
      about:
        "The wind circles past a hot wall, and the control tries to keep the inside cold (Pearson and Wathen 2013, problem 2). Drop the β term from the Schur approximation, lower β, and watch the count soar.",
    },
    {
      ...SKEW_WIND,
      parameters: sliders(1, 0.01),
      problem: { ...SKEW_WIND.problem, wind: ["0.5y(1-x^2)", "-0.5x(1-y^2)"] },
      boundary: [HOT_RIGHT, COLD_ELSEWHERE],
    },
  ),
  example(
    {
      id: "control-room",
      title: "Heating a room",
      about:
        "A cold draft crosses a room, and two places are painted warm. The best heating sits upwind of each, with cooling behind it; paint your own, and drag β to set the price of effort.",
    },
    {
      parameters: sliders(0.001, 0.01),
      domain: {
        kind: "shapes",
        shapes: [
          L_SHAPED_ROOM,
          { name: "pillar", kind: "circle", center: [0.8, 0.7], radius: 0.2, subtract: true },
        ],
      },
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
      boundary: [{ on: "room.5", kind: "value", value: 14 }],
    },
  ),
  example(
    {
      id: "control-supg",
      title: "SUPG does not commute",
      about:
        "With SUPG, discretizing and then optimizing gives one control, and the other order gives another, some 40% away. Switch to LPS and the two coincide.",
    },
    {
      ...SKEW_WIND,
      parameters: sliders(0.01, 0.002),
      method: { kind: "supg", approach: "discretize-first" },
    },
  ),
];
