import { type PointerEvent, useMemo, useState } from "react";
import type { Point } from "../../../src/mesh/domain.ts";
import { type Size, useSize } from "../../controls/use-size.ts";
import { useView } from "../../store/document.ts";
import { useTheme } from "../../store/theme.ts";
import { Marks } from "../marks/Marks.tsx";
import { placeProbe, usePlacesProbes } from "../marks/probes.ts";
import { useShowsSlice } from "../pane-role.ts";
import type { ScreenPoint } from "../plane/plane.ts";
import type { Plot } from "../plot.ts";
import { frameBetween, labelMargin } from "./axes-layout.ts";
import { pinAt, valueAtPin } from "./curves.ts";
import { floorOf, levelOf } from "./model.ts";
import { pick } from "./pick.ts";
import { createProjection, type Projection } from "./projection.ts";
import { Sketch } from "./Sketch.tsx";
import { SliceEnds } from "./SliceEnds.tsx";
import { type DrawingProps, StagedPane } from "./StagedPane.tsx";
import { useWebGl } from "./use-webgl.ts";
import { abscissaOf } from "../revolution.ts";
import { SurfaceAxes } from "./SurfaceAxes.tsx";
import { placingOnSurface } from "./surface-placing.ts";

function useProjection(size: Size, { box, heights }: Plot): Projection {
  const orbit = useView("orbit");
  const floorMargin = labelMargin(size, [box.x, box.y], "0");
  const leftMargin = Math.max(floorMargin, labelMargin(size, [[heights.min, heights.max]], "−0.5"));
  // Labels on the right stand below their ticks more than beside them.
  const rightMargin = 0.8 * floorMargin;
  return useMemo(
    () => createProjection(size, frameBetween(size, leftMargin, rightMargin), orbit, floorOf(box)),
    [size, leftMargin, rightMargin, orbit, box],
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

/** One field as a surface. */
export function SurfacePane({ stage, plot, label }: DrawingProps) {
  const [element, size] = useSize();
  const [hovered, setHovered] = useState<Point>();
  const projection = useProjection(size, plot);
  const subject = {
    plot,
    projection,
    theme: useTheme(),
    showMesh: useView("showMesh"),
    showContours: useView("showContours"),
    showStreamlines: useView("showStreamlines"),
    slice: useView("slice"),
    showsSlice: useShowsSlice(),
  };
  const hover = (pointer: ScreenPoint | undefined): void => {
    const point = pointer && pick(plot, projection, pointer);
    setHovered(point && floorOf(plot.box).toDomain(point));
  };
  const placing = placingOnSurface(plot, projection);
  const placesProbe = usePlacesProbes();
  const click = (at: ScreenPoint, { pointerType, timeStamp }: PointerEvent): void => {
    const point = placesProbe(pointerType) && placing.toDomain(at);
    if (point) placeProbe(plot, point, timeStamp);
  };
  const { box, heights, symbol } = plot;
  const { min, max } = heights;
  return (
    <StagedPane
      stage={stage}
      element={element}
      name={`Surface of ${label}`}
      SceneClass={useWebGl()?.SurfaceScene}
      sketch={<Sketch plot={plot} projection={projection} />}
      subject={subject}
      axes={
        <SurfaceAxes
          projection={projection}
          box={box}
          min={min}
          max={max}
          symbol={symbol}
          xTitle={abscissaOf(plot.space.mesh)}
        />
      }
      handles={subject.showsSlice && <SliceEnds plot={plot} projection={projection} />}
      marks={<Marks plot={plot} placing={placing} />}
      onClick={click}
      placesProbe={placesProbe("mouse")}
      onPoint={hover}
      reading={hovered && readingAt(plot, projection, hovered)}
    />
  );
}
