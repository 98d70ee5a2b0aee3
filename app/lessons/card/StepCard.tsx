import { ChevronLeft, ChevronRight, RotateCcw, X } from "lucide-react";
import { type ReactNode, useEffect, useLayoutEffect } from "react";
import { isGoalMet, needsInside } from "../../../src/lessons/evaluate.ts";
import { IconButton } from "../../controls/choices.tsx";
import { useDocument, useView } from "../../store/document.ts";
import { useFrame } from "../../store/frame.ts";
import { lookInside } from "../../store/solving.ts";
import { hasWorkBeforeLesson, leaveLesson } from "../../work/before-lesson.ts";
import type { OpenLesson } from "../library.ts";
import { nameControls, openStep } from "../navigation.ts";
import { noteProgress } from "../progress/store.ts";
import { useKeepsAnswers, useKept } from "../progress/use-progress.ts";
import { useFromRuns } from "./runs.ts";
import { StepMenu } from "./StepMenu.tsx";
import { StepTrack } from "./StepTrack.tsx";
import { StepWords } from "./StepWords.tsx";
import { useAnswer } from "./use-answer.ts";
import { useCardFocus } from "./use-card-focus.ts";
import { useMoves } from "./use-moves.ts";
import { useScene } from "./use-scene.ts";

interface StepCardProps {
  readonly open: OpenLesson;
  readonly index: number;
  /** The step's controls and numbers. */
  readonly children: ReactNode;
}

export function StepCard({ open, index, children }: StepCardProps) {
  const { title, steps } = open.lesson;
  const step = steps[index];
  const { question } = step;
  const isEmbed = useFrame() === "embed";
  const isPresenting = useView("isPresenting");
  const keepsAnswers = useKeepsAnswers();
  const { matches, isUnstored } = useKept(open);
  const { isRevealed, hasStrayed } = useScene(step);
  const answering = useAnswer(open, index);
  const { back, on, showMe } = useMoves({ open, index, step, isRevealed, answering });
  const { card, body, onFocus } = useCardFocus(step, isRevealed);

  useEffect(() => {
    if (keepsAnswers) noteProgress(open, { step: index });
  }, [keepsAnswers, open, index]);
  useEffect(() => {
    lookInside(needsInside(step));
    return () => lookInside(false);
  }, [step]);
  const opening = useDocument((state) => state.opening);
  const scene = (isRevealed && step.outcome) || step;
  useLayoutEffect(() => nameControls(scene), [scene, opening]);

  // Where the words ask for a control to be moved, moving it does not stray from them.
  const isMet = useFromRuns((runs) => question?.kind === "goal" && isGoalMet(question, step, runs));
  const isTask = question ? question.kind === "goal" : step.outcome !== undefined;
  const offersRestore = hasStrayed && (isRevealed ? !isMet : !isTask);
  const isWaiting = !isRevealed && (question ? question.kind !== "text" : isTask);

  return (
    <section ref={card} className="lesson" aria-label="Lesson" tabIndex={-1} onFocus={onFocus}>
      <div ref={body} className="lesson-body">
        <header className="lesson-heading">
          <div aria-live="polite" aria-atomic>
            <p className="lesson-place hint">
              <bdi>{title}</bdi> <span>{`${index + 1} of ${steps.length}`}</span>
            </p>
            <StepTrack
              lesson={open.lesson}
              index={index}
              matches={keepsAnswers ? matches : undefined}
            />
            <h2 dir="auto">{step.title}</h2>
          </div>
          {!isEmbed && !isPresenting && (
            <IconButton
              icon={X}
              label="Leave the lesson"
              title={hasWorkBeforeLesson() ? "Back to your own work" : "Leave the lesson"}
              onClick={() => void leaveLesson()}
            />
          )}
        </header>
        <div className="lesson-words" aria-live="polite">
          <StepWords key={index} {...{ open, index, step, isRevealed, answering }} />
          {isUnstored && (
            <p className="caution">
              This browser is not keeping your answers. Save them before you close this tab.
            </p>
          )}
        </div>
        {children}
      </div>
      <footer className="lesson-buttons row">
        <IconButton icon={ChevronLeft} label="Back" disabled={!back} onClick={back} />
        <StepMenu open={open} index={index} isEmbed={isEmbed} />
        {offersRestore && (
          <button
            type="button"
            className="quiet lesson-restore"
            aria-label="Restore the picture that these words describe"
            title="Restore the picture that these words describe"
            onClick={() => openStep(open, index, isRevealed)}
          >
            <RotateCcw aria-hidden /> <span>Restore</span>
          </button>
        )}
        <span className="grow" />
        {showMe && (
          <button type="button" className={question ? undefined : "primary"} onClick={showMe.go}>
            {showMe.label}
          </button>
        )}
        <button
          type="button"
          className={isWaiting && !isPresenting ? undefined : "primary"}
          onClick={on.go}
        >
          {on.label} <ChevronRight aria-hidden />
        </button>
      </footer>
    </section>
  );
}
