import "./flow-views.css";
import { memo } from "react";
import { figureNumber } from "../../../charts/ticks.ts";
import { Named } from "../../../controls/Named.tsx";
import { AnswerCharts } from "../../../findings/answers/AnswerCharts.tsx";
import { Answers } from "../../../findings/answers/Answers.tsx";
import { SliceChart } from "../../../findings/SliceChart.tsx";
import { useNamedParts } from "../../../store/presented.ts";
import { useMode, useShownView } from "../../../views/modes.ts";
import type { Plot } from "../../../views/plot.ts";
import type { PanesProps } from "../../../views/problem-ui.ts";
import { exactFieldOf } from "./exact-field.ts";
import { isFlowPlot, runsOf } from "./flow-plot.ts";
import { FlowReadouts } from "./FlowReadouts.tsx";
import { ElevationChart, ProfileChart } from "./ProfileCharts.tsx";
import { publishedOfKind } from "./published.ts";
import { type Tracked, trackedBy } from "./series.ts";
import { SeriesChart } from "./SeriesChart.tsx";
import { usePacedPanes } from "./use-paced-panes.ts";

function exactUnlessDifference(plot: Plot): ReturnType<typeof exactFieldOf> {
  return isFlowPlot(plot) && !plot.symbol.startsWith("Δ") ? exactFieldOf(plot) : undefined;
}

const FlowCharts = memo(function FlowCharts({ panes }: PanesProps) {
  const { mode, isChart } = useShownView();
  const named = useNamedParts();
  const runs = runsOf(panes);
  if (runs.length === 0) return null;
  const pictures = runs.map(({ plot }) => plot.picture);
  // The figure has room for the first chart only, so that of a number on show comes first.
  const isNamed = ({ number }: Tracked): number =>
    Number(named?.some((id) => id === `number:${number}`) ?? false);
  const series = trackedBy(pictures).toSorted((a, b) => isNamed(b) - isNamed(a));
  const { levels, z } = runs[0].plot.flow;
  const isVolume = mode === "surface" && levels.length > 1;
  const hint = isVolume
    ? `On the plane z = ${figureNumber(z, 3)}. Type its ends, A and B`
    : undefined;
  return (
    <>
      <Named id="chart:profile">
        {publishedOfKind(pictures[0].scenario, "profile").map((profile) => (
          <ProfileChart key={profile.label} runs={runs} profile={profile} />
        ))}
        <ElevationChart runs={runs} />
      </Named>
      {series.map((tracked) => (
        <Named
          key={tracked.name}
          id={tracked.name === "residual" ? "chart:residual" : "chart:history"}
        >
          <SeriesChart runs={runs} tracked={tracked} />
        </Named>
      ))}
      <AnswerCharts panes={panes} />
      <Named id="chart:slice">
        {!isChart && <SliceChart panes={panes} exactOf={exactUnlessDifference} hint={hint} />}
      </Named>
    </>
  );
});

/** The numbers and charts of a flow, with what others have published of it. */
export function FlowFindings({ panes }: PanesProps) {
  const isComparing = useMode() === "compare";
  const paced = usePacedPanes(panes);
  const plots = panes.map(({ plot }) => plot).filter(isFlowPlot);
  // Of several fields, a probe is most often set for the pressure.
  const probed = plots.find(({ flow }) => flow.quantity === "pressure") ?? plots[0];
  return (
    <>
      {!isComparing && probed && <FlowReadouts plot={probed} />}
      <Answers panes={panes} probed={probed} />
      <FlowCharts panes={paced} />
    </>
  );
}
