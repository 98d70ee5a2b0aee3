import { formatCount } from "../../src/core/format.ts";
import { methodLabel } from "../../src/catalog/method-label.ts";
import type { SliceLine } from "../../src/scenario/view.ts";
import type { Summary } from "../../src/problem/summary.ts";
import { exceedsLimit } from "../../src/transport/time/exceeds-limit.ts";
import { useView } from "../store/document.ts";
import { useLooksStale } from "../store/staleness.ts";
import type { Pane, Plot } from "../views/plot.ts";
import { figureNumber } from "../charts/ticks.ts";
import {
  boundsOf,
  duration,
  errorOf,
  LAYER_WIDTH_HELP,
  layerWidthOf,
  percent,
  stoppedAt,
  totalMilliseconds,
  VISIBLE_EXCESS,
} from "../views/measures.ts";

export interface Column {
  readonly heading: string;
  readonly help: string;
  readonly text: (plot: Plot, slice: SliceLine | undefined) => string;
  readonly isBad?: (plot: Plot) => boolean;
  readonly applies?: (plot: Plot) => boolean;
}

const isTransport = ({ picture }: Plot): boolean => picture.scenario.problem.kind === "transport";

function controlColumn(
  heading: string,
  help: string,
  valueOf: (summary: Summary) => number | undefined,
): Column {
  return {
    heading,
    help,
    text: ({ picture: { summary } }) => figureNumber((summary && valueOf(summary)) ?? NaN),
    applies: (plot) => !isTransport(plot),
  };
}

function excessColumn(heading: string, side: "overshoot" | "undershoot"): Column {
  return {
    heading,
    help: "Past the physical bound, as a share of the range between the bounds",
    text: (plot) => percent(boundsOf(plot)?.[side]),
    isBad: (plot) => (boundsOf(plot)?.[side] ?? 0) > VISIBLE_EXCESS,
    applies: isTransport,
  };
}

function errorColumn(heading: string, norm: "l2" | "max"): Column {
  return {
    heading,
    help: "Against the exact solution",
    text: (plot) => figureNumber(errorOf(plot)?.[norm] ?? NaN, 3),
    applies: ({ picture }) => picture.summary?.error !== undefined,
  };
}

export const TIME_COLUMN: Column = {
  heading: "Time",
  help: "To mesh, assemble and solve",
  text: ({ picture: { summary } }) => (summary ? duration(totalMilliseconds(summary)) : "–"),
};

const COLUMNS: readonly Column[] = [
  excessColumn("Overshoot", "overshoot"),
  excessColumn("Undershoot", "undershoot"),
  {
    heading: "Layer width",
    help: LAYER_WIDTH_HELP,
    text: (plot, slice) => figureNumber(layerWidthOf(plot, slice) ?? NaN, 3),
    applies: isTransport,
  },
  controlColumn("Cost", "The sum of misfit and effort", ({ cost }) => cost),
  controlColumn("Misfit", "½‖u − û‖²", ({ costParts }) => costParts?.misfit),
  controlColumn("Effort", "½β‖f‖²", ({ costParts }) => costParts?.effort),
  controlColumn("Iterations", "Of the solver", ({ solver }) => solver.iterations),
  {
    heading: "Unknowns",
    help: "The nodes of the elements",
    text: ({ space }) => formatCount(space.nodeCount),
    applies: ({ space }) => space.degree > 1,
  },
  errorColumn("L² error", "l2"),
  errorColumn("Nodal error", "max"),
  {
    heading: "Courant limit",
    help: "The largest stable Courant number",
    text: ({ picture }) => figureNumber(picture.summary?.time?.courantLimit ?? Infinity, 3),
    isBad: ({ picture: { summary } }) =>
      summary?.time !== undefined && exceedsLimit(summary.time.step, summary.time.stepLimit),
    applies: ({ picture }) => picture.summary?.time !== undefined,
  },
  {
    heading: "Blew up at",
    help: "The time at which the run was stopped. Its later pictures are of this time",
    text: ({ picture }) => figureNumber(stoppedAt(picture) ?? NaN, 3),
    isBad: ({ picture }) => stoppedAt(picture) !== undefined,
    applies: ({ picture }) => stoppedAt(picture) !== undefined,
  },
  {
    heading: "Solves",
    help: "The linear systems that the method solved",
    text: ({ picture }) => String(1 + (picture.summary?.nonlinear?.changes.length ?? 0)),
    isBad: ({ picture }) => picture.summary?.solver.converged === false,
    applies: ({ picture }) => picture.summary?.nonlinear !== undefined,
  },
  TIME_COLUMN,
];

interface MethodRowProps {
  readonly pane: Pane;
  readonly index: number;
  readonly columns: readonly Column[];
}

function MethodRow({ pane: { plot, label, run }, index, columns }: MethodRowProps) {
  const slice = useView("slice");
  const missing = run.status === "solving" ? "…" : "–";
  return (
    <tr data-stale={useLooksStale(run)}>
      <th scope="row">
        <span className="swatch" style={{ background: `var(--series-${index + 1})` }} />
        {plot ? methodLabel(plot.picture.scenario.method) : label}
      </th>
      {columns.map(({ heading, text, isBad }) => (
        <td key={heading} className={plot && isBad?.(plot) ? "is-bad" : undefined}>
          {plot?.picture.summary ? text(plot, slice) : missing}
        </td>
      ))}
    </tr>
  );
}

interface ComparisonTableProps {
  readonly panes: readonly Pane[];
  readonly columns?: readonly Column[];
}

export function ComparisonTable({ panes, columns: offered = COLUMNS }: ComparisonTableProps) {
  const columns = offered.filter(
    ({ applies }) => !applies || panes.some(({ plot }) => plot && applies(plot)),
  );
  return (
    <div className="comparison" tabIndex={0} role="group" aria-label="The methods in figures">
      <table>
        <thead>
          <tr>
            <th scope="col">Method</th>
            {columns.map(({ heading, help }) => (
              <th key={heading} scope="col" title={help}>
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {panes.map((pane, index) => (
            <MethodRow key={index} pane={pane} index={index} columns={columns} />
          ))}
        </tbody>
      </table>
    </div>
  );
}
