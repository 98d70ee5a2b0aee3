import type { Question, Step } from "../../../src/lessons/lesson.ts";
import type { OpenLesson } from "../library.ts";
import type { Answering } from "./use-answer.ts";

export interface QuestionProps<Kind extends Question = Question> {
  readonly open: OpenLesson;
  readonly index: number;
  readonly step: Step;
  readonly question: Kind;
  readonly isRevealed: boolean;
  readonly answering: Answering;
}
