import { methodLabel } from "../../src/catalog/method-label.ts";
import { useView } from "../store/document.ts";
import { useLooksStale } from "../store/staleness.ts";
import { duration, totalMilliseconds } from "../views/measures.ts";
import type { Pane } from "../views/plot.ts";
import type { ComparisonColumn } from "../views/problem-ui.ts";

export const TIME_COLUMN: ComparisonColumn = {
  heading: "Time",
  help: "To mesh, assemble and solve",
  text: ({ picture: { summary } }) => (summary ? duration(totalMilliseconds(summary)) : "–"),
};

interface MethodRowProps {
  readonly pane: Pane;
  readonly index: number;
  readonly columns: readonly ComparisonColumn[];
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
  readonly columns: readonly ComparisonColumn[];
}

export function ComparisonTable({ panes, columns: offered }: ComparisonTableProps) {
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
