import { StaleExact } from "../findings/StaleExact.tsx";
import { Warnings } from "../findings/Warnings.tsx";
import { useIsBlankSheet } from "../store/document.ts";
import { useLooksStale } from "../store/staleness.ts";
import { drawnUi, useUi } from "../views/ui-of.ts";
import { usePanes } from "../views/use-panes.ts";

/** The numbers and charts beside the picture. */
export function Findings() {
  const panes = usePanes();
  const isBlankSheet = useIsBlankSheet();
  const looksStale = useLooksStale();
  const posedUi = useUi();
  const { results } = drawnUi(panes) ?? posedUi;
  if (isBlankSheet) return <aside className="findings" aria-label="Findings" />;
  return (
    <aside className="findings stack" aria-label="Findings" tabIndex={0} data-stale={looksStale}>
      <StaleExact />
      <Warnings panes={panes} />
      <results.Findings panes={panes} />
    </aside>
  );
}
