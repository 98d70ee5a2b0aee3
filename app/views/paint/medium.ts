import type { ReactNode } from "react";
import { roundToDigits } from "../../../src/core/format.ts";
import type { Point } from "../../../src/mesh/domain.ts";
import type { Stroke } from "../../../src/scenario/painting.ts";
import { roundStep } from "../../charts/ticks.ts";
import type { Plane } from "../plane/plane.ts";
import type { Plot } from "../plot.ts";

export type Brush = Omit<Stroke, "points">;

/** What the brush lays down, such as strokes of a source or dabs of dye. */
export interface Medium {
  /** Ends the sentence "Drag over the picture". */
  readonly purpose: string;
  readonly isEmpty: boolean;
  /** The brush to begin with, if a fitting one has this radius. */
  firstBrush(radius: number): Brush;
  /** Returns whether it fitted within the limits. With a gesture, a whole drag is one undo step. */
  start(brush: Brush, at: Point, gesture?: string): boolean;
  extend(brush: Brush, to: Point, gesture: string): void;
  /** Called when the brush is lifted. */
  finish?(): void;
  /** Takes away what lies at a point. */
  erase?(at: Point, gesture?: string): void;
  clear(): void;
  /** Shows over the picture what the picture itself does not. */
  marks?(plane: Plane, plot: Plot): ReactNode;
}

/** Coordinates finer than the brush can show would only lengthen the link. */
export function roundedFor({ radius }: Brush, [x, y]: Point): Point {
  const grain = roundStep(radius / 20);
  const settle = (value: number): number => roundToDigits(Math.round(value / grain) * grain, 12);
  return [settle(x), settle(y)];
}
