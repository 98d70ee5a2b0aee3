import type { Polygon, Range } from "../../mesh/domain.ts";
import type { Example } from "../../scenario/examples/example.ts";
import { defineFlowExample } from "../example.ts";

// The gallery reads this file, so it holds no numerics.

const group = "Moving boundaries";

function box(name: string, [left, right]: Range, [bottom, top]: Range): Polygon {
  return {
    name,
    kind: "polygon",
    points: [
      [left, bottom],
      [right, bottom],
      [right, top],
      [left, top],
    ],
  };
}

const WATER = { density: 1000, viscosity: 0, gravity: 9.81 };
const SLIP_WALLS = [{ on: "all", kind: "slip" }] as const;

export const PARTICLE_EXAMPLES: readonly Example[] = [
  defineFlowExample({
    id: "dam-break",
    group,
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
  }),
];
