import { useShallow } from "zustand/shallow";
import { depthOf } from "../../src/catalog/kinds.ts";
import { methodLabel } from "../../src/catalog/method-label.ts";
import { dimensionOf, type MethodSpec, type Scenario } from "../../src/scenario/scenario.ts";
import { methodsOf, useDocument } from "../store/document.ts";
import { isSameScenario, useGhost } from "../store/ghost.ts";
import { type Picture, type Run, shownPicture, useResults } from "../store/results.ts";
import { shownMode } from "./modes.ts";
import type { Earlier, GhostPane, Pane, PaneDraft, PaneSettings } from "./plot.ts";
import { seriesOfMethods } from "./series.ts";
import { uiOf } from "./ui-of.ts";

let memo: { inputs: readonly unknown[]; panes: PaneDraft[] } | undefined;

type GhostState = ReturnType<typeof useGhost.getState>;

function canShareScale(a: Scenario, b: Scenario): boolean {
  const isAlike = uiOf(a).kind === uiOf(b).kind && dimensionOf(a) === dimensionOf(b);
  return isAlike && !depthOf(a) === !depthOf(b);
}

function buildPanes(
  pictures: readonly (Picture | undefined)[],
  methods: readonly MethodSpec[],
  settings: PaneSettings,
  earlier: Earlier | undefined,
): PaneDraft[] {
  const labels = pictures.map((picture, i) =>
    methodLabel(picture?.scenario.method ?? methods[i] ?? methods[0]),
  );
  const first = pictures.find((picture) => picture !== undefined);
  if (!first) return labels.map((label) => ({ label }));
  const ghost =
    earlier && canShareScale(earlier.picture.scenario, first.scenario) ? earlier : undefined;
  return uiOf(first.scenario).results.panes(first, pictures, labels, {
    ...settings,
    earlier: ghost,
  });
}

function ghostPaneOf(
  { plot, ghostPlot }: PaneDraft,
  { ghost, run }: GhostState,
): GhostPane | undefined {
  if (!ghostPlot || !ghost || !run) return undefined;
  const isPresentState =
    isSameScenario(plot?.picture.scenario, ghost.scenario) &&
    (ghost.moment === undefined || ghost.moment === useDocument.getState().view.moment);
  return { label: ghost.label, run, plot: ghostPlot, isHidden: ghost.isHidden || isPresentState };
}

/** Every component gets the same plots. A report of progress leaves them, and their drawings, alone. */
function sharedPanes(runs: readonly Run[], ghostState: GhostState, settings: PaneSettings): Pane[] {
  // A solver's iterate has no target, and a stroke would end if its map went away under the brush.
  const pictures = runs.map((run) => {
    const isIterate = run.live?.frame.time === undefined && !run.live?.frame.fields.target;
    return settings.mode === "paint" && isIterate ? run.picture : shownPicture(run);
  });
  const methods = methodsOf(useDocument.getState());
  const { ghost, run: ghostRun } = ghostState;
  const earlier = ghostRun?.picture && {
    picture: ghostRun.picture,
    moment: ghost?.moment ?? settings.moment,
  };
  const inputs = [
    earlier?.picture,
    earlier?.moment,
    pictures.length,
    ...pictures.map((picture, i) => picture ?? methods[i]),
    ...Object.values(settings),
  ];
  if (!memo || inputs.some((input, i) => input !== memo?.inputs[i])) {
    memo = { inputs, panes: buildPanes(pictures, methods, settings, earlier) };
  }
  const series = seriesOfMethods(
    memo.panes.map(({ plot }, i) => plot?.picture.scenario.method ?? methods[i] ?? methods[0]),
  );
  return memo.panes.map((draft, i) => ({
    label: draft.label,
    plot: draft.plot,
    run: runs[i] ?? runs[0],
    series: series[i],
    ghost: ghostPaneOf(draft, ghostState),
  }));
}

/** What is to be drawn now: a pane for each compared method, or for each field of one. */
export function usePanes(): Pane[] {
  const runs = useResults((results) => results.runs);
  const settings = useDocument(
    useShallow((state): PaneSettings => {
      const { colorMap, showBounds, moment, difference, iterateAs } = state.view;
      const { field, flowField, cuts, range } = state.view;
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
        range,
      };
    }),
  );

  return sharedPanes(runs, useGhost(), settings);
}
