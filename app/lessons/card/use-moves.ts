import { statesItsSolution } from "../../../src/lessons/goal.ts";
import { useView } from "../../store/document.ts";
import { openDialog } from "../../store/session.ts";
import { useIsPreview } from "../../store/writing.ts";
import { leaveLesson } from "../../work/before-lesson.ts";
import { hasReveal, openStep, reveal } from "../navigation.ts";
import { isAnswered, noteProgress } from "../progress/store.ts";
import { useKeepsAnswers } from "../progress/use-progress.ts";
import type { QuestionProps } from "./question.ts";
import { useClicker } from "./use-clicker.ts";

interface Move {
  readonly label: string;
  readonly go: () => void;
}

interface Moves {
  readonly back: (() => void) | undefined;
  readonly on: Move;
  /** Shows the outcome, where no answer does. */
  readonly showMe: Move | undefined;
}

/** The ways on from a step, for its buttons and for the keys. A presentation passes every outcome. */
export function useMoves(props: Omit<QuestionProps, "question">): Moves {
  const { open, index, step, isRevealed, answering } = props;
  const { steps } = open.lesson;
  const isPresenting = useView("isPresenting");
  const isPreview = useIsPreview();
  const keepsAnswers = useKeepsAnswers();
  const canReveal = !isRevealed && hasReveal(step);
  const isLast = index === steps.length - 1;

  const goTo = (other: number): void => {
    const isPassed = isPresenting && other < index && hasReveal(steps[other]);
    openStep(open, other, keepsAnswers ? isAnswered(open, other) : isPassed);
  };
  const showOutcome = (): void => {
    if (step.question?.kind !== "goal") return reveal(open, index);
    answering.give({ answer: { kind: "goal", isMet: false }, said: "", wasShown: true });
    // A search for the solution starts from the step's first picture.
    if (statesItsSolution(step)) reveal(open, index);
    else openStep(open, index, true);
  };
  const finish = (): void => {
    if (keepsAnswers) noteProgress(open, { isFinished: true });
    if (isPreview) void leaveLesson();
    else openDialog(isPresenting ? "lessons" : "report");
  };

  let back = index > 0 ? () => goTo(index - 1) : undefined;
  if (isPresenting && isRevealed) back = () => openStep(open, index);
  let on = isLast ? { label: "Finish", go: finish } : { label: "Next", go: () => goTo(index + 1) };
  if (isPresenting && canReveal) on = { label: "Show", go: showOutcome };

  // One click too many must not put a dialog before the class.
  useClicker((direction) => (direction === "back" ? back?.() : on.go !== finish && on.go()));

  const kind = step.question?.kind;
  const isOffered = canReveal && !isPresenting && kind !== "choice" && kind !== "number";
  const label = kind === "text" ? "Done" : "Show me";
  return { back, on, showMe: isOffered ? { label, go: showOutcome } : undefined };
}
