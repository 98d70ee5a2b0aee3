import type { FlowScenario } from "../../../../src/scenario/flow-spec.ts";
import { typicalCellSize } from "../../../editor/edits/mesh-edits.ts";
import { describeTime, formulaText, plural } from "../../../panels/fold-summaries.ts";
import {
  BOUNDARY_FOLD,
  DOMAIN_FOLD,
  type FoldEntry,
  MESH_FOLD,
  PROBES_FOLD,
} from "../../../panels/Folds.tsx";
import { flowPart } from "../flow-part.ts";

type FlowFold = FoldEntry<FlowScenario>;

function describeMotion({ problem: { water, surface, bodies = [] } }: FlowScenario): string {
  const moving = [
    ...(water ? ["Water"] : []),
    ...(surface ? ["Free surface"] : []),
    ...(bodies.length > 0 ? [bodies.length === 1 ? "1 body" : `${bodies.length} bodies`] : []),
  ];
  return moving.join(", ") || "All fixed";
}

const FLUID: FlowFold = {
  title: "Fluid",
  keys: ["problem", "parameters"],
  Panel: flowPart((parts) => parts.FluidPanel),
  describe: ({ problem }) => `μ = ${formulaText(problem.viscosity)}`,
};

const TIME: FlowFold = {
  title: "Time",
  keys: ["time"],
  Panel: flowPart((parts) => parts.FlowTimePanel),
  describe: describeTime,
};

const MOTION: FlowFold = {
  title: "Motion",
  keys: ["problem.bodies", "problem.surface", "problem.gravity", "problem.water"],
  Panel: flowPart((parts) => parts.MotionPanel),
  describe: describeMotion,
};

const DEPTH: FlowFold = {
  title: "Depth",
  keys: ["problem.depth"],
  Panel: flowPart((parts) => parts.DepthPanel),
  describe: ({ problem: { depth } }) => (depth ? `3D, ${plural(depth.layers, "layer")}` : "Plane"),
};

const DYE: FlowFold = {
  title: "Dye",
  keys: ["problem.dye"],
  Panel: flowPart((parts) => parts.DyePanel),
  describe: ({ problem }) => (problem.dye ? "Carried" : "None"),
};

const PARTICLES: FlowFold = {
  ...MESH_FOLD,
  Panel: flowPart((parts) => parts.ParticlesPanel),
  describe: (scenario) => `Particles ${formulaText(typicalCellSize(scenario))} apart`,
};

/** Particles take no conditions, no depth and no dye. If a file gives them some, those can be taken out. */
export function foldsFor({ problem, boundary }: FlowScenario): FlowFold[] {
  const { water, depth, dye } = problem;
  return [
    DOMAIN_FOLD,
    ...(!water || boundary.some(({ kind }) => kind !== "slip") ? [BOUNDARY_FOLD] : []),
    water ? PARTICLES : MESH_FOLD,
    FLUID,
    TIME,
    MOTION,
    ...(!water || depth ? [DEPTH] : []),
    ...(!water || dye ? [DYE] : []),
    PROBES_FOLD,
  ];
}
