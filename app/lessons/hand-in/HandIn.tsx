import "../lessons.css";
import "./report.css";
import { Download, Printer } from "lucide-react";
import { type FormEvent, useId, useRef, useState } from "react";
import { createPortal } from "react-dom";
import { InputError } from "../../../src/core/input-error.ts";
import { ANSWER_LIMITS, writeAnswerFile } from "../../../src/lessons/hand-in/answer-file.ts";
import { answerSheet } from "../../../src/lessons/hand-in/answer-sheet.ts";
import { ANSWER_FILE_ENDING } from "../../../src/lessons/hand-in/format.ts";
import { downloadFile } from "../../export/download.ts";
import { fileStem } from "../../export/file-name.ts";
import { useView } from "../../store/document.ts";
import { type OpenLesson, useLesson } from "../library.ts";
import { noteProgress, setStudentName, studentName } from "../progress/store.ts";
import { useKept } from "../progress/use-progress.ts";
import { Report } from "./Report.tsx";
import { StartAfresh } from "./StartAfresh.tsx";
import { WaysOn } from "./WaysOn.tsx";
import { FOR_PRACTICE } from "./wording.ts";

function Answers({ open }: { readonly open: OpenLesson }) {
  const { matches, progress, isUnstored } = useKept(open);
  const [name, setName] = useState(studentName);
  const [openedAt] = useState(() => new Date().toISOString());
  const [lacksName, setLacksName] = useState(false);
  const nameField = useRef<HTMLInputElement>(null);
  const nameId = useId();
  const sheet = answerSheet(open.lesson, matches, {
    student: { name: name.trim(), id: progress?.studentId ?? "" },
    savedAt: openedAt,
    isFinished: progress?.isFinished ?? false,
  });
  const unanswered = sheet.questions.filter(({ verdict }) => verdict === "unanswered");

  const rename = (typed: string): void => {
    setName(typed);
    setStudentName(typed);
    setLacksName(false);
  };
  const save = (event: FormEvent): void => {
    event.preventDefault();
    setLacksName(sheet.student.name === "");
    if (sheet.student.name === "") return nameField.current?.focus();
    const student = { ...sheet.student, id: noteProgress(open).studentId };
    const text = writeAnswerFile({ ...sheet, student, savedAt: new Date().toISOString() });
    const stem = fileStem(`${name.slice(0, 30)} ${open.lesson.id}`);
    downloadFile(stem + ANSWER_FILE_ENDING, text, "application/json");
  };
  const report = <Report open={open} matches={matches} sheet={sheet} />;

  return (
    <>
      {sheet.isFinished && <WaysOn open={open} />}
      <form className="hand-in stack tight" onSubmit={save}>
        <div className="row wrap">
          <div className="field grow">
            <label htmlFor={nameId}>Your name, to hand this in</label>
            <input
              ref={nameField}
              id={nameId}
              type="text"
              dir="auto"
              autoComplete="name"
              maxLength={ANSWER_LIMITS.nameLength}
              aria-invalid={lacksName}
              value={name}
              onChange={({ target }) => rename(target.value)}
            />
          </div>
          <button type="submit" className="primary">
            <Download aria-hidden /> Save the file
          </button>
          <button type="button" onClick={() => print()}>
            <Printer aria-hidden /> Print, or save as PDF
          </button>
        </div>
        {lacksName && (
          <p className="fault" role="alert">
            Write your name first, so that your lecturer knows whose file it is.
          </p>
        )}
        <p className="hint">Nothing is sent: give the file to your lecturer. {FOR_PRACTICE}</p>
      </form>
      {isUnstored && (
        <p className="caution">
          This browser is not keeping your answers. Save the file before you close this tab.
        </p>
      )}
      {unanswered.length > 0 && (
        <p className="caution">
          Not answered yet: {unanswered.length === 1 ? "step" : "steps"}{" "}
          {unanswered.map(({ step }) => step).join(", ")}.
        </p>
      )}
      {report}
      <StartAfresh open={open} />
      {/* A dialog is printed as one clipped page, so paper gets a copy outside it. */}
      {createPortal(<div className="printed-report">{report}</div>, document.body)}
    </>
  );
}

export default function HandIn() {
  const open = useLesson(useView("lesson"));
  if (!open || open instanceof InputError) return null;
  return <Answers open={open} />;
}
