import { roundToDigits } from "../../../../../src/core/format.ts";
import { extremes } from "../../../../../src/core/vectors.ts";
import type { FlowRule, FlowScenario } from "../../../../../src/scenario/flow-spec.ts";
import { boxSize, type Domain, type Point, type Range } from "../../../../../src/mesh/domain.ts";
import { drawingBox } from "../../../../editor/edits/geometry.ts";
import { withProblem } from "../../../../store/edit-problem.ts";
import { type Bit, bitsOf, dot, holesAndRim, placesOf } from "./outline-bits.ts";
import { inertiaOf } from "./rough-scales.ts";
import { type Drive, frameOf, velocityOf } from "./side-drive.ts";

/** Bits count as one end of the domain if they face that way this nearly as well as the best. */
const MIN_FACING = 0.8;
/** And if they lie within this share of the domain's size of the farthest. */
const MAX_RECESS = 0.1;

const VENTS: readonly Range[] = [
  [0.125, 0.375],
  [0.625, 0.875],
];

/** A flow settles quickly at these Reynolds numbers. An obstacle's wake stays steady up to about 47. */
const CALM_REYNOLDS = { open: 100, pastObstacle: 30 };

export function calmReynolds(domain: Domain): number {
  return holesAndRim(domain).holes.length > 0 ? CALM_REYNOLDS.pastObstacle : CALM_REYNOLDS.open;
}

export function withCalmViscosity(flow: FlowScenario): FlowScenario {
  const viscosity = roundToDigits(inertiaOf(flow) / calmReynolds(flow.domain), 4);
  return viscosity > 0 ? withProblem(flow, { viscosity }) : flow;
}

/** Those of the bits that close the domain off in a direction. */
export function farEnd(domain: Domain, bits: readonly Bit[], direction: Point): Bit[] {
  const facing = ({ inward }: Bit): number => -dot(inward, direction);
  const reach = ({ middle }: Bit): number => dot(middle, direction);
  const best = extremes(bits.map(facing)).max;
  const across = bits.filter((bit) => facing(bit) >= Math.min(best, MIN_FACING * best));
  const limit = extremes(across.map(reach)).max - MAX_RECESS * boxSize(drawingBox(domain));
  return across.filter((bit) => reach(bit) >= limit);
}

function driveRules(bits: readonly Bit[], drive: Drive): FlowRule[] {
  const frame = frameOf(bits);
  if (!frame) return [];
  return placesOf(bits).map((place) => ({
    ...place,
    kind: "velocity",
    value: velocityOf(frame, drive),
  }));
}

export function outflowRules(bits: readonly Bit[]): FlowRule[] {
  return placesOf(bits).map((place) => ({ ...place, kind: "outflow" }));
}

/** In with the speed 1. */
export function inflowRules(bits: readonly Bit[]): FlowRule[] {
  return driveRules(bits, { kind: bits.length === 1 ? "parabolic" : "uniform", speed: 1 });
}

/** In at one end of each piece of the domain, and out at the other. */
export function throughRules(domain: Domain, [x, y]: Point): FlowRule[] {
  return holesAndRim(domain).rimOfEachPiece.flatMap((rim) => [
    ...inflowRules(farEnd(domain, rim, [-x, -y])),
    ...outflowRules(farEnd(domain, rim, [x, y])),
  ]);
}

/**
 * In a box that is no channel, a stream from side to side would hardly bend. So it comes in by a
 * vent near one corner and leaves near the opposite one. `drift` says which.
 */
export function ventRules(domain: Domain, [x, y]: Point, drift: Point): FlowRule[] {
  const rises = (x === 0 ? drift[0] : drift[1]) >= 0;
  const [inlet, outlet] = rises ? VENTS : VENTS.toReversed();
  const ventToward = (direction: Point, part: Range): Bit[] =>
    farEnd(domain, bitsOf(domain), direction).flatMap(({ side }) =>
      bitsOf(domain, { on: side.name, part }),
    );
  return [
    ...driveRules(ventToward([-x, -y], inlet), { kind: "parabolic", speed: 1 }),
    ...outflowRules(ventToward([x, y], outlet)),
  ];
}

/** The top of each piece slides to the right, or with a negative speed to the left. */
export function lidRules(domain: Domain, speed: number): FlowRule[] {
  return holesAndRim(domain).rimOfEachPiece.flatMap((rim) => {
    const top = farEnd(domain, rim, [0, 1]);
    // Counterclockwise is to the left on top of a circle.
    const sign = frameOf(top)?.kind === "round" ? -1 : 1;
    return driveRules(top, { kind: "moving", speed: sign * speed });
  });
}
