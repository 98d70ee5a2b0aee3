import { InputError } from "../core/input-error.ts";
import { isLessonId, type Lesson } from "./lesson.ts";
import { quoted } from "./lesson-error.ts";
import { readLesson } from "./read.ts";

// A site's lessons are the files `lessons/ID.md`, and `lessons/index.json` lists their ids in order.

/** Fetches a file by its path within the site. */
export type ReadFile = (path: string) => Promise<Uint8Array>;

export const COURSE_INDEX = "lessons/index.json";

export function lessonPath(id: string): string {
  if (isLessonId(id)) return `lessons/${id}.md`;
  throw new InputError("lesson", `there is no lesson ${quoted(id)}`);
}

function parsed(bytes: Uint8Array): unknown {
  try {
    return JSON.parse(new TextDecoder().decode(bytes));
  } catch {
    return undefined;
  }
}

export async function readCourseIds(read: ReadFile): Promise<string[]> {
  const ids = parsed(await read(COURSE_INDEX));
  if (Array.isArray(ids) && ids.every((id) => typeof id === "string" && isLessonId(id))) return ids;
  throw new InputError(COURSE_INDEX, 'write a list of lessons\' ids, such as ["galerkin", "time"]');
}

/** The file's name is the lesson's id, whatever its front matter says. */
export async function readCourseLesson(id: string, read: ReadFile): Promise<Lesson> {
  return { ...readLesson(await read(lessonPath(id))), id };
}
