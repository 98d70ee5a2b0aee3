import { memo } from "react";
import type { Box } from "../../../src/mesh/domain.ts";
import { layOutAxes } from "./axes-layout.ts";
import type { Projection } from "./projection.ts";

interface SurfaceAxesProps {
  readonly projection: Projection;
  readonly box: Box;
  /** The ends of the vertical axis. */
  readonly min: number;
  readonly max: number;
  readonly symbol: string;
  readonly xTitle?: string;
  /** Set if the floor is that of x and z. */
  readonly isUpright?: boolean;
}

/** The floor, the back walls and the axes. Nothing of them is ever in front of the surface. */
export const SurfaceAxes = memo(function SurfaceAxes(props: SurfaceAxesProps) {
  const { projection, box, min, max, symbol, xTitle, isUpright } = props;
  const layout = layOutAxes(projection, box, { min, max }, symbol, isUpright, xTitle);
  return (
    <svg className="surface-axes" fontSize={layout.fontSize} aria-hidden>
      <path className="walls" d={layout.walls} />
      <path className="floor" d={layout.floor} />
      <path className="grid" d={layout.grid} />
      <path className="rulers" d={layout.axes} />
      {layout.labels.map(({ text, left, top, height, isTitle }, index) => (
        <text
          key={index}
          className={isTitle ? "title" : undefined}
          x={left}
          y={top}
          dy="0.35em"
          fontSize={height}
        >
          {text}
        </text>
      ))}
    </svg>
  );
});
