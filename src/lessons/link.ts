import { pack, payloadAfter, unpack } from "../catalog/link-payload.ts";
import { InputError } from "../core/input-error.ts";
import { LIMITS } from "../core/limits.ts";
import { formatCount } from "../core/format.ts";
import { type Lesson, LESSON_LIMITS } from "./lesson.ts";
import { readLesson } from "./read.ts";
import { writeLesson } from "./write.ts";

// A link ends in `#l=<payload>/<step>`. The payload is the text of the lesson's file, and the step
// counts from 1. That text names no example, so a link shows the same whatever becomes of those.

const payloads = new WeakMap<Lesson, string>();

function payloadOf(lesson: Lesson): string {
  const bytes = new TextEncoder().encode(writeLesson(lesson, []));
  const payload = bytes.length <= LESSON_LIMITS.bytes ? pack(bytes) : undefined;
  if (payload && payload.length <= LIMITS.linkLength) return payload;
  const limit = payload
    ? `its link would be longer than ${formatCount(LIMITS.linkLength)} characters`
    : `it is larger than ${formatCount(LESSON_LIMITS.bytes)} bytes`;
  throw new InputError("lesson", `${limit}; split it, or use a smaller mesh or painting`);
}

export function lessonLink(lesson: Lesson, index = 0, base = ""): string {
  const payload = payloads.get(lesson) ?? payloadOf(lesson);
  payloads.set(lesson, payload);
  return `${base.split("#")[0]}#l=${payload}/${index + 1}`;
}

/** The step counts from 0, and may lie past the lesson's end. */
export function readLessonLink(link: string): { lesson: Lesson; index: number } {
  const { payload, rest } = payloadAfter("#l=", link);
  const step = Number(/^(?:\/|%2F)(\d{1,3})/i.exec(rest)?.[1] ?? 1);
  return { lesson: readLesson(unpack(payload, LESSON_LIMITS.bytes)), index: Math.max(step - 1, 0) };
}
