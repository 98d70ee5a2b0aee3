import { runsAlongAxis } from "../mesh/axis.ts";
import type { Point } from "../mesh/domain.ts";
import { periodicSideTest } from "../mesh/periodic.ts";
import { namesSide } from "../mesh/sides.ts";
import type { MeshedDomain } from "../problem/mesh-stage.ts";
import { NO_RULE, ruleCovers } from "../problem/rule-placement.ts";
import type { Rule } from "./equation.ts";

export interface LineRules {
  /** For each entry of the mesh's `lines`, the first value rule that covers its midpoint, or `NO_RULE`. */
  readonly lineRule: Int32Array;
  /** The rules that cover some entry, if only one that an earlier rule has taken. */
  readonly covering: ReadonlySet<number>;
  /** Those that hold on no entry, each with an earlier rule that gives another value there. */
  readonly hiddenBy: ReadonlyMap<number, number>;
}

/** Lays the value rules on the regions' outlines and the inner lines. Those take no other kind. */
export function placeOnLines(meshed: MeshedDomain, rules: readonly Rule[]): LineRules {
  const { space, sides, domain } = meshed;
  const { lines, coordinates } = space.mesh;
  const lineRule = new Int32Array(lines?.count ?? 0).fill(NO_RULE);
  const covering = new Set<number>();
  const hiddenBy = new Map<number, number>();
  if (!lines) return { lineRule, covering, hiddenBy };
  const valueRules = [...rules.keys()].filter((rule) => rules[rule].kind === "value");
  const rulesOfSide = sides.map((side) => valueRules.filter((i) => namesSide(rules[i].on, side)));
  const isPeriodic = periodicSideTest(domain);
  const pointOf = (vertex: number): Point => [coordinates[0][vertex], coordinates[1][vertex]];
  lines.side.forEach((side, edge) => {
    const [from, to] = lines.vertices.subarray(2 * edge, 2 * edge + 2);
    // Where a region meets the axis or a periodic side, it goes on: its outline does not end it.
    const isOnAxis = space.mesh.isAxisymmetric && runsAlongAxis(pointOf(from), pointOf(to));
    if (isOnAxis || isPeriodic(sides[side])) return;
    for (const rule of rulesOfSide[side]) {
      const [x, y] = coordinates.map((along) => (along[from] + along[to]) / 2);
      if (!ruleCovers(rules[rule], sides[side], x, y)) continue;
      covering.add(rule);
      if (lineRule[edge] === NO_RULE) lineRule[edge] = rule;
      else if (rules[lineRule[edge]].value.signature !== rules[rule].value.signature)
        hiddenBy.set(rule, lineRule[edge]);
    }
  });
  for (const rule of lineRule) hiddenBy.delete(rule);
  return { lineRule, covering, hiddenBy };
}

export function hiddenLineRuleWarning(hiddenBy: LineRules["hiddenBy"]): string | undefined {
  if (hiddenBy.size === 0) return undefined;
  const [[hidden, hider]] = hiddenBy;
  return `The rule boundary[${hidden}] has no effect inside the domain: boundary[${hider}] comes first and hides it. Move it before that one, or remove it.`;
}
