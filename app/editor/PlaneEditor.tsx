import { type KeyboardEvent, useEffect } from "react";
import { dimensionOf } from "../../src/scenario/scenario.ts";
import { FIGURE_ROLE } from "../controls/figure-role.ts";
import { remPixels } from "../controls/use-size.ts";
import { editView, useScenario, useView } from "../store/document.ts";
import { Axes } from "../views/Axes.tsx";
import { ColorBar } from "../views/ColorBar.tsx";
import { FluxMarks } from "../views/marks/FluxMarks.tsx";
import { placingOnMap } from "../views/marks/placing.ts";
import { AxisLine } from "../views/plane/AxisLine.tsx";
import { FieldCanvas } from "../views/plane/FieldCanvas.tsx";
import { FrameClip } from "../views/plane/FrameClip.tsx";
import type { Plane } from "../views/plane/plane.ts";
import { Streamlines } from "../views/plane/Streamlines.tsx";
import { usePlane } from "../views/plane/use-plane.ts";
import type { Plot } from "../views/plot.ts";
import { uiOf } from "../views/ui-of.ts";
import { usePanes } from "../views/use-panes.ts";
import { streamlinesOnShow } from "../views/wind-on-show.ts";
import type { Viewport } from "./actions.ts";
import { SidePopover } from "./conditions/SidePopover.tsx";
import { useDrawnScenario } from "./drawn-layer.ts";
import { chooseTool, useEditor } from "./editor-store.ts";
import { isBlank } from "./edits/geometry.ts";

import { HintLine } from "./HintLine.tsx";
import { pressInDrawing } from "./input/keyboard.ts";
import { usePointer } from "./input/use-pointer.ts";
import { hasModifier, useShortcuts } from "./input/use-shortcuts.ts";
import { Draft, SnapGrid } from "./layers/Draft.tsx";
import { FaultMark } from "./layers/FaultMark.tsx";
import { FocusStops } from "./layers/FocusStops.tsx";
import { Handles } from "./layers/Handles.tsx";
import { Junctions } from "./layers/Junctions.tsx";
import { Labels } from "./layers/Labels.tsx";
import { NamedSideGlow, NamedSideLabels } from "./layers/NamedSides.tsx";
import { Outline } from "./layers/Outline.tsx";
import { Water } from "./layers/Water.tsx";
import { WindStrokes } from "./layers/WindStrokes.tsx";
import { Legend } from "./Legend.tsx";
import { drawnStrokesOf } from "./strokes.ts";
import { Toolbar } from "./Toolbar.tsx";
import { WINDOW_FACTOR, useHeldBox } from "./use-held-box.ts";
import { arrowOf, WindArrow } from "./WindArrow.tsx";
import { PickedPopover } from "./conditions/PickedPopover.tsx";
import { PointSources } from "./layers/PointSources.tsx";
import { RegionLabels, RegionTints } from "./layers/Regions.tsx";

const FIELD_OPACITY = 0.6;
/** While the scenario is refused, the picture is of an older one, and recedes further. */
const STALE_OPACITY = 0.2;

const KEYS_HELP =
  "Drawing. Arrow keys move a crosshair and Enter clicks. Tab goes to sides, vertices and shapes, and N to the next one.";

/** The solution, if it is one of a plane domain and there is a drawing to lay it under. */
function useUnderlay(isSheetBlank: boolean): { plot?: Plot; isStale: boolean } {
  const [{ plot, run }] = usePanes();
  const isShown = plot && !isSheetBlank && dimensionOf(plot.picture.scenario) === 2;
  return { plot: isShown ? plot : undefined, isStale: run.refusal !== undefined };
}

/** What the kind of a solution draws of it beneath the outline. */
function Underlay({ plot, plane }: { readonly plot: Plot; readonly plane: Plane }) {
  const { editor } = uiOf(plot.picture.scenario);
  return editor.Underlay && <editor.Underlay plot={plot} plane={plane} />;
}

function BlankSheet() {
  const hasBegun = useEditor(({ draft }) => draft.length > 0);
  const isPolygon = useEditor(({ tool }) => tool === "polygon");
  // There is nothing to select.
  useEffect(() => {
    if (useEditor.getState().tool === "select") chooseTool("polygon");
  }, []);
  if (hasBegun) return null;
  return (
    <div className="blank-sheet inert">
      <svg viewBox="0 0 64 48" aria-hidden>
        <path d="M4,44V4H32V24H60V44Z" />
        <circle cx={18} cy={30} r={6} />
      </svg>
      <strong>Draw your own domain</strong>
      {isPolygon && (
        <span className="hint">Click the corners of a room, then the first one again.</span>
      )}
    </div>
  );
}

