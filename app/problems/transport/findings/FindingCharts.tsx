import { InnerResidualChart } from "../../spectral/InnerResidualChart.tsx";
import { useMode } from "../../../store/document.ts";
import { showsFields } from "../../../store/modes.ts";
import type { Pane } from "../../../views/plot.ts";
import { IterationChart, TimeChart } from "./HistoryCharts.tsx";
import { ResidualChart } from "./ResidualChart.tsx";
import { SliceChart } from "../../../findings/SliceChart.tsx";

/** The charts that have something to show. In 1D the picture is its own slice. */
export default function FindingCharts({ panes }: { readonly panes: readonly Pane[] }) {
  const mode = useMode();
  const showsSliceLine = mode === "inspect" ? panes.length > 1 : showsFields(mode);
  const isPlane = panes.some(({ plot }) => plot?.space.mesh.dimension === 2);
  return (
    <>
      <ResidualChart />
      <InnerResidualChart />
      {isPlane && showsSliceLine && <SliceChart panes={panes} />}
      <IterationChart panes={panes} />
      <TimeChart panes={panes} />
    </>
  );
}
