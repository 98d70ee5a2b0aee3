import { DisjointSets } from "../../../../../src/core/disjoint-sets.ts";
import { roundToDigits } from "../../../../../src/core/format.ts";
import { extremes } from "../../../../../src/core/vectors.ts";
import type { FlowScenario } from "../../../../../src/scenario/flow-spec.ts";
import type { Formula } from "../../../../../src/formula/coefficient.ts";
import { boxSize, type Point } from "../../../../../src/mesh/domain.ts";
import { distance } from "../../../../../src/mesh/outline/portable-math.ts";
import { pointOnSide } from "../../../../../src/mesh/sides.ts";
import { parameterValues } from "../../../../../src/scenario/scenario.ts";
import { constantValue } from "../../../../controls/formula-check.ts";
import { drawingBox } from "../../../../editor/edits/geometry.ts";
import { strokesOf } from "../../../../editor/strokes.ts";
import { type Bit, bitsOf, cutIntoBits, dot, holesAndRim } from "./outline-bits.ts";
import { velocitySampler } from "./velocity-sampler.ts";

/** Two Gauss points in each quarter of a bit. They give the mean of a parabola exactly. */
const GAUSS_SHARES = [0.5, 1.5, 2.5, 3.5].flatMap((middle) =>
  [-1, 1].map((sign) => (middle + (sign * Math.sqrt(3)) / 6) / 4),
);
/** A velocity that crosses a side by less than this share of itself runs along it. */
const GRAZING = 0.1;
/** Bits whose ends are within this share of their length touch. */
const TOUCHING = 1e-6;

/** A bit of the outline where the fluid is given a velocity other than zero, and the mean of that. */
export interface DrivenBit extends Bit {
  readonly velocity: Point;
}

export function drivenBits(flow: FlowScenario): DrivenBit[] {
  const parameters = parameterValues(flow);
  return strokesOf(flow).flatMap((stroke) => {
    const { side, condition } = stroke;
    const sampler = condition.kind === "velocity" && velocitySampler(condition.value, parameters);
    if (!sampler) return [];
    return cutIntoBits(stroke).flatMap((bit): DrivenBit[] => {
      const [from, to] = bit.range;
      const samples = GAUSS_SHARES.map((s) =>
        sampler.at(pointOnSide(side, from + s * (to - from))),
      );
      const mean = (axis: number): number =>
        samples.reduce((sum, sample) => sum + sample[axis], 0) / samples.length;
      const velocity: Point = [mean(0), mean(1)];
      return Math.hypot(...velocity) > 0 ? [{ ...bit, velocity }] : [];
    });
  });
}

export function isInlet({ velocity, inward }: DrivenBit): boolean {
  return dot(velocity, inward) > GRAZING * Math.hypot(...velocity);
}

/** The bits' width across the fluid that enters through them. */
function widthAcross(inlets: readonly DrivenBit[]): number {
  return inlets.reduce((sum, bit) => sum + inflowThrough([bit]) / Math.hypot(...bit.velocity), 0);
}

/** Of the inlets that touch one another, those that bring the most. */
function mainInlet(inlets: readonly DrivenBit[]): DrivenBit[] {
  const joined = new DisjointSets(inlets.length);
  inlets.forEach(({ to, length }, i) => {
    const next = inlets.findIndex(({ from }) => distance(to, from) < TOUCHING * length);
    if (next >= 0) joined.join(i, next);
  });
  const groups = inlets.map((_, root) => inlets.filter((_, i) => joined.find(i) === root));
  return groups.sort((a, b) => inflowThrough(b) - inflowThrough(a))[0];
}

/** ∮ u·n over the bits, with n into the domain. */
export function inflowThrough(bits: readonly DrivenBit[]): number {
  return bits.reduce(
    (sum, { velocity, inward, length }) => sum + length * dot(velocity, inward),
    0,
  );
}

/** The unit vector along which the fluid arrives. */
export function downstreamOf(inlets: readonly DrivenBit[]): Point {
  const [x, y] = [0, 1].map((axis) =>
    inlets.reduce((sum, { velocity, length }) => sum + length * velocity[axis], 0),
  );
  const arriving = Math.hypot(x, y);
  return arriving > inflowThrough(inlets) / 10 ? [x / arriving, y / arriving] : [1, 0];
}

/** Undefined unless the formula is one number. */
export function numberOf(flow: FlowScenario, formula: Formula | undefined): number | undefined {
  return formula === undefined ? undefined : constantValue(formula, parameterValues(flow));
}

export interface RoughScales {
  readonly speed: number;
  readonly length: number;
}

/** U and L of the force coefficients as the solver defines them, but taken from the outline, so that they wait for no mesh. */
export function roughScales(flow: FlowScenario): RoughScales {
  const { domain, problem } = flow;
  const driven = drivenBits(flow);
  const inlets = driven.filter(isInlet);
  const [alongX, alongY] = downstreamOf(inlets);
  const obstacle = problem.forcesOn
    ? bitsOf(domain, { on: problem.forcesOn })
    : holesAndRim(domain).holes;
  const across = extremes(obstacle.map(({ from }) => dot([-alongY, alongX], from)));
  const { x, y } = drawingBox(domain);
  const width =
    across.max > across.min ? across.max - across.min : Math.min(x[1] - x[0], y[1] - y[0]);
  const length = numberOf(flow, problem.reference?.length) || width;
  const ofSides =
    inlets.length > 0
      ? inflowThrough(inlets) / widthAcross(inlets)
      : driven.reduce((most, { velocity }) => Math.max(most, Math.hypot(...velocity)), 0);
  const ofGravity = Math.sqrt((numberOf(flow, problem.gravity) ?? 0) * length);
  return { speed: numberOf(flow, problem.reference?.speed) || ofSides || ofGravity || 1, length };
}

/** U and L of the Reynolds number: in a duct, those of its main inlet. */
export function roughReynoldsScales(flow: FlowScenario): RoughScales {
  const { domain, problem } = flow;
  const usual = roughScales(flow);
  const inlets = drivenBits(flow).filter(isInlet);
  if (inlets.length === 0 || problem.forcesOn || holesAndRim(domain).holes.length > 0) return usual;
  const inlet = mainInlet(inlets);
  const width = widthAcross(inlet);
  return {
    speed: numberOf(flow, problem.reference?.speed) || inflowThrough(inlet) / width,
    length: numberOf(flow, problem.reference?.length) || width,
  };
}

/** ρUL, which is the Reynolds number times the viscosity. */
export function inertiaOf(flow: FlowScenario, { speed, length } = roughScales(flow)): number {
  return (numberOf(flow, flow.problem.density) ?? NaN) * speed * length;
}

/** The time in which the fluid crosses the domain so many times. */
export function crossingTime(flow: FlowScenario, crossings: number): number {
  return roundToDigits((crossings * boxSize(drawingBox(flow.domain))) / roughScales(flow).speed, 2);
}

/** A round speed that suits the flow. */
export function roughSpeed(flow: FlowScenario): number {
  return roundToDigits(roughScales(flow).speed, 2);
}
