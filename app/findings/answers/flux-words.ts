import { kindOf } from "../../../src/catalog/kinds.ts";
import { domainSides } from "../../../src/mesh/sides.ts";
import { isDuctWind, type Scenario } from "../../../src/scenario/scenario.ts";
import { sideLabel } from "../named-sides.ts";

/** "the outlet", if that is what this name alone stands for. */
function openingCalled(name: string, scenario: Scenario): string | undefined {
  const wind = kindOf(scenario).windOf?.(scenario);
  if (!wind || !isDuctWind(wind)) return undefined;
  const isOnly = (openings: readonly unknown[]): boolean =>
    openings.length === 1 && openings[0] === name;
  if (isOnly(wind.inlets)) return "the inlet";
  return isOnly(wind.outlets) ? "the outlet" : undefined;
}

/** A side, a shape or a group, as it follows "through". */
export function placeCalled(name: string, scenario: Scenario): string {
  const { domain } = scenario;
  if (name === "all") return "all sides together";
  const side = domainSides(domain).find((each) => each.name === name);
  if (!side) return `“${name}”`;
  const label = openingCalled(name, scenario) ?? sideLabel(side, domain);
  const outlines = domain.kind === "shapes" ? domain.shapes : [];
  const isOfOnlyOutline = outlines.every(
    (shape) => (shape.name === side.shape) === !(shape.subtract || shape.region),
  );
  return isOfOnlyOutline ? label.replace(/ of “[^”]*”/, "") : label;
}

export function fluxPhrase(flux: number, place: string): string {
  return `${flux < 0 ? "Enters" : "Leaves"} through ${place}`;
}
