import { type ColorScale, PALETTE_SIZE, paletteOf, palettePosition } from "../color-scale.ts";
import type { Tessellation } from "../tessellation.ts";

/** A tessellation's vertices in the pixels of an image. */
export interface Projected {
  readonly tessellation: Tessellation;
  readonly left: Float64Array;
  readonly top: Float64Array;
}

/** Values at the tessellation's vertices, or one value for each cell. */
export type Paint = { readonly atVertices: Float64Array } | { readonly inCells: Float64Array };

/** Fills each triangle with its colors, row by row. It needs no WebGL. */
export function rasterize(
  image: ImageData,
  { tessellation, left, top }: Projected,
  paint: Paint,
  scale: ColorScale,
): void {
  const { triangles, trianglesPerCell } = tessellation;
  const { width, height } = image;
  const pixels = new Uint32Array(image.data.buffer);
  const palette = new Uint32Array(paletteOf(scale).buffer);
  const lastEntry = PALETTE_SIZE - 1;
  const entryAt = (triangle: number, vertex: number): number => {
    const value =
      "inCells" in paint
        ? paint.inCells[Math.floor(triangle / trianglesPerCell)]
        : paint.atVertices[vertex];
    return lastEntry * palettePosition(scale, value);
  };

  for (let triangle = 0; 3 * triangle < triangles.length; triangle++) {
    const a = triangles[3 * triangle];
    const b = triangles[3 * triangle + 1];
    const c = triangles[3 * triangle + 2];
    const firstRow = Math.max(0, Math.ceil(Math.min(top[a], top[b], top[c]) - 0.5));
    const lastRow = Math.min(height - 1, Math.floor(Math.max(top[a], top[b], top[c]) - 0.5));
    if (firstRow > lastRow) continue;

    // The palette entry is a linear function of the pixel's position.
    const entry = entryAt(triangle, a);
    const riseB = entryAt(triangle, b) - entry;
    const riseC = entryAt(triangle, c) - entry;
    const area = (left[b] - left[a]) * (top[c] - top[a]) - (left[c] - left[a]) * (top[b] - top[a]);
    const perColumn = (riseB * (top[c] - top[a]) - riseC * (top[b] - top[a])) / area;
    const perRow = (riseC * (left[b] - left[a]) - riseB * (left[c] - left[a])) / area;

    for (let row = firstRow; row <= lastRow; row++) {
      const level = row + 0.5;
      let from = Infinity;
      let to = -Infinity;
      for (let edge = 0; edge < 3; edge++) {
        const p = triangles[3 * triangle + edge];
        const q = triangles[3 * triangle + ((edge + 1) % 3)];
        if (top[p] === top[q] || (top[p] - level) * (top[q] - level) > 0) continue;
        const crossing = left[p] + ((level - top[p]) / (top[q] - top[p])) * (left[q] - left[p]);
        from = Math.min(from, crossing);
        to = Math.max(to, crossing);
      }
      // The slack keeps rounding from leaving a gap between neighbors.
      const lastColumn = Math.min(width - 1, Math.floor(to - 0.499));
      const atColumnZero = entry + perRow * (level - top[a]) + perColumn * (0.5 - left[a]);
      for (let column = Math.max(0, Math.ceil(from - 0.501)); column <= lastColumn; column++) {
        const shade = Math.min(lastEntry, Math.max(0, atColumnZero + perColumn * column));
        pixels[row * width + column] = palette[(shade + 0.5) | 0];
      }
    }
  }
}

/** Adds the line at which the field equals each level to the context's path. Levels ascend. */
export function traceContours(
  path: CanvasPath,
  { tessellation: { triangles }, left, top }: Projected,
  values: Float64Array,
  levels: readonly number[],
): void {
  for (let first = 0; first < triangles.length; first += 3) {
    const low = Math.min(
      values[triangles[first]],
      values[triangles[first + 1]],
      values[triangles[first + 2]],
    );
    const high = Math.max(
      values[triangles[first]],
      values[triangles[first + 1]],
      values[triangles[first + 2]],
    );
    for (let i = 0; i < levels.length && levels[i] < high; i++) {
      const level = levels[i];
      if (level < low) continue;
      let hasStarted = false;
      for (let edge = 0; edge < 3; edge++) {
        const p = triangles[first + edge];
        const q = triangles[first + ((edge + 1) % 3)];
        if (values[p] > level === values[q] > level) continue;
        const share = (level - values[p]) / (values[q] - values[p]);
        const x = left[p] + share * (left[q] - left[p]);
        const y = top[p] + share * (top[q] - top[p]);
        if (hasStarted) path.lineTo(x, y);
        else path.moveTo(x, y);
        hasStarted = true;
      }
    }
  }
}
