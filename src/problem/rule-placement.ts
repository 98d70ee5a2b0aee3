import { InputError } from "../core/input-error.ts";
import { facetMidpoint } from "../fem/facet-values.ts";
import { type Coefficient, readCoefficient } from "../formula/coefficient.ts";
import { isOnAxis } from "../mesh/axis.ts";
import type { Range } from "../mesh/domain.ts";
import { fractionAlongSide, namesSide, type Side } from "../mesh/sides.ts";
import type { MeshedDomain } from "./mesh-stage.ts";
import {
  parameterValues,
  type RulePlace,
  type Scenario,
  type SideNames,
} from "../scenario/scenario.ts";

export const NO_RULE = -1;

/** Where a boundary rule holds, with its condition compiled. */
export interface Place {
  readonly on: SideNames;
  readonly part?: Range;
  readonly where?: Coefficient;
}

export interface Placement {
  /** For each facet, the first rule that covers its midpoint, or `NO_RULE`. The axis takes none. */
  readonly facetRule: Int32Array;
  /** Rules that cover no facet, not even one that an earlier rule has taken. */
  readonly idleRules: readonly number[];
}

export function readPlace(
  key: string,
  { on, part, where }: RulePlace,
  scenario: Pick<Scenario, "parameters" | "time">,
): Place {
  if (where === undefined) return { on, part };
  const condition = readCoefficient(`${key}.where`, where, parameterValues(scenario));
  if (scenario.time && condition.dependsOnTime) {
    const reason = "a rule cannot move in time; put t in its value, as in t < 1 ? 1 : 0";
    throw new InputError(`${key}.where`, reason);
  }
  return { on, part, where: condition };
}

/** Whether a rule that names this side also covers the point (x, y) of it. */
export function ruleCovers(rule: Omit<Place, "on">, side: Side, x: number, y: number): boolean {
  if (rule.part) {
    const fraction = fractionAlongSide(side, x, y);
    if (fraction < rule.part[0] || fraction > rule.part[1]) return false;
  }
  return !rule.where || rule.where.at(x, y) !== 0;
}

export function placeRules(
  { space, sides }: Pick<MeshedDomain, "space" | "sides">,
  rules: readonly Place[],
): Placement {
  const { boundary } = space.mesh;
  const facetRule = new Int32Array(boundary.count).fill(NO_RULE);
  const idle = new Set(rules.keys());
  const rulesOfSide = sides.map((side) => [...idle].filter((i) => namesSide(rules[i].on, side)));
  for (let facet = 0; facet < boundary.count; facet++) {
    const side = boundary.side[facet];
    const [x, y] = facetMidpoint(space, facet);
    const takesRule = !isOnAxis(space.mesh, facet);
    for (const rule of rulesOfSide[side]) {
      if (!ruleCovers(rules[rule], sides[side], x, y)) continue;
      idle.delete(rule);
      if (takesRule && facetRule[facet] === NO_RULE) facetRule[facet] = rule;
    }
  }
  // Rules on periodic sides have a warning of their own.
  for (const side of space.mesh.seams?.side ?? []) {
    for (const rule of rulesOfSide[side]) idle.delete(rule);
  }
  return { facetRule, idleRules: [...idle] };
}

export function idleRuleWarning(rules: readonly number[], key = "boundary"): string | undefined {
  if (rules.length === 0) return undefined;
  const keys = rules.slice(0, 4).map((rule) => `${key}[${rule}]`);
  return `No edge of the mesh lies on the side, or the part of it, named by ${keys.join(", ")}.`;
}
