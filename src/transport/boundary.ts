import { type Integral, overBoundary, type Term } from "../fem/assemble.ts";
import type { Constraints } from "../fem/constraints.ts";
import { facetQuadrature, FacetValues } from "../fem/facet-values.ts";
import { compositeRule } from "../fem/quadrature.ts";
import { edgeNodes, geometryOf, type Space } from "../fem/space.ts";
import { piecesBetween } from "../formula/breaks.ts";
import type { MeshedDomain } from "../problem/mesh-stage.ts";
import { NO_RULE, placeRules } from "../problem/rule-placement.ts";
import { Edge, sharedFacets, type Stretch } from "../problem/subgrid/facet-pieces.ts";
import { type BoundedField, boundedField } from "../problem/subgrid/field.ts";
import type { Rule } from "./equation.ts";
import { type LineRules, placeOnLines } from "./line-rules.ts";

/** Gauss points on each piece of a facet that is cut up, unless its degree needs more. */
const POINTS_ON_PIECE = 4;

/** Called at a quadrature point with k ∂u/∂n + α u = g given there. */
export type NaturalPointVisitor = (facet: FacetValues, q: number, alpha: number, g: number) => void;

/** A Neumann or Robin rule, some facets, and points on the part of each where it holds. */
interface NaturalPart {
  readonly rule: Rule;
  readonly facets: number[];
  readonly points: FacetValues;
}

/** k ∂u/∂n + α u = g adds ∮ α v u, with the load ∮ g v. Without α it is Neumann's condition. */
function robinTerm(rule: Rule, time: number): Term<FacetValues> {
  return ({ pointCount, coordinates: [x, y], weight, value }, local) => {
    for (let q = 0; q < pointCount; q++) {
      const alpha = rule.alpha?.at(x[q], y[q], time) ?? 0;
      local.addProduct(weight[q] * alpha, value[q], value[q]);
      local.addLoad(weight[q] * rule.value.at(x[q], y[q], time), value[q]);
    }
  };
}

/** The boundary rules, laid on a mesh. */
export class Boundary {
  readonly rules: readonly Rule[];
  /** For each facet, the first rule that covers its midpoint. With none it has zero flux. */
  readonly facetRule: Int32Array;
  /** The same for the mesh's inner `lines`, which take only values. */
  readonly lineRule: Int32Array;
  readonly hiddenOnLines: LineRules["hiddenBy"];
  readonly isDirichlet: Uint8Array;
  /** The facets along which the rule changes. Fluxes and Robin conditions follow their stretches. */
  readonly sharedFacets: ReadonlyMap<number, readonly Stretch[]>;
  /** Rules that cover no facet, not even one that an earlier rule has taken. */
  readonly idleRules: readonly number[];
  /** Rules that hold only on stretches which miss the midpoints of all facets. */
  readonly narrowRules: readonly number[];
  /** For each fixed node, the earliest value rule among its facets and lines. */
  private readonly nodeRule = new Map<number, number>();
  private readonly meshed: MeshedDomain;
  /** Spectral elements take only points and weights from a facet, and the corners give those. */
  private readonly facetSpace: Space;
  private readonly wholeFacet: FacetValues;

  constructor(meshed: MeshedDomain, rules: readonly Rule[]) {
    const { dofs, space } = meshed;
    this.meshed = meshed;
    this.facetSpace = geometryOf(space);
    this.wholeFacet = new FacetValues(this.facetSpace, facetQuadrature(space));
    this.rules = rules;
    const { facetRule, idleRules: offBoundary } = placeRules(meshed, rules);
    const { lineRule, covering, hiddenBy } = placeOnLines(meshed, rules);
    const idleRules = offBoundary.filter((rule) => !covering.has(rule));
    this.lineRule = lineRule;
    this.hiddenOnLines = hiddenBy;
    this.facetRule = facetRule;
    this.sharedFacets = sharedFacets(meshed.space.mesh, meshed.sides, rules);
    const onStretches = [...this.sharedFacets.values()].flat().map(({ rule }) => rule);
    this.narrowRules = idleRules.filter((rule) => onStretches.includes(rule));
    this.idleRules = idleRules.filter((rule) => !onStretches.includes(rule));
    this.fixNodes();
    this.isDirichlet = new Uint8Array(dofs.count);
    for (const node of this.nodeRule.keys()) this.isDirichlet[dofs.ofNode[node]] = 1;
  }

  ruleOf(facet: number): Rule | undefined {
    return this.facetRule[facet] === NO_RULE ? undefined : this.rules[this.facetRule[facet]];
  }

