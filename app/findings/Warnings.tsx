import { methodLabel } from "../../src/catalog/method-label.ts";
import type { Remedy } from "../../src/scenario/advice.ts";
import { editScenario, editView } from "../store/document.ts";
import { isStale, type Picture, shownPicture, useResults } from "../store/results.ts";
import { useLooksStale } from "../store/staleness.ts";
import { useMode } from "../views/modes.ts";
import type { Pane } from "../views/plot.ts";
import { sidesNamedIn } from "./named-sides.ts";

/** A remedy replaces whole keys, so one for an earlier scenario would undo what was edited since. */
function apply({ changes }: Remedy): void {
  if (useResults.getState().runs.some((run) => isStale(run))) return;
  editScenario((scenario) => ({ ...scenario, ...changes }));
}

function picturesOf(panes: readonly Pane[]): Picture[] {
  return [...new Set(panes.map(({ run }) => run))].flatMap((run) => shownPicture(run) ?? []);
}

function warningsOf(pictures: readonly Picture[]): string[] {
  return [...new Set(pictures.flatMap(({ summary }) => summary?.warnings ?? []))];
}

/** Where there is little room: the start of the first warning, which opens to them all. */
export function BriefWarnings({ panes }: { readonly panes: readonly Pane[] }) {
  const warnings = warningsOf(picturesOf(panes));
  if (warnings.length === 0) return null;
  return (
    <details className="brief-warnings">
      <summary className="caution">
        {warnings.length > 1 && <strong>{warnings.length} warnings. </strong>}
        {warnings[0]}
      </summary>
      <div className="stack tight">
        <Warnings panes={panes} />
      </div>
    </details>
  );
}

/** The solver's warnings. One that not all compared methods share names its methods. */
export function Warnings({ panes }: { readonly panes: readonly Pane[] }) {
  const isDrawing = useMode() === "draw";
  const looksStale = useLooksStale();
  const pictures = picturesOf(panes);
  return warningsOf(pictures).map((warning) => {
    const warned = pictures.filter(({ summary }) => summary?.warnings.includes(warning));
    const names = warned.map(({ scenario }) => methodLabel(scenario.method)).join("; ");
    const { scenario, summary } = warned[0];
    const { point, remedy } = summary?.advice?.find((advice) => advice.warning === warning) ?? {};
    const hasPlace = point !== undefined || sidesNamedIn(warning, scenario.domain).length > 0;
    return (
      <div key={warning} className="caution stack tight" role="note" data-stale={looksStale}>
        <p>
          {warned.length < pictures.length && <strong>{names}: </strong>}
          {warning}
        </p>
        {(remedy || (hasPlace && !isDrawing)) && (
          <div className="row wrap">
            {remedy && (
              <button type="button" disabled={looksStale} onClick={() => apply(remedy)}>
                {remedy.label}
              </button>
            )}
            {hasPlace && !isDrawing && (
              <button
                type="button"
                disabled={looksStale}
                onClick={() => editView({ mode: "draw" })}
              >
                Show where
              </button>
            )}
          </div>
        )}
      </div>
    );
  });
}
