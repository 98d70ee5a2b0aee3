import { FilePlus2 } from "lucide-react";
import { IconButton } from "../controls/choices.tsx";
import { type Action, ACTION_GROUPS, startNewDrawing, type Viewport } from "./actions.ts";
import { useEditor } from "./editor-store.ts";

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
  return (
    <IconButton
      icon={action.icon}
      label={action.label}
      shortcut={action.keys[0]}
      className={action.isSpare ? "icon spare" : "icon"}
      aria-pressed={isOn}
      disabled={!isEnabled}
      onClick={() => action.run(viewport)}
    />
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
    </div>
  );
}
