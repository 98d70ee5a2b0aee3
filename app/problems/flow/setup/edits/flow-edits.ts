import { roundToDigits } from "../../../../../src/core/format.ts";
import { clamp } from "../../../../../src/core/vectors.ts";
import type { DepthSpec, FlowScenario, VectorSpec } from "../../../../../src/scenario/flow-spec.ts";
import type { MethodSpec } from "../../../../../src/scenario/scenario.ts";
import { drawingBox, middleOf } from "../../../../editor/edits/geometry.ts";
import { measuredFrom } from "../../../../editor/edits/wind-presets.ts";
import { withProblem } from "../../../../store/edit-problem.ts";
import { meshWith, vertexCountOrZero } from "./first-mesh.ts";
import { withCalmViscosity } from "./first-rules.ts";
import { crossingTime, downstreamOf, drivenBits, isInlet, numberOf } from "./rough-scales.ts";

// Each edit brings along what the solver would otherwise refuse the flow for.

const FIRST_CROSSINGS = 6;
/** A plane mesh of this many nodes, drawn out into so many layers, settles in some seconds. */
const FIRST_SOLID = { planeNodes: 250, layers: 10 };
const DYE_STRIPES = 4;

/** Without viscosity a flow has no steady state, and no Stokes limit. */
function withViscosity(flow: FlowScenario): FlowScenario {
  return numberOf(flow, flow.problem.viscosity) === 0 ? withCalmViscosity(flow) : flow;
}

export function inTime(flow: FlowScenario, end?: number): FlowScenario {
  return flow.time ? flow : { ...flow, time: { end: end ?? crossingTime(flow, FIRST_CROSSINGS) } };
}

/** What exists only in time goes: the dye, the bodies' motion, the free surface and their gravity. */
export function steady(flow: FlowScenario): FlowScenario {
  const gone = { dye: undefined, bodies: undefined, surface: undefined, gravity: undefined };
  return withViscosity({ ...withProblem(flow, gone), time: undefined });
}

export function withFlowMethod(flow: FlowScenario, method: MethodSpec): FlowScenario {
  const changed = { ...flow, method };
  if (method.kind === "stokes")
    return withViscosity(withProblem(changed, { smagorinsky: undefined }));
  return method.convectiveStabilization === "off" ? withViscosity(changed) : changed;
}

/** Stripes along the stream come in at the inlets. A closed box starts with them, to be stirred. */
export function withDye(flow: FlowScenario): FlowScenario {
  const inlets = drivenBits(flow).filter(isInlet);
  const [alongX, alongY] = downstreamOf(inlets);
  const axis = Math.abs(alongX) >= Math.abs(alongY) ? "y" : "x";
  const [from, to] = drawingBox(flow.domain)[axis];
  const waves = inlets.length > 0 ? DYE_STRIPES : 0.5;
  const wavenumber = roundToDigits((2 * Math.PI * waves) / (to - from), 4);
  const stripes = `(1 - cos(${wavenumber} ${measuredFrom(axis, from)}))/2`;
  return inTime(
    withProblem(flow, { dye: inlets.length > 0 ? { inflow: stripes } : { initial: stripes } }),
  );
}

function flattened(flow: FlowScenario): FlowScenario {
  const inPlane = (vector: VectorSpec): VectorSpec => vector.slice(0, 2);
  const { force, initial } = flow.problem;
  return {
    ...withProblem(flow, {
      depth: undefined,
      force: force && inPlane(force),
      initial: initial && inPlane(initial),
    }),
    boundary: flow.boundary.map((rule) =>
      rule.kind === "velocity" ? { ...rule, value: inPlane(rule.value) } : rule,
    ),
    probes: flow.probes.map((probe) => probe.slice(0, 2)),
  };
}

/** Probes gain, keep or lose their z, and vectors lose theirs. Formulas have no z to be exact in. */
export function withDepth(flow: FlowScenario, depth: DepthSpec | undefined): FlowScenario {
  if (!depth) return flow.problem.depth ? flattened(flow) : flow;
  const probes = flow.probes.map(([x, y, z = middleOf(depth.z)]) => [x, y, clamp(z, ...depth.z)]);
  return { ...withProblem(flow, { depth, exact: undefined }), probes };
}

/** As deep as the domain is narrow, on a mesh that is coarse enough to be drawn out. */
export function withFirstDepth(flow: FlowScenario): FlowScenario {
  const { x, y } = drawingBox(flow.domain);
  const z = [0, roundToDigits(Math.min(x[1] - x[0], y[1] - y[0]), 3)] as const;
  const { planeNodes, layers } = FIRST_SOLID;
  const mesh = vertexCountOrZero(flow) > planeNodes ? meshWith(planeNodes, flow) : flow.mesh;
  return withDepth({ ...flow, mesh }, { z, layers });
}

export function whyNoDepth({ problem }: FlowScenario): string | undefined {
  if (problem.surface) return "A free surface moves only in the plane.";
  return problem.bodies?.length ? "Bodies move only in the plane." : undefined;
}
