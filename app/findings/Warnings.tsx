import { methodLabel } from "../../src/scenario/method-label.ts";
import { shownPicture } from "../store/results.ts";
import type { Pane } from "../views/plot.ts";

/** The solver's warnings. One that not all compared methods share names its methods. */
export function Warnings({ panes }: { readonly panes: readonly Pane[] }) {
  const pictures = [...new Set(panes.map(({ run }) => run))].flatMap(
    (run) => shownPicture(run) ?? [],
  );
  const warnings = new Set(pictures.flatMap(({ summary }) => summary?.warnings ?? []));
  return [...warnings].map((warning) => {
    const warned = pictures.filter(({ summary }) => summary?.warnings.includes(warning));
    const names = warned.map(({ scenario }) => methodLabel(scenario.method)).join("; ");
    return (
      <p key={warning} className="caution" role="note">
        {warned.length < pictures.length && <strong>{names}: </strong>}
        {warning}
      </p>
    );
  });
}
