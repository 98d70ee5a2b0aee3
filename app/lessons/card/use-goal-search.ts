import { useEffect, useState } from "react";
import { searchSliders, statesItsSolution } from "../../../src/lessons/goal.ts";
import type { GoalQuestion, Step } from "../../../src/lessons/lesson.ts";
import { matchesSetup } from "../../../src/lessons/setups.ts";
import { Lane } from "../../../workers/lane.ts";
import { editScenario, useDocument } from "../../store/document.ts";
import { solveIn } from "./expected.ts";

/**
 * Where a lesson gives no state that meets its goal, the step opens at its outcome with its first
 * picture. This then finds where a slider meets the goal, and moves it there. True while it looks.
 */
export function useGoalSearch(goal: GoalQuestion, step: Step, isRevealed: boolean): boolean {
  const opening = useDocument((state) => state.opening);
  const isAtStart = useDocument((state) => matchesSetup(state, step.setup));
  const [doneIn, setDoneIn] = useState<number>();
  // A slider that is moved back to the start later on stays there.
  if (isRevealed && !isAtStart && doneIn !== opening) setDoneIn(opening);
  const isSearching = isRevealed && isAtStart && doneIn !== opening && !statesItsSolution(step);
  useEffect(() => {
    if (!isSearching) return undefined;
    const lane = new Lane();
    void searchSliders(goal, step, (request) => solveIn(lane, request)).then((found) => {
      setDoneIn(opening);
      if (found) editScenario(() => found.scenario);
    });
    return () => lane.close();
  }, [isSearching, goal, step, opening]);
  return isSearching;
}
