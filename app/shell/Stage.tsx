import { Suspense, useEffect } from "react";
import { dimensionOf } from "../../src/scenario/scenario.ts";
import { isSpectral } from "../../src/scenario/spectral-spec.ts";
import { lazyPart } from "../controls/lazy-part.tsx";
import { ComparisonTable } from "../findings/ComparisonTable.tsx";
import { Player } from "../findings/Player.tsx";
import { StaleExact } from "../findings/StaleExact.tsx";
import { Warnings } from "../findings/Warnings.tsx";
import { useIsShown } from "../store/presented.ts";
import { useDocument, useMode, useView } from "../store/document.ts";
import { setsSideBySide, showsFields } from "../store/modes.ts";
import { useSession } from "../store/session.ts";
import { useIsAllStale } from "../store/staleness.ts";
import { usePendingPicture } from "../store/use-pending.ts";
import { ColorBars } from "../views/ColorBar.tsx";
import { MapView } from "../views/plane/MapView.tsx";
import type { Pane } from "../views/plot.ts";
import { usePanes } from "../views/use-panes.ts";
import { Alert } from "./Alert.tsx";
import { Guard } from "../controls/Guard.tsx";
import { ViewBar } from "./ViewBar.tsx";

const Editor = lazyPart(() => import("../editor/Editor.tsx"));
const FlowComparison = lazyPart(() => import("../problems/flow/views/FlowComparison.tsx"));
const FlowNotes = lazyPart(() => import("../problems/flow/views/FlowNotes.tsx"));
const InspectView = lazyPart(() => import("../problems/transport/inspect/InspectView.tsx"));
const LineView = lazyPart(() => import("../views/line/LineView.tsx"));
const MatrixView = lazyPart(() => import("../problems/transport/matrix/MatrixView.tsx"));
const PaintView = lazyPart(() => import("../problems/control/PaintView.tsx"));
const RefinementView = lazyPart(() => import("../problems/spectral/RefinementView.tsx"));
const SchurSpectrumView = lazyPart(() => import("../problems/control/SchurSpectrumView.tsx"));
const LessonCard = lazyPart(() => import("../lessons/LessonCard.tsx"));
const SweepView = lazyPart(() => import("../sweep/SweepView.tsx"));
const SurfaceView = lazyPart(() => import("../views/surface/SurfaceView.tsx"));
const VolumeView = lazyPart(() => import("../views/volume/VolumeView.tsx"));

/** Stands in while a view's script is on its way, and keeps the status line from saying "Solved". */
function Loading() {
  usePendingPicture(true);
  return null;
}

/** Tells the rest of the page that the first picture is up, or that there will be none. */
function FirstPicture({ panes }: { readonly panes: readonly Pane[] }) {
  const isSettled = panes.some(({ plot, run }) => plot || run.status !== "solving");
  useEffect(() => {
    if (!isSettled) return undefined;
    // A frame, and then a task: by then the browser has painted.
    const frame = requestAnimationFrame(() =>
      setTimeout(() => useSession.setState({ hasFirstPicture: true })),
    );
    return () => cancelAnimationFrame(frame);
  }, [isSettled]);
  return null;
}

/** Whether the panes are drawn as surfaces. */
function useIsSurface(): boolean {
  const mode = useMode();
  const compareAs = useView("compareAs");
  const hasPanes = useDocument(({ scenario }) => setsSideBySide(mode, scenario));
  return (hasPanes ? compareAs : mode) === "surface";
}

function Picture({ panes }: { readonly panes: readonly Pane[] }) {
  const mode = useMode();
  const isSurface = useIsSurface();
  const plots = panes.flatMap(({ plot }) => plot ?? []);
  const dimension = useDocument(
    ({ scenario }) => plots[0]?.space.mesh.dimension ?? dimensionOf(scenario),
  );
  const isControl = useDocument(({ scenario }) => scenario.problem.kind === "control");
  const hasCells = useDocument(({ scenario }) => !isSpectral(scenario.method));
  if (mode === "draw") return <Editor />;
  if (mode === "paint") return <PaintView panes={panes} />;
  if (mode === "inspect" && hasCells) return <InspectView pane={panes[0]} />;
  if (mode === "matrix") return isControl ? <SchurSpectrumView /> : <MatrixView />;
  if (mode === "sweep") return <SweepView />;
  if (mode === "refine") return <RefinementView />;
  if (dimension === 1) return <LineView panes={panes} />;
  const SpaceView = (plots[0]?.flow?.levels.length ?? 1) > 1 ? VolumeView : SurfaceView;
  return (
    <div className="figure">
      <div className="figure-main">
        {isSurface ? <SpaceView panes={panes} /> : <MapView panes={panes} />}
      </div>
      <ColorBars panes={panes} />
    </div>
  );
}

/** The middle of the page: the picture, and what belongs directly to it. */
export function Stage() {
  const panes = usePanes();
  const mode = useMode();
  const isInLesson = useView("lesson") !== undefined;
  const showsFindings = useIsShown()("findings");
  const hasWebGl = useSession((session) => session.hasWebGl);
  const wantsSurface = useIsSurface();
  const isPlane = useDocument(({ scenario }) => dimensionOf(scenario) === 2);
  // The editor fades only the solution under the drawing, and a sweep sees to its own chart.
  const isVeiled = useIsAllStale() && mode !== "draw" && mode !== "sweep";
  const hasFlow = panes.some(({ plot }) => plot?.flow);
  // A flow's player comes and goes with every edit, which would shift the drawing under the pointer.
  const isDrawingFlow = hasFlow && mode === "draw";
  const Comparison = hasFlow ? FlowComparison : ComparisonTable;
  return (
    <main className="stage">
      <Guard>
        <Suspense>{isInLesson && <LessonCard />}</Suspense>
      </Guard>
      <ViewBar />
      <div className="stage-picture" data-veiled={isVeiled}>
        <Guard whenBroken={<Loading />}>
          <Suspense fallback={<Loading />}>
            <Picture panes={panes} />
            <FirstPicture panes={panes} />
          </Suspense>
        </Guard>
        <Alert />
      </div>
      {wantsSurface && isPlane && !hasWebGl && (
        <p className="stage-note hint">
          This browser offers no WebGL, so the solution is shown from above.
        </p>
      )}
      {!showsFindings && (
        <div className="stage-note stack tight">
          <StaleExact />
          <Warnings panes={panes} />
        </div>
      )}
      <Guard>
        <Suspense>{hasFlow && showsFields(mode) && <FlowNotes panes={panes} />}</Suspense>
      </Guard>
      {showsFields(mode) && !isDrawingFlow && <Player panes={panes} />}
      <Guard>
        <Suspense>{mode === "compare" && <Comparison panes={panes} />}</Suspense>
      </Guard>
    </main>
  );
}
