import { ChevronUp, Plus, X } from "lucide-react";
import { type Lesson, LESSON_LIMITS } from "../../src/lessons/lesson.ts";
import { IconButton } from "../controls/choices.tsx";
import { openDialog } from "../store/session.ts";
import { startCheck, stopCheck, useCheck } from "./check.ts";
import { CheckResult } from "./CheckResult.tsx";
import { settleId, useDraft } from "./draft-store.ts";
import { preview } from "./preview.ts";

function share(): void {
  settleId();
  const { lesson } = useDraft.getState().draft;
  if (useCheck.getState().check?.lesson !== lesson) startCheck(lesson);
  openDialog("share-lesson");
}

interface EditorFootProps {
  readonly lesson: Lesson;
  readonly onAdd: () => void;
}

export function EditorFoot({ lesson, onAdd }: EditorFootProps) {
  const { check } = useCheck();
  const isEmpty = lesson.steps.length === 0;
  const isFull = lesson.steps.length >= LESSON_LIMITS.steps;
  return (
    <>
      {check && (
        <div className="author-checked row">
          <CheckResult check={check} />
          <IconButton
            icon={X}
            label={check.at === undefined ? "Hide the check" : "Stop the check"}
            onClick={stopCheck}
          />
        </div>
      )}
      {isFull && <p className="caution">A lesson has at most {LESSON_LIMITS.steps} steps.</p>}
      <footer className="author-foot row">
        <button type="button" className="primary" disabled={isFull} onClick={onAdd}>
          <Plus aria-hidden /> Add as a step
        </button>
        <span className="author-uses">
          <button type="button" className="quiet" disabled={isEmpty} onClick={() => void preview()}>
            Preview
          </button>
          <button
            type="button"
            className="quiet"
            disabled={isEmpty}
            onClick={() => startCheck(lesson)}
          >
            Check
          </button>
          <button type="button" aria-label="Share the lesson" disabled={isEmpty} onClick={share}>
            Share
          </button>
        </span>
        <button
          type="button"
          className="quiet author-unfold"
          onClick={() => useDraft.setState({ isFolded: false })}
        >
          The lesson <ChevronUp aria-hidden />
        </button>
      </footer>
    </>
  );
}
