import { extremes } from "../../src/core/vectors.ts";
import type { Space } from "../../src/fem/space.ts";
import type { Orbit } from "../../src/scenario/view.ts";
import { type ColorScale, paletteEntry, paletteOf } from "../../app/views/color-scale.ts";
import { graphOf } from "../../app/views/line/line-points.ts";
import { rangeOf, withSomeExtent } from "../../app/views/plot-ranges.ts";
import { tessellate } from "../../app/views/tessellation.ts";

/** The surface's height, as a share of its domain's size. */
const RELIEF = 0.5;
/** The share of the canvas that the drawing fills. */
const FILL = 0.88;
const MAX_PIECES = 1000;

/** Maps the values' range onto the canvas, centered, at the given pixels for each unit. */
function centered(values: Float64Array, middle: number, pixelsPerUnit: number): Float64Array {
  const { min, max } = extremes(values);
  return values.map((value) => middle + (value - (min + max) / 2) * pixelsPerUnit);
}

function spanOf(values: Float64Array): number {
  const { min, max } = withSomeExtent(extremes(values));
  return max - min;
}

export function drawGraph(
  context: CanvasRenderingContext2D,
  space: Space,
  values: Float64Array,
  color: string,
): void {
  const { width, height } = context.canvas;
  const points = graphOf(space, values);
  const xs = Float64Array.from(points, ([x]) => x);
  const ys = Float64Array.from(points, ([, y]) => y);
  const left = centered(xs, width / 2, (FILL * width) / spanOf(xs));
  const top = centered(ys, height / 2, (-0.8 * height) / spanOf(ys));
  context.beginPath();
  left.forEach((x, i) => context.lineTo(x, top[i]));
  context.strokeStyle = color;
  context.lineWidth = 4;
  context.lineJoin = "round";
  context.stroke();
}

/** A small lit surface, painted from back to front.  */
export function drawSurface(
  context: CanvasRenderingContext2D,
  space: Space,
  values: Float64Array,
  orbit: Orbit,
): void {
  const { width, height } = context.canvas;
  const { x, y, triangles, valuesOf } = tessellate(space, MAX_PIECES);
  const u = valuesOf(values);
  const scale: ColorScale = {
    colorMap: "viridis",
    ...withSomeExtent(rangeOf(values)),
    tintsBelow: false,
    tintsAbove: false,
  };
  const [azimuth, elevation] = [orbit.azimuth, orbit.elevation].map(
    (degrees) => (degrees * Math.PI) / 180,
  );
  const heightPerUnit = (RELIEF * Math.max(spanOf(x), spanOf(y))) / (scale.max - scale.min);
  const z = u.map((value) => heightPerUnit * value);
  const toward = x.map((_, i) => x[i] * Math.cos(azimuth) + y[i] * Math.sin(azimuth));
  const across = x.map((_, i) => y[i] * Math.cos(azimuth) - x[i] * Math.sin(azimuth));
  const up = z.map((_, i) => z[i] * Math.cos(elevation) - toward[i] * Math.sin(elevation));
  const pixelsPerUnit = FILL * Math.min(width / spanOf(across), height / spanOf(up));
  const left = centered(across, width / 2, pixelsPerUnit);
  const top = centered(up, height / 2, -pixelsPerUnit);

  const faces = Array.from({ length: triangles.length / 3 }, (_, i) => [
    ...triangles.subarray(3 * i, 3 * i + 3),
  ]);
  const meanOf = (of: Float64Array, [a, b, c]: number[]): number => (of[a] + of[b] + of[c]) / 3;
  faces.sort((first, second) => meanOf(toward, first) - meanOf(toward, second));
  const palette = paletteOf(scale);
  for (const face of faces) {
    const [a, b, c] = face;
    const cross = (p: Float64Array, q: Float64Array): number =>
      (p[b] - p[a]) * (q[c] - q[a]) - (p[c] - p[a]) * (q[b] - q[a]);
    // Light from above: the steeper the face, the darker.
    const light = 0.68 + (0.32 * cross(x, y)) / Math.hypot(cross(x, y), cross(y, z), cross(z, x));
    const entry = 4 * paletteEntry(scale, meanOf(u, face));
    const color = `rgb(${Array.from(palette.subarray(entry, entry + 3), (part) => light * part).join(" ")})`;
    context.beginPath();
    for (const vertex of face) context.lineTo(left[vertex], top[vertex]);
    context.fillStyle = color;
    context.strokeStyle = color;
    context.fill();
    context.stroke();
  }
}
