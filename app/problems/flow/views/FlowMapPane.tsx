import "./flow-views.css";
import { useView } from "../../../store/document.ts";
import { MapPane } from "../../../views/plane/MapPane.tsx";
import type { Plane } from "../../../views/plane/plane.ts";
import type { MapPaneProps } from "../../../views/problem-ui.ts";
import { type FlowPlot, isFlowPlot, isLagrangian } from "./flow-plot.ts";
import { FlowStreamlines } from "./FlowStreamlines.tsx";
import { Body, Particles } from "./MovingParts.tsx";
import { Tracers } from "./Tracers.tsx";
import { Walls } from "./Walls.tsx";
import { WaterLine } from "./WaterLine.tsx";

/** The middle of a diverging color map is pale in either theme. */
function markColor({ scale }: FlowPlot): string {
  return scale.colorMap === "cool-warm" ? "#19202bb0" : "#ffffff";
}

function Scenery({ plot, plane }: { readonly plot: FlowPlot; readonly plane: Plane }) {
  const marks = useView("flowMarks") ?? "tracers";
  const { mesh, bodies } = plot.flow.movingParts ?? {};
  const { scenario, meshContext } = plot.picture;
  return (
    <g className="scenery">
      {marks === "streamlines" && <FlowStreamlines plot={plot} plane={plane} />}
      {mesh && isLagrangian(plot) && (
        <Particles
          mesh={mesh}
          plane={plane}
          color={marks === "tracers" ? markColor(plot) : undefined}
        />
      )}
      <Walls scenario={scenario} meshContext={meshContext} plane={plane} />
      <WaterLine plot={plot} plane={plane} />
      {bodies?.map((body) => (
        <Body key={body.shape} body={body} plane={plane} />
      ))}
    </g>
  );
}

/** A flow seen from above, with what it carries and what bounds it. */
export function FlowMapPane({ plot, label, overlay }: MapPaneProps) {
  const marks = useView("flowMarks") ?? "tracers";
  if (!isFlowPlot(plot)) return null;
  // Particles are their own tracers.
  const hasTracers = marks === "tracers" && !isLagrangian(plot);
  return (
    <MapPane
      label={label}
      plot={plot}
      overlay={overlay}
      film={(plane) => hasTracers && <Tracers plot={plot} plane={plane} color={markColor(plot)} />}
      scenery={(plane) => <Scenery plot={plot} plane={plane} />}
    />
  );
}
