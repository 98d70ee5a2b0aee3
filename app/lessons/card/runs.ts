import type { Run } from "../../../src/lessons/measures.ts";
import type { View } from "../../../src/scenario/view.ts";
import { useDocument } from "../../store/document.ts";
import { type Run as LaneRun, useResults } from "../../store/results.ts";

type Runs = (Run | undefined)[];

function finished(runs: readonly LaneRun[], view: View): Runs {
  return runs.map(
    ({ picture }) => picture?.summary && { ...picture, summary: picture.summary, view },
  );
}

/** The last finished solve of each method on show, as a lesson's formulas read it. */
export function runsOnShow(): Runs {
  return finished(useResults.getState().runs, useDocument.getState().view);
}

/** Follows something that is read from the runs. It must be a number, a text or a flag. */
export function useFromRuns<Value extends string | number | boolean | undefined>(
  read: (runs: Runs) => Value,
): Value {
  const view = useDocument((state) => state.view);
  return useResults(({ runs }) => read(finished(runs, view)));
}
