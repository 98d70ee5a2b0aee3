import { Suspense, useEffect, useLayoutEffect } from "react";
import { Guard } from "../controls/Guard.tsx";
import { lazyPart } from "../controls/lazy-part.tsx";
import { useDocument } from "../store/document.ts";
import { useFrame } from "../store/frame.ts";
import { useDraftKey } from "../store/writing.ts";
import { useArrangement } from "./arrangement.ts";
import { Dialogs } from "./Dialogs.tsx";
import { DropZone } from "./DropZone.tsx";
import { Findings } from "./Findings.tsx";
import { Header } from "./Header.tsx";
import { SetupPanel } from "./SetupPanel.tsx";
import { useShortcuts } from "./shortcuts.ts";
import { SideColumn } from "./SideColumn.tsx";
import { Stage } from "./Stage.tsx";
import { StatusBar } from "./StatusBar.tsx";

const LessonEditor = lazyPart(() => import("../authoring/LessonEditor.tsx"));

/** One figure, in one of four frames. The figure stays as it is when the frame changes. */
export function App() {
  const title = useDocument(({ scenario }) => scenario.title);
  const frame = useFrame();
  const draftKey = useDraftKey();
  const arrangement = useArrangement();
  const { side, findings } = arrangement;
  useEffect(() => {
    document.title = title ? `${title} · Peclet` : "Peclet";
  }, [title]);
  useLayoutEffect(() => {
    document.documentElement.dataset.frame = frame;
  }, [frame]);
  useShortcuts();
  return (
    <div className="app" data-findings={findings} data-has-side={side && true}>
      {frame === "playground" && (
        <button
          type="button"
          className="skip"
          onClick={() => document.getElementById("setup")?.focus()}
        >
          Skip to the controls
        </button>
      )}
      <Header hasSide={side !== undefined} />
      {side && <SideColumn controls={side} />}
      <Stage arrangement={arrangement} />
      {frame === "playground" && (
        <div className="panels">
          <Guard className="setup">
            <SetupPanel />
          </Guard>
          <Guard className="findings">
            <Findings place={findings} />
          </Guard>
        </div>
      )}
      {frame === "playground" && draftKey && (
        <Guard className="side-panel">
          <Suspense>
            <LessonEditor key={draftKey} draftKey={draftKey} />
          </Suspense>
        </Guard>
      )}
      <StatusBar />
      <DropZone />
      <Dialogs />
    </div>
  );
}
