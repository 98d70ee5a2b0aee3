import { type Address, parseLessonStep } from "../../src/catalog/address.ts";
import { readLink } from "../../src/catalog/link.ts";
import { InputError } from "../../src/core/input-error.ts";
import type { SharedState } from "../../src/scenario/view.ts";

async function readExample(id: string): Promise<SharedState> {
  const { findExample } = await import("../../src/examples/table.ts");
  return findExample(id);
}

async function readLessonStep(value: string): Promise<SharedState> {
  const { id, step } = parseLessonStep(value);
  const { findLesson } = await import("../../src/lessons/table.ts");
  const { stepDocument } = await import("../../src/lessons/lesson.ts");
  const lesson = findLesson(id);
  if (!lesson) throw new InputError("lesson", `there is no lesson “${id.slice(0, 60)}”`);
  if (step >= lesson.steps.length)
    throw new InputError("lesson", `“${lesson.title}” has only ${lesson.steps.length} steps`);
  return stepDocument(lesson, step);
}

const READERS = new Map<string, (value: string) => SharedState | Promise<SharedState>>([
  ["s", (payload) => readLink(`#s=${payload}`)],
  ["example", readExample],
  ["lesson", readLessonStep],
]);

/** The document that an address names, if any. Rejects with an InputError. */
export async function readAddress({ target }: Address): Promise<SharedState | undefined> {
  return target && READERS.get(target.key)?.(target.value);
}
