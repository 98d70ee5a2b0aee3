import { useMemo } from "react";
import { clamp } from "../../../src/core/vectors.ts";
import type { Range } from "../../../src/mesh/domain.ts";
import { editView, useDocument } from "../../store/document.ts";
import type { Plot } from "../plot.ts";
import { type Axis, cutsIn, spanOf, type Volume, volumeOf, withCoordinate } from "./volume.ts";

function depthRangeOf({ flow }: Plot): Range {
  return [flow?.levels[0] ?? 0, flow?.levels.at(-1) ?? 1];
}

export function volumeAround(plot: Plot): Volume {
  return volumeOf(plot.box, depthRangeOf(plot));
}

/** The same object for as long as the box stays the same, although each frame is a new plot. */
export function useVolume(plot: Plot): Volume {
  const { box } = plot;
  const [back, front] = depthRangeOf(plot);
  return useMemo(() => volumeOf(box, [back, front]), [box, back, front]);
}

/** The power of ten that divides an axis into at least a hundred steps. */
export function cutDecade({ ranges }: Volume, axis: Axis): number {
  return Math.floor(Math.log10(spanOf(ranges[axis]) / 100));
}

export function moveCut(volume: Volume, axis: Axis, to: number): void {
  const decimals = clamp(-cutDecade(volume, axis), 0, 100);
  const place = clamp(Number(to.toFixed(decimals)), ...volume.ranges[axis]);
  const cuts = cutsIn(volume, useDocument.getState().view.cuts);
  editView({ cuts: withCoordinate(cuts, axis, place) });
}
