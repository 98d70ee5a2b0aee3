import { clamp } from "../../../../src/core/vectors.ts";
import type { Picture } from "../../../store/results.ts";
import { pathThrough, type Plane } from "../../../views/plane/plane.ts";
import { rangeOf, union } from "../../../views/plot-ranges.ts";
import { roundStep } from "../../../charts/ticks.ts";
import { type FlowPlot, WAVE_HEIGHT } from "./flow-plot.ts";
import { framesOf } from "../../../views/moments.ts";

/** Low waves are drawn at most so many times too high. */
const MAX_MAGNIFICATION = 10;

/** The greatest |β| of the whole run. */
export function amplitudeOf(picture: Picture): number {
  const profiles = framesOf(picture).flatMap(
    ({ movingParts }) => movingParts?.surface?.elevation ?? [],
  );
  const { min, max } = union(profiles.map(rangeOf));
  return Math.max(0, -min, max);
}

function magnificationOf({ picture, box }: FlowPlot): number {
  const wanted = (WAVE_HEIGHT * (box.y[1] - box.y[0])) / amplitudeOf(picture);
  return roundStep(clamp(wanted, 1, MAX_MAGNIFICATION));
}

/** The elevation, over the level at which the water would rest. */
export function WaterLine({ plot, plane }: { readonly plot: FlowPlot; readonly plane: Plane }) {
  const surface = plot.flow.movingParts?.surface;
  if (!surface) return null;
  const { level, x, elevation } = surface;
  const factor = magnificationOf(plot);
  const lineWithin = (low: number, high: number) =>
    Array.from(x, (at, i) => plane.toScreen([at, level + factor * clamp(elevation[i], low, high)]));
  const ends = [x[x.length - 1], x[0]].map((at) => plane.toScreen([at, level]));
  const crestTop = plane.y.toPixel(level + factor * amplitudeOf(plot.picture));
  const labelLeft =
    (Math.max(ends[1].left, plane.frame.left) + Math.min(ends[0].left, plane.frame.right)) / 2;
  return (
    <>
      <path className="crests" d={`${pathThrough([...lineWithin(0, Infinity), ...ends])}Z`} />
      <path className="troughs" d={`${pathThrough([...lineWithin(-Infinity, 0), ...ends])}Z`} />
      <path className="rest-level" d={pathThrough(ends)} />
      <path className="water-line" d={pathThrough(lineWithin(-Infinity, Infinity))} />
      {factor > 1 && (
        <text
          className="wave-label"
          x={labelLeft}
          y={Math.max(plane.frame.top + 12, crestTop - 8)}
          textAnchor="middle"
        >
          waves drawn {factor} times as high
        </text>
      )}
    </>
  );
}
