import { type ReactNode, use, useMemo, useState } from "react";
import { locatorOf } from "../../../src/fem/locator.ts";
import { periodicSideTest } from "../../../src/mesh/periodic.ts";
import { domainSides, pointOnSide } from "../../../src/mesh/sides.ts";
import type { Box, Point } from "../../../src/mesh/domain.ts";
import { useView } from "../../store/document.ts";
import type { ConditionLook } from "../../store/theme.ts";
import { Axes, type AxesBox } from "../Axes.tsx";
import type { ColorScale } from "../color-scale.ts";
import { HoverTip } from "../HoverTip.tsx";
import { Marks } from "../marks/Marks.tsx";
import { placingOnMap } from "../marks/placing.ts";
import { placeProbe, usePlacesProbes } from "../marks/probes.ts";
import { facetLook, type Plot } from "../plot.ts";
import { PaneRoleContext, useShowsSlice } from "../pane-role.ts";
import { abscissaOf, mirroredBox } from "../revolution.ts";
import { streamlinesOnShow } from "../wind-on-show.ts";
import { AxisLine } from "./AxisLine.tsx";
import { FieldCanvas } from "./FieldCanvas.tsx";
import { FrameClip } from "./FrameClip.tsx";
import {
  mirroredPlane,
  pathThrough,
  type Plane,
  pointerPosition,
  type ScreenPoint,
} from "./plane.ts";
import { PatchOutlines } from "./PatchOutlines.tsx";
import { SliceHandle } from "./SliceHandle.tsx";
import { Streamlines } from "./Streamlines.tsx";
import { usePanZoom } from "./use-pan-zoom.ts";
import { useMapPlane } from "./use-plane.ts";
import { dashesOf } from "../condition-look.ts";
import { InnerMarks } from "./InnerMarks.tsx";

const AXES_GAP = 8;

/** A quantity with one value for each cell, drawn in place of the plot's field. */
export interface CellLayer {
  readonly symbol: string;
  readonly values: Float64Array;
  /** What is colored: the values, or their logarithms. */
  readonly shades: Float64Array;
  readonly scale: ColorScale;
  readonly isLog: boolean;
}

interface MapProps {
  readonly plot: Plot;
  readonly label: string;
  /** Set to draw a body of revolution on both sides of its axis. */
  readonly isMirrored?: boolean;
  readonly cellLayer?: CellLayer;
  /** Drawn in place of the streamlines and the slice. */
  readonly overlay?: (plane: Plane) => ReactNode;
  /** A canvas that lies over the field's. */
  readonly film?: (plane: Plane) => ReactNode;
  /** Drawn in place of the streamlines and the outline. */
  readonly scenery?: (plane: Plane) => ReactNode;
  readonly onPick?: (point: Point) => void;
}

function inset({ left, right, top, bottom }: AxesBox, by: number): AxesBox {
  return { left: left + by, right: right - by, top: top + by, bottom: bottom - by };
}

/** The part of the frame that the domain fills, which the axes hug. */
function hugging({ frame: whole, x, y }: Plane, box: Box): AxesBox {
  const frame = inset(whole, AXES_GAP);
  const hugged = {
    left: Math.max(frame.left, x.toPixel(box.x[0])),
    right: Math.min(frame.right, x.toPixel(box.x[1])),
    top: Math.max(frame.top, y.toPixel(box.y[1])),
    bottom: Math.min(frame.bottom, y.toPixel(box.y[0])),
  };
  return hugged.left < hugged.right && hugged.top < hugged.bottom ? hugged : frame;
}

/** Whole sides, and not facets, so that their dashes run on evenly. */
function seamPath({ picture }: Plot, plane: Plane): string {
  const { domain } = picture.scenario;
  return domainSides(domain)
    .filter(periodicSideTest(domain))
    .map((side) => pathThrough([0, 1].map((end) => plane.toScreen(pointOnSide(side, end)))))
    .join("");
}

/** The boundary as one path for each kind of condition. */
function outlinePaths(plot: Plot, plane: Plane): Map<ConditionLook, string> {
  const { mesh, facetNodes, nodesPerFacet } = plot.space;
  const [x, y] = plot.space.coordinates;
  const order = nodesPerFacet === 3 ? [0, 2, 1] : [0, 1];
  const paths = new Map<ConditionLook, string>();
  for (let facet = 0; facet < mesh.boundary.count; facet++) {
    const nodes = order.map((i) => facetNodes[facet * nodesPerFacet + i]);
    const look = facetLook(plot, facet);
    if (look === "axis") continue;
    paths.set(
      look,
      (paths.get(look) ?? "") +
        pathThrough(nodes.map((node) => plane.toScreen([x[node], y[node]]))),
    );
  }
  if (mesh.seams) paths.set("periodic", seamPath(plot, plane));
  return paths;
}

