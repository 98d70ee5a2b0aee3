import { cornersOf, type Point } from "../mesh/domain.ts";
import { defineFlowExample, type Example } from "./example.ts";
import { box, placed, polygon, solid } from "./shapes.ts";

// The gallery reads this file, so it holds no numerics.

const PADDLE: readonly Point[] = [
  [0.045, -0.026],
  [0.24, -0.014],
  [0.24, 0.014],
];
const WHEEL = [0, 60, 120, 180, 240, 300].flatMap((turn) => placed(PADDLE, [0.72, 0.44], turn));

const WATER = { density: 1000, viscosity: 0, gravity: 9.81 };
const SLIP_WALLS = [{ on: "all", kind: "slip" }] as const;

export const PARTICLE_EXAMPLES: readonly Example[] = [
  defineFlowExample({
    id: "dam-break",
    about:
      "A column of water collapses, climbs the far wall and breaks (Koshizuka and Oka 1996). With no friction on the floor, its front leads the experiment’s. Watch the volume drift, then switch on volume control.",
    scenario: {
      title: "Dam break",
      domain: { kind: "rectangle", x: [0, 0.584], y: [0, 0.584] },
      mesh: { kind: "grid", cells: [88, 88] },
      problem: { ...WATER, water: { shapes: [box("water", [0, 0.146], [0, 0.292])] } },
      boundary: SLIP_WALLS,
      method: { kind: "lagrangian" },
      time: { end: 1 },
    },
    view: { slice: { from: [0, 0.02], to: [0.584, 0.02] }, restsAt: 0.35 },
  }),
  defineFlowExample({
    id: "water-mill",
    about:
      "A hopper empties onto a paddle wheel that is free to turn. Nothing prescribes its spin: the wheel takes part in the pressure equation. Make it lighter, and it answers sooner. The liquid is thicker than water, so that its sheets hold together.",
    scenario: {
      title: "Water mill",
      parameters: { wheel: { value: 8000, min: 500, max: 20000, scale: "log" } },
      domain: {
        kind: "shapes",
        shapes: [
          polygon("tank", [
            [0, 0],
            [1.3, 0],
            [1.3, 0.82],
            [0.6, 0.82],
            [0.9, 1.05],
            [0.9, 1.25],
            [0.2, 1.25],
            [0.2, 1.05],
            [0.5, 0.82],
            [0, 0.82],
          ]),
          solid("wheel", WHEEL),
        ],
      },
      mesh: { kind: "unstructured", shape: "triangle", size: 0.02 },
      problem: {
        ...WATER,
        viscosity: 3,
        water: { shapes: [box("water", [0.2, 0.9], [0.82, 1.2])] },
        bodies: [{ shape: "wheel", kind: "free", density: "wheel", freedom: ["rotation"] }],
      },
      boundary: SLIP_WALLS,
      method: { kind: "lagrangian", volumeControl: "on" },
      time: { end: 2 },
    },
    view: { slice: { from: [0, 0.04], to: [1.3, 0.04] } },
  }),
  defineFlowExample({
    id: "falling-block",
    about:
      "A block of half the liquid’s density falls in, rights itself and ends up half submerged. The liquid is as thick as syrup, so that the waves die soon. Change the ratio of the densities, and the draft follows Archimedes. Above 1 the block sinks.",
    scenario: {
      title: "Falling block",
      parameters: { ratio: { value: 0.5, min: 0.1, max: 1.5 } },
      domain: {
        kind: "shapes",
        shapes: [
          box("tank", [0, 1], [0, 0.8]),
          solid(
            "block",
            placed(cornersOf({ x: [-0.15, 0.15], y: [-0.07, 0.07] }), [0.5, 0.56], 15),
          ),
        ],
      },
      mesh: { kind: "unstructured", shape: "triangle", size: 0.025 },
      problem: {
        ...WATER,
        viscosity: 15,
        water: { shapes: [box("water", [0, 1], [0, 0.35])] },
        bodies: [{ shape: "block", kind: "free", density: "1000 ratio" }],
      },
      boundary: SLIP_WALLS,
      method: { kind: "lagrangian", volumeControl: "on" },
      time: { end: 5 },
    },
    view: { slice: { from: [0, 0.15], to: [1, 0.15] } },
  }),
];
