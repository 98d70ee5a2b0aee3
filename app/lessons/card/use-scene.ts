import { useState } from "react";
import type { Step } from "../../../src/lessons/lesson.ts";
import { matchesSetup } from "../../../src/lessons/setups.ts";
import type { SharedState } from "../../../src/scenario/view.ts";
import { useDocument } from "../../store/document.ts";
import { useSession } from "../../store/session.ts";

type SceneName = "start" | "outcome";

function sceneOf(step: Step, document: SharedState, isPlaying: boolean): SceneName | undefined {
  const isAtStart = matchesSetup(document, step.setup);
  if (!step.outcome || !matchesSetup(document, step.outcome.setup)) {
    return isAtStart ? "start" : undefined;
  }
  // Both scenes may solve the same scenario, and differ only in what they show of it.
  const showsStart = (["mode", "field", "moment"] as const).every(
    (key) => document.view[key] === step.setup.view[key],
  );
  return isAtStart && showsStart && !isPlaying ? "start" : "outcome";
}

/**
 * Whether a step is at its outcome, and whether the picture is another than its words describe.
 * A document that does not say is at the scene that it matched last. So a control that is moved by
 * hand, an undo and an old link all work alike.
 */
export function useScene(step: Step): { isRevealed: boolean; hasStrayed: boolean } {
  const isPlaying = useSession((session) => session.isPlaying);
  const matched = useDocument((document) => sceneOf(step, document, isPlaying));
  const [last, setLast] = useState({ step, matched });
  if (step !== last.step || (matched && matched !== last.matched)) setLast({ step, matched });
  const isSaidRevealed = useDocument(({ view }) => view.lesson?.isRevealed);
  const isRevealed = isSaidRevealed ?? (matched ?? last.matched) === "outcome";
  const { setup } = (isRevealed && step.outcome) || step;
  const hasStrayed = useDocument((document) => !matchesSetup(document, setup));
  return { isRevealed, hasStrayed };
}
