import { useMemo } from "react";
import type { Match } from "../../../src/lessons/hand-in/kept-answer.ts";
import { useView } from "../../store/document.ts";
import { useIsPreview } from "../../store/writing.ts";
import type { OpenLesson } from "../library.ts";
import {
  answersTo,
  hasUnstoredAnswers,
  noteChange,
  type Progress,
  progressOf,
  useProgressChanges,
} from "./store.ts";

// Another tab has written.
addEventListener("storage", noteChange);

interface Kept {
  /** The count of changes at which this was read. */
  readonly changes: number;
  readonly matches: readonly Match[];
  readonly progress: Progress | undefined;
  readonly isUnstored: boolean;
}

/** All that the browser keeps of a student's work on a lesson. */
export function useKept(open: OpenLesson): Kept {
  const changes = useProgressChanges();
  return useMemo(
    () => ({
      changes,
      matches: answersTo(open),
      progress: progressOf(open),
      isUnstored: hasUnstoredAnswers(open),
    }),
    [open, changes],
  );
}

/** A lecturer's answers are not kept, and those from a rehearsal give nothing away to the class. */
export function useKeepsAnswers(): boolean {
  const isPresenting = useView("isPresenting");
  return !useIsPreview() && !isPresenting;
}
