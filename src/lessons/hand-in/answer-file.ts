import * as z from "zod/mini";
import { decodeText } from "../../catalog/file.ts";
import { readWith } from "../../catalog/read.ts";
import { formatCount } from "../../core/format.ts";
import { InputError } from "../../core/input-error.ts";
import { flag, list, number, numberIn, oneOf, text } from "../../scenario/schema-parts.ts";
import { LESSON_LIMITS } from "../lesson.ts";
import { ANSWER_FORMAT } from "./format.ts";

/** A change of form needs a new version and a migration. A key may be added without one. */
export const ANSWER_VERSION = 1;

export const ANSWER_LIMITS = {
  /** Bytes of a file. The longest that Peclet writes stays under this in UTF-16 too. */
  bytes: 4_000_000,
  /** Characters of a student's name. */
  nameLength: 100,
  /** Characters of one answer. */
  answerLength: 4_000,
  /** Characters of the link to one figure. A longer link is left out. */
  linkLength: 20_000,
  /** Files in one class. */
  files: 2_000,
} as const;

/** "shown": the student asked for the answer. "answered": free text or a poll, which is not marked. */
export const VERDICTS = ["right", "wrong", "shown", "answered", "unanswered"] as const;
export type Verdict = (typeof VERDICTS)[number];

const time = z.iso.datetime({ error: "a time such as 2026-03-01T09:30:00Z" });

/** Only the hash is kept, so a file cannot send the lecturer to another site. */
export const figureLink = text(ANSWER_LIMITS.linkLength).check(
  z.regex(/^#s=[\w-]+$/, { error: 'the end of a link, from "#s=" on' }),
);

/** Unknown keys are passed over, since a later release may add some. */
function keys<Shape extends z.core.$ZodLooseShape>(shape: Shape) {
  return z.object(shape, { error: `an object with the keys ${Object.keys(shape).join(", ")}` });
}

const questionSchema = keys({
  step: numberIn(1, LESSON_LIMITS.steps, true),
  title: text(LESSON_LIMITS.lineLength),
  kind: oneOf(["choice", "goal", "number", "text"]),
  text: text(LESSON_LIMITS.textLength),
  isMarked: flag,
  verdict: oneOf(VERDICTS),
  answer: text(ANSWER_LIMITS.answerLength),
  value: z.optional(number()),
  tries: numberIn(0, 1_000_000, true),
  answeredAt: z.optional(time),
  link: z.optional(figureLink),
});

export const answerFileSchema = keys({
  format: z.literal(ANSWER_FORMAT),
  version: z.literal(ANSWER_VERSION, { error: String(ANSWER_VERSION) }),
  lesson: keys({ id: text(100), title: text(LESSON_LIMITS.lineLength), edition: text(100) }),
  student: keys({ name: text(ANSWER_LIMITS.nameLength), id: text(100) }),
  savedAt: time,
  isFinished: flag,
  questions: list(questionSchema, 0, LESSON_LIMITS.steps),
});

/** What a student hands in. docs/lessons.md explains each key. */
export type AnswerFile = z.infer<typeof answerFileSchema>;
export type AnsweredQuestion = z.infer<typeof questionSchema>;

export function writeAnswerFile(file: AnswerFile): string {
  return `${JSON.stringify(file, null, 2)}\n`;
}

export function checkAnswerFileSize(byteCount: number): void {
  if (byteCount <= ANSWER_LIMITS.bytes) return;
  const limit = formatCount(ANSWER_LIMITS.bytes);
  throw new InputError("", `it is larger than ${limit} bytes, which no file of answers is`);
}

function notAnswers(content: string): InputError {
  if (content.includes(ANSWER_FORMAT))
    return new InputError("", "it is cut short or was changed; ask for the file again");
  return new InputError("", "it is not a file of answers from Peclet");
}

function parse(content: string): Record<string, unknown> {
  try {
    return Object(JSON.parse(content));
  } catch {
    throw notAnswers(content);
  }
}

/** Reads UTF-8 and UTF-16, with or without a byte-order mark. Throws an InputError. */
export function readAnswerFile(bytes: Uint8Array): AnswerFile {
  checkAnswerFileSize(bytes.length);
  if (bytes.length === 0) throw new InputError("", "it is empty");
  if (new TextDecoder().decode(bytes.subarray(0, 4)) === "%PDF")
    throw new InputError("", "it is a PDF; the table needs the file from “Save the file”");
  const content = decodeText(bytes);
  const document = parse(content);
  if (document.format !== ANSWER_FORMAT) throw notAnswers(content);
  if (typeof document.version === "number" && document.version > ANSWER_VERSION) {
    const versions = `version ${document.version}, but this release reads up to ${ANSWER_VERSION}`;
    throw new InputError("", `it has ${versions}; open it in a newer Peclet`);
  }
  return readWith(answerFileSchema, document, []);
}

/** How many questions have a right answer, and how many of those the student got. */
export function scoreOf(questions: readonly AnsweredQuestion[]): { right: number; of: number } {
  const marked = questions.filter(({ isMarked }) => isMarked);
  return { right: marked.filter(({ verdict }) => verdict === "right").length, of: marked.length };
}
