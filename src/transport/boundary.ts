import type { LinearSystem } from "../fem/assemble.ts";
import type { Constraints } from "../fem/constraints.ts";
import { FacetValues } from "../fem/facet-values.ts";
import { entryIndex } from "../linalg/sparse.ts";
import type { MeshedDomain } from "../scenario/mesh-stage.ts";
import { NO_RULE, placeRules } from "../scenario/rule-placement.ts";
import type { Rule } from "./equation.ts";

/** The boundary rules, laid on a mesh. */
export class Boundary {
  readonly rules: readonly Rule[];
  /** For each facet, the first rule that covers its midpoint. With none it has zero flux. */
  readonly facetRule: Int32Array;
  readonly isFixed: Uint8Array;
  /** Rules that cover no facet, not even one that an earlier rule has taken. */
  readonly idleRules: readonly number[];
  /** For each fixed node, the earliest value rule among its facets. */
  private readonly nodeRule = new Map<number, number>();
  private readonly meshed: MeshedDomain;

  constructor(meshed: MeshedDomain, rules: readonly Rule[]) {
    const { dofs } = meshed;
    this.meshed = meshed;
    this.rules = rules;
    ({ facetRule: this.facetRule, idleRules: this.idleRules } = placeRules(meshed, rules));
    this.facetRule.forEach((rule, facet) => this.fixNodes(facet, rule));
    this.isFixed = new Uint8Array(dofs.count);
    for (const node of this.nodeRule.keys()) this.isFixed[dofs.ofNode[node]] = 1;
  }

  ruleOf(facet: number): Rule | undefined {
    return this.facetRule[facet] === NO_RULE ? undefined : this.rules[this.facetRule[facet]];
  }

  constraints(time = 0): Constraints {
    const { space, dofs } = this.meshed;
    const values = new Float64Array(dofs.count);
    for (const [node, rule] of this.nodeRule) {
      values[dofs.ofNode[node]] = this.rules[rule].value.at(space.x[node], space.y[node], time);
    }
    return { isFixed: this.isFixed, values };
  }

  /** Calls `visit` at each quadrature point with k ∂u/∂n + α u = g given there. */
  forEachNaturalPoint(
    time: number,
    visit: (facet: FacetValues, q: number, alpha: number, g: number) => void,
  ): void {
    const facet = new FacetValues(this.meshed.space);
    for (let index = 0; index < this.facetRule.length; index++) {
      const rule = this.ruleOf(index);
      if (!rule || rule.kind === "value") continue;
      facet.moveTo(index);
      for (let q = 0; q < facet.pointCount; q++) {
        const alpha = rule.alpha?.at(facet.x[q], facet.y[q], time) ?? 0;
        visit(facet, q, alpha, rule.value.at(facet.x[q], facet.y[q], time));
      }
    }
  }

  /** Adds ∮ α v u to the matrix and ∮ g v to the load. */
  addNaturalConditions({ matrix, load }: LinearSystem, time: number): void {
    const { ofNode } = this.meshed.dofs;
    this.forEachNaturalPoint(time, ({ nodes, weight, value }, q, alpha, g) => {
      nodes.forEach((testNode, i) => {
        const test = weight[q] * value[q][i];
        load[ofNode[testNode]] += test * g;
        nodes.forEach((trialNode, j) => {
          const entry = entryIndex(matrix.pattern, ofNode[testNode], ofNode[trialNode]);
          matrix.values[entry] += test * alpha * value[q][j];
        });
      });
    });
  }

  private fixNodes(facet: number, rule: number): void {
    if (this.ruleOf(facet)?.kind !== "value") return;
    const { facetNodes, nodesPerFacet } = this.meshed.space;
    for (const node of facetNodes.subarray(facet * nodesPerFacet, (facet + 1) * nodesPerFacet)) {
      this.nodeRule.set(node, Math.min(rule, this.nodeRule.get(node) ?? rule));
    }
  }
}
