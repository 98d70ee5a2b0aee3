import "./control.css";
import { Eraser } from "lucide-react";
import { type PointerEvent, useState } from "react";
import { roundToDigits } from "../../../src/core/format.ts";
import { boxSize, type Point } from "../../../src/mesh/domain.ts";
import { FIGURE_ROLE } from "../../controls/figure-role.ts";
import { NumberField } from "../../controls/NumberField.tsx";
import { useSize } from "../../controls/use-size.ts";
import { endGesture, useScenario } from "../../store/document.ts";
import { LineView } from "../../views/line/LineView.tsx";
import { PaneGrid } from "../../views/PaneGrid.tsx";
import { MapPane } from "../../views/plane/MapPane.tsx";
import { mapShapeOf } from "../../views/plane/MapView.tsx";
import { type Plane, pointerPosition, type ScreenPoint } from "../../views/plane/plane.ts";
import type { Pane, Plot } from "../../views/plot.ts";
import { editControl } from "./control-edits.ts";
import { type Brush, extendStroke, startStroke } from "./strokes.ts";

const GESTURE = "brush";
/** The first brush's radius, as a share of the domain. */
const FIRST_RADIUS = 0.1;
/** In a narrower easel the control's pane gives its room to the target. */
const PIXELS_FOR_ALL_PANES = 640;

/** Takes the pointer over a map, and paints with it. */
function BrushLayer({ plane, brush }: { readonly plane: Plane; readonly brush: Brush }) {
  const [pointer, setPointer] = useState<ScreenPoint>();
  const [paintingId, setPaintingId] = useState<number>();
  const press = (event: PointerEvent): void => {
    if (event.button !== 0 || !event.isPrimary) return;
    event.stopPropagation();
    event.currentTarget.setPointerCapture(event.pointerId);
    endGesture();
    if (startStroke(brush, plane.toWorld(pointerPosition(event)), GESTURE))
      setPaintingId(event.pointerId);
  };
  const move = (event: PointerEvent): void => {
    setPointer(pointerPosition(event));
    if (event.pointerId === paintingId)
      extendStroke(plane.toWorld(pointerPosition(event)), GESTURE);
  };
  return (
    <>
      <rect
        className="brush-area"
        {...plane.size}
        onPointerDown={press}
        onPointerMove={move}
        onLostPointerCapture={() => setPaintingId(undefined)}
        onPointerLeave={() => setPointer(undefined)}
      />
      {pointer && (
        <circle
          className="brush-ring"
          cx={pointer.left}
          cy={pointer.top}
          r={brush.radius * plane.pixelsPerUnit}
        />
      )}
    </>
  );
}

/** The keyboard's way to paint. */
function Dab({ plot: { box, space }, brush }: { readonly plot: Plot; readonly brush: Brush }) {
  const [at, setAt] = useState<Point>([(box.x[0] + box.x[1]) / 2, (box.y[0] + box.y[1]) / 2]);
  return (
    <details className="hint">
      <summary>Dab at a point</summary>
      <div className="columns">
        <NumberField label="x" name="Dab at x" value={at[0]} onChange={(x) => setAt([x, at[1]])} />
        {space.mesh.dimension === 2 && (
          <NumberField
            label="y"
            name="Dab at y"
            value={at[1]}
            onChange={(y) => setAt([at[0], y])}
          />
        )}
        <button type="button" onClick={() => startStroke(brush, at)}>
          Dab
        </button>
      </div>
    </details>
  );
}

function Easel({ panes, plot }: { readonly panes: readonly Pane[]; readonly plot: Plot }) {
  const { problem } = useScenario();
  const strokes = (problem.kind === "control" && problem.strokes) || [];
  const [brush, setBrush] = useState<Brush>({
    value: strokes.at(-1)?.value ?? roundToDigits(plot.scale.max, 2),
    radius: strokes.at(-1)?.radius ?? roundToDigits(FIRST_RADIUS * boxSize(plot.box), 2),
  });
  const [easel, { width }] = useSize();
  const maps = panes
    .slice(0, width < PIXELS_FOR_ALL_PANES ? 2 : undefined)
    .map((pane) => ({ ...pane, ghost: undefined }));
  const isLine = plot.space.mesh.dimension === 1;
  return (
    <div ref={easel} className="paint">
      <div className="paint-tools row wrap">
        <NumberField
          label="Brush value"
          value={brush.value}
          onChange={(value) => setBrush({ ...brush, value })}
        />
        <NumberField
          label="Brush radius"
          value={brush.radius}
          isPositive
          onChange={(radius) => setBrush({ ...brush, radius })}
        />
        <button
          type="button"
          disabled={strokes.length === 0}
          onClick={() => editControl({ strokes: undefined })}
        >
          <Eraser aria-hidden /> Clear
        </button>
        <Dab plot={plot} brush={brush} />
        <p className="hint grow">
          {isLine ? "Click the plot" : "Drag over the target"} to paint the value that you want
          there.
        </p>
      </div>
      {isLine ? (
        <div className="pane-body" {...FIGURE_ROLE}>
          <LineView panes={panes} onPick={(x) => startStroke(brush, [x, 0])} />
        </div>
      ) : (
        <div className="figure" {...FIGURE_ROLE}>
          <div className="figure-main">
            <PaneGrid panes={maps} shapeOf={mapShapeOf}>
              {(shown, label) => (
                <MapPane
                  plot={shown}
                  label={label}
                  overlay={
                    shown === maps[0].plot
                      ? (plane) => <BrushLayer plane={plane} brush={brush} />
                      : undefined
                  }
                />
              )}
            </PaneGrid>
          </div>
        </div>
      )}
    </div>
  );
}

/** The target under a brush, beside the state that the best control reaches. */
export function PaintView({ panes }: { readonly panes: readonly Pane[] }) {
  const plot = panes.find((pane) => pane.plot)?.plot;
  return plot?.picture.scenario.problem.kind === "control" && <Easel panes={panes} plot={plot} />;
}
