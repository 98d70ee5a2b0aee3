import { useShallow } from "zustand/shallow";
import { methodLabel } from "../../src/catalog/method-label.ts";
import type { MethodSpec } from "../../src/scenario/scenario.ts";
import { methodsOf, useDocument } from "../store/document.ts";
import { type Picture, type Run, shownPicture, useResults } from "../store/results.ts";
import { shownMode } from "./modes.ts";
import type { Pane, PaneDraft, PaneSettings } from "./plot.ts";
import { uiOf } from "./ui-of.ts";

let memo: { inputs: readonly unknown[]; panes: PaneDraft[] } | undefined;

function buildPanes(
  pictures: readonly (Picture | undefined)[],
  methods: readonly MethodSpec[],
  settings: PaneSettings,
): PaneDraft[] {
  const labels = pictures.map((picture, i) =>
    methodLabel(picture?.scenario.method ?? methods[i] ?? methods[0]),
  );
  const first = pictures.find((picture) => picture !== undefined);
  if (!first) return labels.map((label) => ({ label }));
  return uiOf(first.scenario).results.panes(first, pictures, labels, settings);
}

/** Every component gets the same plots. A report of progress leaves them, and their drawings, alone. */
function sharedPanes(runs: readonly Run[], settings: PaneSettings): Pane[] {
  // A solver's iterate has no target, and a stroke would end if its map went away under the brush.
  const pictures = runs.map((run) =>
    settings.mode === "paint" && !run.live?.frame.fields.target ? run.picture : shownPicture(run),
  );
  const methods = methodsOf(useDocument.getState());
  const inputs = [
    pictures.length,
    ...pictures.map((picture, i) => picture ?? methods[i]),
    ...Object.values(settings),
  ];
  if (!memo || inputs.some((input, i) => input !== memo?.inputs[i])) {
    memo = { inputs, panes: buildPanes(pictures, methods, settings) };
  }
  return memo.panes.map((pane, i) => ({ ...pane, run: runs[i] ?? runs[0] }));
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

  return sharedPanes(runs, settings);
}
