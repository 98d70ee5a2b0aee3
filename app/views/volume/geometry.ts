import { BufferGeometry, Color, Float32BufferAttribute, LinearSRGBColorSpace } from "three";
import type { Extremes } from "../../../src/core/vectors.ts";
import { levelOf } from "../surface/model.ts";
import type { Patch } from "./slices.ts";
import type { Vector, Volume } from "./volume.ts";

/** A line through points in space. */
export interface VolumeStroke {
  readonly points: readonly Vector[];
  /** A CSS color. */
  readonly color: string;
  /** In pixels. */
  readonly width: number;
  /** The points at which an arrowhead starts, with the number of points that each one spans. */
  readonly heads?: { readonly starts: readonly number[]; readonly span: number };
}

/** An arrowhead's width, in widths of its line. */
const HEAD_WIDTH = 3.4;

/** Naming the working color space keeps three.js from converting: the shaders write sRGB as is. */
function rgbOf(color: string): number[] {
  return new Color().setStyle(color, LinearSRGBColorSpace).toArray();
}

function geometryOf(triangles: number[], attributes: Record<string, [number[], number]>) {
  const geometry = new BufferGeometry().setIndex(triangles);
  for (const [name, [numbers, size]] of Object.entries(attributes))
    geometry.setAttribute(name, new Float32BufferAttribute(numbers, size));
  return geometry;
}

/** A veil has one `color`. Any other patch is colored by where its values lie within `range`. */
export function patchGeometry(
  { points, values, triangles }: Patch,
  volume: Volume,
  range: Extremes,
  color = "#000000",
): BufferGeometry {
  const rgb = rgbOf(color);
  return geometryOf(Array.from(triangles), {
    place: [points.flatMap(volume.toModel), 3],
    level: [Array.from(values, (value) => levelOf(range, value)), 1],
    tint: [points.flatMap(() => rgb), 3],
  });
}

/** The stroke's widths at a point, in its own width. At the back of an arrowhead it has two. */
function widthsAt({ heads, points }: VolumeStroke, point: number): number[] {
  const start = heads?.starts.find((first) => point >= first && point <= first + heads.span);
  if (!heads || start === undefined) return [1];
  if (point === start) return [1, HEAD_WIDTH];
  const tapered = HEAD_WIDTH * (1 - (point - start) / heads.span);
  return [point === points.length - 1 ? tapered : Math.max(1, tapered)];
}

/** Two vertices for each point, which the shader moves apart on the screen. */
export function strokeGeometry(strokes: readonly VolumeStroke[], volume: Volume): BufferGeometry {
  const [place, tangent, spread, tint, triangles]: number[][] = [[], [], [], [], []];
  for (const stroke of strokes) {
    const points = stroke.points.map(volume.toModel);
    const rgb = rgbOf(stroke.color);
    points.forEach((point, i) => {
      const [before, after] = [points[i - 1] ?? point, points[i + 1] ?? point];
      for (const width of widthsAt(stroke, i)) {
        const next = place.length / 3;
        if (i > 0) triangles.push(next - 2, next - 1, next + 1, next - 2, next + 1, next);
        for (const side of [-1, 1]) {
          place.push(...point);
          tangent.push(after[0] - before[0], after[1] - before[1], after[2] - before[2]);
          spread.push(side, width * stroke.width);
          tint.push(...rgb);
        }
      }
    });
  }
  return geometryOf(triangles, {
    place: [place, 3],
    tangent: [tangent, 3],
    spread: [spread, 2],
    tint: [tint, 3],
  });
}
