import type { Domain, Point } from "../../../../src/mesh/domain.ts";
import { distance } from "../../../../src/mesh/outline/portable-math.ts";
import { doubleArea } from "../../../../src/mesh/outline/side-geometry.ts";
import { isAxis } from "../../../editor/edits/revolve.ts";
import { farEnd } from "../../flow/setup/edits/first-rules.ts";
import { type Bit, dot } from "../../flow/setup/edits/outline-bits.ts";

/** A side may close a duct if the outline turns left by more than 60° at both of its corners. */
const MAX_CORNER_COSINE = 0.5;
/** A box that is nearly square gets its wind from the left, as a reader expects. */
const SIDEWAYS_PREFERENCE = 1.5;
/** The outlet is the farthest of the sides that close a duct at least this share as well as the best. */
const MIN_OUTLET_SCORE = 1 / 3;

/** From left to right, or along the axis of a body of revolution. */
const usualWay = ({ axisymmetric }: Domain): Point => (axisymmetric ? [0, 1] : [1, 0]);

const isAt = (a: Point, b: Point, near: Bit): boolean => distance(a, b) < 1e-6 * near.length;

function turnsLeft(first: Bit | undefined, second: Bit | undefined): boolean {
  if (!first || !second) return false;
  const isConvex = doubleArea(first.from, first.to, second.to) > 0;
  return isConvex && dot(first.inward, second.inward) < MAX_CORNER_COSINE;
}

function isCap(bit: Bit, rim: readonly Bit[]): boolean {
  const before = rim.find(({ to }) => isAt(to, bit.from, bit));
  const after = rim.find(({ from }) => isAt(from, bit.to, bit));
  return turnsLeft(before, bit) && turnsLeft(bit, after);
}

function areNeighbors(a: Bit, b: Bit): boolean {
  return isAt(a.to, b.from, a) || isAt(b.to, a.from, a);
}

/** How far one can go straight in from the middle of the bit. */
function depthBehind({ middle, inward }: Bit, rim: readonly Bit[]): number {
  const ahead: Point = [middle[0] + inward[0], middle[1] + inward[1]];
  const depths = rim.flatMap(({ from, to, inward: normal }) => {
    const isCrossed = doubleArea(middle, ahead, from) * doubleArea(middle, ahead, to) <= 0;
    const depth = dot([from[0] - middle[0], from[1] - middle[1]], normal) / dot(inward, normal);
    return isCrossed && dot(inward, normal) < 0 && depth > 0 ? depth : [];
  });
  return Math.min(...depths);
}

/** The two sides that are most like the ends of a duct: short, with a long way behind them. */
function caps(domain: Domain, rim: readonly Bit[]): Bit[] {
  const scored = rim
    .filter((bit) => isCap(bit, rim) && !isAxis(domain, bit.side))
    .map((bit) => {
      const preference =
        Math.abs(dot(bit.inward, usualWay(domain))) > Math.SQRT1_2 ? SIDEWAYS_PREFERENCE : 1;
      return { bit, score: (preference * depthBehind(bit, rim)) / bit.length };
    })
    .sort((a, b) => b.score - a.score);
  const [best, ...rest] = scored;
  const other = rest
    .filter(
      ({ bit, score }) => !areNeighbors(bit, best.bit) && score > MIN_OUTLET_SCORE * best.score,
    )
    .sort(
      (a, b) => distance(b.bit.middle, best.bit.middle) - distance(a.bit.middle, best.bit.middle),
    )
    .at(0);
  return other ? [best.bit, other.bit] : [];
}

/**
 * Where a wind would enter and leave one piece of a drawing: from left to right, or else upward. A
 * shape with no ends, such as a circle, is crossed from its left to its right.
 */
export function ductEnds(domain: Domain, rim: readonly Bit[]): { inlet: Bit[]; outlet: Bit[] } {
  const [wayX, wayY] = usualWay(domain);
  const downstream = ({ middle }: Bit): number => dot(middle, [wayX + wayY / 10, wayY + wayX / 10]);
  const [first, last] = caps(domain, rim).sort((a, b) => downstream(a) - downstream(b));
  if (first) return { inlet: [first], outlet: [last] };
  const inlet = farEnd(domain, rim, [-wayX, -wayY]);
  const others = rim.filter((bit) => !inlet.includes(bit));
  return { inlet, outlet: farEnd(domain, others, [wayX, wayY]) };
}
