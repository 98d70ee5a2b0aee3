import { formatCount } from "../core/format.ts";
import { InputError } from "../core/input-error.ts";
import { LESSON_LIMITS } from "./lesson.ts";

/** Something that is wrong with a lesson. */
export interface Fault {
  readonly line: number;
  readonly reason: string;
}

/** A lesson's file that is refused. */
export class LessonError extends InputError implements Fault {
  /** Counted from 1. */
  readonly line: number;

  constructor(line: number, reason: string) {
    super(`line ${line}`, reason);
    this.line = line;
  }
}

export function checkLessonSize(byteCount: number): void {
  if (byteCount <= LESSON_LIMITS.bytes) return;
  const limit = formatCount(LESSON_LIMITS.bytes);
  throw new InputError("file", `it is larger than ${limit} bytes, the most that a lesson may be`);
}

/** Someone's words within a message, cut short. */
export function quoted(words: string): string {
  return `“${words.length > 60 ? `${words.slice(0, 60)}…` : words}”`;
}