function Scenery({ plot, plane, hasWind }: { plot: Plot; plane: Plane; hasWind: boolean }) {
  const showStreamlines = useView("showStreamlines");
  const outline = useMemo(() => [...outlinePaths(plot, plane)], [plot, plane]);
  return (
    <>
      {" "}
      {showStreamlines && hasWind && (
        <Streamlines
          plane={plane}
          lines={streamlinesOnShow(plot)}
          isOnPaper={plot.scale.colorMap === "cool-warm"}
        />
      )}
      <InnerMarks picture={plot.picture} plane={plane} />
      {plot.patches && <PatchOutlines patches={plot.patches} plane={plane} />}
      {outline.map(([look, path]) => (
        <path
          key={look}
          className="outline"
          d={path}
          stroke={`var(--${look})`}
          strokeWidth={look === "insulated" || look === "periodic" ? 2 : 4}
          strokeDasharray={dashesOf(look)}
        />
      ))}
    </>
  );
}

/** One field seen from above. */
export function MapPane(props: MapProps) {
  const { plot, label, isMirrored, cellLayer, overlay, film, scenery, onPick } = props;
  const { margins, hasXAxis, hasYAxis, isLeading, isSnug } = use(PaneRoleContext);
  const box = isMirrored ? mirroredBox(plot.box) : plot.box;
  const [element, plane] = useMapPlane(plot.fitted ?? box, margins, isSnug);
  const mirror = useMemo(() => isMirrored && mirroredPlane(plane), [isMirrored, plane]);
  const { mesh } = plot.space;
  const hugged = hugging(plane, box);
  const toSection = (at: ScreenPoint): Point =>
    (mirror && at.left < plane.x.toPixel(0) ? mirror : plane).toWorld(at);
  const showsSlice = useShowsSlice() && !overlay;
  const [pointer, setPointer] = useState<ScreenPoint>();
  const placesProbe = usePlacesProbes();
  const gestures = usePanZoom(element, plane, (at, { pointerType, timeStamp }) => {
    if (onPick) onPick(toSection(at));
    else if (!overlay && placesProbe(pointerType)) placeProbe(plot, toSection(at), timeStamp);
  });
  const showMesh = useView("showMesh");
  const showContours = useView("showContours");
  const hovered = pointer && toSection(pointer);
  const location = hovered && locatorOf(plot.space).locate(hovered);

  return (
    <div
      ref={element}
      className="plane map-pane"
      role="group"
      aria-label={`Map of ${label}. Arrow keys pan, plus and minus zoom, and 0 fits.`}
      tabIndex={isLeading ? 0 : -1}
      {...gestures}
      onPointerMoveCapture={(event) =>
        setPointer(event.buttons ? undefined : pointerPosition(event))
      }
      onPointerUpCapture={(event) => setPointer(pointerPosition(event))}
      onPointerLeave={({ pointerType }) => pointerType === "mouse" && setPointer(undefined)}
    >
      {plane.size.width > 0 && (
        <>
          <FieldCanvas
            plane={plane}
            space={plot.space}
            values={cellLayer?.shades ?? plot.values}
            isPerCell={cellLayer !== undefined}
            scale={cellLayer?.scale ?? plot.scale}
            showMesh={showMesh}
            showContours={showContours}
          />
          {mirror && (
            <FieldCanvas
              plane={mirror}
              space={plot.space}
              values={plot.values}
              scale={plot.scale}
              showMesh={false}
              showContours={showContours}
            />
          )}
          {film?.(plane)}
          <svg>
            <Axes
              frame={hugged}
              x={hasXAxis ? plane.x : undefined}
              y={hasYAxis ? plane.y : undefined}
              xTitle={margins.right > 0 ? abscissaOf(mesh) : ""}
              isRadial={isMirrored}
              yTitle={margins.top > 0 ? "y" : ""}
              gap={AXES_GAP}
              paneWidth={plane.size.width}
            />
            <FrameClip frame={plane.frame} bleed={3}>
              {scenery ? scenery(plane) : <Scenery plot={plot} plane={plane} hasWind={!overlay} />}
              {mirror && <Scenery plot={plot} plane={mirror} hasWind />}
              {mesh.isAxisymmetric && <AxisLine plane={plane} within={hugged} />}
              {overlay?.(plane)}
            </FrameClip>
            {showsSlice && <SliceHandle plane={plane} box={plot.box} hasKnobs={isLeading} />}
            {!overlay && <Marks plot={plot} placing={placingOnMap(plane)} />}
          </svg>
        </>
      )}
      {pointer && hovered && location && (
        <HoverTip
          {...pointer}
          paneWidth={plane.size.width}
          at={hovered}
          placesProbe={!onPick && !overlay && placesProbe("mouse")}
          symbol={cellLayer?.symbol ?? plot.symbol}
          value={
            cellLayer?.values[location.cell] ?? locatorOf(plot.space).valueAt(plot.values, location)
          }
        />
      )}
    </div>
  );
}
