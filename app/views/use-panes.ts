import { useEffect } from "react";
import { useShallow } from "zustand/shallow";
import { isFlow } from "../../src/scenario/flow-spec.ts";
import { methodsOf, useDocument } from "../store/document.ts";
import { shownMode } from "../store/modes.ts";
import { type Run, shownPicture, useResults } from "../store/results.ts";
import { buildPanes, type PaneSettings } from "./build-panes.ts";
import { usePendingPicture } from "../store/use-pending.ts";
import { loadFlowPanes, useFlowPanes } from "./flow-panes-loader.ts";
import type { Pane } from "./plot.ts";

let memo: { inputs: readonly unknown[]; panes: Omit<Pane, "run">[] } | undefined;

/** Every component gets the same plots. A report of progress leaves them, and their drawings, alone. */
function sharedPanes(runs: readonly Run[], settings: PaneSettings): Pane[] {
  // A solver's iterate has no target, and a stroke would end if its map went away under the brush.
  const pictures = runs.map((run) =>
    settings.mode === "paint" && !run.live?.fields ? run.picture : shownPicture(run),
  );
  const methods = methodsOf(useDocument.getState());
  const inputs = [
    useFlowPanes.getState().build,
    pictures.length,
    ...pictures.map((picture, i) => picture ?? methods[i]),
    ...Object.values(settings),
  ];
  if (!memo || inputs.some((input, i) => input !== memo?.inputs[i])) {
    memo = { inputs, panes: buildPanes(pictures, methods, settings) };
  }
  return memo.panes.map((pane, i) => ({ ...pane, run: runs[i] ?? runs[0] }));
}

function useFlowPanesLoaded(runs: readonly Run[]): void {
  const isWanted = useDocument(({ scenario }) => isFlow(scenario));
  const isMissing = useFlowPanes(({ build }) => !build) && isWanted;
  useEffect(() => {
    if (isMissing) loadFlowPanes();
  }, [isMissing, runs]);
  usePendingPicture(isMissing);
}

/** What is to be drawn now: a pane for each compared method, or for each field of one. */
export function usePanes(): Pane[] {
  const runs = useResults((results) => results.runs);
  const settings = useDocument(
    useShallow((state): PaneSettings => {
      const { colorMap, showBounds, moment, difference, iterateAs } = state.view;
      const { field, flowField, cuts } = state.view;
      return {
        mode: shownMode(state),
        colorMap,
        showBounds,
        moment,
        difference,
        iterateAs,
        field,
        flowField,
        cuts,
      };
    }),
  );
  useFlowPanesLoaded(runs);
  return sharedPanes(runs, settings);
}
