import "./surface.css";
import { type ComponentType, useEffect, useLayoutEffect } from "react";
import { useSize } from "../../controls/use-size.ts";
import { useSession } from "../../store/session.ts";
import { PaneGrid } from "../PaneGrid.tsx";
import { MapView } from "../plane/MapView.tsx";
import type { Pane, Plot } from "../plot.ts";
import { floorOf } from "./model.ts";
import { type Solid, solidShapeOf } from "./projection.ts";
import { useStage } from "./stage-store.ts";
import { useWebGl } from "./use-webgl.ts";
import type { DrawingProps } from "./StagedPane.tsx";
import { SurfacePane } from "./SurfacePane.tsx";

interface SurfaceViewProps {
  readonly panes: readonly Pane[];
  /** What draws each plot, if not a surface. */
  readonly Drawing?: ComponentType<DrawingProps>;
  readonly solidOf?: (plot: Plot) => Solid;
}

function StagedPanes({
  panes,
  Drawing = SurfacePane,
  solidOf = ({ box }) => floorOf(box),
}: SurfaceViewProps) {
  const { stage } = useStage();
  const [host, size] = useSize();
  useLayoutEffect(() => (host.current ? stage?.mount(host.current) : undefined), [stage, host]);
  useLayoutEffect(() => stage?.requestDraw(), [stage, size]);
  return (
    <div className="surface-view">
      <div ref={host} className="surface-stage" />
      <PaneGrid
        panes={panes}
        shapeOf={(plot) => solidShapeOf(solidOf(plot))}
        onMove={() => stage?.requestDraw()}
      >
        {(plot, label) => <Drawing stage={stage} plot={plot} label={label} />}
      </PaneGrid>
    </div>
  );
}

function MapInstead({ panes }: SurfaceViewProps) {
  const webGl = useWebGl();
  return (
    <div className="map-instead">
      <div className="map-instead-panes">
        <MapView panes={panes} />
      </div>
      <p className="hint" role="alert">
        The browser has stopped drawing in 3D, so the solution is shown from above.{" "}
        <button type="button" className="link" onClick={webGl?.openStage}>
          Try 3D again
        </button>
      </p>
    </div>
  );
}

/** Each pane's field as a lit surface, all seen by one camera. Without WebGL, as a map. */
export default function SurfaceView(props: SurfaceViewProps) {
  const { panes } = props;
  const { stage, isLost } = useStage();
  const webGl = useWebGl();
  const mayDraw = stage !== undefined || (!webGl && !isLost);
  const hasWebGl = mayDraw || isLost === true;
  useLayoutEffect(() => useSession.setState({ hasWebGl }), [hasWebGl]);
  // A context that was lost is asked for again whenever the view is opened.
  useEffect(() => webGl?.openStage(), [webGl]);
  if (mayDraw) return <StagedPanes {...props} />;
  return isLost ? <MapInstead panes={panes} /> : <MapView panes={panes} />;
}
