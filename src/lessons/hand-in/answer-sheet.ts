import { readTypedNumber } from "../grade.ts";
import { type Lesson, LESSON_LIMITS, type Question, type Step } from "../lesson.ts";
import { plainText, type Readout } from "../prose-tree.ts";
import { readProse } from "../prose.ts";
import { ANSWER_VERSION, type AnsweredQuestion, type AnswerFile } from "./answer-file.ts";
import { ANSWER_FORMAT } from "./format.ts";
import { identityOf, type KeptAnswer, type Match, shortDigest, verdictOf } from "./kept-answer.ts";

/** The readouts of a question as they stood when it was answered. */
export function readoutsThen(kept: KeptAnswer | undefined): (readout: Readout) => string {
  const readouts = new Map(Object.entries(kept?.readouts ?? {}));
  return ({ formula }) => readouts.get(formula) ?? "…";
}

function isMarked(question: Question): boolean {
  if (question.kind === "choice") return question.choices.some(({ isRight }) => isRight);
  return question.kind !== "text";
}

function answered(step: Step, index: number, kept: KeptAnswer | undefined): AnsweredQuestion[] {
  const { title, text, question } = step;
  if (!question) return [];
  return [
    {
      step: index + 1,
      title,
      kind: question.kind,
      text: plainText(readProse(text), readoutsThen(kept)).slice(0, LESSON_LIMITS.textLength),
      isMarked: isMarked(question),
      verdict: verdictOf(question, kept),
      answer: kept?.said ?? "",
      value: kept?.answer.kind === "number" ? readTypedNumber(kept.answer.typed) : undefined,
      tries: kept?.tries ?? 0,
      answeredAt: kept?.answeredAt,
      link: kept?.link,
    },
  ];
}

/** Equal for two copies of a lesson that set the same tasks, and mark them alike. */
function editionOf({ steps }: Lesson): string {
  const asking = steps.filter(({ question }) => question);
  return shortDigest(asking.map((step) => [identityOf(step).task, step.question]));
}

export function answerSheet(
  lesson: Lesson,
  matches: readonly Match[],
  about: Pick<AnswerFile, "student" | "savedAt" | "isFinished">,
): AnswerFile {
  return {
    format: ANSWER_FORMAT,
    version: ANSWER_VERSION,
    lesson: { id: lesson.id, title: lesson.title, edition: editionOf(lesson) },
    ...about,
    questions: lesson.steps.flatMap((step, index) => answered(step, index, matches[index].kept)),
  };
}
