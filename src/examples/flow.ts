import type { Polygon } from "../mesh/domain.ts";
import { defineExample, defineFlowExample, type Example, seenFrom, valueOn } from "./example.ts";
import { box, hole, polygon, UNIT_SQUARE } from "./shapes.ts";
import type { Parameter, Scenario, SideNames } from "../scenario/scenario.ts";
import type { FlowRule, FlowSpec, VectorSpec } from "../scenario/flow-spec.ts";

function reynolds(value: number, max: number): Record<string, Parameter> {
  return { Re: { value, min: 1, max, scale: "log" } };
}

function velocityOn(on: SideNames, value: VectorSpec): FlowRule {
  return { on, kind: "velocity", value };
}

/** The walls come first, so that the lid's corners are at rest. */
const LID = [velocityOn(["left", "right", "bottom"], [0, 0]), velocityOn("top", [1, 0])];

const KOVASZNAY_RATE = "(Re/2 - sqrt(Re^2/4 + 4 pi^2))";
const KOVASZNAY_VELOCITY = [
  `1 - exp(${KOVASZNAY_RATE} x) cos(2 pi y)`,
  `${KOVASZNAY_RATE}/(2 pi) exp(${KOVASZNAY_RATE} x) sin(2 pi y)`,
];

/** The benchmark of Schäfer and Turek (1996). `peak` is the inflow's speed on the center line. */
function channelWithCylinder(peak: number): Pick<Scenario, "domain" | "probes"> & {
  readonly boundary: readonly FlowRule[];
} {
  const channel = box("channel", [0, 2.2], [0, 0.41]);
  return {
    domain: { kind: "shapes", shapes: [channel, hole("cylinder", [0.2, 0.2], 0.05)] },
    boundary: [
      velocityOn(["channel.0", "channel.2", "cylinder"], [0, 0]),
      velocityOn("channel.3", [`${4 * peak} y (0.41 - y)/0.41^2`, 0]),
      { on: "channel.1", kind: "outflow" },
    ],
    probes: [
      [0.15, 0.2],
      [0.25, 0.2],
    ],
  };
}

/** `size` in the near wake, twice that far downstream, and a third of it on the cylinder. */
export function cylinderMesh(size: number): Scenario["mesh"] {
  return {
    kind: "unstructured",
    shape: "triangle",
    size: `${size} (1 + max(0, min(1, x - 0.8)))`,
    grading: [{ on: "cylinder", size: Number((size / 3).toPrecision(2)), growth: 0.2 }],
  };
}

/** Both stand in the ground, so that dragging one up or down changes its height. */
const TOWN: readonly Polygon[] = [
  box("air", [0, 15], [0, 4]),
  { ...box("building", [3, 4], [-0.4, 1]), subtract: true },
  { ...box("chimney", [5.5, 5.7], [-0.4, 0.55]), subtract: true },
];

const BREEZE: Pick<FlowSpec, "kind" | "viscosity" | "density"> = {
  kind: "flow",
  viscosity: 0.02,
  density: 1,
};

