import { FilePlus2 } from "lucide-react";
import { useDocument } from "../store/document.ts";
import {
  type Action,
  ACTION_GROUPS,
  isOffered,
  startNewDrawing,
  type Viewport,
  whyOff,
} from "./actions.ts";
import { useEditor } from "./editor-store.ts";
import { LayerSwitch } from "./LayerSwitch.tsx";

export function NewDrawingButton() {
  return (
    <button
      type="button"
      className="quiet new-drawing"
      title="Start from an empty sheet. Undo brings this one back."
      onClick={startNewDrawing}
    >
      <FilePlus2 aria-hidden />
      New drawing
    </button>
  );
}

interface ActionButtonProps {
  readonly action: Action;
  readonly viewport: Viewport;
}

function ActionButton({ action, viewport }: ActionButtonProps) {
  const isOn = useEditor((state) => action.isOn?.(state));
  const isEnabled = useEditor((state) => action.isEnabled?.(state) ?? true);
  const objection = useDocument(({ scenario }) => whyOff(action, scenario));
  const isShown = useDocument(({ scenario }) => isOffered(action, scenario));
  if (!isShown) return null;
  return (
    <button
      type="button"
      className={action.caption ? "quiet" : "icon"}
      data-spare={action.isSpare}
      aria-label={action.label}
      title={objection ?? `${action.label} (${action.keys[0]})`}
      aria-pressed={objection ? undefined : isOn}
      disabled={!isEnabled || objection !== undefined}
      onClick={() => action.run(viewport)}
    >
      {action.icon && <action.icon aria-hidden />}
      {action.caption}
    </button>
  );
}

export function Toolbar({ viewport }: { readonly viewport: Viewport }) {
  return (
    <div className="editor-toolbar" role="group" aria-label="Drawing tools">
      <div className="tool-group">
        <NewDrawingButton />
      </div>
      {ACTION_GROUPS.map((group) => (
        <div key={group[0].label} className="tool-group">
          {group.map((action) => (
            <ActionButton key={action.label} action={action} viewport={viewport} />
          ))}
        </div>
      ))}
      <LayerSwitch />
    </div>
  );
}
