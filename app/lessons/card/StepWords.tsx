import { readoutText } from "../../../src/lessons/evaluate.ts";
import type { Step } from "../../../src/lessons/lesson.ts";
import type { Readout } from "../../../src/lessons/prose-tree.ts";
import { useSummaryLooksStale } from "../../store/staleness.ts";
import { Prose, ShowReadout } from "../Prose.tsx";
import { ChoiceAnswer } from "./ChoiceAnswer.tsx";
import { GoalAnswer } from "./GoalAnswer.tsx";
import { NumberAnswer } from "./NumberAnswer.tsx";
import type { QuestionProps } from "./question.ts";
import { useFromRuns } from "./runs.ts";
import { TextAnswer } from "./TextAnswer.tsx";

/** A screen reader is not told of each value that a drag passes. */
function LiveReadout({ readout, step }: { readonly readout: Readout; readonly step: Step }) {
  const text = useFromRuns((runs) => readoutText(readout, step, runs));
  return (
    <span className="lesson-readout" aria-live="off" data-stale={useSummaryLooksStale()}>
      {text}
    </span>
  );
}

function Answer({ question, ...props }: QuestionProps) {
  switch (question.kind) {
    case "choice":
      return <ChoiceAnswer question={question} {...props} />;
    case "goal":
      return <GoalAnswer question={question} {...props} />;
    case "number":
      return <NumberAnswer question={question} {...props} />;
    case "text":
      return <TextAnswer question={question} {...props} />;
  }
}

/** A step's words and its question. The words of its outcome take the place of those that led to it. */
export function StepWords(props: Omit<QuestionProps, "question">) {
  const { step, isRevealed, answering } = props;
  const { question, outcome } = step;
  const { isClosed, outdated } = answering;
  const laterWords = isRevealed ? outcome?.text : undefined;
  return (
    <ShowReadout value={(readout) => <LiveReadout readout={readout} step={step} />}>
      {(!laterWords || question?.kind === "text") && <Prose text={step.text} />}
      {outdated && !isRevealed && (
        <p className="hint">
          This question has changed since you answered it
          {outdated.said && <> with “{outdated.said}”</>}.
        </p>
      )}
      {question && <Answer question={question} {...props} />}
      {isClosed && !isRevealed && (
        <p className="hint">You have answered this before. Your report keeps that answer.</p>
      )}
      {laterWords && <Prose text={laterWords} />}
    </ShowReadout>
  );
}
