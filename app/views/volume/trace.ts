import { type Location, locatorOf } from "../../../src/fem/locator.ts";
import { PLANE_LEVELS, valueBetweenLevels } from "../../../src/flow/levels.ts";
import type { Frame } from "../../../src/problem/frame.ts";
import type { Vector } from "./volume.ts";

/** The direction of the flow at a point; undefined outside the fluid and where it is at rest. */
export type Heading = (point: Vector) => Vector | undefined;

/** A line ends where the speed has fallen to this share of the flow's own. */
const AT_REST = 1e-4;

export function headingOf(frame: Frame, flowSpeed: number): Heading {
  const { space, levels = PLANE_LEVELS } = frame;
  const { vx, vy, vz } = frame.fields;
  const locator = locatorOf(space);
  let location: Location | undefined;

  return (point) => {
    const z = point[2];
    if (!(z >= levels[0] && z <= levels[levels.length - 1])) return undefined;
    location = locator.locateFrom(location?.cell, point);
    if (!location) return undefined;
    const u = valueBetweenLevels(frame, vx, location, z);
    const v = valueBetweenLevels(frame, vy, location, z);
    const w = valueBetweenLevels(frame, vz, location, z);
    const speed = Math.sqrt(u * u + v * v + w * w);
    return speed > AT_REST * flowSpeed ? [u / speed, v / speed, w / speed] : undefined;
  };
}

export function shifted(point: Vector, direction: Vector, distance: number): Vector {
  return [
    point[0] + distance * direction[0],
    point[1] + distance * direction[1],
    point[2] + distance * direction[2],
  ];
}

/** A streamline in equal steps, by the classical Runge-Kutta method: a lower order would spiral by itself. */
export function trace(heading: Heading, seed: Vector, step: number, maxSteps: number): Vector[] {
  const points = [seed];
  for (let at = seed; points.length <= maxSteps; points.push(at)) {
    const first = heading(at);
    const second = first && heading(shifted(at, first, step / 2));
    const third = second && heading(shifted(at, second, step / 2));
    const fourth = third && heading(shifted(at, third, step));
    if (!first || !second || !third || !fourth) break;
    at = shifted(shifted(at, first, step / 6), second, step / 3);
    at = shifted(shifted(at, third, step / 3), fourth, step / 6);
  }
  return points;
}
