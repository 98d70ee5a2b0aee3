import { ChevronRight } from "lucide-react";
import { useEffect, useState } from "react";
import { useSession } from "../../store/session.ts";
import { hasWorkBeforeLesson, leaveLesson } from "../../work/before-lesson.ts";
import { listedIds, loadLesson, type OpenLesson } from "../library.ts";
import { keepPlaying, openStep } from "../navigation.ts";
import { VerdictMark } from "../VerdictMark.tsx";

async function lessonAfter({ lesson, source }: OpenLesson): Promise<OpenLesson | undefined> {
  if (source !== undefined) return undefined;
  const ids = await listedIds();
  const id = ids.at(ids.indexOf(lesson.id) + 1);
  return id === undefined ? undefined : loadLesson({ id });
}

/** Where a student may go from a lesson that is finished. */
export function WaysOn({ open }: { readonly open: OpenLesson }) {
  const isEmbed = useSession((session) => session.isEmbedded);
  const [next, setNext] = useState<OpenLesson>();
  useEffect(() => void lessonAfter(open).then(setNext, () => setNext(undefined)), [open]);
  return (
    <div className="row wrap">
      <p className="row grow lesson-done">
        <VerdictMark verdict="right" /> <strong>Lesson done</strong>
      </p>
      {!isEmbed && (
        <>
          <button type="button" onClick={keepPlaying}>
            Keep playing with this picture
          </button>
          {hasWorkBeforeLesson() && (
            <button type="button" onClick={() => void leaveLesson()}>
              Back to your own work
            </button>
          )}
          {next && (
            <button type="button" title={next.lesson.title} onClick={() => openStep(next, 0)}>
              Next lesson <ChevronRight aria-hidden />
            </button>
          )}
        </>
      )}
    </div>
  );
}
