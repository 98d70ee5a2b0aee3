import "./inspect.css";
import { length } from "../../../../src/core/vectors.ts";
import { NumberField } from "../../../controls/NumberField.tsx";
import { editView, useView } from "../../../store/document.ts";
import type { Plot } from "../../../views/plot.ts";
import { figureNumber } from "../../../charts/ticks.ts";
import { type MatrixRow, matrixRow, type RowEntry } from "./matrix-row.ts";
import { inspectedNode } from "../../../views/nearest-node.ts";

/** The drawing's width, in its own units. */
const WIDTH = 270;
const LARGEST_RADIUS = 27;

/** Entries are printed in units of a power of ten, so that each needs only a few characters. */
function unitOf(entries: readonly RowEntry[]): number {
  const largest = Math.max(...entries.map(({ value }) => Math.abs(value)));
  const exponent = Math.floor(Math.log10(largest || 1));
  return exponent === 0 || exponent === 1 ? 1 : 10 ** exponent;
}

function entryText(value: number, unit: number): string {
  const scaled = value / unit;
  if (value === 0) return "0";
  if (Math.abs(scaled) < 0.005) return scaled < 0 ? "−tiny" : "+tiny";
  const digits = Math.abs(scaled) >= 10 ? 1 : 2;
  return `${scaled < 0 ? "−" : "+"}${Math.abs(scaled).toFixed(digits)}`;
}

function StencilDrawing({ entries }: MatrixRow) {
  const reach = [0, 1].map((axis) =>
    Math.max(...entries.map(({ offset }) => Math.abs(offset[axis]))),
  );
  const isLine = reach[1] === 0;
  // Each axis is stretched to fill the drawing, so that numbers still fit in thin cells.
  const units = entries.map(({ offset }) => [
    offset[0] / reach[0],
    isLine ? 0 : offset[1] / reach[1],
  ]);
  const gaps = units.flatMap((a, i) =>
    units.slice(0, i).map((b) => length(a[0] - b[0], a[1] - b[1])),
  );
  const closest = Math.max(0.3, Math.min(...gaps));
  const radius = Math.min(
    LARGEST_RADIUS,
    (0.48 * closest * (WIDTH / 2 - 2)) / (1 + 0.48 * closest),
  );
  const spread = WIDTH / 2 - 2 - radius;
  const height = isLine ? 2 * radius + 8 : WIDTH;
  const unit = unitOf(entries);
  return (
    <svg
      className="stencil"
      viewBox={`${-WIDTH / 2} ${-height / 2} ${WIDTH} ${height}`}
      role="group"
      aria-label="Stencil"
    >
      <path d={units.map(([x, y]) => `M0,0L${spread * x},${-spread * y}`).join("")} />
      {entries.map(({ value, isDiagonal, breaksPrinciple }, i) => (
        <g
          key={i}
          transform={`translate(${spread * units[i][0]} ${-spread * units[i][1]})`}
          data-diagonal={isDiagonal || undefined}
          data-breaks={breaksPrinciple || undefined}
        >
          <title>{figureNumber(value, 6)}</title>
          <circle r={radius} />
          <text dy="0.35em" textAnchor="middle" fontSize={0.55 * radius}>
            {entryText(value, unit)}
          </text>
        </g>
      ))}
    </svg>
  );
}

function verdict({ entries, isDirichlet }: MatrixRow): string {
  if (isDirichlet) return "This node’s value is given, so the solver sets this row aside.";
  if (entries.every(({ value }) => value === 0))
    return "With no wind or diffusion here, the row is empty. Click another node.";
  const count = entries.filter(({ breaksPrinciple }) => breaksPrinciple).length;
  if (count === 0)
    return "No neighbor’s entry is positive, so this node is a weighted mean of its neighbors: it cannot overshoot.";
  const marked = count === 1 ? "The marked entry breaks" : `The ${count} marked entries break`;
  return `${marked} the maximum principle: a positive neighbor pushes this node down as it rises.`;
}

/** The inspected node's row of the matrix, drawn where its entries lie. */
export function Stencil({ plot }: { readonly plot: Plot }) {
  const chosen = useView("stencilAt");
  const row = matrixRow(plot, inspectedNode(plot.space, chosen));
  if (!row) return null;
  const unit = unitOf(row.entries);
  const at = chosen ?? row.position;
  const place = row.position.slice(0, plot.space.mesh.dimension);
  const coordinates = place.map((part) => figureNumber(part)).join(", ");
  return (
    <section className="stack tight" aria-label="Matrix row">
      <h2>Matrix row at {place.length === 1 ? `x = ${coordinates}` : `(${coordinates})`}</h2>
      <StencilDrawing {...row} />
      <p className="hint">
        {unit !== 1 && `In units of ${figureNumber(unit)}. `}
        {plot.picture.scenario.time && "This is the operator in space, without the mass matrix. "}
        {verdict(row)}
      </p>
      <details className="hint">
        <summary>Click any node, or type a place</summary>
        <div className="columns">
          {place.map((_, axis) => (
            <NumberField
              key={axis}
              label={`Node near ${"xy"[axis]}`}
              value={at[axis]}
              digits={6}
              onChange={(value) =>
                editView({ stencilAt: axis === 0 ? [value, at[1]] : [at[0], value] })
              }
            />
          ))}
        </div>
      </details>
    </section>
  );
}
