import { depthOf } from "../../src/catalog/kinds.ts";
import { dimensionOf } from "../../src/scenario/scenario.ts";
import { lazyPart } from "../controls/lazy-part.tsx";
import { useScenario } from "../store/document.ts";
import { ColorBars } from "./ColorBar.tsx";
import { LineView } from "./line/LineView.tsx";
import { useIsSurface } from "./modes.ts";
import { MapView } from "./plane/MapView.tsx";
import type { PanesProps } from "./problem-ui.ts";

// These bring three.js.
const SurfaceView = lazyPart(() => import("./surface/SurfaceView.tsx"));
const VolumeView = lazyPart(() => import("./volume/VolumeView.tsx"));

/** The panes' fields: as curves on a line, and otherwise as maps, surfaces or volumes. */
export function FieldFigure({ panes }: PanesProps) {
  const isSurface = useIsSurface();
  const posed = useScenario();
  const scenario = panes.find(({ plot }) => plot)?.plot?.picture.scenario ?? posed;
  if (dimensionOf(scenario) === 1) return <LineView panes={panes} />;
  const SpaceView = depthOf(scenario) ? VolumeView : SurfaceView;
  return (
    <div className="figure">
      <div className="figure-main">
        {isSurface ? <SpaceView panes={panes} /> : <MapView panes={panes} />}
      </div>
      <ColorBars panes={panes} />
    </div>
  );
}
