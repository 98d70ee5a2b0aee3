import {
  ArrowLeft,
  ArrowUpRight,
  Ellipsis,
  ListChecks,
  Minimize2,
  Redo2,
  Undo2,
} from "lucide-react";
import { IconButton } from "../controls/choices.tsx";
import { Menu } from "../controls/Menu.tsx";
import { useMedia } from "../controls/use-media.ts";
import { ControlChooser } from "../share/ControlChooser.tsx";
import { redo, undo, useCanTravel, useDocument } from "../store/document.ts";
import { useFrame, useIsInLesson } from "../store/frame.ts";
import { useDraftKey, useIsPreview } from "../store/writing.ts";
import { useUi } from "../views/ui-of.ts";
import { fullPageAddress } from "../work/address.ts";
import { leaveLesson } from "../work/before-lesson.ts";
import { keyName, PAGE_ACTIONS, type PageAction, togglePresenting } from "./actions.ts";
import { KINDS, setProblemKind } from "./kinds.ts";

const { examples, lessons, published, present, share, theme, help } = PAGE_ACTIONS;

interface ActionButtonProps {
  readonly action: PageAction;
  readonly className?: string;
}

function ActionButton({ action, className = "quiet" }: ActionButtonProps) {
  const { icon: Icon, label, run } = action;
  return (
    <button type="button" className={className} title={keyName(action)} onClick={run}>
      <Icon aria-hidden /> <span className="wide-only">{label}</span>
    </button>
  );
}

function MoreMenu({ actions }: { readonly actions: readonly PageAction[] }) {
  return (
    <Menu icon={Ellipsis} label="More" closesOnClick>
      {actions.map((action) => (
        <ActionButton key={action.label} action={action} />
      ))}
    </Menu>
  );
}

function KindSelect() {
  return (
    <select
      className="kind-select"
      aria-label="Kind of problem"
      value={useUi().kind}
      onChange={({ target }) => setProblemKind(KINDS[target.selectedIndex].kind)}
    >
      {KINDS.map(({ kind, label }) => (
        <option key={kind} value={kind}>
          {label}
        </option>
      ))}
    </select>
  );
}

/** Until there is something to undo, these are not there. */
function HistoryButtons() {
  const canUndo = useCanTravel("undo");
  const canRedo = useCanTravel("redo");
  if (!canUndo && !canRedo) return null;
  return (
    <>
      <IconButton icon={Undo2} label="Undo" shortcut="Ctrl+Z" disabled={!canUndo} onClick={undo} />
      <IconButton
        icon={Redo2}
        label="Redo"
        shortcut="Ctrl+Shift+Z"
        disabled={!canRedo}
        onClick={redo}
      />
    </>
  );
}

function WorkingButtons() {
  const isInLesson = useIsInLesson();
  const isWriting = useDraftKey() !== undefined && !isInLesson;
  const isPhone = useMedia("(max-width: 760px)");
  const leading = isInLesson ? [lessons] : [examples, lessons];
  const roomy = isInLesson ? [present] : [help, present];
  const shown: PageAction[] = [...leading, ...(isPhone ? [] : roomy), share];
  return (
    <>
      {!isInLesson && <KindSelect />}
      {leading.map((action) => (
        <ActionButton key={action.label} action={action} />
      ))}
      <span className="grow" />
      {!(isPhone && isInLesson) && <HistoryButtons />}
      {!isPhone && roomy.map((action) => <ActionButton key={action.label} action={action} />)}
      <ActionButton
        action={isWriting ? { ...share, label: "Share the picture" } : share}
        className={isInLesson || isWriting ? "quiet" : "primary"}
      />
      <MoreMenu actions={Object.values(PAGE_ACTIONS).filter((action) => !shown.includes(action))} />
    </>
  );
}

function PreviewButtons() {
  return (
    <>
      <span className="grow" />
      <button type="button" className="primary end-preview" onClick={() => void leaveLesson()}>
        <ArrowLeft aria-hidden /> Back to the editor
      </button>
    </>
  );
}

function PresentingButtons() {
  return (
    <>
      {!useIsInLesson() && (
        <Menu icon={ListChecks} label="Choose the controls">
          <ControlChooser />
        </Menu>
      )}
      <MoreMenu actions={[examples, lessons, published, share, theme]} />
      <IconButton
        icon={Minimize2}
        label="Stop presenting"
        shortcut="Esc"
        onClick={togglePresenting}
      />
    </>
  );
}

function OpenLink() {
  // Written only when it is about to be followed, and not at each move of a slider.
  const update = ({ currentTarget }: { currentTarget: HTMLAnchorElement }): void => {
    currentTarget.href = fullPageAddress();
  };
  const opening = useDocument((state) => state.opening);
  return (
    <a
      key={opening}
      className="open-link"
      ref={(link) => void (link && update({ currentTarget: link }))}
      target="_blank"
      rel="noreferrer"
      title="Open in Peclet"
      onPointerDown={update}
      onFocus={update}
      onClick={update}
    >
      Open <ArrowUpRight aria-hidden />
    </a>
  );
}

/** `hasSide` is set if a column beside the figure has the title, or a lesson's. */
export function Header({ hasSide }: { readonly hasSide: boolean }) {
  const frame = useFrame();
  const title = useDocument(({ scenario }) => scenario.title);
  const isPreview = useIsPreview();
  const isWorking = frame === "playground" || frame === "lesson";
  return (
    <header className="app-header row">
      <h1 className={isWorking ? undefined : "grow"}>
        <img src="icon.svg" alt="" />
        <span>{isWorking || hasSide ? "Peclet" : title || "Peclet"}</span>
      </h1>
      {isWorking && (isPreview ? <PreviewButtons /> : <WorkingButtons />)}
      {frame === "present" && <PresentingButtons />}
      {frame === "embed" && <OpenLink />}
    </header>
  );
}
