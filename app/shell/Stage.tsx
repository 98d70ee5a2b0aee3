import { Suspense, useEffect } from "react";
import { dimensionOf } from "../../src/scenario/scenario.ts";
import { FIGURE_ROLE } from "../controls/figure-role.ts";
import { Guard } from "../controls/Guard.tsx";
import { Comparison } from "../findings/ComparisonTable.tsx";
import { Player } from "../findings/Player.tsx";
import { StaleExact } from "../findings/StaleExact.tsx";
import { BriefWarnings, Warnings } from "../findings/Warnings.tsx";
import { useDocument } from "../store/document.ts";
import { useFrame, useIsInLesson } from "../store/frame.ts";
import { useIsShown } from "../store/presented.ts";
import { useSession } from "../store/session.ts";
import { useIsAllStale } from "../store/staleness.ts";
import { Pending } from "../store/use-pending.ts";
import { useIsSurface, useShownView } from "../views/modes.ts";
import type { Pane } from "../views/plot.ts";
import { drawnUi, useUi } from "../views/ui-of.ts";
import { usePanes } from "../views/use-panes.ts";
import { Alert } from "./Alert.tsx";
import type { Arrangement } from "./arrangement.ts";
import { Controls } from "./Controls.tsx";
import { ViewBar } from "./ViewBar.tsx";

/** The first picture waits this long for the slower of several methods. */
const PATIENCE_MILLISECONDS = 1000;

/** Tells the rest of the page that the first picture is up, or that there will be none. */
function FirstPicture({ panes }: { readonly panes: readonly Pane[] }) {
  const isSettled = ({ run }: Pane): boolean => run.status !== "solving";
  const hasBegun = panes.some((pane) => pane.plot || isSettled(pane));
  const wait = panes.every(isSettled) ? 0 : PATIENCE_MILLISECONDS;
  useEffect(() => {
    if (!hasBegun) return undefined;
    // A frame, and then a task: by then the browser has painted.
    const frame = requestAnimationFrame(() =>
      setTimeout(() => useSession.setState({ hasFirstPicture: true }), wait),
    );
    return () => cancelAnimationFrame(frame);
  }, [hasBegun, wait]);
  return null;
}

function useHasPlayer(panes: readonly Pane[]): boolean {
  const { mode, isChart } = useShownView();
  const isInTime = useDocument(({ scenario }) => scenario.time !== undefined);
  const isInLesson = useIsInLesson();
  const isPresented = useFrame() === "present" && !isInLesson;
  const isWanted = useIsShown()("player") || isInTime || isPresented;
  // A march's player comes and goes with every edit, which would shift the drawing under the pointer.
  const wouldShift = drawnUi(panes)?.results.marches && mode === "draw";
  return isWanted && !isChart && !wouldShift;
}

interface StageProps {
  readonly arrangement: Arrangement;
}

/** What stands directly under the figure. */
function Foot({ arrangement, panes }: StageProps & { readonly panes: readonly Pane[] }) {
  const { dials, findings } = arrangement;
  const { isChart } = useShownView();
  const posedUi = useUi();
  const { Notes } = (drawnUi(panes) ?? posedUi).results;
  const hasWebGl = useSession((session) => session.hasWebGl);
  const wantsSurface = useIsSurface();
  const isPlane = useDocument(({ scenario }) => dimensionOf(scenario) === 2);
  const hasPlayer = useHasPlayer(panes);
  const hasRoom = findings === "corner" || findings === "row";
  return (
    <div className="stage-foot">
      {wantsSurface && isPlane && !hasWebGl && (
        <p className="hint">This browser offers no WebGL, so the solution is shown from above.</p>
      )}
      {findings !== "column" && (
        <div className={hasRoom ? "stage-cautions stack tight" : "stack tight"}>
          <StaleExact />
          {hasRoom ? <Warnings panes={panes} /> : <BriefWarnings panes={panes} />}
        </div>
      )}
      <Guard>{Notes && !isChart && <Notes panes={panes} />}</Guard>
      {hasPlayer && <Player panes={panes} />}
      <div className="dials">
        <Guard>
          <Controls ids={dials} />
        </Guard>
      </div>
      <Guard>{(hasRoom || !findings) && <Comparison panes={panes} />}</Guard>
    </div>
  );
}

/** The figure, and what belongs directly to it. */
export function Stage({ arrangement }: StageProps) {
  const panes = usePanes();
  const { mode, Component, hasBars, fadesItself } = useShownView();
  const isVeiled = useIsAllStale() && !fadesItself;
  return (
    <main className="stage" data-mode={mode}>
      <ViewBar />
      <div className="stage-picture" data-veiled={isVeiled}>
        <div className="stage-view" {...(!hasBars && FIGURE_ROLE)}>
          <Guard whenBroken={<Pending />}>
            <Suspense fallback={<Pending />}>
              <Component panes={panes} />
              <FirstPicture panes={panes} />
            </Suspense>
          </Guard>
        </div>
        <Alert />
      </div>
      <Foot arrangement={arrangement} panes={panes} />
    </main>
  );
}
