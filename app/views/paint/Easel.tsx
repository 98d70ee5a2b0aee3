import "./paint.css";
import { Eraser, Trash2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { roundToDigits } from "../../../src/core/format.ts";
import { boxSize, type Point } from "../../../src/mesh/domain.ts";
import { IconButton } from "../../controls/choices.tsx";
import { FIGURE_ROLE } from "../../controls/figure-role.ts";
import { NumberField } from "../../controls/NumberField.tsx";
import { useSize } from "../../controls/use-size.ts";
import { LineView } from "../line/LineView.tsx";
import { PaneGrid } from "../PaneGrid.tsx";
import { mapShapeOf } from "../plane/MapView.tsx";
import type { Plane } from "../plane/plane.ts";
import type { Pane, Plot } from "../plot.ts";
import { uiOf } from "../ui-of.ts";
import { BrushLayer } from "./BrushLayer.tsx";
import type { Brush, Medium } from "./medium.ts";

/** The first brush's radius, as shares of the domain's longer side and, at most, its shorter one. */
const FIRST_RADIUS = { ofLength: 0.1, ofWidth: 0.15 };
/** A narrower easel shows only the first two panes. */
const PIXELS_FOR_ALL_PANES = 640;

function fittingRadius({ box }: Plot): number {
  const width = Math.min(box.x[1] - box.x[0], box.y[1] - box.y[0]) || Infinity;
  const { ofLength, ofWidth } = FIRST_RADIUS;
  return roundToDigits(Math.min(ofLength * boxSize(box), ofWidth * width), 2);
}

/** The medium with a brush that takes away. */
function erasing(medium: Medium): Medium {
  const erase = (_: Brush, at: Point, gesture?: string): boolean => {
    medium.erase?.(at, gesture);
    return true;
  };
  return { ...medium, purpose: "to erase the strokes there.", start: erase, extend: erase };
}

/** The keyboard's way to paint. */
function DabFields({ plot, onDab }: { readonly plot: Plot; readonly onDab: (at: Point) => void }) {
  const { box, space } = plot;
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
        <button type="button" onClick={() => onDab(at)}>
          Dab
        </button>
      </div>
    </details>
  );
}

interface EaselProps {
  /** The brush works on the first. */
  readonly panes: readonly Pane[];
  readonly plot: Plot;
  readonly medium: Medium;
  /** Each name has a brush of its own. */
  readonly brushName?: string;
  /** Stands before the brush's fields. */
  readonly children?: ReactNode;
}

/** The pictures under a brush, with its settings. */
export function Easel({ panes, plot, medium: painting, brushName = "", children }: EaselProps) {
  const [brushes, setBrushes] = useState<Partial<Record<string, Brush>>>({});
  const setBrush = (changed: Brush): void => setBrushes({ ...brushes, [brushName]: changed });
  const brush = brushes[brushName] ?? painting.firstBrush(fittingRadius(plot));
  // The first brush follows from the picture, and must not change as that is painted on.
  if (!brushes[brushName]) setBrush(brush);

  const [isErasing, setIsErasing] = useState(false);
  const canErase = painting.erase !== undefined && !painting.isEmpty;
  if (isErasing && !canErase) setIsErasing(false);
  const medium = isErasing ? erasing(painting) : painting;
  const dab = (at: Point): void => {
    if (medium.start(brush, at)) medium.finish?.();
  };

  const [easel, { width }] = useSize();
  const maps = panes
    .slice(0, width < PIXELS_FOR_ALL_PANES ? 2 : undefined)
    .map((pane) => ({ ...pane, ghost: undefined }));
  const isLine = plot.space.mesh.dimension === 1;
  const { MapPane } = uiOf(plot.picture.scenario).results;
  const overlay = (plane: Plane) => (
    <>
      {medium.marks?.(plane, plot)}
      <BrushLayer plane={plane} brush={brush} medium={medium} />
    </>
  );
  return (
    <div ref={easel} className="paint">
      <div className="paint-tools row wrap">
        {children}
        <NumberField
          label="Value"
          name="Brush value"
          value={brush.value}
          onChange={(value) => setBrush({ ...brush, value })}
        />
        <NumberField
          label="Radius"
          name="Brush radius"
          value={brush.radius}
          isPositive
          onChange={(radius) => setBrush({ ...brush, radius })}
        />
        {painting.erase && (
          <IconButton
            icon={Eraser}
            label="Erase strokes"
            aria-pressed={isErasing}
            disabled={!canErase}
            onClick={() => setIsErasing(!isErasing)}
          />
        )}
        <IconButton icon={Trash2} label="Clear" disabled={medium.isEmpty} onClick={medium.clear} />
        <DabFields plot={plot} onDab={dab} />
      </div>
      <p className="paint-hint hint">
        {isLine ? "Click the plot" : "Drag over the picture"} {medium.purpose}
      </p>
      {isLine ? (
        <div className="pane-body" {...FIGURE_ROLE}>
          <LineView panes={panes} onPick={(x) => dab([x, 0])} />
        </div>
      ) : (
        <div className="figure" {...FIGURE_ROLE}>
          <div className="figure-main">
            <PaneGrid panes={maps} shapeOf={mapShapeOf}>
              {(shown, label) => (
                <MapPane
                  plot={shown}
                  label={label}
                  overlay={shown === maps[0].plot ? overlay : undefined}
                />
              )}
            </PaneGrid>
          </div>
        </div>
      )}
    </div>
  );
}
