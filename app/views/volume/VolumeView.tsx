import "./volume.css";
import { depthOf } from "../../../src/catalog/kinds.ts";
import { CONDITION_LABELS } from "../condition-look.ts";
import { facetLooks, type Pane, type Plot } from "../plot.ts";
// A volume has no sketch, so its stage opens with it.
import "../surface/stage.ts";
import { useStage } from "../surface/stage-store.ts";
import { markedLooks } from "./layers.ts";
import { volumeAround } from "./use-volume.ts";
import { VolumePane } from "./VolumePane.tsx";
import SurfaceView from "../surface/SurfaceView.tsx";

/** Names the colors of the sides that are more than a wall. */
function SideLegend({ plot }: { readonly plot: Plot }) {
  return (
    <p className="volume-legend hint">
      {markedLooks(facetLooks(plot)).map((look) => (
        <span key={look}>
          <span className="swatch" style={{ background: `var(--${look})` }} />
          {CONDITION_LABELS[look]}
        </span>
      ))}
    </p>
  );
}

/** Flows with a depth, each as three slices and streamlines in its box. Without WebGL, as maps. */
export default function VolumeView({ panes }: { readonly panes: readonly Pane[] }) {
  const hasWebGl = useStage(({ stage }) => stage !== undefined);
  const plot = panes.find((pane) => pane.plot && depthOf(pane.plot.picture.scenario))?.plot;
  return (
    <div className="volume-view">
      {plot && hasWebGl && <SideLegend plot={plot} />}
      <div className="volume-panes">
        <SurfaceView panes={panes} Drawing={VolumePane} solidOf={volumeAround} />
      </div>
    </div>
  );
}
