import { Comparison } from "../findings/ComparisonTable.tsx";
import { StaleExact } from "../findings/StaleExact.tsx";
import { Warnings } from "../findings/Warnings.tsx";
import { useIsBlankSheet } from "../store/document.ts";
import { useLooksStale } from "../store/staleness.ts";
import { drawnUi, useUi } from "../views/ui-of.ts";
import { usePanes } from "../views/use-panes.ts";
import type { Arrangement } from "./arrangement.ts";

/** The playground's numbers and charts. */
export function Findings({ place }: { readonly place: Arrangement["findings"] }) {
  const panes = usePanes();
  const isBlankSheet = useIsBlankSheet();
  const looksStale = useLooksStale();
  const posedUi = useUi();
  const { results } = drawnUi(panes) ?? posedUi;
  // The column keeps its room, or the drawing would shift as its first shape is closed.
  if (isBlankSheet) return <aside className="findings" aria-label="Findings" />;
  return (
    <aside
      className="findings stack"
      aria-label="Findings"
      tabIndex={place === "corner" ? undefined : 0}
      data-stale={looksStale}
    >
      {place === "column" && <StaleExact />}
      {place === "column" && <Warnings panes={panes} />}
      {(place === "column" || place === "list") && <Comparison panes={panes} />}
      <results.Findings panes={panes} />
    </aside>
  );
}
