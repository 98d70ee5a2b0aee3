import type { Plane } from "../../../views/plane/plane.ts";
import type { Plot } from "../../../views/plot.ts";
import { isFlowPlot, isLagrangian } from "../views/flow-plot.ts";
import { FlowStreamlines } from "../views/FlowStreamlines.tsx";
import { Body } from "../views/MovingParts.tsx";
import { WaterLine } from "../views/WaterLine.tsx";
import "../views/flow-views.css";

/** Beneath the drawing, which shows the start: the streamlines, and where things have moved to. */
export function FlowUnderlay({ plot, plane }: { readonly plot: Plot; readonly plane: Plane }) {
  if (!isFlowPlot(plot)) return null;
  const { bodies } = plot.flow.movingParts ?? {};
  return (
    <g className="scenery inert" opacity={0.6}>
      {!isLagrangian(plot) && <FlowStreamlines plot={plot} plane={plane} />}
      <WaterLine plot={plot} plane={plane} />
      {bodies?.map((body) => (
        <Body key={body.shape} body={body} plane={plane} />
      ))}
    </g>
  );
}
