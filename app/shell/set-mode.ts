import { methodLabel } from "../../src/catalog/method-label.ts";
import type { MethodSpec, Scenario } from "../../src/scenario/scenario.ts";
import type { ViewMode } from "../../src/scenario/view.ts";
import { setWithoutUndo, useDocument } from "../store/document.ts";
import { uiOf } from "../views/ui-of.ts";

/** A method that has been chosen since the last comparison would be compared with itself. */
function partnersOf(scenario: Scenario, compared: readonly MethodSpec[]): readonly MethodSpec[] {
  const { method } = scenario;
  const others = compared.filter((other) => methodLabel(other) !== methodLabel(method));
  if (others.length > 0 && others.length === compared.length) return compared;
  const partner = uiOf(scenario).setup.methods.partnerOf(method);
  const isListed = others.some((other) => methodLabel(other) === methodLabel(partner));
  return isListed ? others : [partner, ...others];
}

/** Switches the view. Compare gets a second method if it has none, and maps where those are usual. */
export function setMode(mode: ViewMode): void {
  const { scenario, view } = useDocument.getState();
  const needsPartner = mode === "compare" && view.compare.length === 0;
  const startsComparing = mode === "compare" && view.mode !== "compare";
  const compare =
    startsComparing || needsPartner ? partnersOf(scenario, view.compare) : view.compare;
  const compareAs = needsPartner && uiOf(scenario).homeMode === "map" ? "map" : view.compareAs;
  setWithoutUndo({ ...view, mode, compare, compareAs });
}
