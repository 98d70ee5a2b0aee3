import { memo } from "react";
import type { Streamline } from "../../../src/problem/solution.ts";
import { pathThrough, type Plane, type ScreenPoint } from "./plane.ts";

const POINTS_PER_ARROW = 36;
const ARROW_PIXELS = 5;

/** An open arrowhead at `tip`, pointing away from `behind`. */
export function arrowhead(behind: ScreenPoint, tip: ScreenPoint, pixels = ARROW_PIXELS): string {
  const heading = Math.atan2(tip.top - behind.top, tip.left - behind.left);
  const barb = (turn: number): ScreenPoint => ({
    left: tip.left - pixels * Math.cos(heading + turn),
    top: tip.top - pixels * Math.sin(heading + turn),
  });
  return pathThrough([barb(0.55), tip, barb(-0.55)]);
}

function pathOf(line: Streamline, plane: Plane): string {
  const points = Array.from({ length: line.length / 2 }, (_, i) =>
    plane.toScreen([line[2 * i], line[2 * i + 1]]),
  );
  const arrowCount = Math.max(1, Math.round(points.length / POINTS_PER_ARROW));
  const arrows = Array.from({ length: arrowCount }, (_, i) => {
    const tip = Math.max(1, Math.floor(((i + 0.5) * points.length) / arrowCount));
    return arrowhead(points[tip - 1], points[tip]);
  });
  return pathThrough(points) + arrows.join("");
}

interface StreamlinesProps {
  readonly plane: Plane;
  readonly lines: readonly Streamline[];
  /** Set where they lie on a pale ground rather than on a color map. */
  readonly isOnPaper?: boolean;
}

export const Streamlines = memo(function Streamlines({
  plane,
  lines,
  isOnPaper,
}: StreamlinesProps) {
  const path = lines.map((line) => pathOf(line, plane)).join("");
  return <path className={isOnPaper ? "streamlines on-paper" : "streamlines"} d={path} />;
});
