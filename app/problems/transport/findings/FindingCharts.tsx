import { Named } from "../../../controls/Named.tsx";
import { AnswerCharts } from "../../../findings/answers/AnswerCharts.tsx";
import { SliceChart } from "../../../findings/SliceChart.tsx";
import { useSession } from "../../../store/session.ts";
import { useShownView } from "../../../views/modes.ts";
import type { PanesProps } from "../../../views/problem-ui.ts";
import { IterationChart, NewtonChart, TimeChart } from "./HistoryCharts.tsx";
import { InnerResidualChart } from "./InnerResidualChart.tsx";
import { ResidualChart } from "./ResidualChart.tsx";

/** The charts that have something to show. In 1D the picture is its own slice. */
export function FindingCharts({ panes }: PanesProps) {
  const { mode, isChart } = useShownView();
  const hasFirstPicture = useSession((session) => session.hasFirstPicture);
  if (!hasFirstPicture) return null;
  const showsSliceLine = mode === "inspect" ? panes.length > 1 : !isChart;
  const isPlane = panes.some(({ plot }) => plot?.space.mesh.dimension === 2);
  return (
    <>
      <AnswerCharts panes={panes} />
      <Named id="chart:residual">
        <NewtonChart panes={panes} />
        <ResidualChart />
        <InnerResidualChart />
      </Named>
      <Named id="chart:slice">{isPlane && showsSliceLine && <SliceChart panes={panes} />}</Named>
      <Named id="chart:changes">
        <IterationChart panes={panes} />
      </Named>
      <Named id="chart:history">
        <TimeChart panes={panes} />
      </Named>
    </>
  );
}
