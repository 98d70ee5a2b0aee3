import { Suspense, useEffect } from "react";
import { dimensionOf } from "../../src/scenario/scenario.ts";
import { Guard } from "../controls/Guard.tsx";
import { lazyPart } from "../controls/lazy-part.tsx";
import { ComparisonTable } from "../findings/ComparisonTable.tsx";
import { Player } from "../findings/Player.tsx";
import { StaleExact } from "../findings/StaleExact.tsx";
import { Warnings } from "../findings/Warnings.tsx";
import { useDocument, useView } from "../store/document.ts";
import { useIsShown } from "../store/presented.ts";
import { useSession } from "../store/session.ts";
import { useIsAllStale } from "../store/staleness.ts";
import { Pending } from "../store/use-pending.ts";
import { useIsSurface, useShownView } from "../views/modes.ts";
import type { Pane } from "../views/plot.ts";
import { drawnUi, useUi } from "../views/ui-of.ts";
import { usePanes } from "../views/use-panes.ts";
import { Alert } from "./Alert.tsx";
import { ViewBar } from "./ViewBar.tsx";

const LessonCard = lazyPart(() => import("../lessons/LessonCard.tsx"));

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

/** The middle of the page: the picture, and what belongs directly to it. */
export function Stage() {
  const panes = usePanes();
  const { mode, Component, isChart, fadesItself } = useShownView();
  const { results } = useUi();
  const isInLesson = useView("lesson") !== undefined;
  const showsFindings = useIsShown()("findings");
  const hasWebGl = useSession((session) => session.hasWebGl);
  const wantsSurface = useIsSurface();
  const isPlane = useDocument(({ scenario }) => dimensionOf(scenario) === 2);
  const isVeiled = useIsAllStale() && !fadesItself;
  const { Notes, columns, marches } = drawnUi(panes)?.results ?? results;
  // A march's player comes and goes with every edit, which would shift the drawing under the pointer.
  const hasPlayer = !isChart && !(marches && mode === "draw");
  return (
    <main className="stage">
      <Guard>
        <Suspense>{isInLesson && <LessonCard />}</Suspense>
      </Guard>
      <ViewBar />
      <div className="stage-picture" data-veiled={isVeiled}>
        <Guard whenBroken={<Pending />}>
          <Suspense fallback={<Pending />}>
            <Component panes={panes} />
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
      <Guard>{Notes && !isChart && <Notes panes={panes} />}</Guard>
      {hasPlayer && <Player panes={panes} />}
      <Guard>{mode === "compare" && <ComparisonTable panes={panes} columns={columns} />}</Guard>
    </main>
  );
}
