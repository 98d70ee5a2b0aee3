import "./flow-views.css";
import { SliceChart } from "../../charts/SliceChart.tsx";
import { useMode } from "../../store/document.ts";
import { showsFields } from "../../store/modes.ts";
import type { Pane } from "../../views/plot.ts";
import { isFlowPlot, runsOf } from "./flow-plot.ts";
import { FlowReadouts } from "./FlowReadouts.tsx";
import { ElevationChart, ProfileChart } from "./ProfileCharts.tsx";
import { publishedOfKind } from "./published.ts";
import { trackedBy } from "./series.ts";
import { SeriesChart } from "./SeriesChart.tsx";

/** The numbers and charts of a flow, with what others have published of it. */
export default function FlowFindings({ panes }: { readonly panes: readonly Pane[] }) {
  const mode = useMode();
  const runs = runsOf(panes);
  if (runs.length === 0) return null;
  const [{ plot }] = runs;
  // Of several fields, a probe is most often set for the pressure.
  const pressure = panes.find((pane) => pane.plot?.flow?.quantity === "pressure")?.plot;
  return (
    <div className="flow-findings">
      {mode !== "compare" && (
        <FlowReadouts plot={plot} probed={isFlowPlot(pressure) ? pressure : plot} />
      )}
      {publishedOfKind(plot.picture.scenario, "profile").map((profile) => (
        <ProfileChart key={profile.label} runs={runs} profile={profile} />
      ))}
      <ElevationChart runs={runs} />
      {trackedBy(runs.map((run) => run.plot.picture)).map((tracked) => (
        <SeriesChart key={tracked.name} runs={runs} tracked={tracked} />
      ))}
      {showsFields(mode) && <SliceChart panes={panes} />}
    </div>
  );
}
