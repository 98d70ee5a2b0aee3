import { methodLabel } from "../../src/scenario/method-label.ts";
import { editScenario, editView, useMode } from "../store/document.ts";
import { shownPicture } from "../store/results.ts";
import type { Pane } from "../views/plot.ts";
import { sidesNamedIn } from "./named-sides.ts";

/** The solver's warnings. One that not all compared methods share names its methods. */
export function Warnings({ panes }: { readonly panes: readonly Pane[] }) {
  const isDrawing = useMode() === "draw";
  const pictures = [...new Set(panes.map(({ run }) => run))].flatMap(
    (run) => shownPicture(run) ?? [],
  );
  const warnings = new Set(pictures.flatMap(({ summary }) => summary?.warnings ?? []));
  return [...warnings].map((warning) => {
    const warned = pictures.filter(({ summary }) => summary?.warnings.includes(warning));
    const names = warned.map(({ scenario }) => methodLabel(scenario.method)).join("; ");
    const { scenario, summary } = warned[0];
    const { point, remedy } = summary?.advice?.find((advice) => advice.warning === warning) ?? {};
    const hasPlace = point !== undefined || sidesNamedIn(warning, scenario.domain).length > 0;
    return (
      <p key={warning} className="caution" role="note">
        {warned.length < pictures.length && <strong>{names}: </strong>}
        {warning}{" "}
        {hasPlace && !isDrawing && (
          <button type="button" className="link" onClick={() => editView({ mode: "draw" })}>
            Show where
          </button>
        )}{" "}
        {remedy && (
          <button
            type="button"
            className="link"
            onClick={() => editScenario((edited) => ({ ...edited, ...remedy.changes }))}
          >
            {remedy.label}
          </button>
        )}
      </p>
    );
  });
}
