import {
  CONTROL_LIMITS,
  type Stroke,
  strokePointCount,
} from "../../../src/scenario/control-spec.ts";
import { roundToDigits } from "../../../src/core/format.ts";
import { length } from "../../../src/core/vectors.ts";
import type { Point } from "../../../src/mesh/domain.ts";
import { useDocument } from "../../store/document.ts";
import { showNotice } from "../../store/session.ts";
import { roundStep } from "../../charts/ticks.ts";
import { editControl } from "./control-edits.ts";

export type Brush = Omit<Stroke, "points">;

/** A stroke gains a point each time that the brush has moved this share of its radius. */
const POINT_SPACING = 0.3;

function presentStrokes(): readonly Stroke[] {
  const { problem } = useDocument.getState().scenario;
  return (problem.kind === "control" && problem.strokes) || [];
}

/** Coordinates finer than the brush can show would only lengthen the link. */
function rounded([x, y]: Point, radius: number): Point {
  const grain = roundStep(radius / 20);
  const settle = (value: number): number => roundToDigits(Math.round(value / grain) * grain, 12);
  return [settle(x), settle(y)];
}

function paint(strokes: readonly Stroke[], gesture?: string): boolean {
  const fits =
    strokes.length <= CONTROL_LIMITS.strokes &&
    strokePointCount(strokes) <= CONTROL_LIMITS.strokePoints;
  if (fits) editControl({ strokes }, gesture);
  else showNotice("The painting has reached its limit of strokes. Undo some, or clear it.");
  return fits;
}

/** Returns whether it fitted within the limits. */
export function startStroke(brush: Brush, at: Point, gesture?: string): boolean {
  return paint([...presentStrokes(), { ...brush, points: [rounded(at, brush.radius)] }], gesture);
}

export function extendStroke(to: Point, gesture: string): void {
  const strokes = presentStrokes();
  const stroke = strokes.at(-1);
  const last = stroke?.points.at(-1);
  if (!stroke || !last || length(to[0] - last[0], to[1] - last[1]) < POINT_SPACING * stroke.radius)
    return;
  paint(
    strokes.with(-1, { ...stroke, points: [...stroke.points, rounded(to, stroke.radius)] }),
    gesture,
  );
}
