import { Plus, X } from "lucide-react";
import { useState } from "react";
import type { Panes } from "../../src/lessons/evaluate.ts";
import { type Choice, LESSON_LIMITS, type Step } from "../../src/lessons/lesson.ts";
import { IconButton } from "../controls/choices.tsx";
import { LineField } from "./LineField.tsx";
import { faultsOfWords } from "./step-faults.ts";
import { useCheckTex } from "./use-check-tex.ts";
import { WordsPreview } from "./WordsPreview.tsx";

export const BLANK_CHOICE: Choice = { text: "", isRight: false };

interface ChoiceFieldsProps {
  readonly choices: readonly Choice[];
  readonly step: Step;
  readonly panes: Panes;
  readonly onChange: (choices: readonly Choice[], field?: string) => void;
}

export function ChoiceFields({ choices, step, panes, onChange }: ChoiceFieldsProps) {
  const checkTex = useCheckTex();
  const [added, setAdded] = useState<number>();
  const isFull = choices.length >= LESSON_LIMITS.choices;
  const add = (): void => {
    setAdded(choices.length);
    onChange([...choices, BLANK_CHOICE]);
  };
  const rows = choices.map((choice, index) => {
    const name = `Choice ${String.fromCodePoint("A".charCodeAt(0) + index)}`;
    return (
      <div key={index} className="author-choice row">
        <label className="checkbox" title="This is right">
          <input
            type="checkbox"
            aria-label={`${name} is right`}
            checked={choice.isRight}
            onChange={({ target }) =>
              onChange(choices.with(index, { ...choice, isRight: target.checked }))
            }
          />
        </label>
        <div className="stack tight grow">
          <LineField
            label={name}
            placeholder={name}
            autoFocus={index === added}
            value={choice.text}
            faults={faultsOfWords(choice.text, step, LESSON_LIMITS.lineLength, checkTex)}
            onChange={(text) => onChange(choices.with(index, { ...choice, text }), name)}
          />
          <WordsPreview of={name} text={choice.text} isLine step={step} panes={panes} />
        </div>
        {choices.length > 2 && (
          <IconButton
            icon={X}
            label={`Remove ${name.replace("C", "c")}`}
            onClick={() => onChange(choices.toSpliced(index, 1))}
          />
        )}
      </div>
    );
  });
  const isPoll = !choices.some(({ isRight }) => isRight);
  return (
    <>
      {rows}
      <div className="row">
        <p className="hint grow">
          {isPoll ? "Tick the right one, or it is a poll." : "Ticked is right."}
        </p>
        <button type="button" className="link" disabled={isFull} onClick={add}>
          {isFull ? (
            `At most ${choices.length} choices`
          ) : (
            <>
              <Plus aria-hidden /> Add a choice
            </>
          )}
        </button>
      </div>
    </>
  );
}
