import { useEffect, useLayoutEffect } from "react";
import { Findings } from "./Findings.tsx";
import { SetupPanel } from "./SetupPanel.tsx";
import { useIsShown } from "../store/presented.ts";
import { useDocument, useView } from "../store/document.ts";
import { Dialogs } from "./Dialogs.tsx";
import { DropZone } from "./DropZone.tsx";
import { Guard } from "../controls/Guard.tsx";
import { Header } from "./Header.tsx";
import { useShortcuts } from "./shortcuts.ts";
import { Stage } from "./Stage.tsx";
import { StatusBar } from "./StatusBar.tsx";

export function App() {
  const title = useDocument(({ scenario }) => scenario.title);
  const isPresenting = useView("isPresenting");
  const showsFindings = useIsShown()("findings");
  useEffect(() => {
    document.title = title ? `${title} · Peclet` : "Peclet";
  }, [title]);
  useLayoutEffect(() => {
    document.documentElement.toggleAttribute("data-presenting", isPresenting);
  }, [isPresenting]);
  useShortcuts();
  return (
    <div className={showsFindings ? "app" : "app without-findings"}>
      <button
        type="button"
        className="skip"
        onClick={() => document.getElementById("setup")?.focus()}
      >
        Skip to the controls
      </button>
      <Header />
      <Stage />
      <Guard className="setup">
        <SetupPanel />
      </Guard>
      <Guard className="findings">{showsFindings && <Findings />}</Guard>
      <StatusBar />
      <DropZone />
      <Dialogs />
    </div>
  );
}
