import { Check } from "lucide-react";
import { useState } from "react";
import { partsFor } from "../../src/catalog/parts.ts";
import type { SharedState } from "../../src/scenario/view.ts";
import { PartChecklist } from "../share/PartChecklist.tsx";
import { useDocument } from "../store/document.ts";
import { useDraft } from "./draft-store.ts";
import { isSamePicture, shownParts } from "./pictures.ts";
import { showPicture, takePicture } from "./step-actions.ts";

interface PictureLineProps {
  readonly setup: SharedState;
  readonly onReplace: (picture: SharedState) => void;
}

/** A step keeps the picture that it was given, whatever the playground does next. */
export function PictureLine({ setup, onReplace }: PictureLineProps) {
  const isOnShow = useDocument((state) => isSamePicture(state, setup));
  const show = (): void => {
    showPicture(setup);
    useDraft.setState({ isFolded: true });
  };
  if (isOnShow) {
    return (
      <p className="author-picture hint row">
        <Check aria-hidden /> Its picture is on show.
      </p>
    );
  }
  return (
    <div className="author-picture row">
      <button type="button" className="link" onClick={show}>
        Show its picture
      </button>
      <button type="button" className="link" onClick={() => takePicture(onReplace)}>
        Use the present picture
      </button>
    </div>
  );
}

interface PartsFieldProps {
  readonly setup: SharedState;
  readonly onChange: (ids: readonly string[]) => void;
}

/** The controls, numbers and charts that a student gets. */
export function PartsField({ setup, onChange }: PartsFieldProps) {
  const [isOpen, setOpen] = useState(false);
  const offered = partsFor(setup);
  const shown = shownParts(setup);
  const labels = shown.flatMap((id) => offered.find((part) => part.id === id)?.label ?? []);
  const toggle = (id: string, isChecked: boolean): void =>
    onChange(isChecked ? [...shown, id] : shown.filter((other) => other !== id));
  return (
    <details className="author-parts" onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>
        <span className="hint">Beside the picture:</span> {labels.join(", ") || "nothing"}
      </summary>
      {isOpen && <PartChecklist offered={offered} shown={shown} onToggle={toggle} />}
    </details>
  );
}
