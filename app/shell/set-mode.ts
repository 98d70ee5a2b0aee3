import { isFlow } from "../../src/scenario/flow-spec.ts";
import { methodLabel } from "../../src/catalog/method-label.ts";
import type { MethodSpec } from "../../src/scenario/scenario.ts";
import type { ViewMode } from "../../src/scenario/view.ts";
import { otherMethodThan } from "../panels/time-edits.ts";
import { setWithoutUndo, useDocument } from "../store/document.ts";

/** A method that has been chosen since the last comparison would be compared with itself. */
function partnersOf(method: MethodSpec, compared: readonly MethodSpec[]): readonly MethodSpec[] {
  const others = compared.filter((other) => methodLabel(other) !== methodLabel(method));
  if (others.length > 0 && others.length === compared.length) return compared;
  const partner = otherMethodThan(method);
  const isListed = others.some((other) => methodLabel(other) === methodLabel(partner));
  return isListed ? others : [partner, ...others];
}

/** Switches the view. Compare gets a second method if it has none, and flows as maps. */
export function setMode(mode: ViewMode): void {
  const { scenario, view } = useDocument.getState();
  const needsPartner = mode === "compare" && view.compare.length === 0;
  const startsComparing = mode === "compare" && view.mode !== "compare";
  const compare =
    startsComparing || needsPartner ? partnersOf(scenario.method, view.compare) : view.compare;
  const compareAs = needsPartner && isFlow(scenario) ? "map" : view.compareAs;
  setWithoutUndo({ ...view, mode, compare, compareAs });
}
