import "./inspect.css";
import { useMemo } from "react";
import type { Point } from "../../../../src/mesh/domain.ts";
import type { View } from "../../../../src/scenario/view.ts";
import { type Choice, Segmented } from "../../../controls/choices.tsx";
import { FIGURE_ROLE } from "../../../controls/figure-role.ts";
import { Named } from "../../../controls/Named.tsx";
import { editView, useView } from "../../../store/document.ts";
import { useIsShown } from "../../../store/presented.ts";
import { inspectedNode } from "../../../views/nearest-node.ts";
import { PaneGrid } from "../../../views/PaneGrid.tsx";
import { mapShapeOf } from "../../../views/plane/MapView.tsx";
import { MapPane } from "../../../views/plane/MapPane.tsx";
import { pathThrough, type Plane } from "../../../views/plane/plane.ts";
import type { Pane, Plot } from "../../../views/plot.ts";
import type { PanesProps } from "../../../views/problem-ui.ts";
import { availableMaps, CELL_MAP_TEXTS, cellLayerOf } from "./cell-maps.ts";
import { Glyphs } from "./Glyphs.tsx";
import { InspectLine } from "./InspectLine.tsx";
import { type MatrixRow, matrixRow } from "./matrix-row.ts";

const GLYPH_CHOICES: readonly (Choice<View["glyphs"]> & { meaning: string })[] = [
  { value: "none", label: "No marks", meaning: "" },
  {
    value: "diffusion",
    label: "Added diffusion",
    meaning:
      "Each ellipse is how the added diffusion alone would spread a drop; a needle acts in one direction only.",
  },
  {
    value: "lengths",
    label: "Length vectors",
    meaning: "Each arrow is FIC’s length h, along which the cell is upwinded.",
  },
];

/** The inspected node and its neighbors, on the map. */
function StencilMarks({ plane, row }: { readonly plane: Plane; readonly row: MatrixRow }) {
  const center = plane.toScreen(row.position);
  const marks = row.entries.map((entry) => ({
    ...entry,
    at: plane.toScreen([row.position[0] + entry.offset[0], row.position[1] + entry.offset[1]]),
  }));
  return (
    <g className="stencil-marks">
      <path d={marks.map(({ at }) => pathThrough([center, at])).join("")} />
      {marks.map(({ at, isDiagonal, breaksPrinciple }, i) => (
        <circle
          key={i}
          cx={at.left}
          cy={at.top}
          r={isDiagonal ? 6 : 4}
          data-breaks={breaksPrinciple || undefined}
        />
      ))}
    </g>
  );
}

function Inspection({ pane, plot }: { readonly pane: Pane; readonly plot: Plot }) {
  const chosenMap = useView("cellMap");
  const chosenGlyphs = useView("glyphs");
  const showsRow = useIsShown()("chart:matrixRow");
  const colorMap = useView("colorMap");
  const node = inspectedNode(plot.space, useView("stencilAt"));
  const cells = plot.picture.inside?.cells;
  const maps = cells ? availableMaps(cells) : [];
  const mapValues = chosenMap && cells?.maps[chosenMap];
  const cellLayer = useMemo(
    () => chosenMap && mapValues && cellLayerOf(chosenMap, mapValues, colorMap),
    [chosenMap, mapValues, colorMap],
  );
  const isLine = plot.space.mesh.dimension === 1;
  const glyphChoices = GLYPH_CHOICES.filter(
    ({ value }) => value === "none" || (!isLine && cells?.[value]),
  );
  const glyphs = glyphChoices.find(({ value }) => value === chosenGlyphs) ?? glyphChoices[0];
  const glyphData = glyphs.value === "none" ? undefined : cells?.[glyphs.value];
  const row = matrixRow(plot, node);
  const isEverywhereInfinite = mapValues && !mapValues.some(Number.isFinite);

  const overlay = (plane: Plane) => (
    <>
      {glyphData && glyphs.value !== "none" && (
        <Glyphs plane={plane} space={plot.space} kind={glyphs.value} data={glyphData} />
      )}
      {row && <StencilMarks plane={plane} row={row} />}
    </>
  );
  const bar = {
    scale: cellLayer?.scale ?? plot.scale,
    title: cellLayer?.symbol ?? "u",
    isLog: cellLayer?.isLog,
  };
  const pick = (point: Point): void => editView({ stencilAt: point });

  return (
    <div className="inspect">
      <Named id="field">
        <div className="row wrap">
          <select
            aria-label="Quantity"
            value={cellLayer ? chosenMap : "solution"}
            onChange={({ target }) =>
              editView({ cellMap: maps.find((name) => name === target.value) })
            }
          >
            <option value="solution">Solution u</option>
            {maps.map((name) => (
              <option key={name} value={name}>
                {CELL_MAP_TEXTS[name].label}
              </option>
            ))}
          </select>
          {glyphChoices.length > 1 && (
            <Segmented
              label="Marks"
              value={glyphs.value}
              choices={glyphChoices}
              onChange={(value) => editView({ glyphs: value })}
            />
          )}
        </div>
      </Named>
      <p className="hint">
        {chosenMap && cellLayer
          ? CELL_MAP_TEXTS[chosenMap].meaning
          : showsRow && "Click a node to see its row of the matrix."}{" "}
        {isEverywhereInfinite && "Here it is infinite in every cell. "}
        {glyphs.meaning}
      </p>
      {isLine ? (
        <InspectLine pane={pane} plot={plot} node={node} cellLayer={cellLayer} />
      ) : (
        <div className="figure" {...FIGURE_ROLE}>
          <div className="figure-main">
            <PaneGrid
              panes={[{ ...pane, ghost: undefined }]}
              shapeOf={mapShapeOf}
              bars={isEverywhereInfinite ? [] : [bar]}
            >
              {(shown, label) => (
                <MapPane
                  plot={shown}
                  label={label}
                  cellLayer={cellLayer}
                  overlay={overlay}
                  onPick={pick}
                />
              )}
            </PaneGrid>
          </div>
        </div>
      )}
    </div>
  );
}

/** A look inside the method: what it does in each cell, and to one node's equation. */
export function InspectView({ panes: [pane] }: PanesProps) {
  return (
    pane.plot?.picture.scenario.problem.kind === "transport" && (
      <Inspection pane={pane} plot={pane.plot} />
    )
  );
}
