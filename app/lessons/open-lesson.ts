import { parseLessonStep } from "../../src/catalog/address.ts";
import { InputError } from "../../src/core/input-error.ts";
import type { Lesson } from "../../src/lessons/lesson.ts";
import { checkLessonSize } from "../../src/lessons/lesson-error.ts";
import { readLessonLink } from "../../src/lessons/link.ts";
import { readLesson } from "../../src/lessons/read.ts";
import { writeLesson } from "../../src/lessons/write.ts";
import type { SharedState } from "../../src/scenario/view.ts";
import { loadLesson, type OpenLesson } from "./library.ts";
import { documentAt, openStep } from "./navigation.ts";

// The ways into a lesson from outside the page. Each rejects with an InputError.

/** For a lesson that the site does not list. Its text names no example, so its links never change. */
export function unlisted(lesson: Lesson): Promise<OpenLesson> {
  return loadLesson({ id: lesson.id, source: writeLesson(lesson, []) });
}

function startOfStep(open: OpenLesson, index: number): SharedState {
  const { title, steps } = open.lesson;
  if (index < steps.length) return documentAt(open, index);
  throw new InputError("lesson", `“${title}” has only ${steps.length} steps`);
}

/** Takes what follows `#lesson=`. */
export async function readListedStep(value: string): Promise<SharedState> {
  const { id, step } = parseLessonStep(value);
  return startOfStep(await loadLesson({ id }), step);
}

/** Takes what follows `#l=`. */
export async function readLinkedStep(value: string): Promise<SharedState> {
  const { lesson, index } = readLessonLink(`#l=${value}`);
  return startOfStep(await unlisted(lesson), index);
}

async function readLessonFile(file: File): Promise<Lesson> {
  // In UTF-16 a file is up to twice as large as in UTF-8.
  checkLessonSize(file.size / 2);
  const buffer = await file.arrayBuffer().catch(() => {
    throw new InputError("", "it cannot be read; is it a folder, or has it been moved?");
  });
  return readLesson(new Uint8Array(buffer));
}

/** A file that is refused leaves the page as it is. */
export async function openLessonFile(file: File): Promise<void> {
  try {
    openStep(await unlisted(await readLessonFile(file)), 0);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const reason = error.key === "file" ? error.reason : error.message;
    throw new InputError("", `${file.name} cannot be opened as a lesson: ${reason}`);
  }
}
