import { useState } from "react";
import type { Step } from "../../src/lessons/course/lesson.ts";
import { matchesSetup } from "../../src/lessons/setups.ts";
import type { SharedState } from "../../src/scenario/view.ts";
import { useDocument } from "../store/document.ts";
import { useSession } from "../store/session.ts";

type SceneName = "start" | "outcome";

function sceneOf(step: Step, document: SharedState, isPlaying: boolean): SceneName | undefined {
  const isAtStart = matchesSetup(document, step.setup);
  if (step.kind === "explain" || !matchesSetup(document, step.outcome.setup)) {
    return isAtStart ? "start" : undefined;
  }
  // Both scenes may solve the same scenario, and differ only in what they show of it.
  const showsStart = (["mode", "field", "moment"] as const).every(
    (key) => document.view[key] === step.setup.view[key],
  );
  return isAtStart && showsStart && !isPlaying ? "start" : "outcome";
}

/**
 * The scene that the document matched last, and whether it has strayed since. Reading this from
 * the document makes a control that is moved by hand, an undo and a link all work alike.
 */
export function useScene(step: Step): { isAtOutcome: boolean; hasStrayed: boolean } {
  const isPlaying = useSession((session) => session.isPlaying);
  const matched = useDocument((document) => sceneOf(step, document, isPlaying));
  const [lastMatched, setLastMatched] = useState(matched);
  if (matched && matched !== lastMatched) setLastMatched(matched);
  return { isAtOutcome: (matched ?? lastMatched) === "outcome", hasStrayed: !matched };
}
