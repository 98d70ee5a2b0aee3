import { clamp } from "../core/vectors.ts";
import { type Location, locatorOf } from "../fem/locator.ts";
import type { Frame } from "../problem/frame.ts";

// A frame with a depth repeats the nodes of its space at evenly spaced levels of z.

export type FrameNodes = Pick<Frame, "space" | "levels">;

/** The one level of a frame without a depth. */
export const PLANE_LEVELS = Float64Array.of(0);

/** The values on one level. They share the field's memory. */
export function levelOf({ space }: FrameNodes, nodal: Float64Array, level: number): Float64Array {
  return nodal.subarray(level * space.nodeCount, (level + 1) * space.nodeCount);
}

/** The level at or below z, and how far toward the next one z lies. */
export function layerAt(
  { levels = PLANE_LEVELS }: FrameNodes,
  z: number,
): { below: number; share: number } {
  const layers = levels.length - 1;
  if (layers === 0) return { below: 0, share: 0 };
  const place = clamp((layers * (z - levels[0])) / (levels[layers] - levels[0]), 0, layers);
  const below = Math.min(Math.floor(place), layers - 1);
  return { below, share: place - below };
}

/** A field at a point: interpolated on the two nearest levels, and linearly between them. */
export function valueBetweenLevels(
  frame: FrameNodes,
  nodal: Float64Array,
  location: Location,
  z = 0,
): number {
  const { below, share } = layerAt(frame, z);
  const on = (level: number): number =>
    locatorOf(frame.space).valueAt(nodal, location, level * frame.space.nodeCount);
  return share === 0 ? on(below) : (1 - share) * on(below) + share * on(below + 1);
}

/** A field on the plane at the height z, linearly between the two nearest levels. */
export function cutAt(frame: FrameNodes, nodal: Float64Array, z: number): Float64Array {
  if (nodal.length === frame.space.nodeCount) return nodal;
  const { below, share } = layerAt(frame, z);
  const above = levelOf(frame, nodal, below + 1);
  return levelOf(frame, nodal, below).map((value, node) => value + share * (above[node] - value));
}
