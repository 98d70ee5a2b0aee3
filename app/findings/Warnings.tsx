import { methodLabel } from "../../src/catalog/method-label.ts";
import type { Remedy } from "../../src/scenario/advice.ts";
import { editScenario, editView } from "../store/document.ts";
import { useFrame } from "../store/frame.ts";
import { isStale, type Picture, shownPicture, useResults } from "../store/results.ts";
import { useLooksStale } from "../store/staleness.ts";
import { useMode } from "../views/modes.ts";
import type { Pane } from "../views/plot.ts";
import { sidesNamedIn } from "./named-sides.ts";
import { plainWords } from "./plain-words.ts";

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
  const pictures = picturesOf(panes);
  const warnings = warningsOf(pictures);
  if (warnings.length === 0) return null;
  return (
    <details className="brief-warnings">
      <summary className="caution">
        {warnings.length > 1 && <strong>{warnings.length} warnings. </strong>}
        {plainWords(warnings[0], pictures[0].scenario)}
      </summary>
      <div className="stack tight">
        <Warnings panes={panes} />
      </div>
    </details>
  );
}

/** The solver's warnings. One that not all compared methods share names its methods. */
export function Warnings({ panes }: { readonly panes: readonly Pane[] }) {
  // Only the playground can come back from the drawing, which marks the place.
  const isPlayground = useFrame() === "playground";
  const canShowPlace = useMode() !== "draw" && isPlayground;
  const looksStale = useLooksStale();
  const pictures = picturesOf(panes);
  return warningsOf(pictures).map((warning) => {
    const warned = pictures.filter(({ summary }) => summary?.warnings.includes(warning));
    const names = warned.map(({ scenario }) => methodLabel(scenario.method)).join("; ");
    const { scenario, summary } = warned[0];
    const { point, remedy } = summary?.advice?.find((advice) => advice.warning === warning) ?? {};
    const hasPlace = point !== undefined || sidesNamedIn(warning, scenario).length > 0;
    return (
      <div key={warning} className="caution stack tight" role="note" data-stale={looksStale}>
        <p>
          {warned.length < pictures.length && <strong>{names}: </strong>}
          {plainWords(warning, scenario)}
        </p>
        {(remedy || (hasPlace && canShowPlace)) && (
          <div className="row wrap">
            {remedy && (
              <button type="button" disabled={looksStale} onClick={() => apply(remedy)}>
                {remedy.label}
              </button>
            )}
            {hasPlace && canShowPlace && (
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
