import { useView } from "../store/document.ts";
import type { Pane } from "../views/plot.ts";
import { IterationChart, TimeChart } from "./HistoryCharts.tsx";
import { ResidualChart } from "./ResidualChart.tsx";
import { SliceChart } from "./SliceChart.tsx";

/** The charts that have something to show. In 1D the picture is its own slice. */
export default function FindingCharts({ panes }: { readonly panes: readonly Pane[] }) {
  const mode = useView("mode");
  const isPlane = panes.some(({ plot }) => plot?.space.mesh.dimension === 2);
  return (
    <>
      <ResidualChart />
      {isPlane && mode !== "inspect" && mode !== "matrix" && <SliceChart panes={panes} />}
      <IterationChart panes={panes} />
      <TimeChart panes={panes} />
    </>
  );
}
