import { useEffect } from "react";
import { Findings } from "../findings/Findings.tsx";
import { SetupPanel } from "../panels/SetupPanel.tsx";
import { useDocument } from "../store/document.ts";
import { Dialogs } from "./Dialogs.tsx";
import { Header } from "./Header.tsx";
import { useShortcuts } from "./shortcuts.ts";
import { Stage } from "./Stage.tsx";
import { StatusBar } from "./StatusBar.tsx";
import { Guard } from "./Guard.tsx";

export function App() {
  const title = useDocument(({ scenario }) => scenario.title);
  useEffect(() => {
    document.title = title ? `${title} · Peclet` : "Peclet";
  }, [title]);
  useShortcuts();
  return (
    <div className="app">
      <Header />
      <Stage />
      <Guard className="setup">
        <SetupPanel />
      </Guard>
      <Guard className="findings">
        <Findings />
      </Guard>
      <StatusBar />
      <Guard>
        <Dialogs />
      </Guard>
    </div>
  );
}
