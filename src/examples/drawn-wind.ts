import type { Point } from "../mesh/domain.ts";
import { defineExample, epsilon, seenFrom, valueOn } from "./example.ts";
import { box, hole } from "./shapes.ts";

/** A curve's points for s from 0 to 1. Rounding keeps the link short. */
function stroke(pointAt: (s: number) => Point): Point[] {
  const rounded = (value: number): number => Number(value.toFixed(3));
  return Array.from({ length: 25 }, (_, i) => pointAt(i / 24)).map(([x, y]) => [
    rounded(x),
    rounded(y),
  ]);
}

const WAVE = stroke((s) => [0.15 + 2.7 * s, 0.85 - 0.5 * Math.cos(5.6 * s - 0.6)]);
const EDDY = stroke((s) => [2 - 0.33 * Math.cos(5.4 * s), 0.55 + 0.33 * Math.sin(5.4 * s)]);

export const DRAWN_WIND = defineExample({
  id: "drawn-wind",
  about:
    "Two strokes make the wind: one lifts the stove's plume, and one stirs an eddy beneath it. In the Draw view, drag across the room to add your own.",
  scenario: {
    title: "A drawn wind",
    parameters: epsilon(0.008),
    domain: {
      kind: "shapes",
      shapes: [box("room", [0, 3], [0, 1.8]), hole("stove", [0.5, 0.65], 0.15)],
    },
    mesh: {
      kind: "unstructured",
      size: 0.055,
      shape: "triangle",
      grading: [{ on: "stove", size: 0.012, growth: 0.2 }],
    },
    problem: {
      diffusivity: "eps",
      wind: { kind: "drawn", strokes: [WAVE, EDDY], open: ["room.1", "room.3"], speed: 1 },
    },
    boundary: [valueOn("stove", 1), valueOn("room.3", 0)],
  },
  view: {
    mode: "map",
    showMesh: false,
    slice: { from: [2, 0], to: [2, 1.8] },
    ...seenFrom(-65, 42),
  },
});
