import { type MouseEvent, useState } from "react";
import { editCopy } from "../store/writing.ts";
import type { OpenLesson } from "./library.ts";
import { openStep, stepLink } from "./navigation.ts";
import { isAnswered } from "./progress/store.ts";
import { useKeepsAnswers, useKept } from "./progress/use-progress.ts";
import { VerdictMark } from "./VerdictMark.tsx";

/** Real links, which a lecturer can copy or open in other tabs. */
function StepLinks({ open }: { readonly open: OpenLesson }) {
  const follow = (event: MouseEvent, index: number): void => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    openStep(open, index);
  };
  return (
    <ol>
      {open.lesson.steps.map(({ title }, index) => (
        <li key={index}>
          <a href={stepLink(open, index)} onClick={(event) => follow(event, index)}>
            {title}
          </a>
        </li>
      ))}
    </ol>
  );
}

/** A lesson in the list. One that was left halfway goes on from there. */
export function LessonEntry({
  open,
  number,
  onRemove,
}: {
  readonly open: OpenLesson;
  readonly number?: number;
  readonly onRemove?: () => void;
}) {
  const { title, about, steps, minutes } = open.lesson;
  const [isUnfolded, setUnfolded] = useState(false);
  const keepsAnswers = useKeepsAnswers();
  const { progress } = useKept(open);
  const isUnderWay = keepsAnswers && progress && !progress.isFinished;
  const index = isUnderWay ? Math.min(progress.step, steps.length - 1) : 0;
  const start = (): void => openStep(open, index, keepsAnswers && isAnswered(open, index));
  return (
    <li>
      <button type="button" onClick={start}>
        {number && (
          <span className="lesson-number" aria-hidden>
            {number}
          </span>
        )}
        <span className="stack tight">
          <strong dir="auto">{title}</strong>
          <span className="hint" dir="auto">
            {about}
          </span>
          {progress?.isFinished && (
            <span className="lesson-standing row">
              <VerdictMark verdict="right" /> Done
            </span>
          )}
          {index > 0 && <span className="lesson-standing">Go on from step {index + 1}</span>}
        </span>
      </button>
      <details onToggle={({ currentTarget }) => setUnfolded(currentTarget.open)}>
        <summary className="hint">
          {steps.length === 1 ? "1 step" : `${steps.length} steps`}
          {minutes !== undefined && `, about ${minutes} minutes`}
        </summary>
        {isUnfolded && <StepLinks open={open} />}
        {onRemove && (
          <button type="button" className="link" onClick={onRemove}>
            Remove from this list
          </button>
        )}
      </details>
      <p className="lesson-copy">
        <button type="button" className="link" onClick={() => editCopy(open.lesson)}>
          Edit a copy
        </button>
      </p>
    </li>
  );
}
