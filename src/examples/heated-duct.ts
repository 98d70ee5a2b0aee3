import { defineExample, valueOn } from "./example.ts";
import { box } from "./shapes.ts";

export const HEATED_DUCT = defineExample({
  id: "heated-duct",
  about:
    "The heater gives off a power of 1, and the wind lifts its plume over an insulating block. Move either in Draw, or change the Péclet number: all the heat must leave, through the outlet or back through the cold inlet.",
  scenario: {
    title: "A heater in a duct",
    domain: {
      kind: "shapes",
      shapes: [
        box("duct", [0, 4], [0, 2]),
        { ...box("block", [1.9, 2.4], [0, 1.1]), subtract: true },
        { ...box("heater", [0.6, 1.1], [0.4, 0.8]), region: true },
      ],
    },
    mesh: { kind: "unstructured", size: 0.04, shape: "triangle" },
    problem: {
      diffusivity: 0.02,
      wind: { kind: "potential", inlets: ["duct.3"], outlets: ["duct.1"], speed: 1 },
      regions: { heater: { source: 5 } },
    },
    boundary: [valueOn("duct.3", 0)],
    fluxes: ["duct.3", "duct.1"],
  },
  view: { mode: "map", showMesh: false, colorMap: "inferno" },
});
