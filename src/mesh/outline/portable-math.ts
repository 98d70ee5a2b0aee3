/**
 * JavaScript engines differ in the last bit of sin, cos, atan2 and hypot, and one bit settles a
 * tie between cocircular points. These stand-ins use only + − × ÷ and √, which IEEE 754 rounds the
 * same way everywhere, so a link gives the same mesh in every browser.
 */
import { length } from "../../core/vectors.ts";
import type { Point } from "../domain.ts";

export function distance(a: Point, b: Point): number {
  return length(b[0] - a[0], b[1] - a[1]);
}

/** (cos 2πt, sin 2πt) for t ≥ 0, by Taylor series about the nearest quarter turn. */
export function directionOfTurns(turns: number): Point {
  const quarters = Math.round(4 * turns);
  const angle = 2 * Math.PI * (turns - quarters / 4);
  let cos = 1;
  let sinOverAngle = 1;
  for (let power = 18; power > 0; power -= 2) {
    cos = 1 - (cos * angle * angle) / (power * (power - 1));
    sinOverAngle = 1 - (sinOverAngle * angle * angle) / (power * (power + 1));
  }
  const sin = angle * sinOverAngle;
  if (quarters % 4 === 0) return [cos, sin];
  if (quarters % 4 === 1) return [-sin, cos];
  return quarters % 4 === 2 ? [-cos, -sin] : [sin, -cos];
}

/** The angle of a nonzero vector, in turns from 0 to 1. */
export function turnsOfDirection(x: number, y: number): number {
  if (y < 0) return 1 - turnsOfDirection(x, -y);
  if (x < 0) return 0.5 - turnsOfDirection(-x, y);
  // Adding |v| to x halves the angle; three halvings make the arctangent series converge quickly.
  let run = x;
  for (let halving = 0; halving < 3; halving++) run += length(run, y);
  const tangent = y / run;
  let series = 0;
  for (let power = 23; power > 0; power -= 2) series = 1 / power - tangent * tangent * series;
  return (4 * tangent * series) / Math.PI;
}
