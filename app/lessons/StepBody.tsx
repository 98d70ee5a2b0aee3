import { Check, RotateCcw, X } from "lucide-react";
import { useState } from "react";
import type { Lesson, PredictStep } from "../../src/lessons/course/lesson.ts";
import { openStep } from "./navigation.ts";
import { Prose } from "./Prose.tsx";
import { useScene } from "./use-scene.ts";

interface ChoicesProps {
  readonly step: PredictStep;
  readonly isAnswered: boolean;
  readonly chosen: number | undefined;
  readonly onChoose: (choice: number) => void;
}

/** Once answered, the buttons are only marked as disabled, so that the focus stays on them. */
function Choices({ step, isAnswered, chosen, onChoose }: ChoicesProps) {
  return step.choices.map(({ text, isRight }, choice) => {
    const isShownRight = isAnswered && isRight;
    const isShownWrong = isAnswered && !isRight && choice === chosen;
    return (
      <button
        key={text}
        type="button"
        className={isShownRight ? "lesson-choice is-right" : "lesson-choice"}
        aria-disabled={isAnswered}
        onClick={() => !isAnswered && onChoose(choice)}
      >
        {isShownRight && <Check role="img" aria-label="The answer:" />}
        {isShownWrong && <X role="img" aria-label="Your guess:" />}
        <span>
          <Prose text={text} />
        </span>
      </button>
    );
  });
}

/** A step's words, and the buttons that act on them. */
export function StepBody({ lesson, index }: { readonly lesson: Lesson; readonly index: number }) {
  const step = lesson.steps[index];
  const { isAtOutcome, hasStrayed } = useScene(step);
  const [chosen, setChosen] = useState<number>();
  const outcome = step.kind === "explain" ? undefined : step.outcome;
  const scene = isAtOutcome && outcome ? outcome : step;
  const guess = step.kind === "predict" && chosen !== undefined && step.choices[chosen];

  const showOutcome = (): void => openStep(lesson, index, outcome?.setup);
  const startAgain = (): void => {
    setChosen(undefined);
    openStep(lesson, index);
  };
  const choose = (choice: number): void => {
    setChosen(choice);
    showOutcome();
  };
  const isBeingTried = step.kind === "try" && !isAtOutcome;

  return (
    <>
      <p className="lesson-text">
        {isAtOutcome && guess && <strong>{guess.isRight ? "Right. " : "Not quite. "}</strong>}
        <Prose key={scene.text} text={scene.text} />
      </p>
      <div className="lesson-actions row wrap" aria-live="off">
        {step.kind === "predict" && (
          <Choices step={step} isAnswered={isAtOutcome} chosen={chosen} onChoose={choose} />
        )}
        {step.kind === "try" && (
          <button
            type="button"
            className="lesson-choice"
            onClick={isAtOutcome ? startAgain : showOutcome}
          >
            {isAtOutcome ? "Start again" : "Show me"}
          </button>
        )}
        {scene !== step && (
          <details className="hint">
            <summary>{step.kind === "predict" ? "The question" : "The task"}</summary>
            <Prose text={step.text} />
          </details>
        )}
        {hasStrayed && !isBeingTried && (
          <button
            type="button"
            className="link"
            onClick={() => openStep(lesson, index, scene.setup)}
          >
            <RotateCcw aria-hidden /> Restore the picture that these words describe
          </button>
        )}
      </div>
    </>
  );
}
