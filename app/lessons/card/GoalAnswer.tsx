import { Target } from "lucide-react";
import { useEffect, useEffectEvent, useState } from "react";
import { isGoalMet } from "../../../src/lessons/evaluate.ts";
import { goalGap, goalReadings } from "../../../src/lessons/goal-gauge.ts";
import type { GoalQuestion } from "../../../src/lessons/lesson.ts";
import { useView } from "../../store/document.ts";
import { isStale, useResults } from "../../store/results.ts";
import { useSummaryLooksStale } from "../../store/staleness.ts";
import { revealWords } from "../navigation.ts";
import { Feedback } from "./Feedback.tsx";
import type { QuestionProps } from "./question.ts";
import { useFromRuns } from "./runs.ts";

/** A goal must hold this long. A slider that sweeps past it, or the 4 of a typed 40, has not met it. */
const HOLD_MILLISECONDS = 500;

/** How full the goal's box is at the start, which leaves it room to fall. */
const FIRST_NEARNESS = 0.25;

/** 1 at the goal, and toward 0 far from it. */
function nearness(gap: number, firstGap: number): number {
  return FIRST_NEARNESS ** Math.sqrt(gap / firstGap);
}

export function GoalAnswer(props: QuestionProps<GoalQuestion>) {
  const { open, index, step, question, isRevealed, answering } = props;
  const looksStale = useSummaryLooksStale();
  const isMet = useFromRuns((runs) => isGoalMet(question, step, runs)) && !looksStale;
  const readings = useFromRuns((runs) => goalReadings(question, step, runs));
  const gap = useFromRuns((runs) => goalGap(question, step, runs));
  const isCurrent = useResults(({ runs }) =>
    runs.every((run) => run.status === "solved" && !isStale(run)),
  );
  const [firstGap, setFirstGap] = useState<number>();
  if (firstGap === undefined && isCurrent && gap > 0 && gap < Infinity) setFirstGap(gap);

  const reach = useEffectEvent(() => {
    answering.give({ answer: { kind: "goal", isMet: true }, said: readings });
    revealWords(open, index);
  });
  const showsNumbers = useView("presentedControls")?.some((id) => id.startsWith("number:"));
  const isSought = useView("lesson")?.isRevealed !== true;
  useEffect(() => {
    if (!isSought || !isMet || !isCurrent) return undefined;
    const timer = setTimeout(reach, HOLD_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [isSought, isMet, isCurrent, readings]);

  if (isRevealed) {
    const { shown } = answering;
    if (!shown || shown.wasShown) return null;
    return (
      <Feedback verdict="right">
        <strong>Reached.</strong> {shown.said}
      </Feedback>
    );
  }
  const share = firstGap && !Number.isNaN(gap) ? nearness(gap, firstGap) : FIRST_NEARNESS;
  return (
    <p className="lesson-feedback lesson-goal" data-verdict={isMet ? "right" : "unanswered"}>
      <span className="lesson-nearness" style={{ width: `${100 * (isMet ? 1 : share)}%` }} />
      <Target className="verdict-mark" aria-hidden />
      <span>
        <strong>{isMet ? "Reached." : "Not there yet."}</strong>{" "}
        <span aria-live="off" data-stale={looksStale}>
          {showsNumbers ? "" : readings}
        </span>
      </span>
    </p>
  );
}
