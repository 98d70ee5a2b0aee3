import { createContext } from "./paint.ts";

/** Bands of paper are cut down to this many CSS pixels at the edges, and to twice that within. */
const KEPT_PAPER = 14;

type Span = readonly [start: number, length: number];

/** The runs of rows, or of columns, that lie within `reach` of one with ink. */
function spansNearInk(hasInk: Uint8Array, reach: number): Span[] {
  const spans: [number, number][] = [];
  hasInk.forEach((isInked, line) => {
    if (!isInked) return;
    const end = Math.min(hasInk.length, line + reach + 1);
    const last = spans.at(-1);
    if (last && line - reach <= last[1]) last[1] = end;
    else spans.push([Math.max(0, line - reach), end]);
  });
  return spans.map(([start, end]) => [start, end - start]);
}

/**
 * A pane is as large as the window makes it, whatever is drawn in it. This cuts the empty paper
 * from around a figure, and from between its parts, such as a square map and its color bar. An axis
 * runs the whole length of every plot, so none is cut through.
 */
export function trimmed(context: CanvasRenderingContext2D, density: number): HTMLCanvasElement {
  const { canvas } = context;
  const { width, height } = canvas;
  const pixels = new Uint32Array(context.getImageData(0, 0, width, height).data.buffer);
  const paper = pixels[0];
  const inkedRows = new Uint8Array(height);
  const inkedColumns = new Uint8Array(width);
  for (let row = 0; row < height; row++) {
    for (let column = 0; column < width; column++) {
      if (pixels[row * width + column] === paper) continue;
      inkedRows[row] = 1;
      inkedColumns[column] = 1;
    }
  }
  if (!inkedRows.includes(1)) return canvas;

  const rows = spansNearInk(inkedRows, Math.round(KEPT_PAPER * density));
  const columns = spansNearInk(inkedColumns, Math.round(KEPT_PAPER * density));
  const total = (spans: readonly Span[]): number => spans.reduce((sum, span) => sum + span[1], 0);
  const result = createContext(total(columns), total(rows));
  rows.forEach(([top, tall], j) => {
    columns.forEach(([left, wide], i) => {
      const [x, y] = [total(columns.slice(0, i)), total(rows.slice(0, j))];
      result.drawImage(canvas, left, top, wide, tall, x, y, wide, tall);
    });
  });
  return result.canvas;
}
