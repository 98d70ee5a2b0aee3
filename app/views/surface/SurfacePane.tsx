import { useMemo, useState } from "react";
import type { Point } from "../../../src/mesh/domain.ts";
import { type Size, useSize } from "../../controls/use-size.ts";
import { useView } from "../../store/document.ts";
import { useTheme } from "../../store/theme.ts";
import { HoverTip } from "../HoverTip.tsx";
import type { ScreenPoint } from "../plane/plane.ts";
import type { Plot } from "../plot.ts";
import { frameBetween, labelMargin } from "./axes-layout.ts";
import { pinAt, valueAtPin } from "./curves.ts";
import { floorOf, levelOf } from "./model.ts";
import { PaneScene } from "./pane-scene.ts";
import { pick } from "./pick.ts";
import { createProjection, type Projection } from "./projection.ts";
import { SliceEnds } from "./SliceEnds.tsx";
import type { Stage } from "./stage.ts";
import { SurfaceAxes } from "./SurfaceAxes.tsx";
import { useOrbit } from "./use-orbit.ts";
import { useSceneOnStage } from "./use-scene-on-stage.ts";

export const INSTRUCTIONS =
  "Arrow keys turn it, or with Shift pan; plus and minus zoom, and 0 fits.";

export interface SurfacePaneProps {
  readonly stage: Stage;
  readonly plot: Plot;
  readonly label: string;
}

function useProjection(size: Size, { box, heights }: Plot): Projection {
  const orbit = useView("orbit");
  const floorMargin = labelMargin(size, [box.x, box.y], "0");
  const leftMargin = Math.max(floorMargin, labelMargin(size, [[heights.min, heights.max]], "−0.5"));
  // Labels on the right stand below their ticks more than beside them.
  const rightMargin = 0.6 * floorMargin;
  return useMemo(
    () => createProjection(size, frameBetween(size, leftMargin, rightMargin), orbit),
    [size, leftMargin, rightMargin, orbit],
  );
}

/** The finite element function's own value at a point, and where that lies in the pane. */
function readingAt({ space, box, values, heights }: Plot, projection: Projection, at: Point) {
  const pin = pinAt(space, at);
  if (!pin) return undefined;
  const value = valueAtPin(pin, values);
  const { toModelX, toModelY } = floorOf(box);
  const place = projection.toScreen([toModelX(at[0]), toModelY(at[1]), levelOf(heights, value)]);
  return Number.isFinite(value) ? { at, value, ...place } : undefined;
}

/** One field as a surface: its axes lie behind the stage's canvas, and its handles in front. */
export function SurfacePane({ stage, plot, label }: SurfacePaneProps) {
  const [element, size] = useSize();
  const [hovered, setHovered] = useState<Point>();
  const projection = useProjection(size, plot);
  const settings = {
    theme: useTheme(),
    showMesh: useView("showMesh"),
    showContours: useView("showContours"),
    showStreamlines: useView("showStreamlines"),
    slice: useView("slice"),
  };
  const hasSize = size.width > 0 && size.height > 0;
  const subject = hasSize ? { plot, projection, ...settings } : undefined;
  useSceneOnStage(stage, element, () => new PaneScene(), subject);

  const gestures = useOrbit(element, projection, (pointer: ScreenPoint | undefined) => {
    const point = pointer && pick(plot, projection, pointer);
    setHovered(point && floorOf(plot.box).toDomain(point));
  });
  const reading = hovered && readingAt(plot, projection, hovered);

  return (
    <div
      ref={element}
      className="plane surface-pane"
      role="group"
      aria-label={`Surface of ${label}. ${INSTRUCTIONS}`}
      tabIndex={0}
      {...gestures}
    >
      {hasSize && (
        <>
          <SurfaceAxes
            projection={projection}
            box={plot.box}
            min={plot.heights.min}
            max={plot.heights.max}
            symbol={plot.symbol}
          />
          <svg>
            <SliceEnds plot={plot} projection={projection} />
            {reading && <circle className="hover-dot" cx={reading.left} cy={reading.top} r={4} />}
          </svg>
        </>
      )}
      {reading && <HoverTip {...reading} room={size.width} symbol={plot.symbol} />}
    </div>
  );
}
