import { isFlow } from "../../src/flow/spec.ts";
import type { ViewMode } from "../../src/scenario/view.ts";
import { otherMethodThan } from "../panels/time-edits.ts";
import { setWithoutUndo, useDocument } from "../store/document.ts";

/** Switches the view. Compare gets a second method if it has none, and flows as maps. */
export function setMode(mode: ViewMode): void {
  const { scenario, view } = useDocument.getState();
  const needsPartner = mode === "compare" && view.compare.length === 0;
  const compare = needsPartner ? [otherMethodThan(scenario.method)] : view.compare;
  const compareAs = needsPartner && isFlow(scenario) ? "map" : view.compareAs;
  setWithoutUndo({ ...view, mode, compare, compareAs });
}
