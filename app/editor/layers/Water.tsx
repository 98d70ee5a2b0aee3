import { memo, useId } from "react";
import type { Shape } from "../../../src/mesh/domain.ts";
import type { Plane } from "../../views/plane/plane.ts";
import { shapesOf } from "../edits/geometry.ts";
import { waterOf } from "../edits/water-layer.ts";
import type { LayerProps } from "./Outline.tsx";
import { shapePath } from "./paths.ts";

interface MaskProps {
  readonly id: string;
  readonly plane: Plane;
  readonly shapes: readonly Shape[];
}

/** Lets through what the shapes cover, once they are united or cut out in order. */
function ShapesMask({ id, plane, shapes }: MaskProps) {
  return (
    <mask id={id}>
      {shapes.map((shape, index) => (
        <path key={index} d={shapePath(plane, shape)} fill={shape.subtract ? "black" : "white"} />
      ))}
    </mask>
  );
}

/** The water at the start. It is filled where it lies in the tank, which is all that counts. */
export const Water = memo(function Water({ plane, scenario }: LayerProps) {
  const [tankId, waterId] = [useId(), useId()];
  const shapes = waterOf(scenario);
  if (!shapes) return null;
  return (
    <g className="inert">
      <ShapesMask id={tankId} plane={plane} shapes={shapesOf(scenario.domain)} />
      <ShapesMask id={waterId} plane={plane} shapes={shapes} />
      <g mask={`url(#${tankId})`}>
        <rect className="water" width="100%" height="100%" mask={`url(#${waterId})`} />
      </g>
      <path className="water-edge" d={shapes.map((shape) => shapePath(plane, shape)).join("")} />
    </g>
  );
});
