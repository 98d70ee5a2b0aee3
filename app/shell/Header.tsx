import { LayoutGrid, Moon, Redo2, Share2, Sun, Undo2 } from "lucide-react";
import { setProblemKind } from "../control/control-edits.ts";
import { IconButton, Segmented } from "../controls/choices.tsx";
import { redo, undo, useCanTravel, useDocument } from "../store/document.ts";
import { useSession } from "../store/session.ts";
import { toggleTheme, useTheme } from "../store/theme.ts";

const PROBLEM_KINDS = [
  { value: "transport", label: "Transport" },
  { value: "control", label: "Control" },
] as const;

export function Header() {
  const canUndo = useCanTravel("undo");
  const canRedo = useCanTravel("redo");
  const problemKind = useDocument(({ scenario }) => scenario.problem.kind);
  const isDark = useTheme((theme) => theme.isDark);
  return (
    <header className="app-header row">
      <h1>
        <img src="icon.svg" alt="" />
        <span className="wide-only">Peclet</span>
      </h1>
      <Segmented
        label="Kind of problem"
        value={problemKind}
        choices={PROBLEM_KINDS}
        onChange={setProblemKind}
      />
      <button
        type="button"
        className="quiet"
        onClick={() => useSession.setState({ dialog: "examples" })}
      >
        <LayoutGrid aria-hidden /> <span className="wide-only">Examples</span>
      </button>
      <button
        type="button"
        className="quiet"
        onClick={() => useSession.setState({ dialog: "lessons" })}
      >
        Lessons
      </button>
      <button
        type="button"
        className="quiet"
        onClick={() => useSession.setState({ dialog: "published" })}
      >
        Published results
      </button>
      <button
        type="button"
        className="quiet"
        onClick={() => useSession.setState({ dialog: "export" })}
      >
        Export
      </button>
      <span className="grow" />
      <IconButton icon={Undo2} label="Undo" shortcut="Ctrl+Z" disabled={!canUndo} onClick={undo} />
      <IconButton
        icon={Redo2}
        label="Redo"
        shortcut="Ctrl+Shift+Z"
        disabled={!canRedo}
        onClick={redo}
      />
      <IconButton
        icon={isDark ? Sun : Moon}
        label={isDark ? "Light theme" : "Dark theme"}
        onClick={toggleTheme}
      />
      <button
        type="button"
        className="primary"
        onClick={() => useSession.setState({ dialog: "share" })}
      >
        <Share2 aria-hidden /> <span className="wide-only">Share</span>
      </button>
    </header>
  );
}
