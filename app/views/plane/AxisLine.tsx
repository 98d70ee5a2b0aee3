import type { AxesBox } from "../Axes.tsx";
import type { Plane } from "./plane.ts";
import { arrowhead } from "./Streamlines.tsx";
import "./axis-line.css";

/** The half-axes of the arrow that circles the axis, and how far below the line's top it stands. */
const TURN = { across: 13, up: 4.5, drop: 14 };

/** Most of an ellipse, which passes in front of the axis and leaves a gap behind it. */
function turningArrow(left: number, top: number): string {
  const at = (angle: number) => ({
    left: left + TURN.across * Math.sin(angle),
    top: top - TURN.up * Math.cos(angle),
  });
  const [from, to] = [at(-0.5), at(0.5)];
  const arc = `M${from.left},${from.top}A${TURN.across},${TURN.up} 0 1 0 ${to.left},${to.top}`;
  return arc + arrowhead(at(0.9), to);
}

interface AxisLineProps {
  readonly plane: Plane;
  /** It runs from this box's bottom to its top. */
  readonly within?: AxesBox;
}

/** The axis of revolution, as a draftsman draws it: dash and dot, with an arrow around it. */
export function AxisLine({ plane, within = plane.frame }: AxisLineProps) {
  const left = plane.x.toPixel(0);
  if (left < plane.frame.left || left > plane.frame.right) return null;
  const line = `M${left},${within.top}V${within.bottom}`;
  const arrow = turningArrow(left, within.top + TURN.drop);
  return (
    <g className="axis-line" role="img" aria-label="Axis of revolution">
      <path className="halo dash-dot" d={line} />
      <path className="halo" d={arrow} />
      <path className="dash-dot" d={line} />
      <path d={arrow} />
    </g>
  );
}
