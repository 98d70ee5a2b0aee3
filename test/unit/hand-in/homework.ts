import { readFileSync } from "node:fs";
import { answerSheet } from "../../../src/lessons/hand-in/answer-sheet.ts";
import { identityOf, matchAnswers } from "../../../src/lessons/hand-in/kept-answer.ts";
import { readLesson } from "../../../src/lessons/read.ts";

export const SOURCE = readFileSync("test/fixtures/hand-in/homework.md", "utf8");
export const HOMEWORK = readLesson(SOURCE);

/** The homework as its author has corrected it. */
export function corrected(from, to) {
  if (!SOURCE.includes(from)) throw new Error(`The homework has no “${from}”`);
  return readLesson(SOURCE.replace(from, to));
}

export function keptFor(step, answer, said, changes = {}) {
  const answeredAt = "2026-03-01T09:00:00.000Z";
  return { ...identityOf(step), answer, said, tries: 1, answeredAt, readouts: {}, ...changes };
}

/** All four questions answered. By hand, Pe_h = 1 × (1/20) / (2 × 0.01) = 2.5. */
export function answersTo({ steps }, { choice = 1, typed = "2,5", text = "Central" } = {}) {
  return [
    keptFor(steps[0], { kind: "choice", choice }, steps[0].question.choices[choice].text),
    keptFor(steps[1], { kind: "goal", isMet: true }, "Cell Péclet number: 1"),
    keptFor(steps[2], { kind: "number", typed, expected: 2.5 }, typed),
    keptFor(steps[3], { kind: "text", text }, text, { tries: 0 }),
  ];
}

export function sheetOf(name, options = {}) {
  const { lesson = HOMEWORK, id = name, savedAt = "2026-03-01T10:00:00.000Z", ...given } = options;
  const matches = matchAnswers(lesson, answersTo(lesson, given));
  return answerSheet(lesson, matches, { student: { name, id }, savedAt, isFinished: true });
}
