import { defineExample, valueOn } from "./example.ts";
import { hole } from "./shapes.ts";

/** The fibers' direction: that of the radius, turned by the angle. */
const FIBER = "atan2(y, x) + angle pi/180";
const COUPLING = `(1 - across) sin(${FIBER}) cos(${FIBER})`;

export const SPIRAL_GRAIN = defineExample({
  id: "spiral-grain",
  about:
    "There is no wind: the fibers of this disk spiral outward, and conduct 500 times better along than across. Heat from the hub's three warm arcs follows them. Turn the fibers with the angle, or raise across to 1 for a plain material.",
  scenario: {
    title: "Heat follows the grain",
    parameters: {
      angle: { value: 55, min: -70, max: 70 },
      across: { value: 0.002, min: 0.001, max: 1, scale: "log" },
    },
    domain: {
      kind: "shapes",
      shapes: [
        { name: "rim", kind: "circle", center: [0, 0], radius: 1 },
        hole("hub", [0, 0], 0.2),
      ],
    },
    mesh: { kind: "unstructured", size: "0.06 sqrt(x^2 + y^2) + 0.005", shape: "triangle" },
    problem: {
      diffusivity: [
        [`1 - (1 - across) sin(${FIBER})^2`, COUPLING],
        [COUPLING, `1 - (1 - across) cos(${FIBER})^2`],
      ],
      wind: [0, 0],
    },
    boundary: [valueOn("hub", "(1 + cos(3 atan2(y, x)))/2")],
    method: { kind: "galerkin", degree: 2 },
  },
  view: { mode: "map", showMesh: false },
});
