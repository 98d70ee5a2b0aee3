import { useDeferredValue, useId, useMemo, useRef } from "react";
import { InputError } from "../../src/core/input-error.ts";
import type { Lesson } from "../../src/lessons/lesson.ts";
import { LessonError } from "../../src/lessons/lesson-error.ts";
import { readLesson } from "../../src/lessons/read.ts";
import { editDraft } from "./draft-store.ts";

function lessonOrRefusal(text: string): Lesson | InputError {
  try {
    return readLesson(text);
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

function selectLine(area: HTMLTextAreaElement | null, line: number): void {
  if (!area) return;
  const lines = area.value.split("\n");
  const start = lines.slice(0, line - 1).reduce((sum, { length }) => sum + length + 1, 0);
  // A browser scrolls to the caret as the field takes the focus.
  area.setSelectionRange(start, start);
  area.focus();
  area.setSelectionRange(start, start + (lines.at(line - 1)?.length ?? 0));
}

/** The lesson's file. It is kept as it is typed, also while it cannot be read. */
export function TextEditor({ text }: { readonly text: string }) {
  const area = useRef<HTMLTextAreaElement>(null);
  const noteId = useId();
  const settled = useDeferredValue(text);
  const read = useMemo(() => lessonOrRefusal(settled), [settled]);
  const refusal = read instanceof InputError ? read : undefined;
  const takeUp = (): void => {
    const lesson = lessonOrRefusal(text);
    if (!(lesson instanceof InputError)) editDraft(() => ({ lesson }));
  };
  return (
    <>
      <div className="author-text">
        <textarea
          ref={area}
          className="formula-input"
          aria-label="The lesson as text"
          aria-invalid={refusal !== undefined}
          aria-describedby={noteId}
          spellCheck={false}
          autoFocus
          value={text}
          onChange={({ target: { value } }) =>
            editDraft((draft) => ({ ...draft, text: value }), { field: "text" })
          }
        />
        <p id={noteId} className={refusal ? "fault" : "hint"}>
          {refusal instanceof LessonError && (
            <button
              type="button"
              className="link"
              onClick={() => selectLine(area.current, refusal.line)}
            >
              Line {refusal.line}:
            </button>
          )}{" "}
          {refusal
            ? refusal.reason
            : "The form keeps what this says, but not the layout of its YAML or the comments there."}
        </p>
      </div>
      <footer className="author-foot row">
        <button type="button" className="primary" disabled={refusal !== undefined} onClick={takeUp}>
          Back to the form
        </button>
        <button
          type="button"
          className="quiet"
          onClick={() => editDraft(({ lesson }) => ({ lesson }))}
        >
          Discard these changes
        </button>
      </footer>
    </>
  );
}
