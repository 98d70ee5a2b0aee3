import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { parseLessonStep } from "../catalog/address.ts";
import { InputError } from "../core/input-error.ts";
import { readCourseIds, readCourseLesson } from "../lessons/course.ts";
import type { Lesson } from "../lessons/lesson.ts";
import { quoted } from "../lessons/lesson-error.ts";
import { readLessonLink } from "../lessons/link.ts";
import type { SharedState } from "../scenario/view.ts";
import { builtSite } from "./serve.ts";

async function findShipped(value: string): Promise<{ lesson: Lesson; index: number }> {
  const { id, step } = parseLessonStep(value);
  const read = (path: string): Promise<Uint8Array> => readFile(join(builtSite(), path));
  const ids = await readCourseIds(read);
  if (ids.includes(id)) return { lesson: await readCourseLesson(id, read), index: step };
  throw new InputError("lesson", `there is no lesson ${quoted(id)}; use one of ${ids.join(", ")}`);
}

/** The first state of the step that `#lesson=ID/N` or `#l=PAYLOAD/N` names. */
export async function readStepAddress(key: string, value: string): Promise<SharedState> {
  const { lesson, index } = key === "l" ? readLessonLink(`#l=${value}`) : await findShipped(value);
  if (index < lesson.steps.length) return lesson.steps[index].setup;
  throw new InputError("lesson", `it has no step ${index + 1}; its last is ${lesson.steps.length}`);
}
