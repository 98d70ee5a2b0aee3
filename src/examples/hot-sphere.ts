import { defineExample, epsilon, valueOn } from "./example.ts";
import { box, hole } from "./shapes.ts";

export const HOT_SPHERE = defineExample({
  id: "hot-sphere",
  about:
    "A hot ball in a rising stream. The domain turns about the dash-dot axis, so its half circle is a sphere, and only the right half is solved.",
  scenario: {
    title: "Hot sphere in a stream",
    parameters: epsilon(0.04),
    domain: {
      kind: "shapes",
      shapes: [box("stream", [0, 4], [-2.5, 5.5]), hole("sphere", [0, 0], 1)],
      axisymmetric: true,
    },
    mesh: {
      kind: "unstructured",
      size: "min(0.4, 0.09 + 0.08 x)",
      shape: "triangle",
      grading: [{ on: "sphere", size: 0.04, growth: 0.2 }],
    },
    problem: { diffusivity: "eps", wind: { kind: "potential", velocity: [0, 1] } },
    boundary: [valueOn("stream.0", 0), valueOn("sphere", 1)],
    fluxes: ["sphere"],
  },
  view: { mode: "map", colorMap: "inferno", slice: { from: [0, 3], to: [4, 3] } },
});
