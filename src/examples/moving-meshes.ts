import type { Point } from "../mesh/domain.ts";
import { defineFlowExample, type Example } from "./example.ts";
import { box, hole, placed, solid } from "./shapes.ts";

/** Half the thickness of a NACA 0012 section with a closed tail, at the share s of its chord. */
function halfThickness(s: number): number {
  return (
    0.6 * (0.2969 * s ** 0.5 - 0.126 * s - 0.3516 * s ** 2 + 0.2843 * s ** 3 - 0.1036 * s ** 4)
  );
}

/** The points crowd toward the nose, where the outline bends most. */
const STATIONS = [0, 0.01, 0.036, 0.075, 0.13, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1];

/** The section with a chord of 1, its middle at (0, −depth), and its nose raised by so many degrees. */
function naca0012(depth: number, incidence: number): Point[] {
  const lower = STATIONS.map((s): Point => [s - 0.5, -halfThickness(s)]);
  const upper = lower.slice(1, -1).map(([x, y]): Point => [x, -y]);
  return placed([...lower, ...upper.reverse()], [0, -depth], -incidence);
}

export const MOVING_EXAMPLES: readonly Example[] = [
  defineFlowExample({
    id: "settling-cylinder",
    about:
      "A cylinder twice as dense as the fluid sinks at nearly Faxén’s speed, 0.0358, and the mesh follows it. Make it heavier to see the mesh made anew, or lighter than the fluid to see it rise.",
    scenario: {
      title: "Settling cylinder",
      parameters: { density: { value: 2, min: 0.1, max: 30, scale: "log" } },
      domain: {
        kind: "shapes",
        shapes: [box("box", [0, 4], [0, 16]), hole("cylinder", [2, 11], 0.5)],
      },
      mesh: {
        kind: "unstructured",
        shape: "triangle",
        size: 0.4,
        grading: [{ on: "cylinder", size: 0.12, growth: 0.12 }],
      },
      problem: {
        viscosity: 1,
        gravity: 1,
        bodies: [{ shape: "cylinder", kind: "free", density: "density" }],
      },
      boundary: [],
      time: { end: 4 },
    },
    view: { showMesh: true, slice: { from: [0, 11], to: [4, 11] } },
  }),
  defineFlowExample({
    id: "sloshing",
    about:
      "The water swings in a tank 1 m wide with the period of linear theory, 1.18 s. The mesh stands still: the elevation over its top presses on the fluid. Weaken gravity, and the swing slows.",
    scenario: {
      title: "Sloshing tank",
      parameters: {
        g: { value: 9.81, min: 1, max: 25 },
        amplitude: { value: 0.01, min: 0, max: 0.03 },
      },
      domain: { kind: "rectangle", x: [0, 1], y: [0, 0.5] },
      mesh: { kind: "grid", cells: [32, 16] },
      problem: {
        viscosity: 0,
        gravity: "g",
        surface: { on: "top", initial: "amplitude cos(pi x)" },
        reference: { speed: 0.05 },
      },
      boundary: [{ on: ["left", "right", "bottom"], kind: "slip" }],
      time: { end: 6 },
    },
  }),
  defineFlowExample({
    id: "hydrofoil",
    about:
      "A NACA 0012 section under the surface (Duncan 1983) leaves a train of waves that stand still behind it, 2π Fr² chords long. Change the Froude number, and the wavelength follows.",
    scenario: {
      title: "Submerged hydrofoil",
      parameters: { Fr: { value: 0.567, min: 0.4, max: 0.8 } },
      domain: {
        kind: "shapes",
        shapes: [box("channel", [-6, 10], [-1.896, 0]), solid("foil", naca0012(1.034, 5))],
      },
      mesh: {
        kind: "unstructured",
        shape: "triangle",
        size: "0.06 - 0.09 y + 0.06 max(0, -2 - x) + 0.06 max(0, x - 6)",
        grading: [{ on: "foil", size: 0.05, growth: 0.25 }],
      },
      problem: {
        viscosity: 0,
        gravity: "1/Fr^2",
        initial: [1, 0],
        reference: { speed: 1, length: 1 },
        surface: {
          on: "channel.2",
          // The last term lets the waves grow gently. A sudden start rings for a long time.
          damping: "max(0, -4 - x)^2 + max(0, x - 6)^2/4 + exp(-(t/6)^2)",
        },
      },
      boundary: [
        { on: "channel.3", kind: "velocity", value: [1, 0] },
        { on: "channel.1", kind: "outflow" },
        { on: ["channel.0", "foil"], kind: "slip" },
      ],
      time: { end: 30 },
    },
    view: {
      flowField: "pressure",
      chart: "profile",
      slice: { from: [-2, -0.4], to: [6, -0.4] },
    },
  }),
];
