import { formatNumber, roundToDigits } from "../../../../../src/core/format.ts";
import type { VectorSpec } from "../../../../../src/scenario/flow-spec.ts";
import type { Formula } from "../../../../../src/formula/coefficient.ts";
import { boxAround, type Point, type Range } from "../../../../../src/mesh/domain.ts";
import { distance } from "../../../../../src/mesh/outline/portable-math.ts";
import { between } from "../../../../editor/edits/geometry.ts";
import { measuredFrom } from "../../../../editor/edits/wind-presets.ts";
import { type Bit, dot, totalLength } from "./outline-bits.ts";
import { velocitySampler } from "./velocity-sampler.ts";

/** A velocity as a user thinks of it. An inflow's speed is its mean across the side. */
export interface Drive {
  readonly kind: "uniform" | "parabolic" | "moving";
  readonly speed: number;
}

/** A stretch of the outline that faces one way. It spans `range` along x or y. */
interface StraightFrame {
  readonly kind: "straight";
  readonly inward: Point;
  readonly axis: 0 | 1;
  readonly range: Range;
}

interface RoundFrame {
  readonly kind: "round";
  readonly center: Point;
  readonly radius: number;
  readonly isHole: boolean;
}

/** What the formulas of a drive are written in. `points` are where they are told apart. */
export type SideFrame = (StraightFrame | RoundFrame) & { readonly points: readonly Point[] };

const DIGITS = 6;
/** Bits whose mean normal is shorter than this face no one way. */
const MIN_STRAIGHTNESS = 0.7;
/** Velocities that differ by less than this share of the speed are the same. */
const SAME = 1e-3;
/** Clear of any symmetry, so that no other profile passes for a parabola. */
const TRIED_SHARES = [0.13, 0.42, 0.79];

function pointsOn(bits: readonly Bit[]): Point[] {
  return bits.flatMap(({ from, to }) => TRIED_SHARES.map((share) => between(from, to, share)));
}

export function frameOf(bits: readonly Bit[]): SideFrame | undefined {
  if (bits.length === 0) return undefined;
  const [{ side, middle, inward: normal }] = bits;
  const points = pointsOn(bits);
  if (side.kind === "circle" && bits.every((bit) => bit.side.name === side.name)) {
    const { center, radius } = side;
    const isHole = dot(normal, middle) > dot(normal, center);
    return { kind: "round", center, radius, isHole, points };
  }
  const [x, y] = [0, 1].map((axis) =>
    bits.reduce((sum, { inward, length }) => sum + length * inward[axis], 0),
  );
  const span = Math.hypot(x, y);
  if (span < MIN_STRAIGHTNESS * totalLength(bits)) return undefined;
  const box = boxAround(bits.flatMap(({ from, to }) => [from, to]));
  const axis = Math.abs(x) > Math.abs(y) ? 1 : 0;
  return {
    kind: "straight",
    inward: [x / span, y / span],
    axis,
    range: axis === 0 ? box.x : box.y,
    points,
  };
}

function offsetFrom(axis: number, origin: number): string {
  return measuredFrom("xy"[axis], origin);
}

function times(factor: number, text: string): Formula {
  return factor === 0 ? 0 : `${roundToDigits(factor, DIGITS)} ${text}`;
}

/** The unit vector along the frame that points toward larger x, or larger y if it stands upright. */
export function forwardOf({ inward: [x, y], axis }: StraightFrame): Point {
  const along: Point = [y, -x];
  return along[axis] > 0 ? along : [-y, x];
}

function straightVelocity(frame: StraightFrame, { kind, speed }: Drive): VectorSpec {
  const direction = kind === "moving" ? forwardOf(frame) : frame.inward;
  const mean = direction.map((part) => (Math.abs(part) < 1e-9 ? 0 : speed * part));
  if (kind !== "parabolic") return mean.map((part) => roundToDigits(part, DIGITS) + 0);
  // 6 (s − a)(b − s)/(b − a)² has the mean 1 from a to b.
  const [from, to] = frame.range;
  const bump = `${offsetFrom(frame.axis, from)} (${roundToDigits(to, 9)} - ${"xy"[frame.axis]})`;
  return mean.map((part) => times((6 * part) / (to - from) ** 2, bump));
}

/** A circle turns counterclockwise, or blows evenly along its radii. */
function roundVelocity({ center, radius, isHole }: RoundFrame, { kind, speed }: Drive): VectorSpec {
  const [x, y] = center.map((origin, axis) => offsetFrom(axis, origin));
  const rate = speed / radius;
  if (kind === "moving") return [times(-rate, y), times(rate, x)];
  return [x, y].map((offset) => times(isHole ? rate : -rate, offset));
}

export function velocityOf(frame: SideFrame, drive: Drive): VectorSpec {
  return frame.kind === "round" ? roundVelocity(frame, drive) : straightVelocity(frame, drive);
}

/** The drive that gives this velocity, however its formulas are written. Sliders and t rule one out. */
export function driveOf(frame: SideFrame, velocity: VectorSpec): Drive | undefined {
  const given = velocitySampler(velocity, new Map());
  if (!given || given.dependsOnTime || (velocity[2] ?? 0) !== 0) return undefined;
  const values = frame.points.map(given.at);
  for (const kind of ["uniform", "parabolic", "moving"] as const) {
    const unit = velocitySampler(velocityOf(frame, { kind, speed: 1 }), new Map());
    if (!unit) continue;
    const units = frame.points.map(unit.at);
    const speed = dot(values[0], units[0]) / dot(units[0], units[0]);
    const fits = units.every(
      ([u, v], i) => distance([speed * u, speed * v], values[i]) < SAME * Math.abs(speed),
    );
    if (fits) return { kind, speed: roundToDigits(speed, 4) };
  }
  return undefined;
}

export function driveText({ kind, speed }: Drive): string {
  const names = { uniform: "inflow", parabolic: "parabolic inflow", moving: "moves at" };
  return `${names[kind]} ${formatNumber(speed)}`;
}
