import { kindOfPart, type PartId } from "../../src/catalog/part-names.ts";
import { chartsFor, mainControlOf } from "../../src/catalog/parts.ts";
import type { Scenario } from "../../src/scenario/scenario.ts";
import type { SharedState } from "../../src/scenario/view.ts";
import { useMedia } from "../controls/use-media.ts";
import { useDocument, useScenario, useView } from "../store/document.ts";
import { useFrame, useIsInLesson } from "../store/frame.ts";
import { useNamedParts } from "../store/presented.ts";
import { useDraftKey } from "../store/writing.ts";
import { shownView } from "../views/modes.ts";
import { uiOf } from "../views/ui-of.ts";

// The figure gets its room first. This decides where the rest goes, and `shell.css` puts it there.

/** A phone, upright as in `small-screens.css` or on its side, has room for the figure and one list. */
const PHONE = "(max-width: 760px) and (orientation: portrait), (max-height: 560px)";
const TOO_NARROW_FOR_THREE_COLUMNS = "(max-width: 1150px)";
const TOO_NARROW_FOR_FOUR_COLUMNS = "(max-width: 1700px)";

/** More sliders than this would take the figure's height, so they get a column. */
const MAX_DIALS = 2;

/** These stand on the stage, wherever the other controls are. */
const STAGE_PARTS: readonly PartId[] = ["views", "field", "player"];

export interface Arrangement {
  /** The sliders under the figure. */
  readonly dials: readonly PartId[];
  /** The controls in the column beside the figure, if it has a column of named parts. */
  readonly side?: readonly PartId[];
  /**
   * Where all numbers and charts stand: in a column of their own, in the corner beside Compare's
   * table, in a row under the figure, or on a small screen in one list with the set-up.
   */
  readonly findings?: "column" | "corner" | "row" | "list";
}

/** The slider under the playground's figure. The cells have theirs in a fold. */
export function dialOf(scenario: Scenario): PartId {
  const main = mainControlOf(scenario);
  return main === "cells" ? "peclet" : main;
}

/** The controls among some parts, with one for each quantity. */
export function controlsAmong(parts: readonly PartId[], scenario: Scenario): PartId[] {
  const standIns = uiOf(scenario).setup.standIns(scenario);
  const doubles = parts.map((id) => `parameter:${standIns[id]}`);
  return parts.filter(
    (id) => kindOfPart(id) === "control" && !STAGE_PARTS.includes(id) && !doubles.includes(id),
  );
}

export function isSlider(id: PartId): boolean {
  return ["beta", "peclet", "step", "cells"].includes(id) || id.startsWith("parameter:");
}

/** A column would be mostly empty without a chart, or with one chart and a small table. */
function placeOfFindings(state: SharedState): Arrangement["findings"] {
  const { mode, isChart } = shownView(state);
  const charts = chartsFor(state).filter(({ id }) => !(isChart && id === "chart:slice"));
  if (charts.length === 0) return "row";
  const comparesTwo = mode === "compare" && state.view.compare.length <= 1;
  return comparesTwo && charts.length === 1 && !state.scenario.fluxes ? "corner" : "column";
}

export function useArrangement(): Arrangement {
  const scenario = useScenario();
  const frame = useFrame();
  const named = useNamedParts();
  const isInLesson = useIsInLesson();
  const hasCaption = useView("caption") !== "";
  const isPhone = useMedia(PHONE);
  const isNarrow = useMedia(TOO_NARROW_FOR_THREE_COLUMNS);
  const place = useDocument(placeOfFindings);
  const isWriting = useDraftKey() !== undefined;
  const isCrowded = useMedia(TOO_NARROW_FOR_FOUR_COLUMNS) && isWriting;
  const isUpright = useMedia("(orientation: portrait)");
  if (!named) {
    const dials = [dialOf(scenario)];
    if (isPhone) return { dials, findings: "list" };
    if (place === "row" || !(isNarrow || isCrowded)) return { dials, findings: place };
    return { dials, findings: isUpright ? "row" : "list" };
  }

  const controls = controlsAmong(named, scenario);
  const isBare = named.every((id) => isSlider(id) || STAGE_PARTS.includes(id) || id === "table");
  const hasWords = isInLesson || (frame === "present" && hasCaption);
  if (isBare && !hasWords && controls.length <= MAX_DIALS) return { dials: controls };
  return { dials: [], side: controls };
}
