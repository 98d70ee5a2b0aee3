import { X } from "lucide-react";
import { useEffect, useRef, useState } from "react";
import type { Scene, Step } from "../../src/lessons/lesson.ts";
import { IconButton } from "../controls/choices.tsx";
import { useDocument } from "../store/document.ts";
import { editStep } from "./draft-store.ts";
import { PartsField, PictureLine } from "./PictureFields.tsx";
import { outcomeFrom, withParts, withWayTo } from "./pictures.ts";
import { takePicture } from "./step-actions.ts";
import { useOwnPanes } from "./use-panes.ts";
import { WordsField } from "./WordsField.tsx";

function editOutcome(change: Partial<Scene>, field?: string): void {
  editStep(({ outcome }) => ({ outcome: outcome && { ...outcome, ...change } }), field);
}

/** A step's second state, which follows the answer or "Show me". */
export function OutcomeFields({ step }: { readonly step: Step }) {
  const { outcome, question } = step;
  const panes = useOwnPanes(outcome?.setup);
  const section = useRef<HTMLDivElement>(null);
  const [additions, setAdditions] = useState(0);
  useEffect(() => {
    if (additions > 0) section.current?.querySelector("textarea")?.focus();
  }, [additions]);
  const hasGhost = useDocument(({ view }) => view.mode === "surface" || view.mode === "map");
  const after = question ? "after the answer" : "after “Show me”";

  if (!outcome) {
    const add = (): void =>
      takePicture((picture) => {
        editStep(({ setup: given }) => {
          const setup = question?.kind === "goal" ? withWayTo(picture, given) : given;
          return { setup, outcome: { text: "", setup: outcomeFrom(picture, setup) } };
        });
        setAdditions(additions + 1);
      });
    return (
      <div className="author-then row">
        <button type="button" onClick={add}>
          Then…
        </button>
        <p className="hint grow">
          Shows the present picture {after}
          {hasGhost && ", with the first as a ghost"}.
        </p>
      </div>
    );
  }
  const { text, setup } = outcome;
  return (
    <div ref={section} className="author-then stack tight" role="group" aria-label="Then">
      <div className="row">
        <p className="grow">
          <strong>Then</strong> <span className="hint">{after}</span>
        </p>
        <IconButton
          icon={X}
          label="Remove “Then”"
          onClick={() => editStep(() => ({ outcome: undefined }))}
        />
      </div>
      <PictureLine
        setup={setup}
        onReplace={(picture) => editOutcome({ setup: outcomeFrom(picture, step.setup, setup) })}
      />
      <WordsField
        label="Words afterward"
        placeholder="What has happened, and why?"
        {...{ text, step, panes }}
        onChange={(words, field) => editOutcome({ text: words }, field)}
      />
      <PartsField setup={setup} onChange={(ids) => editOutcome({ setup: withParts(setup, ids) })} />
    </div>
  );
}
