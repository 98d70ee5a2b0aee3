import { depthOf } from "../../src/catalog/kinds.ts";
import { dimensionOf } from "../../src/scenario/scenario.ts";
import { lazyPart } from "../controls/lazy-part.tsx";
import { useScenario, useView } from "../store/document.ts";
import { useGhost } from "../store/ghost.ts";
import { usePendingPicture } from "../store/use-pending.ts";
import { LineView } from "./line/LineView.tsx";
import { useIsSurface } from "./modes.ts";
import { MapView } from "./plane/MapView.tsx";
import type { PanesProps } from "./problem-ui.ts";
import { WithChart } from "./WithChart.tsx";

// These bring three.js.
const SurfaceView = lazyPart(() => import("./surface/SurfaceView.tsx"));
const VolumeView = lazyPart(() => import("./volume/VolumeView.tsx"));

/** The panes' fields: as curves on a line, and otherwise as maps, surfaces or volumes. */
function Fields({ panes }: PanesProps) {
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
    </div>
  );
}

/** Holds back "Solved" until the ghost is there too, and says why if it never will be. */
function GhostNote() {
  const { ghost, run } = useGhost();
  usePendingPicture(ghost !== undefined && !run);
  if (!ghost || run?.status !== "refused") return null;
  return (
    <p className="ghost-note hint" role="alert">
      The ghost “{ghost.label}” is not solved: {run.refusal?.reason ?? "its worker failed"}.
    </p>
  );
}

export function FieldFigure({ panes }: PanesProps) {
  const chart = useView("chart");
  return (
    <>
      {chart ? (
        <WithChart chart={chart} panes={panes}>
          {(shown) => <Fields panes={shown} />}
        </WithChart>
      ) : (
        <Fields panes={panes} />
      )}
      <GhostNote />
    </>
  );
}
