import { lazy, Suspense } from "react";
import { Segmented } from "../controls/choices.tsx";
import { Fold } from "../controls/Fold.tsx";
import { editView, useView } from "../store/document.ts";
import { useSession } from "../store/session.ts";
import { ColorBar } from "../views/ColorBar.tsx";
import { usePanes } from "../views/use-panes.ts";
import { VIEW_MODES } from "../../src/scenario/view.ts";
const SurfaceView = lazy(() => import("../views/surface/SurfaceView.tsx"));
const Editor = lazy(() => import("../editor/Editor.tsx"));
const DomainPanel = lazy(() => import("../editor/DomainPanel.tsx"));
const BoundaryPanel = lazy(() => import("../editor/BoundaryPanel.tsx"));
useSession.setState({ hasFirstPicture: true });
export function App() {
  const panes = usePanes();
  const mode = useView("mode");
  return (
    <div className="app">
      <header className="app-header row">
        <h1>Peclet</h1>
      </header>
      <aside className="setup">
        <Suspense>
          <Fold title="Domain">
            <DomainPanel />
          </Fold>
          <Fold title="Boundary">
            <BoundaryPanel />
          </Fold>
        </Suspense>
      </aside>
      <main className="stage">
        <div className="stage-bar row">
          <Segmented
            label="View"
            value={mode}
            choices={VIEW_MODES.map((value) => ({
              value,
              label: value[0].toUpperCase() + value.slice(1),
            }))}
            onChange={(mode) => editView({ mode })}
          />
        </div>
        <div className="stage-picture">
          <Suspense>
            {mode === "draw" ? (
              <Editor />
            ) : (
              <div className="figure">
                <div className="figure-main">
                  <SurfaceView panes={panes} />
                </div>
                {panes[0].plot && <ColorBar scale={panes[0].plot.scale} title="u" />}
              </div>
            )}
          </Suspense>
        </div>
      </main>
      <aside className="findings" />
      <footer className="status-bar row">
        <p role="status">{panes.every((p) => p.run.status === "solved") ? "Solved" : "Working"}</p>
      </footer>
    </div>
  );
}
