import { formatCount } from "../../src/core/format.ts";
import { type CheckTex, faultsOfTex } from "../../src/lessons/check.ts";
import { faultOfQuestion, faultsOfText } from "../../src/lessons/faults.ts";
import { type Lesson, LESSON_LIMITS, type Step } from "../../src/lessons/lesson.ts";
import { cleanLines } from "../../src/lessons/sections.ts";

// What can be said of a draft as it is typed, without a solve.

/** As a file holds it. */
export function asSaved(text: string): string {
  return cleanLines(text.trim()).join("\n");
}

/** No field cuts what is typed or pasted. It says this instead. */
export function whyTooLong(text: string, limit: number): string | undefined {
  const { length } = asSaved(text);
  if (length <= limit) return undefined;
  return `This has ${formatCount(length)} characters, and the most is ${formatCount(limit)}. Cut some before you share it.`;
}

export function asSentence(reason: string): string {
  return `${reason.charAt(0).toUpperCase()}${reason.slice(1)}${/[.?!]$/.test(reason) ? "" : "."}`;
}

/** The checks speak of a file and its keys, which the form has other names for. */
const FORM_WORDS: readonly (readonly [RegExp, string])[] = [
  [/name one under `show`/, "tick one under “Beside the picture”"],
  [
    /give a state that meets it under “### Then”/,
    "set up a picture that meets it, and press “Then…”",
  ],
  [/see docs\/lessons\.md/, "choose one from the list"],
  [/(“[^”]*”): \1/, "$1"],
];

export function inFormWords(reason: string): string {
  return asSentence(FORM_WORDS.reduce((words, [file, form]) => words.replace(file, form), reason));
}

export function faultsOfWords(typed: string, step: Step, limit: number, checkTex?: CheckTex) {
  const tooLong = whyTooLong(typed, limit);
  if (tooLong) return [tooLong];
  const ofTex = checkTex ? faultsOfTex({ text: typed, line: 0 }, checkTex) : [];
  const hasLines = typed.includes("\n");
  const faults = [...faultsOfText(typed, step), ...ofTex].map(({ line, reason }) =>
    inFormWords(hasLines ? `line ${line + 1}: ${reason}` : reason),
  );
  return [...new Set(faults)];
}

type LimitedText = readonly [text: string, limit: number];

function linesAndWords({ text, outcome, question }: Step): LimitedText[] {
  const choices = question?.kind === "choice" ? question.choices : [];
  return [
    [text, LESSON_LIMITS.textLength],
    [outcome?.text ?? "", LESSON_LIMITS.textLength],
    ...choices.map((choice): LimitedText => [choice.text, LESSON_LIMITS.lineLength]),
  ];
}

function isPastLimit(step: Step): boolean {
  const { title, question } = step;
  const texts: LimitedText[] = [[title, LESSON_LIMITS.lineLength], ...linesAndWords(step)];
  if (question?.kind === "goal") texts.push([question.condition, LESSON_LIMITS.formulaLength]);
  if (question?.kind === "number") texts.push([question.formula, LESSON_LIMITS.formulaLength]);
  return texts.some(([text, limit]) => whyTooLong(text, limit));
}

export function hasFault(step: Step, checkTex?: CheckTex): boolean {
  return (
    isPastLimit(step) ||
    (step.question !== undefined && faultOfQuestion(step.question, step) !== undefined) ||
    linesAndWords(step).some(([text, limit]) => faultsOfWords(text, step, limit, checkTex).length)
  );
}

/** Where a lesson lies past a limit, so that its file would be refused. */
export function whyPastLimit({ title, about, steps }: Lesson): string | undefined {
  if ([title, about].some((line) => whyTooLong(line, LESSON_LIMITS.lineLength)))
    return "The lesson’s title, or the sentence about it, is too long.";
  const index = steps.findIndex(isPastLimit);
  return index < 0 ? undefined : `Step ${index + 1} has a text that is too long.`;
}
