import { memoized } from "../../../src/core/memoized.ts";
import type { Shape } from "../../../src/mesh/domain.ts";
import type { Scenario } from "../../../src/scenario/scenario.ts";
import { uiOf } from "../../views/ui-of.ts";
import { shapesOf } from "./geometry.ts";

/** What the tools draw: the domain, or the water that Lagrangian particles start as. */
export type Layer = "domain" | "water";

export function waterOf(scenario: Scenario): readonly Shape[] | undefined {
  return uiOf(scenario).editor.water?.of(scenario);
}

const seenAsWater = memoized((scenario: Scenario): Scenario => {
  const shapes = waterOf(scenario);
  return shapes
    ? { ...scenario, domain: { kind: "shapes", shapes }, boundary: [], probes: [] }
    : scenario;
});

/**
 * The scenario as the tools see it. On the water's layer its domain is the water's shapes, so that
 * every edit of a domain serves for the water too.
 */
export function seenOn(layer: Layer, scenario: Scenario): Scenario {
  return layer === "water" ? seenAsWater(scenario) : scenario;
}

/** Makes an edit of what is seen on a layer. */
export function editedOn(
  layer: Layer,
  scenario: Scenario,
  edit: (seen: Scenario) => Scenario,
): Scenario {
  const seen = seenOn(layer, scenario);
  const { water } = uiOf(scenario).editor;
  return water && seen !== scenario
    ? water.set(scenario, shapesOf(edit(seen).domain))
    : edit(scenario);
}
