import { roundToDigits } from "../../../../../src/core/format.ts";
import type { Formula } from "../../../../../src/formula/coefficient.ts";
import type { FlowScenario, FlowWindSpec } from "../../../../../src/scenario/flow-spec.ts";
import { windOfScenario } from "../../../../../src/flow/wind-scenario.ts";
import type { Range } from "../../../../../src/mesh/domain.ts";
import { distance } from "../../../../../src/mesh/outline/portable-math.ts";
import type {
  MeshSpec,
  ScalarRule,
  ScalarScenario,
  WindSpec,
} from "../../../../../src/scenario/scenario.ts";
import { isBlank } from "../../../../editor/edits/geometry.ts";
import { tidyFraction } from "../../../../editor/edits/rounding.ts";
import { strokesOf } from "../../../../editor/strokes.ts";
import { meshWith, vertexCountOrZero } from "./first-mesh.ts";
import { calmReynolds, farEnd } from "./first-rules.ts";
import { withDepth } from "./flow-edits.ts";
import { type Bit, cutIntoBits, holesAndRim, placesOf, totalLength } from "./outline-bits.ts";
import { reynoldsControl } from "./reynolds.ts";
import { drivenBits, isInlet, roughScales } from "./rough-scales.ts";
import { withUsedParameters } from "./used-parameters.ts";

/** UL/k: high enough for thin plumes, and low enough for SUPG to draw them cleanly. */
const FIRST_PECLET = { open: 500, pastObstacle: 100 };
/** One solve of transport is cheap, so it gets a finer mesh than most flows have. */
const TRANSPORT_NODES = 5000;

/** Why the flow cannot be a wind, if it cannot. */
export function whyNoWind({ problem, boundary, domain }: FlowScenario): string | undefined {
  if (problem.depth) return "A wind is a plane flow, and this one has a depth.";
  if (problem.water || problem.surface || problem.bodies?.length) {
    return "A wind is a steady flow in a fixed domain, and this one has moving boundaries.";
  }
  const isDriven = problem.force || boundary.some(({ kind }) => kind !== "slip");
  return isDriven && !isBlank(domain) ? undefined : "Nothing drives this flow, so it is no wind.";
}

/** The flow at a Reynolds number at which it has a steady state, if its own is higher. */
export function calmed(flow: FlowScenario): FlowScenario {
  const calm = calmReynolds(flow.domain);
  const { value, withValue } = reynoldsControl(flow);
  return value > 1.5 * calm ? withValue(calm) : flow;
}

export function windOf(flow: FlowScenario): FlowWindSpec {
  const { mesh } = flow;
  return { ...windOfScenario(flow), ...(mesh.kind !== "imported" && { mesh }) };
}

export function valueRules(bits: readonly Bit[], value: Formula): ScalarRule[] {
  return placesOf(bits).map((place) => ({ ...place, kind: "value", value }));
}

function mostCentral(bits: readonly Bit[]): Bit {
  const spread = ({ middle }: Bit): number =>
    bits.reduce((sum, other) => sum + other.length * distance(middle, other.middle), 0);
  return bits.reduce((best, bit) => (spread(bit) < spread(best) ? bit : best));
}

/** The middle fifth of the widest inlet. */
function nozzleOf(inlets: readonly Bit[]): Bit[] {
  const widest = inlets.reduce((best, bit) => (bit.length > best.length ? bit : best));
  if (widest.side.kind !== "segment") {
    return inlets.slice(Math.floor(0.4 * inlets.length), Math.ceil(0.6 * inlets.length));
  }
  // A freehand inlet has many short sides, and no fifth of one is worth a look.
  if (widest.length < totalLength(inlets) / 2) return [mostCentral(inlets)];
  const [from, to] = widest.range;
  const range: Range = [tidyFraction(0.6 * from + 0.4 * to), tidyFraction(0.4 * from + 0.6 * to)];
  return [{ ...widest, range }];
}

/** A hot plume in the middle of a cold stream. */
export function plumeRules(inlets: readonly Bit[], hot: Formula, cold: Formula): ScalarRule[] {
  const nozzle = nozzleOf(inlets);
  const around = inlets.filter((bit) => bit.side.kind !== "segment" || !nozzle.includes(bit));
  return [...valueRules(nozzle, hot), ...valueRules(around, cold)];
}

/** Warm obstacles in a cold stream, a warm jet in a cold room, or a plume. A closed box gets a warm wall. */
function rulesWorthSeeing(flow: FlowScenario): ScalarRule[] {
  const { domain } = flow;
  if (isBlank(domain)) return [];
  const { holes, rim } = holesAndRim(domain);
  const inlets = drivenBits(flow).filter(isInlet);
  const isVent = totalLength(inlets) < roughScales(flow).length / 3;
  if (inlets.length > 0 && holes.length === 0 && isVent) {
    const walls = strokesOf(flow).filter(({ look }) => look === "wall");

    return [...valueRules(inlets, 1), ...valueRules(walls.flatMap(cutIntoBits), 0)];
  }
  if (inlets.length > 0) {
    return holes.length > 0
      ? [...valueRules(holes, 1), ...valueRules(inlets, 0)]
      : plumeRules(inlets, 1, 0);
  }
  const warm = holes.length > 0 ? holes : farEnd(domain, rim, [1, 0]);
  return [...valueRules(warm, 1), { on: "all", kind: "value", value: 0 }];
}

function transportMesh(flow: FlowScenario): MeshSpec {
  const { mesh } = flow;
  const isEven = mesh.kind === "grid" || (mesh.kind === "unstructured" && !mesh.grading?.length);
  return isEven && vertexCountOrZero(flow) < TRANSPORT_NODES
    ? meshWith(TRANSPORT_NODES, flow)
    : mesh;
}

/** Transport in the flow's domain. The wind is the flow or, if it cannot be, a potential flow. */
export function transportFromFlow(anyFlow: FlowScenario): ScalarScenario {
  const flow = withDepth(anyFlow, undefined);
  const isWind = !whyNoWind(flow);
  const wind: WindSpec = isWind ? windOf(flow) : { kind: "potential", velocity: [1, 0] };
  const { speed, length } = roughScales(flow);
  const hasObstacle = holesAndRim(flow.domain).holes.length > 0;
  const peclet = hasObstacle ? FIRST_PECLET.pastObstacle : FIRST_PECLET.open;
  const diffusivity = roundToDigits(((isWind ? speed : 1) * length) / peclet, 2);
  return withUsedParameters({
    version: flow.version,
    title: flow.title,
    parameters: flow.parameters,
    domain: flow.domain,
    mesh: transportMesh(flow),
    problem: { kind: "transport", diffusivity, wind, absorption: 0, source: 0 },
    boundary: rulesWorthSeeing(flow),
    method: { kind: "supg" },
    solver: { kind: "direct" },
    probes: flow.probes,
  });
}
