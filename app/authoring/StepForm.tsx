import { isDeepEqual } from "../../src/core/deep-equal.ts";
import type { Step } from "../../src/lessons/lesson.ts";
import type { SharedState } from "../../src/scenario/view.ts";
import { askingWords } from "./asking.ts";
import { editStep } from "./draft-store.ts";
import { LineField } from "./LineField.tsx";
import { OutcomeFields } from "./OutcomeFields.tsx";
import { PartsField, PictureLine } from "./PictureFields.tsx";
import { isSamePicture, setupFrom, shownParts, withParts } from "./pictures.ts";
import { QuestionFields } from "./QuestionFields.tsx";
import { useOwnPanes } from "./use-panes.ts";
import { WordsField } from "./WordsField.tsx";

/** An outcome that had the step's own parts goes on having them. */
function setParts(ids: readonly string[]): void {
  editStep(({ setup, outcome }) => {
    const follows = outcome && isDeepEqual(shownParts(outcome.setup), shownParts(setup));
    const later = follows ? { ...outcome, setup: withParts(outcome.setup, ids) } : outcome;
    return { setup: withParts(setup, ids), outcome: later };
  });
}

/** An outcome that is only words goes on being only words. */
function replacePicture(picture: SharedState): void {
  editStep(({ setup, outcome }) => {
    const follows = outcome && isSamePicture(outcome.setup, setup);
    const later = follows ? { ...outcome, setup: setupFrom(picture, outcome.setup) } : outcome;
    return { setup: setupFrom(picture, setup), outcome: later };
  });
}

export function StepForm({ step, index }: { readonly step: Step; readonly index: number }) {
  const { title, text, setup } = step;
  const panes = useOwnPanes(setup);
  return (
    <div className="author-step stack" role="group" aria-label={`Step ${index + 1}`}>
      <div className="stack tight">
        <LineField
          label="Title of the step"
          className="author-step-title"
          placeholder={`Step ${index + 1}`}
          value={title}
          onChange={(typed) => editStep(() => ({ title: typed }), "title")}
        />
        <PictureLine setup={setup} onReplace={replacePicture} />
        <WordsField
          label="Words"
          placeholder={
            askingWords(step) ||
            "What should students look at? You may use **Markdown** and $\\TeX$."
          }
          {...{ text, step, panes }}
          onChange={(words, field) => editStep(() => ({ text: words }), field)}
        />
        <PartsField setup={setup} onChange={setParts} />
      </div>
      <QuestionFields step={step} panes={panes} />
      <OutcomeFields step={step} />
    </div>
  );
}
