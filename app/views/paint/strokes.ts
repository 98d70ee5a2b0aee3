import { distance } from "../../../src/mesh/outline/portable-math.ts";
import {
  distanceToPath,
  MAX_STROKE_POINTS,
  MAX_STROKES,
  type Stroke,
  strokePointCount,
} from "../../../src/scenario/painting.ts";
import { showNotice } from "../../store/session.ts";
import { type Medium, roundedFor } from "./medium.ts";

/** A stroke gains a point each time that the brush has moved this share of its radius. */
const POINT_SPACING = 0.3;

/** Where the document keeps a painting. An empty one is written as undefined. */
export interface StrokeList {
  read(): readonly Stroke[];
  write(strokes: readonly Stroke[] | undefined, gesture?: string): void;
}

/** Strokes that cover what lies under them. Before there is any, the brush has `firstValue`. */
export function strokeMedium(
  { read, write }: StrokeList,
  purpose: string,
  firstValue: (radius: number) => number,
): Medium {
  function paint(strokes: readonly Stroke[], gesture?: string): boolean {
    const fits = strokes.length <= MAX_STROKES && strokePointCount(strokes) <= MAX_STROKE_POINTS;
    if (fits) write(strokes.length > 0 ? strokes : undefined, gesture);
    else showNotice("The painting has reached its limit of strokes. Undo some, or clear it.");
    return fits;
  }
  return {
    purpose,
    isEmpty: read().length === 0,
    firstBrush(fitting) {
      const { radius = fitting, value = firstValue(radius) } = read().at(-1) ?? {};
      return { value, radius };
    },
    start: (brush, at, gesture) =>
      paint([...read(), { ...brush, points: [roundedFor(brush, at)] }], gesture),
    extend(brush, to, gesture) {
      const stroke = read().at(-1);
      const last = stroke?.points.at(-1);
      if (!stroke || !last || distance(last, to) < POINT_SPACING * brush.radius) return;
      const points = [...stroke.points, roundedFor(brush, to)];
      paint(read().with(-1, { ...stroke, points }), gesture);
    },
    erase(at, gesture) {
      const kept = read().filter(({ points, radius }) => distanceToPath(points, ...at) > radius);
      paint(kept, gesture);
    },
    clear: () => write(undefined),
  };
}
