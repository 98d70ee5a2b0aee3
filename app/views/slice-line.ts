import { roundToDigits } from "../../src/core/format.ts";
import { clamp } from "../../src/core/vectors.ts";
import { type Box, boxSize, type Point, type Range } from "../../src/mesh/domain.ts";
import type { SliceLine } from "../../src/scenario/view.ts";
import { roundStep } from "../charts/ticks.ts";

export type SlicePart = "from" | "to" | "whole";

/** A dragged end settles on round coordinates, about this share of the domain apart. */
const GRAIN = 1 / 200;

/** The chosen line, or else one across the middle of the box. In 1D, the whole interval. */
export function sliceLineIn({ x, y }: Box, chosen: SliceLine | undefined): SliceLine {
  const middle = (y[0] + y[1]) / 2;
  const isPlane = y[1] > y[0];
  return chosen && isPlane ? chosen : { from: [x[0], middle], to: [x[1], middle] };
}

/** The line with one end, or both, shifted. It stays in the box, and never shrinks to a point. */
export function movedSlice(line: SliceLine, part: SlicePart, shift: Point, box: Box): SliceLine {
  const grain = roundStep(GRAIN * boxSize(box));
  const settle = (value: number, [low, high]: Range): number =>
    clamp(roundToDigits(Math.round(value / grain) * grain, 12), low, high);
  const shifted = ([x, y]: Point): Point => [
    settle(x + shift[0], box.x),
    settle(y + shift[1], box.y),
  ];
  const from = part === "to" ? line.from : shifted(line.from);
  const to = part === "from" ? line.to : shifted(line.to);
  return from[0] === to[0] && from[1] === to[1] ? line : { from, to };
}
