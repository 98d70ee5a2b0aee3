import type { CSSProperties } from "react";
import { useShallow } from "zustand/shallow";
import { methodLabel } from "../../src/catalog/method-label.ts";
import { Named } from "../controls/Named.tsx";
import { useSize } from "../controls/use-size.ts";
import { methodsOf, useDocument, useView } from "../store/document.ts";
import { useLooksStale } from "../store/staleness.ts";
import { duration, totalMilliseconds } from "../views/measures.ts";
import { useMode } from "../views/modes.ts";
import type { Pane } from "../views/plot.ts";
import type { ComparisonColumn, PanesProps } from "../views/problem-ui.ts";
import { seriesOfMethods, seriesVariable } from "../views/series.ts";
import { drawnUi, useUi } from "../views/ui-of.ts";
import { CheckReadout } from "./CheckReadout.tsx";

export const TIME_COLUMN: ComparisonColumn = {
  heading: "Time",
  help: "To mesh, assemble and solve",
  text: ({ picture: { summary } }) => (summary ? duration(totalMilliseconds(summary)) : "–"),
};

interface MethodRowProps {
  readonly pane: Pane;
  readonly color: string;
  readonly columns: readonly ComparisonColumn[];
}

function MethodRow({ pane: { plot, label, run }, color, columns }: MethodRowProps) {
  const slice = useView("slice");
  const missing = run.status === "solving" ? "…" : "–";
  return (
    <tr data-stale={useLooksStale(run)}>
      <th scope="row">
        <span className="swatch" style={{ background: color }} />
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
  const colors = seriesOfMethods(useDocument(useShallow(methodsOf))).map(seriesVariable);
  const [frame, { width: available }] = useSize();
  const [table, { width }] = useSize<HTMLTableElement>();
  return (
    <div
      ref={frame}
      className="comparison"
      // The keys can scroll it only if it takes the focus.
      tabIndex={width > available ? 0 : undefined}
      role="group"
      aria-label="The methods in figures"
    >
      <table ref={table} style={{ "--measures": columns.length } as CSSProperties}>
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
            <MethodRow key={index} pane={pane} color={colors[index]} columns={columns} />
          ))}
        </tbody>
      </table>
    </div>
  );
}

/** All the numbers of Compare, and how far those of the first method can be trusted. */
export function Comparison({ panes }: PanesProps) {
  const posedUi = useUi();
  const { columns } = (drawnUi(panes) ?? posedUi).results;
  if (useMode() !== "compare") return null;
  return (
    <Named id="table">
      <div className="all-compared">
        <ComparisonTable panes={panes} columns={columns} />
        <Named id="findings">
          <CheckReadout />
        </Named>
      </div>
    </Named>
  );
}
