import { DRAWN_WIND } from "./drawn-wind.ts";
import { defineExample, epsilon, seenFrom, valueOn } from "./example.ts";
import { SPIRAL_GRAIN } from "./grain.ts";
import { HEATED_DUCT } from "./heated-duct.ts";
import { box, hole, L_SHAPED_ROOM } from "./shapes.ts";
import { OPENING } from "./opening.ts";

/** The cells of Hemker's mesh grow from the cylinder's top and bottom, where its layers start. */
const IN_WAKE =
  "h (0.1 + 0.45 sqrt(abs(x)) + 3 abs(abs(y) - 1))" +
  " + 0.3 max(0, abs(abs(y) - 1) - 0.1) + 0.3 max(0, -x - 0.3)";
const AT_CYLINDER = "h (0.1 + abs(x)) + 0.3 abs(sqrt(x^2 + y^2) - 1)";

export const CLASSICS = [
  OPENING,
  defineExample({
    id: "layer-1d",
    about:
      "The smallest problem that breaks Galerkin's method. The wiggles begin as the cell Péclet number passes 1.",
    scenario: {
      title: "Layer in 1D",
      parameters: epsilon(0.005),
      domain: { kind: "interval", x: [0, 1] },
      mesh: { kind: "grid", cells: [20] },
      problem: {
        diffusivity: "eps",
        wind: [1],
        exact: "(exp((x-1)/eps) - exp(-1/eps)) / (1 - exp(-1/eps))",
      },
      boundary: [valueOn("left", 0), valueOn("right", 1)],
      method: { kind: "galerkin" },
    },
    view: { compare: [{ kind: "supg" }, { kind: "upwind" }] },
  }),
  defineExample({
    id: "skew-wind",
    about:
      "A jump is carried across the mesh at an angle (Oñate, Zárate and Idelsohn 2006, 6.2). SUPG overshoots beside both layers; the nonlinear methods trade that for width.",
    scenario: {
      title: "Skew wind",
      domain: { kind: "rectangle", x: [0, 1], y: [0, 1] },
      mesh: { kind: "grid", cells: [20, 20], shape: "quad" },
      problem: { diffusivity: 1, wind: [5e6, -9e6] },
      boundary: [
        valueOn("right", 0),
        valueOn("top", 100),
        valueOn("left", 100, "y > 0.75"),
        valueOn("all", 0),
      ],
    },
    view: {
      mode: "compare",
      compare: [{ kind: "fic" }, { kind: "crosswind" }, { kind: "afc" }],
      slice: { from: [0, 0.25], to: [1, 0.25] },
      ...seenFrom(-110, 35),
    },
  }),
  defineExample({
    id: "double-glazing",
    about: "Air circles between a hot pane and cold ones, and drags the heat around with it.",
    scenario: {
      title: "Double glazing",
      parameters: epsilon(0.005),
      domain: { kind: "rectangle", x: [-1, 1], y: [-1, 1] },
      mesh: { kind: "grid", cells: [32, 32], shape: "quad" },
      problem: { diffusivity: "eps", wind: ["2y(1-x^2)", "-2x(1-y^2)"] },
      boundary: [valueOn("right", 1), valueOn("all", 0)],
      probes: [
        [0, 0],
        [0.5, 0],
      ],
    },
    view: { compare: [{ kind: "galerkin" }], ...seenFrom(-150, 32) },
  }),
  defineExample({
    id: "hemker",
    about:
      "A hot cylinder in a cold wind (Hemker 1996). The mesh is graded toward the cylinder and along the two layers in its wake, whose true width at x = 4 is 0.0723. This mesh doubles that; lower h to 0.01 to come within 3%.",
    scenario: {
      title: "Hemker's cylinder",
      parameters: { ...epsilon(1e-4), h: { value: 0.06, min: 0.005, max: 0.5, scale: "log" } },
      domain: {
        kind: "shapes",
        shapes: [box("channel", [-3, 9], [-3, 3]), hole("cylinder", [0, 0], 1)],
      },
      mesh: {
        kind: "unstructured",
        size: `min(0.5, ${IN_WAKE}, ${AT_CYLINDER})`,
        shape: "triangle",
        grading: [{ on: "cylinder", size: 0.05, growth: 0.3 }],
      },
      problem: { diffusivity: "eps", wind: [1, 0] },
      boundary: [valueOn("channel.3", 0), valueOn("cylinder", 1)],
    },
    view: {
      compare: [{ kind: "afc" }],
      slice: { from: [4, 0], to: [4, -3] },
      ...seenFrom(-115, 35),
    },
  }),
  defineExample({
    id: "room",
    about:
      "A draft crosses an L-shaped room and a round stove, and meets a cold window. The wind is potential flow, so it follows whatever you draw.",
    scenario: {
      title: "L-shaped room",
      parameters: epsilon(0.004),
      domain: { kind: "shapes", shapes: [L_SHAPED_ROOM, hole("stove", [0.8, 0.8], 0.25)] },
      mesh: { kind: "unstructured", size: 0.06, shape: "triangle" },
      problem: { diffusivity: "eps", wind: { kind: "potential", velocity: [1, 0] } },
      boundary: [valueOn("stove", 1), valueOn(["room.1", "room.5"], 0)],
    },
    view: {
      compare: [{ kind: "galerkin" }],
      slice: { from: [0, 0.45], to: [3, 0.45] },
      ...seenFrom(-65, 42),
    },
  }),
  DRAWN_WIND,
  HEATED_DUCT,
  SPIRAL_GRAIN,
];