/** The drawing of a plane domain, over its solution. */
export function PlaneEditor() {
  const scenario = useScenario();
  const drawn = useDrawnScenario();
  const [box, refit] = useHeldBox(scenario.domain);
  const [element, plane] = usePlane(box, WINDOW_FACTOR);
  const pointer = usePointer(element, plane);
  const isSheetBlank = isBlank(scenario.domain);
  const { plot, isStale } = useUnderlay(isSheetBlank);
  const showMesh = useView("showMesh");
  const showContours = useView("showContours");
  const showStreamlines = useView("showStreamlines");
  const tool = useEditor((state) => state.tool);

  const viewport: Viewport = {
    plane,
    fit() {
      refit();
      editView({ window: undefined });
    },
  };
  useShortcuts(element, viewport);
  const onDrawingKey = (event: KeyboardEvent): void => {
    if (!hasModifier(event) && pressInDrawing(event.key, event.shiftKey, plane)) {
      event.preventDefault();
    }
  };

  const layer = { plane, scenario };
  const drawnLayer = { plane, scenario: drawn };
  const { frame } = plane;
  const isRevolved = scenario.domain.axisymmetric;
  const wind = tool === "select" && !isSheetBlank ? arrowOf(scenario) : undefined;
  const dialRadius = (plane.size.height < 420 ? 1.75 : 2.6) * remPixels();
  const dialCenter = { left: plane.size.width - dialRadius - 4, top: frame.top + dialRadius };
  return (
    <div className="editor">
      <Toolbar viewport={viewport} />
      <HintLine />
      <div className="figure" {...FIGURE_ROLE}>
        <div className="figure-main">
          <div
            ref={element}
            className="plane"
            role="application"
            aria-label={KEYS_HELP}
            tabIndex={0}
            data-tool={tool}
            data-origin={JSON.stringify(plane.toScreen([0, 0]))}
            data-pixels-per-unit={plane.pixelsPerUnit}
            onKeyDown={onDrawingKey}
            {...pointer}
          >
            {plane.size.width > 0 && plot && (
              <FieldCanvas
                plane={plane}
                space={plot.space}
                values={plot.values}
                scale={plot.scale}
                showMesh={showMesh}
                showContours={showContours}
                opacity={isStale ? STALE_OPACITY : FIELD_OPACITY}
              />
            )}
            {plane.size.width > 0 && (
              <svg>
                <Axes frame={frame} x={plane.x} y={plane.y} xTitle={isRevolved ? "r" : "x"} />
                <FrameClip frame={frame}>
                  {plot && showStreamlines && !isStale && (
                    <Streamlines plane={plane} lines={streamlinesOnShow(plot)} isOnPaper />
                  )}
                  {plot && !isStale && <Underlay plot={plot} plane={plane} />}
                  <SnapGrid plane={plane} />
                  <Water {...layer} />
                  <RegionTints {...layer} />
                  <FocusStops {...drawnLayer} />
                  <NamedSideGlow {...layer} />
                  {isRevolved && <AxisLine plane={plane} />}
                  <Outline {...layer} />
                  <WindStrokes {...layer} />
                  <Junctions {...layer} />
                  <Labels {...layer} />
                  {plot && !isStale && <FluxMarks plot={plot} placing={placingOnMap(plane)} />}
                  <NamedSideLabels {...layer} />
                  <RegionLabels {...layer} />
                  <Handles {...drawnLayer} />
                  <PointSources {...layer} />
                  <FaultMark {...layer} />
                  <Draft plane={plane} />
                </FrameClip>
                {wind && (
                  <WindArrow wind={wind} center={dialCenter} radius={dialRadius} dimension={2} />
                )}
              </svg>
            )}
            {isSheetBlank && <BlankSheet />}
          </div>
          <Legend looks={drawnStrokesOf(scenario).map(({ look }) => look)} />
          <SidePopover {...layer} />
          <PickedPopover {...layer} />
        </div>
        <div className="editor-scale">
          {plot && <ColorBar scale={plot.scale} title={plot.symbol} />}
        </div>
      </div>
    </div>
  );
}
