import { Target } from "lucide-react";
import { useEffect, useEffectEvent, useState } from "react";
import { isGoalMet } from "../../../src/lessons/evaluate.ts";
import { goalGap, goalReadings } from "../../../src/lessons/goal-gauge.ts";
import type { GoalQuestion } from "../../../src/lessons/lesson.ts";
import { useDocument, useView } from "../../store/document.ts";
import { isStale, useResults } from "../../store/results.ts";
import { useSummaryLooksStale } from "../../store/staleness.ts";
import { revealWords } from "../navigation.ts";
import { Feedback } from "./Feedback.tsx";
import type { QuestionProps } from "./question.ts";
import { useFromRuns } from "./runs.ts";
import { useGoalSearch } from "./use-goal-search.ts";

/** A goal must hold this long. A slider that sweeps past it, or the 4 of a typed 40, has not met it. */
const HOLD_MILLISECONDS = 500;

/** How full the goal's box is at the start, which leaves it room to fall. */
const FIRST_NEARNESS = 0.25;

/** 1 at the goal, and toward 0 far from it. */
function nearness(gap: number, firstGap: number): number {
  return FIRST_NEARNESS ** Math.sqrt(gap / firstGap);
}

/** Whether the picture is still as it was opened. */
function useIsUntouched(): boolean {
  const opening = useDocument((state) => state.opening);
  const changes = useDocument((state) => state.step);
  const [arrival, setArrival] = useState({ opening, changes });
  if (arrival.opening !== opening) setArrival({ opening, changes });
  return arrival.changes === changes;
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

  const isSaidRevealed = useView("lesson")?.isRevealed;
  // The first release's links do not say that their sender has met the goal already.
  const isSendersWork = useIsUntouched() && isSaidRevealed === undefined;
  const reach = useEffectEvent(() => {
    if (!isSendersWork) answering.give({ answer: { kind: "goal", isMet: true }, said: readings });
    revealWords(open, index);
  });
  const showsNumbers = useView("presentedControls")?.some((id) => id.startsWith("number:"));
  const isSought = isSaidRevealed !== true;
  useEffect(() => {
    if (!isSought || !isMet || !isCurrent) return undefined;
    const timer = setTimeout(reach, HOLD_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [isSought, isMet, isCurrent, readings]);

  const isSearching = useGoalSearch(question, step, isRevealed);

  if (isRevealed) {
    const { shown } = answering;
    if (isSearching) return <p className="hint">Looking for where the goal is met…</p>;
    if (!shown || shown.wasShown) {
      const needsWords = isMet && !step.outcome?.text;
      return needsWords && <Feedback verdict="shown">The goal is met here. {readings}</Feedback>;
    }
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
