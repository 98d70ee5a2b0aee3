import { type Match, verdictOf } from "../../../src/lessons/hand-in/kept-answer.ts";
import type { Lesson } from "../../../src/lessons/lesson.ts";

interface StepTrackProps {
  readonly lesson: Lesson;
  readonly index: number;
  /** Without them no question is marked as open. */
  readonly matches?: readonly Match[];
}

/** A bar for each step. That of a question which was passed without an answer stays hollow. */
export function StepTrack({ lesson, index, matches }: StepTrackProps) {
  return (
    <div className="lesson-track" aria-hidden>
      {lesson.steps.map(({ question }, each) => {
        const isOpen =
          matches && question && verdictOf(question, matches[each].kept) === "unanswered";
        const passed = isOpen && each < index ? "open" : "passed";
        return <span key={each} data-state={each <= index ? passed : "ahead"} />;
      })}
    </div>
  );
}