  /** The rule that gives a node its value, if one does. */
  valueRuleAt(node: number): Rule | undefined {
    const rule = this.nodeRule.get(node);
    return rule === undefined ? undefined : this.rules[rule];
  }

  fixedNodes(): Iterable<number> {
    return this.nodeRule.keys();
  }

  constraints(time = 0): Constraints {
    const { space, dofs } = this.meshed;
    const values = new Float64Array(dofs.count);
    for (const [node, rule] of this.nodeRule) {
      values[dofs.ofNode[node]] = this.rules[rule].value.at(
        space.coordinates[0][node],
        space.coordinates[1][node],
        time,
      );
    }
    return { isDirichlet: this.isDirichlet, values };
  }

  /** The Neumann and Robin conditions, as a part of the weak form. */
  naturalConditions(time: number): Integral[] {
    return this.naturalParts(time).map(({ rule, facets, points }) =>
      overBoundary(points, [robinTerm(rule, time)], facets),
    );
  }

  forEachNaturalPoint(time: number, visit: NaturalPointVisitor): void {
    for (const part of this.naturalParts(time)) visitPart(part, time, visit);
  }

  /**
   * For a facet whose usual points would misjudge it, because its rule or its data jump or spike
   * along it, gives points that follow them.
   */
  fineParts(time: number): (facet: number) => NaturalPart[] | undefined {
    const { space } = this.meshed;
    if (space.mesh.dimension === 1) return () => undefined;
    const fieldsOfRule = this.rules.map(({ kind, value, alpha }): BoundedField[] =>
      [value, alpha].flatMap((formula) =>
        kind !== "value" && formula && formula.constant === undefined
          ? [boundedField(formula, time)]
          : [],
      ),
    );
    const order = Math.max(POINTS_ON_PIECE, space.degree + 1);
    return (facet) => {
      const own = this.facetRule[facet];
      const shared = this.sharedFacets.get(facet);
      if (!shared && (own === NO_RULE || fieldsOfRule[own].length === 0)) return undefined;
      const edge = new Edge(space.mesh, facet);
      const stretches = (shared ?? [{ from: 0, to: 1, rule: own }]).flatMap(
        ({ from, to, rule }) => {
          // A value holds on whole facets only, so here it gives way.
          const holding = this.rules[rule]?.kind === "value" ? own : rule;
          if (holding === NO_RULE) return [];
          const breaks = fieldsOfRule[holding].flatMap((field) => edge.breaksOf(field));
          return [{ rule: this.rules[holding], pieces: piecesBetween(from, to, breaks) }];
        },
      );
      if (!shared && stretches[0].pieces.length === 1) return undefined;
      return stretches.map(({ rule, pieces }) => ({
        rule,
        facets: [facet],
        points: new FacetValues(this.facetSpace, compositeRule(order, pieces)),
      }));
    };
  }

  private naturalParts(time: number): NaturalPart[] {
    const whole = this.rules.map((rule): NaturalPart => ({
      rule,
      facets: [],
      points: this.wholeFacet,
    }));
    const fine: NaturalPart[] = [];
    const finePartsOf = this.fineParts(time);
    this.facetRule.forEach((rule, facet) => {
      if (this.ruleOf(facet)?.kind === "value") return;
      const parts = finePartsOf(facet);
      if (parts) fine.push(...parts);
      else if (rule !== NO_RULE) whole[rule].facets.push(facet);
    });
    return [...whole.filter(({ facets }) => facets.length > 0), ...fine];
  }

  private fixNodes(): void {
    const { space } = this.meshed;
    const { facetNodes, nodesPerFacet, mesh } = space;
    const fix = (nodes: Iterable<number>, rule: number): void => {
      for (const node of nodes)
        this.nodeRule.set(node, Math.min(rule, this.nodeRule.get(node) ?? rule));
    };
    this.facetRule.forEach((rule, facet) => {
      if (this.ruleOf(facet)?.kind !== "value") return;
      fix(facetNodes.subarray(facet * nodesPerFacet, (facet + 1) * nodesPerFacet), rule);
    });
    this.lineRule.forEach((rule, edge) => {
      if (mesh.lines && rule !== NO_RULE) fix(edgeNodes(space, mesh.lines, edge), rule);
    });
  }
}

export function visitPart(
  { rule, facets, points }: NaturalPart,
  time: number,
  visit: NaturalPointVisitor,
): void {
  const [x, y] = points.coordinates;
  for (const facet of facets) {
    points.moveTo(facet);
    for (let q = 0; q < points.pointCount; q++) {
      visit(points, q, rule.alpha?.at(x[q], y[q], time) ?? 0, rule.value.at(x[q], y[q], time));
    }
  }
}