export const FLOW_EXAMPLES: readonly Example[] = [
  defineFlowExample({
    id: "cavity",
    about:
      "The lid drags the fluid around. Raise the Reynolds number to 400 and 1,000, and the center lines follow Ghia’s. Switch off the pressure stabilization to see the checkerboard.",
    scenario: {
      title: "Lid-driven cavity",
      parameters: reynolds(100, 5000),
      domain: UNIT_SQUARE,
      mesh: { kind: "grid", cells: [32, 32] },
      problem: { viscosity: "1/Re" },
      boundary: LID,
      probes: [[0.5, 0.5]],
    },
  }),
  defineFlowExample({
    id: "cavity-3d",
    about:
      "The same kernels on tetrahedra. The end walls slow the vortex, and wind its streamlines inward along its axis. Move the slices through the cube. At a Reynolds number of 1,000 published center lines appear, which this coarse mesh follows roughly.",
    scenario: {
      title: "Lid-driven cube",
      parameters: reynolds(100, 1000),
      domain: UNIT_SQUARE,
      mesh: { kind: "grid", cells: [16, 16] },
      problem: { viscosity: "1/Re", depth: { z: [0, 1], layers: 16 } },
      boundary: LID,
      probes: [[0.5, 0.5, 0.5]],
    },
    view: { mode: "surface" },
  }),
  defineFlowExample({
    id: "kovasznay",
    about:
      "The wake behind a grid, with an exact solution (Kovasznay 1948). Halve the cells’ size, and the errors of velocity and pressure fall to about a quarter.",
    scenario: {
      title: "Kovasznay flow",
      parameters: reynolds(40, 200),
      domain: { kind: "rectangle", x: [-0.5, 1], y: [-0.5, 1.5] },
      mesh: { kind: "grid", cells: [24, 32] },
      problem: {
        viscosity: "1/Re",
        reference: { speed: 1, length: 1 },
        exact: { velocity: KOVASZNAY_VELOCITY, pressure: `(1 - exp(2 ${KOVASZNAY_RATE} x))/2` },
      },
      boundary: [velocityOn("all", KOVASZNAY_VELOCITY)],
    },
    view: { slice: { from: [-0.5, -0.5], to: [1, 1.5] } },
  }),
  defineFlowExample({
    id: "cylinder",
    about:
      "Steady flow past a cylinder in a channel (Schäfer and Turek 1996), with a drag coefficient of 5.58. The eddies behind it lengthen with the Reynolds number, until the wake no longer settles.",
    scenario: {
      title: "Cylinder in a channel",
      parameters: reynolds(20, 200),
      ...channelWithCylinder(0.3),
      mesh: cylinderMesh(0.02),
      problem: { viscosity: "0.02/Re" },
    },
  }),
  defineFlowExample({
    id: "vortex-street",
    about:
      "At a Reynolds number of 100 the wake sheds vortices, and the lift swings with them. Drag the Reynolds slider down to 30 as it runs, and the street dies away.",
    scenario: {
      title: "Vortex street",
      parameters: reynolds(100, 1000),
      ...channelWithCylinder(1.5),
      mesh: cylinderMesh(0.0135),
      problem: { viscosity: "0.1/Re" },
      time: { end: 6 },
    },
    view: { flowField: "all" },
  }),
  defineFlowExample({
    id: "backward-step",
    about:
      "The flow leaves the step’s edge and meets the floor again downstream. There the speed along the slice dips to zero. The eddy grows longer with the Reynolds number, here of the mean inflow and twice the inlet’s height.",
    scenario: {
      title: "Backward-facing step",
      parameters: reynolds(200, 800),
      domain: {
        kind: "shapes",
        shapes: [
          polygon("channel", [
            [-2, 1],
            [0, 1],
            [0, 0],
            [12, 0],
            [12, 2],
            [-2, 2],
          ]),
        ],
      },
      mesh: { kind: "grid", cells: [112, 20] },
      problem: { viscosity: "2/Re", reference: { length: 2 } },
      boundary: [
        velocityOn("channel.5", ["6 (y - 1)(2 - y)", 0]),
        { on: "channel.3", kind: "outflow" },
      ],
    },
    view: { flowMarks: "streamlines", slice: { from: [0, 0.1], to: [12, 0.1] } },
  }),
  defineExample({
    id: "chimney",
    about:
      "The wind is the computed flow over a building. Its eddy draws the smoke of the low chimney back against the wall. In the Draw view, drag the building down into the ground, and the yard clears.",
    scenario: {
      title: "Smoke behind a building",
      parameters: { k: { value: 0.005, min: 1e-4, max: 0.1, scale: "log" } },
      domain: { kind: "shapes", shapes: TOWN },
      mesh: {
        kind: "unstructured",
        shape: "triangle",
        size: "0.035 + 0.02 y^2 + 0.02 max(0, abs(x - 6) - 2.5)",
      },
      problem: {
        diffusivity: "k",
        wind: {
          ...BREEZE,
          boundary: [
            velocityOn("air.3", ["tanh(3y)", 0]),
            velocityOn("chimney.2", [0, 0.25]),
            { on: "air.2", kind: "slip" },
            { on: "air.1", kind: "outflow" },
          ],
          mesh: { kind: "unstructured", shape: "triangle", size: "0.1 + 0.06 y" },
        },
      },
      boundary: [valueOn("chimney.2", 1), valueOn("air.3", 0)],
    },
    view: {
      mode: "map",
      showMesh: false,
      colorMap: "inferno",
      window: { center: [5.6, 1.6], span: 6.2 },
      slice: { from: [4, 0.75], to: [8.4, 0.75] },
      ...seenFrom(-110, 40),
    },
  }),
];
