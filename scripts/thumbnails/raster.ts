import type { Theme } from "../../app/store/theme.ts";
import { type ColorScale, paletteEntry, paletteOf } from "../../app/views/color-scale.ts";
import type { ScreenPoint } from "../../app/views/plane/plane.ts";

export type ThemeColors = Pick<Theme, "accent" | "muted">;

/** Rounding must not open a seam between two triangles. */
const SLACK = -1e-9;

/** Paints a linear field pixel by pixel, so that a coarse mesh shows no facets. It replaces all that is drawn. */
export function paintTriangles(
  context: CanvasRenderingContext2D,
  places: readonly ScreenPoint[],
  triangles: Int32Array | Uint32Array,
  values: Float64Array,
  scale: ColorScale,
): void {
  const { width, height } = context.canvas;
  const image = context.createImageData(width, height);
  const palette = paletteOf(scale);
  for (let first = 0; first < triangles.length; first += 3) {
    const [i, j, k] = triangles.subarray(first, first + 3);
    const [a, b, c] = [places[i], places[j], places[k]];
    const area = (b.left - a.left) * (c.top - a.top) - (c.left - a.left) * (b.top - a.top);
    const left = Math.max(0, Math.floor(Math.min(a.left, b.left, c.left)));
    const right = Math.min(width, Math.max(a.left, b.left, c.left));
    const bottom = Math.min(height, Math.max(a.top, b.top, c.top));
    for (let row = Math.max(0, Math.floor(Math.min(a.top, b.top, c.top))); row < bottom; row++) {
      for (let column = left; column < right; column++) {
        const across = column + 0.5 - a.left;
        const down = row + 0.5 - a.top;
        const ofB = (across * (c.top - a.top) - (c.left - a.left) * down) / area;
        const ofC = ((b.left - a.left) * down - across * (b.top - a.top)) / area;
        const ofA = 1 - ofB - ofC;
        if (!(ofA > SLACK && ofB > SLACK && ofC > SLACK)) continue;
        const entry = 4 * paletteEntry(scale, ofA * values[i] + ofB * values[j] + ofC * values[k]);
        for (let part = 0; part < 4; part++)
          image.data[4 * (row * width + column) + part] = palette[entry + part];
      }
    }
  }
  context.putImageData(image, 0, 0);
}

function trace(
  context: CanvasRenderingContext2D,
  lines: readonly (readonly ScreenPoint[])[],
): void {
  context.beginPath();
  for (const line of lines)
    line.forEach(({ left, top }, i) =>
      i === 0 ? context.moveTo(left, top) : context.lineTo(left, top),
    );
}

export function strokeLines(
  context: CanvasRenderingContext2D,
  lines: readonly (readonly ScreenPoint[])[],
  color: string,
  width: number,
): void {
  Object.assign(context, {
    strokeStyle: color,
    lineWidth: width,
    lineJoin: "round",
    lineCap: "round",
  });
  trace(context, lines);
  context.stroke();
}

export function fillOutline(
  context: CanvasRenderingContext2D,
  outline: readonly ScreenPoint[],
  color: string | CanvasGradient,
): void {
  context.fillStyle = color;
  trace(context, [outline]);
  context.fill();
}
