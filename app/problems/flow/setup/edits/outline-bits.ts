import { DisjointSets } from "../../../../../src/core/disjoint-sets.ts";
import type { Domain, Point, Range } from "../../../../../src/mesh/domain.ts";
import { distance } from "../../../../../src/mesh/outline/portable-math.ts";
import { doubleArea } from "../../../../../src/mesh/outline/side-geometry.ts";
import { domainSides, namesSide, pointOnSide, type Side } from "../../../../../src/mesh/sides.ts";
import type { RulePlace } from "../../../../../src/scenario/scenario.ts";
import { drawingBox, outlineOf, pointKey } from "../../../../editor/edits/geometry.ts";
import { overlapOf, partKey, united, WHOLE } from "../../../../editor/edits/ranges.ts";
import { tidyFraction } from "../../../../editor/edits/rounding.ts";
import { asSideNames } from "../../../../editor/edits/side-names.ts";
import type { SideStroke } from "../../../../editor/strokes.ts";

const BITS_OF_A_CURVE = 24;

/** A straight piece of the outline. From `from` to `to`, the domain lies on the left. */
export interface Bit {
  readonly side: Side;
  readonly range: Range;
  readonly from: Point;
  readonly to: Point;
  readonly middle: Point;
  readonly length: number;
  /** The unit normal that points into the domain. */
  readonly inward: Point;
}

export function dot(a: Point, b: Point): number {
  return a[0] * b[0] + a[1] * b[1];
}

export function totalLength(bits: readonly Bit[]): number {
  return bits.reduce((sum, { length }) => sum + length, 0);
}

export function cutIntoBits({
  side,
  range: [start, end],
  domainOnLeft,
}: Pick<SideStroke, "side" | "range" | "domainOnLeft">): Bit[] {
  const count = side.kind === "segment" ? 1 : BITS_OF_A_CURVE;
  const fractionAt = (cut: number): number => tidyFraction(start + (cut * (end - start)) / count);
  const bits = Array.from({ length: count }, (_, index): Bit => {
    const range: Range = [fractionAt(index), fractionAt(index + 1)];
    const ends = range.map((fraction) => pointOnSide(side, fraction));
    const [from, to] = domainOnLeft ? ends : ends.toReversed();
    const length = distance(from, to);
    const inward: Point = [(from[1] - to[1]) / length, (to[0] - from[0]) / length];
    const middle = pointOnSide(side, (range[0] + range[1]) / 2);
    return { side, range, from, to, middle, length, inward };
  });
  return bits.filter(({ length }) => length > 0);
}

/** The visible outline, or as much of it as a place names. */
export function bitsOf(domain: Domain, { on, part = WHOLE }: RulePlace = { on: "all" }): Bit[] {
  const sides = domainSides(domain);
  return outlineOf(domain).pieces.flatMap(({ side, from, to, domainOnLeft }) => {
    const range = namesSide(on, sides[side]) && overlapOf([from, to], part);
    return range ? cutIntoBits({ side: sides[side], range, domainOnLeft }) : [];
  });
}

/**
 * The outline in two lots. A closed loop of it that runs clockwise goes round a hole, and any other
 * round one piece of the domain.
 */
export function holesAndRim(domain: Domain): { holes: Bit[]; rim: Bit[]; rimOfEachPiece: Bit[][] } {
  const bits = bitsOf(domain);
  const box = drawingBox(domain);
  const origin: Point = [box.x[0], box.y[0]];
  const cellOf = (point: Point): string => pointKey(box, point);
  const startingAt = new Map(bits.map(({ from }, index) => [cellOf(from), index]));
  const loops = new DisjointSets(bits.length);
  bits.forEach(({ to }, index) => loops.join(index, startingAt.get(cellOf(to)) ?? index));
  const areas = new Float64Array(bits.length);
  bits.forEach(({ from, to }, index) => (areas[loops.find(index)] += doubleArea(origin, from, to)));
  const isHole = (index: number): boolean => areas[loops.find(index)] < 0;
  const pieces = new Set(bits.flatMap((_, i) => (isHole(i) ? [] : loops.find(i))));
  return {
    holes: bits.filter((_, i) => isHole(i)),
    rim: bits.filter((_, i) => !isHole(i)),
    rimOfEachPiece: [...pieces].map((piece) => bits.filter((_, i) => loops.find(i) === piece)),
  };
}

/** The fewest places that cover these bits: the whole sides together, and each part by itself. */
export function placesOf(bits: readonly Bit[]): RulePlace[] {
  const rangesOfSide = new Map<string, Range[]>();
  for (const { side, range } of bits) {
    rangesOfSide.set(side.name, united([...(rangesOfSide.get(side.name) ?? []), range]));
  }
  const places = [...rangesOfSide].flatMap(([on, ranges]) =>
    ranges.map((range) => ({ on, ...partKey(range) })),
  );
  const whole = places.filter(({ part }) => !part).map(({ on }) => on);
  const parts = places.filter(({ part }) => part);
  return whole.length > 0 ? [{ on: asSideNames(whole) }, ...parts] : parts;
}
