import { memo } from "react";
import { pathThrough, pixelsBetween, type ScreenPoint } from "../../views/plane/plane.ts";
import { arrowhead } from "../../views/plane/Streamlines.tsx";
import { applyEditInPlace } from "../commit.ts";
import { useEditor } from "../editor-store.ts";
import { removeWindStroke, windStrokesOf } from "../edits/wind-strokes.ts";
import type { LayerProps } from "./Outline.tsx";
import { translate } from "./paths.ts";
import { buttonRole } from "./svg-button.ts";
import "./wind-strokes.css";

const HEAD_PIXELS = 13;

/** The head looks back a little, since the hand wobbles as it lets go. */
function arrowPath(points: readonly ScreenPoint[]): string {
  const tip = points[points.length - 1];
  const behind = points.findLast((point) => pixelsBetween(point, tip) > HEAD_PIXELS) ?? points[0];
  return pathThrough(points) + arrowhead(behind, tip, HEAD_PIXELS);
}

/** The strokes of a drawn wind, as arrows. Each starts at the button that removes it. */
export const WindStrokes = memo(function WindStrokes({ plane, scenario }: LayerProps) {
  const isIdle = useEditor(({ tool, isDragging }) => tool === "select" && !isDragging);
  return windStrokesOf(scenario)?.map((stroke, index) => {
    const points = stroke.map(plane.toScreen);
    const path = arrowPath(points);
    const name = `Remove stroke ${index + 1} of the wind`;
    const remove = () => applyEditInPlace((before) => removeWindStroke(before, index));
    return (
      <g key={index} className="wind-stroke">
        <path className="halo inert" d={path} />
        <path className="inert" d={path} />
        {isIdle && (
          <g className="remover" transform={translate(points[0])} {...buttonRole(name, remove)}>
            <title>{name}</title>
            <circle className="target" r={14} />
            <circle r={8} />
            <path d="M-3,-3l6,6m0,-6l-6,6" />
          </g>
        )}
      </g>
    );
  });
});
