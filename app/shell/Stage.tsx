import { lazy, Suspense, useEffect, useLayoutEffect } from "react";
import { ComparisonTable } from "../findings/ComparisonTable.tsx";
import { Player } from "../findings/Player.tsx";
import { useDocument, useView } from "../store/document.ts";
import { useSession } from "../store/session.ts";
import { ColorBar } from "../views/ColorBar.tsx";
import { MapView } from "../views/plane/MapView.tsx";
import type { Pane } from "../views/plot.ts";
import { usePanes } from "../views/use-panes.ts";
import { Alert } from "./Alert.tsx";
import { Guard } from "./Guard.tsx";
import { ViewBar } from "./ViewBar.tsx";
import { dimensionOf } from "../../src/scenario/scenario.ts";

const Editor = lazy(() => import("../editor/Editor.tsx"));
const InspectView = lazy(() => import("../views/inspect/InspectView.tsx"));
const LineView = lazy(() => import("../views/line/LineView.tsx"));
const MatrixView = lazy(() => import("../views/matrix/MatrixView.tsx"));
const SurfaceView = lazy(() => import("../views/surface/SurfaceView.tsx"));

/** Stands in while a view's script is on its way, and keeps the status line from saying "Solved". */
function Loading() {
  useLayoutEffect(() => {
    const count = (change: number): void =>
      useSession.setState(({ loadingViews }) => ({ loadingViews: loadingViews + change }));
    count(1);
    return () => count(-1);
  }, []);
  return null;
}

/** Tells the rest of the page that the first picture is up, or that there will be none. */
function FirstPicture({ panes }: { readonly panes: readonly Pane[] }) {
  const isSettled = panes.some(({ plot, run }) => plot || run.status !== "solving" || run.progress);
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

function Picture({ panes }: { readonly panes: readonly Pane[] }) {
  const mode = useView("mode");
  const compareAs = useView("compareAs");
  const plots = panes.flatMap(({ plot }) => plot ?? []);
  const dimension = useDocument(
    ({ scenario }) => plots[0]?.space.mesh.dimension ?? dimensionOf(scenario),
  );
  if (mode === "draw") return <Editor />;
  if (mode === "inspect") return <InspectView pane={panes[0]} />;
  if (mode === "matrix") return <MatrixView />;
  if (dimension === 1) return <LineView panes={panes} />;
  const isSurface = (mode === "compare" ? compareAs : mode) === "surface";
  const scaled = plots.filter(
    (plot, i) => plots.findIndex(({ scale }) => scale === plot.scale) === i,
  );
  return (
    <div className="figure">
      <div className="figure-main">
        {isSurface ? <SurfaceView panes={panes} /> : <MapView panes={panes} />}
      </div>
      <div className="color-bars">
        {scaled.map(({ scale, symbol }) => (
          <ColorBar key={symbol} scale={scale} title={symbol} />
        ))}
      </div>
    </div>
  );
}

/** The middle of the page: the picture, and what belongs directly to it. */
export function Stage() {
  const panes = usePanes();
  const mode = useView("mode");
  const compareAs = useView("compareAs");
  const hasWebGl = useSession((session) => session.hasWebGl);
  const wantsSurface = (mode === "compare" ? compareAs : mode) === "surface";
  return (
    <main className="stage">
      <ViewBar />
      <div className="stage-picture">
        <Guard>
          <Suspense fallback={<Loading />}>
            <Picture panes={panes} />
            <FirstPicture panes={panes} />
          </Suspense>
        </Guard>
        <Alert />
      </div>
      {wantsSurface && !hasWebGl && (
        <p className="stage-note hint">
          This browser offers no WebGL, so the solution is shown from above.
        </p>
      )}
      {mode !== "matrix" && <Player panes={panes} />}
      {mode === "compare" && <ComparisonTable panes={panes} />}
    </main>
  );
}
