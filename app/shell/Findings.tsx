import { Suspense } from "react";
import { lazyPart } from "../controls/lazy-part.tsx";
import { useIsBlankSheet, useView } from "../store/document.ts";
import { useSession } from "../store/session.ts";
import { useLooksStale } from "../store/staleness.ts";
import { usePanes } from "../views/use-panes.ts";
import { Readouts } from "../findings/Readouts.tsx";
import { StaleExact } from "../findings/StaleExact.tsx";
import { Warnings } from "../findings/Warnings.tsx";

const Charts = lazyPart(() => import("../problems/transport/findings/FindingCharts.tsx"));
const ControlFindings = lazyPart(() => import("../problems/control/ControlFindings.tsx"));
const FlowFindings = lazyPart(() => import("../problems/flow/views/FlowFindings.tsx"));
const Stencil = lazyPart(() => import("../problems/transport/inspect/Stencil.tsx"));

/** The numbers and charts beside the picture. */
export function Findings() {
  const panes = usePanes();
  const mode = useView("mode");
  const hasFirstPicture = useSession((session) => session.hasFirstPicture);
  const isBlankSheet = useIsBlankSheet();
  const looksStale = useLooksStale();
  const { plot } = panes[0];
  const isControl = plot?.picture.scenario.problem.kind === "control";
  const isFlow = panes.some((pane) => pane.plot?.flow);
  if (isBlankSheet) return <aside className="findings" aria-label="Findings" />;
  return (
    <aside className="findings stack" aria-label="Findings" tabIndex={0} data-stale={looksStale}>
      <StaleExact />
      <Warnings panes={panes} />
      {plot && mode === "inspect" && !isFlow && (
        <Suspense>
          <Stencil plot={plot} />
        </Suspense>
      )}
      {plot && mode !== "compare" && !isControl && !isFlow && <Readouts plot={plot} />}
      <Suspense>
        {plot && isControl && mode !== "compare" && hasFirstPicture && (
          <ControlFindings picture={plot.picture} />
        )}
      </Suspense>
      <Suspense>
        {isFlow ? <FlowFindings panes={panes} /> : hasFirstPicture && <Charts panes={panes} />}
      </Suspense>
    </aside>
  );
}
