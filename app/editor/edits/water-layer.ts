import type { Domain } from "../../../src/mesh/domain.ts";
import type { Scenario } from "../../../src/scenario/scenario.ts";
import { shapesOf } from "./geometry.ts";

/** What the tools draw: the domain, or the water that Lagrangian particles start as. */
export type Layer = "domain" | "water";

const waterViews = new WeakMap<Scenario, Scenario>();

/**
 * The scenario as the tools see it. On the water's layer its domain is the water's shapes, so that
 * every edit of a domain serves for the water too.
 */
export function seenOn(layer: Layer, scenario: Scenario): Scenario {
  const { problem } = scenario;
  if (layer === "domain" || !("water" in problem) || !problem.water) return scenario;
  const domain: Domain = { kind: "shapes", shapes: problem.water.shapes };
  const seen = waterViews.get(scenario) ?? { ...scenario, domain, boundary: [], probes: [] };
  waterViews.set(scenario, seen);
  return seen;
}

/** Makes an edit of what is seen on a layer. */
export function editedOn(
  layer: Layer,
  scenario: Scenario,
  edit: (seen: Scenario) => Scenario,
): Scenario {
  const { problem } = scenario;
  if (layer === "domain" || !("water" in problem) || !problem.water) return edit(scenario);
  const shapes = shapesOf(edit(seenOn(layer, scenario)).domain);
  return { ...scenario, problem: { ...problem, water: { ...problem.water, shapes } } };
}
