import { ChevronDown, Code, Download, Ellipsis, Redo2, Undo2, X } from "lucide-react";
import { writeLesson } from "../../src/lessons/write.ts";
import { IconButton } from "../controls/choices.tsx";
import { Menu } from "../controls/Menu.tsx";
import { stopWriting, useWriting } from "../store/writing.ts";
import { stopCheck } from "./check.ts";
import { UNTITLED } from "./draft.ts";
import { catchUp, editDraft, editLesson, settleId, travel, useDraft } from "./draft-store.ts";
import { saveLessonFile } from "./lesson-file.ts";
import { LineField } from "./LineField.tsx";
import { deleteDraft, isStored } from "./stored-drafts.ts";

function editAsText(): void {
  settleId();
  editDraft(({ lesson }) => ({ lesson, text: writeLesson(lesson) }));
}

function save(): void {
  settleId();
  const { lesson, text } = useDraft.getState().draft;
  saveLessonFile(lesson, text);
}

function close(): void {
  catchUp();
  const { key, past, future } = useDraft.getState();
  const isUntouchedCopy = useWriting.getState().original && past.length + future.length === 0;
  if (isUntouchedCopy) deleteDraft(key);
  stopCheck();
  stopWriting();
}

export function EditorHead() {
  const { key, draft, past, future } = useDraft();
  const { lesson, text } = draft;
  return (
    <>
      <div className="author-head row">
        <LineField
          label="Title of the lesson"
          className="author-title"
          placeholder={UNTITLED}
          disabled={text !== undefined}
          value={lesson.title}
          onChange={(title) => editLesson({ title }, "title")}
        />
        <IconButton
          icon={Undo2}
          label="Undo in the lesson"
          disabled={past.length === 0}
          onClick={() => travel("undo")}
        />
        <IconButton
          icon={Redo2}
          label="Redo in the lesson"
          disabled={future.length === 0}
          onClick={() => travel("redo")}
        />
        <Menu icon={Ellipsis} label="More for this draft" closesOnClick>
          <button
            type="button"
            className="quiet"
            disabled={text !== undefined}
            onClick={editAsText}
          >
            <Code aria-hidden /> Edit as text
          </button>
          <button type="button" className="quiet" onClick={save}>
            <Download aria-hidden /> Save as a file
          </button>
          <button type="button" className="quiet narrow-only" onClick={close}>
            <X aria-hidden /> Close the editor
          </button>
        </Menu>
        <IconButton
          icon={X}
          className="icon roomy-only"
          label="Close the editor"
          title="Close. The draft stays under Lessons."
          onClick={close}
        />
        <button
          type="button"
          className="quiet narrow-only"
          disabled={text !== undefined}
          onClick={() => useDraft.setState({ isFolded: true })}
        >
          Picture <ChevronDown aria-hidden />
        </button>
      </div>
      {!isStored(key) && (
        <p className="caution" role="alert">
          This browser is not keeping the draft. It may be full.{" "}
          <button type="button" className="link" onClick={save}>
            Save it as a file
          </button>
        </p>
      )}
    </>
  );
}
