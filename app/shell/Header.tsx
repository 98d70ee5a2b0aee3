import { Ellipsis, ListChecks, Minimize2, Redo2, Share2, Undo2 } from "lucide-react";
import { IconButton, Segmented } from "../controls/choices.tsx";
import { Menu } from "../controls/Menu.tsx";
import { ControlChooser } from "../share/ControlChooser.tsx";
import { redo, undo, useCanTravel, useView } from "../store/document.ts";
import { openDialog } from "../store/session.ts";
import { useUi } from "../views/ui-of.ts";
import { keyName, PAGE_ACTIONS, type PageAction, togglePresenting } from "./actions.ts";
import { KINDS, setProblemKind } from "./kinds.ts";

const KIND_CHOICES = KINDS.map(({ kind, label }) => ({ value: kind, label }));

const { examples, lessons, published, present, theme, shortcuts } = PAGE_ACTIONS;

function ActionButton({
  action,
  isWordy = true,
}: {
  readonly action: PageAction;
  readonly isWordy?: boolean;
}) {
  const { icon: Icon, label, run } = action;
  if (!isWordy)
    return <IconButton icon={Icon} label={label} shortcut={keyName(action)} onClick={run} />;
  return (
    <button type="button" className="quiet" title={keyName(action)} onClick={run}>
      <Icon aria-hidden /> <span className="wide-only">{label}</span>
    </button>
  );
}

function WorkingButtons() {
  const canUndo = useCanTravel("undo");
  const canRedo = useCanTravel("redo");
  const { kind } = useUi();
  return (
    <>
      <Segmented
        label="Kind of problem"
        value={kind}
        choices={KIND_CHOICES}
        onChange={setProblemKind}
      />
      <ActionButton action={examples} />
      <ActionButton action={lessons} />
      <span className="roomy-only">
        <ActionButton action={published} />
      </span>
      <span className="grow" />
      <IconButton icon={Undo2} label="Undo" shortcut="Ctrl+Z" disabled={!canUndo} onClick={undo} />
      <IconButton
        icon={Redo2}
        label="Redo"
        shortcut="Ctrl+Shift+Z"
        disabled={!canRedo}
        onClick={redo}
      />
      <span className="roomy-only">
        <ActionButton action={theme} isWordy={false} />
        <ActionButton action={shortcuts} isWordy={false} />
        <ActionButton action={present} />
        <ActionButton action={PAGE_ACTIONS.export} />
      </span>
      <span className="cramped-only">
        <Menu icon={Ellipsis} label="More" closesOnClick>
          {[published, PAGE_ACTIONS.export, present, theme, shortcuts].map((action) => (
            <ActionButton key={action.label} action={action} />
          ))}
        </Menu>
      </span>
    </>
  );
}

function PresentingButtons() {
  return (
    <>
      <span className="grow" />
      <Menu icon={ListChecks} label="Choose the controls">
        <ControlChooser />
      </Menu>
      <ActionButton action={theme} isWordy={false} />
      <IconButton
        icon={Minimize2}
        label="Stop presenting"
        shortcut="Esc"
        onClick={togglePresenting}
      />
    </>
  );
}

export function Header() {
  return (
    <header className="app-header row">
      <h1>
        <img src="icon.svg" alt="" />
        <span className="wide-only">Peclet</span>
      </h1>
      {useView("isPresenting") ? <PresentingButtons /> : <WorkingButtons />}
      <button type="button" className="primary" onClick={() => openDialog("share")}>
        <Share2 aria-hidden /> <span className="wide-only">Share</span>
      </button>
    </header>
  );
}
