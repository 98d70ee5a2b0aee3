import { formatCount } from "../../src/core/format.ts";
import { InputError } from "../../src/core/input-error.ts";
import { type Lesson, LESSON_LIMITS, lessonId } from "../../src/lessons/lesson.ts";
import { readLesson } from "../../src/lessons/read.ts";
import { writeLesson } from "../../src/lessons/write.ts";
import { downloadFile } from "../export/download.ts";
import { finished } from "./draft.ts";
import { asSentence, whyPastLimit } from "./step-faults.ts";

/** It names no example, so that it shows the same whatever becomes of those. */
export function fileOf(lesson: Lesson): string {
  return writeLesson(finished(lesson), []);
}

export function saveLessonFile(lesson: Lesson, text = fileOf(lesson)): void {
  downloadFile(`${lessonId(lesson.title)}.md`, text, "text/markdown");
}

/** Why no student could open this lesson, if none could. */
export function whyRefused(lesson: Lesson): string | undefined {
  if (lesson.steps.length === 0) return "The lesson has no steps yet.";
  const pastLimit = whyPastLimit(lesson);
  if (pastLimit) return pastLimit;
  try {
    readLesson(fileOf(lesson));
    return undefined;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    if (error.key !== "file") return asSentence(error.reason);
    const limit = formatCount(LESSON_LIMITS.bytes);
    return `The lesson is larger than ${limit} bytes. Split it, or use a smaller mesh or painting.`;
  }
}
