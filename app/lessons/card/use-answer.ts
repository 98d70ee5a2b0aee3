import { useState } from "react";
import { createLink } from "../../../src/catalog/link.ts";
import { InputError } from "../../../src/core/input-error.ts";
import { readoutText } from "../../../src/lessons/evaluate.ts";
import type { Answer } from "../../../src/lessons/grade.ts";
import { ANSWER_LIMITS } from "../../../src/lessons/hand-in/answer-file.ts";
import {
  identityOf,
  isSettled,
  type KeptAnswer,
} from "../../../src/lessons/hand-in/kept-answer.ts";
import type { Step } from "../../../src/lessons/lesson.ts";
import { allParts } from "../../../src/lessons/prose-tree.ts";
import { readProse } from "../../../src/lessons/prose.ts";
import { useDocument } from "../../store/document.ts";
import type { OpenLesson } from "../library.ts";
import { keepFigure } from "../progress/figures.ts";
import { answersTo, keyOfAnswer, writeAnswer } from "../progress/store.ts";
import { useKeepsAnswers, useKept } from "../progress/use-progress.ts";
import { runsOnShow } from "./runs.ts";

/** The hash of a link to the figure on show, apart from its lesson. */
function figureLink(): string | undefined {
  const { scenario, view } = useDocument.getState();
  try {
    const link = createLink(scenario, { ...view, lesson: undefined, isPresenting: false });
    return link.length <= ANSWER_LIMITS.linkLength ? link : undefined;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

function readoutsOnShow(step: Step): Record<string, string> {
  const runs = runsOnShow();
  const readouts = allParts(readProse(step.text)).filter((part) => part.kind === "readout");
  return Object.fromEntries(readouts.map((each) => [each.formula, readoutText(each, step, runs)]));
}

/** An answer, and the same in plain words. */
export interface Given {
  readonly answer: Answer;
  readonly said: string;
  readonly wasShown?: boolean;
}

export interface Answering {
  /** The answer that the card shows. */
  readonly shown: KeptAnswer | undefined;
  /** Set if the student has seen what is right, so that the report takes no further answer. */
  readonly isClosed: boolean;
  readonly outdated: KeptAnswer | undefined;
  /** Call it before the picture changes, since that is kept with the answer. */
  readonly give: (given: Given) => void;
}

export function useAnswer(open: OpenLesson, index: number): Answering {
  const step = open.lesson.steps[index];
  const keepsAnswers = useKeepsAnswers();
  const match = useKept(open).matches[index];
  const { kept, outdated } = keepsAnswers ? match : { kept: undefined, outdated: undefined };
  // An answer that is not kept lasts until the step changes, or a presentation starts or ends.
  const [unkept, setUnkept] = useState<{ step: Step; keepsAnswers: boolean; given: KeptAnswer }>();
  if (unkept && (unkept.step !== step || unkept.keepsAnswers !== keepsAnswers))
    setUnkept(undefined);

  const give = ({ answer, said, wasShown }: Given): void => {
    // Read anew, since another tab may have answered a moment ago.
    const earlier = keepsAnswers ? answersTo(open)[index].kept : undefined;
    const isTry = answer.kind !== "text" && !wasShown;
    const given = {
      ...identityOf(step),
      answer,
      said: said.slice(0, ANSWER_LIMITS.answerLength),
      tries: (earlier?.tries ?? 0) + Number(isTry),
      wasShown,
      answeredAt: new Date().toISOString(),
      readouts: readoutsOnShow(step),
      link: figureLink(),
    };
    if (!keepsAnswers || !step.question || isSettled(step.question, earlier))
      return setUnkept({ step, keepsAnswers, given });
    setUnkept(undefined);
    writeAnswer(open, index, given);
    keepFigure(keyOfAnswer(open, given), given.link);
  };
  const isClosed = step.question !== undefined && isSettled(step.question, kept);
  return { shown: unkept?.given ?? kept, isClosed, outdated, give };
}
