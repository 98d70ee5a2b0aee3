import { Download } from "lucide-react";
import { useMemo } from "react";
import { InputError } from "../../src/core/input-error.ts";
import type { Lesson } from "../../src/lessons/lesson.ts";
import { lessonLink } from "../../src/lessons/link.ts";
import { FOR_PRACTICE } from "../lessons/hand-in/wording.ts";
import { Ways } from "../share/Ways.tsx";
import { useCheck } from "./check.ts";
import { CheckResult } from "./CheckResult.tsx";
import { finished } from "./draft.ts";
import { useDraft } from "./draft-store.ts";
import { saveLessonFile, whyRefused } from "./lesson-file.ts";

function linkIfItFits(lesson: Lesson): string | undefined {
  try {
    return lessonLink(finished(lesson), 0, location.href);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

function SaveFile({ lesson }: { readonly lesson: Lesson }) {
  return (
    <>
      <p>The file is Markdown, which you can read, edit and keep. Students drop it on this page.</p>
      <div className="row">
        <button type="button" className="primary" onClick={() => saveLessonFile(lesson)}>
          <Download aria-hidden /> Save the file
        </button>
      </div>
    </>
  );
}

export default function ShareLesson() {
  const lesson = useDraft(({ draft }) => draft.lesson);
  const { check } = useCheck();
  const refusal = useMemo(() => whyRefused(lesson), [lesson]);
  const link = useMemo(() => linkIfItFits(lesson), [lesson]);
  if (refusal) {
    return (
      <p className="caution" role="alert">
        {refusal} Students could not open it, so mend that first. Your draft is kept as it is.
      </p>
    );
  }
  return (
    <>
      {link ? (
        <Ways link={link} title={finished(lesson).title} contents="the whole lesson as it is now">
          <SaveFile lesson={lesson} />
        </Ways>
      ) : (
        <>
          <p className="caution" role="alert">
            This lesson is too large for a link. Share it as a file instead.
          </p>
          <SaveFile lesson={lesson} />
        </>
      )}
      <p className="hint">{FOR_PRACTICE}</p>
      {check && <CheckResult check={check} />}
    </>
  );
}
