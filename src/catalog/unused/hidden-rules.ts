import { isDeepEqual } from "../../core/deep-equal.ts";
import { facetMidpoint } from "../../fem/facet-values.ts";
import { isOnAxis } from "../../mesh/axis.ts";
import { namesSide } from "../../mesh/sides.ts";
import type { Advice } from "../../scenario/advice.ts";
import type { MeshedDomain } from "../../problem/mesh-stage.ts";
import { type Place, ruleCovers } from "../../problem/rule-placement.ts";
import { type BoundaryRule, type Scenario, sideNameList } from "../../scenario/scenario.ts";
import { listed, listedNames } from "../../core/listed.ts";

const MAX_WARNINGS = 5;

/** A list of rules, laid on a mesh. */
export interface LaidRules<Rule extends BoundaryRule> {
  /** Where the scenario holds the list. */
  readonly key: string;
  readonly rules: readonly Rule[];
  readonly places: readonly Place[];
  readonly meshed: MeshedDomain;
  readonly facetRule: Int32Array;
  /** The change that puts other rules in their place. */
  readonly replace: (rules: readonly Rule[]) => Partial<Scenario>;
}

type Laid = Omit<LaidRules<BoundaryRule>, "replace">;

/** Those names of a rule whose facets have all gone to earlier rules. */
interface Hidden {
  readonly index: number;
  readonly names: readonly string[];
  readonly facets: readonly number[];
  /** Whether the rule holds nowhere else either. */
  readonly isWhole: boolean;
}

function isCatchAll({ on, where, part }: BoundaryRule): boolean {
  return sideNameList(on).includes("all") && where === undefined && part === undefined;
}

function saysTheSame(first: BoundaryRule, second: BoundaryRule): boolean {
  const nowhere = { on: "", where: "", part: "" };
  return isDeepEqual({ ...first, ...nowhere }, { ...second, ...nowhere });
}

function facetsOfSides({ sides, space }: MeshedDomain): number[][] {
  const facets = sides.map((): number[] => []);
  space.mesh.boundary.side.forEach((side, facet) => {
    if (!isOnAxis(space.mesh, facet)) facets[side].push(facet);
  });
  return facets;
}

function findHidden(laid: Laid, facetsOfSide: number[][], index: number): Hidden | undefined {
  const { rules, places, facetRule } = laid;
  const { sides, space } = laid.meshed;
  const rule = rules[index];
  const hiddenFacets = (name: string): number[] => {
    const named = facetsOfSide.filter((_, side) => namesSide(name, sides[side])).flat();
    if (named.some((facet) => facetRule[facet] === index)) return [];
    const covered = named.filter((facet) => {
      const side = sides[space.mesh.boundary.side[facet]];
      return ruleCovers(places[index], side, ...facetMidpoint(space, facet));
    });
    const hiders = [...new Set(covered.map((facet) => rules[facetRule[facet]]))];
    // A closing `all` is for whatever is left, and that may be nothing.
    if (name === "all" && isCatchAll(rule) && !hiders.some(isCatchAll)) return [];
    return hiders.every((hider) => saysTheSame(hider, rule)) ? [] : covered;
  };
  const found = [...new Set(sideNameList(rule.on))]
    .map((name) => ({ name, facets: hiddenFacets(name) }))
    .filter(({ facets }) => facets.length > 0);
  if (found.length === 0) return undefined;
  return {
    index,
    names: found.map(({ name }) => name),
    facets: found.flatMap(({ facets }) => facets),
    isWhole: !facetRule.includes(index),
  };
}

/** The rule on some of its names only; none if no name is left. */
function narrowed<Rule extends BoundaryRule>(rule: Rule, names: readonly string[]): Rule[] {
  return names.length === 0 ? [] : [{ ...rule, on: names.length === 1 ? names[0] : names }];
}

/** Whether each name of an earlier rule would still hold somewhere, with the hidden one before it. */
function staysInForce({ rules, meshed, facetRule }: Laid, hider: number, hidden: Hidden): boolean {
  if (isCatchAll(rules[hider])) return !isCatchAll(rules[hidden.index]);
  const contested = new Set(hidden.facets);
  const keptSides = meshed.space.mesh.boundary.side.filter(
    (_, facet) => facetRule[facet] === hider && !contested.has(facet),
  );
  return sideNameList(rules[hider].on).every((name) =>
    keptSides.some((side) => namesSide(name, meshed.sides[side])),
  );
}

function adviceOn<Rule extends BoundaryRule>(laid: LaidRules<Rule>, hidden: Hidden): Advice {
  const { key, rules, facetRule, replace } = laid;
  const { index, names, facets, isWhole } = hidden;
  const rule = rules[index];
  const hiders = [...new Set(facets.map((facet) => facetRule[facet]))].sort((a, b) => a - b);
  const subject = isWhole
    ? `The rule ${key}[${index}], on ${listedNames(names)}, has no effect`
    : `The rule ${key}[${index}] has no effect on ${listedNames(names)}`;
  const earlier = listed(hiders.map((hider) => `${key}[${hider}]`));
  const cause =
    hiders.length === 1
      ? `${earlier}, on ${listedNames(sideNameList(rules[hiders[0]].on))}, comes first and hides it`
      : `${earlier} come first and hide it`;
  const finding = `${subject}: ${cause}.`;
  const point = facetMidpoint(laid.meshed.space, facets[Math.floor(facets.length / 2)]);

  const otherNames = sideNameList(rule.on).filter((name) => !names.includes(name));
  const without = rules.toSpliced(index, 1, ...narrowed(rule, otherNames));
  const wider = hiders.find((hider) => staysInForce(laid, hider, hidden));
  if (wider === undefined) {
    const label = isWhole ? "Remove the hidden rule" : "Remove what is hidden";
    const warning = `${finding} Keep the one that you mean.`;
    return { warning, point, remedy: { label, changes: replace(without) } };
  }
  const moved = without.toSpliced(wider, 0, ...narrowed(rule, names));
  return {
    warning: `${finding} Move it before ${key}[${wider}].`,
    point,
    remedy: { label: "Move it first", changes: replace(moved) },
  };
}

/** Each edge goes to the first rule that covers it, so a wide rule hides narrow ones after it. */
export function hiddenRuleWarnings<Rule extends BoundaryRule>(laid: LaidRules<Rule>): Advice[] {
  const facetsOfSide = facetsOfSides(laid.meshed);
  const warnings: Advice[] = [];
  for (let index = 1; index < laid.rules.length && warnings.length < MAX_WARNINGS; index++) {
    const hidden = findHidden(laid, facetsOfSide, index);
    if (hidden) warnings.push(adviceOn(laid, hidden));
  }
  return warnings;
}
