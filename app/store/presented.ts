import { createContext, useContext } from "react";
import { useShallow } from "zustand/shallow";
import { kindOfPart, type PartId } from "../../src/catalog/part-names.ts";
import { mainControlOf, partsFor } from "../../src/catalog/parts.ts";
import type { SharedState } from "../../src/scenario/view.ts";
import { useDocument } from "./document.ts";
import { type PageFrame, useFrame } from "./frame.ts";

/** What a presentation shows until the presenter chooses, beside its main control. */
const FIRST_PRESENTED: readonly PartId[] = [
  "equation",
  "beta",
  "peclet",
  "step",
  "method",
  "views",
  "field",
  "table",
];

function namedParts(state: SharedState, frame: PageFrame): PartId[] {
  const { scenario, view } = state;
  const main = mainControlOf(scenario);
  const first = frame === "present" && !view.lesson ? FIRST_PRESENTED : [];
  const named = view.presentedControls ?? [...first.slice(0, 1), main, ...first];
  const offered = partsFor(state).map(({ id }) => id);
  return [...new Set(named)].flatMap((name) => offered.find((id) => id === name) ?? []);
}

/** What stands beside the figure, in order. Undefined in the playground, which has everything. */
export function useNamedParts(): readonly PartId[] | undefined {
  const frame = useFrame();
  return useDocument(
    useShallow((state) => (frame === "playground" ? undefined : namedParts(state, frame))),
  );
}

/** Within it these parts are shown and no others, as for the one chart inside the figure. */
export const OnlyParts = createContext<readonly PartId[] | undefined>(undefined);

/** Tells whether a part is on the page. */
export function useIsShown(): (id: PartId) => boolean {
  const ofPage = useNamedParts();
  const only = useContext(OnlyParts);
  const chartInFigure = useDocument(({ view }) => view.chart);
  const named = only ?? ofPage;
  return (id) => {
    if (!only && id === `chart:${chartInFigure}`) return false;
    return (
      !named || named.includes(id) || (kindOfPart(id) !== "control" && named.includes("findings"))
    );
  };
}
