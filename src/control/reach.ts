import { InputError } from "../core/input-error.ts";
import type { Steps } from "../core/steps.ts";
import type { Integral } from "../fem/assemble.ts";
import { readCoefficient } from "../formula/coefficient.ts";
import { namesSide } from "../mesh/sides.ts";
import type { ControlScenario } from "../scenario/control-spec.ts";
import { type ReadSubdomain, readSubdomain, type SubdomainKey } from "../scenario/subdomain.ts";
import { Boundary } from "../transport/boundary.ts";
import type { Discretization } from "../transport/discretization.ts";
import { type Coverage, coverageOf } from "./coverage.ts";

/** A part of the domain's interior. */
export type Extent =
  "everywhere" | "nowhere" | { readonly subdomain: ReadSubdomain; readonly coverage: Coverage };

/** Where the control acts, and where the misfit counts. */
export interface Reach {
  readonly controlled: Extent;
  readonly observed: Extent;
  /** The indices of the rules of kind `control`. */
  readonly controlRules: readonly number[];
  /** Equal for equal reaches on one mesh. */
  readonly key: string;
}

/** Throws an InputError if a subdomain is empty, or a controlled side cannot act. */
export function* reachOf(scenario: ControlScenario, problem: Discretization): Steps<Reach> {
  const controlRules = scenario.boundary.flatMap(({ kind }, i) => (kind === "control" ? [i] : []));
  for (const rule of controlRules) checkControlRule(problem, rule);

  function* extentOf(name: SubdomainKey, otherwise: Extent): Steps<Extent> {
    const written = scenario.problem[name];
    if (written === undefined) return otherwise;
    const subdomain = readSubdomain(name, written, scenario);
    const key = `${problem.meshed.key} ${subdomain.signature}`;
    const covering = () => coverageOf(subdomain, problem.space);
    return { subdomain, coverage: yield* problem.cache.getInSteps(name, key, covering) };
  }

  const controlled = yield* extentOf(
    "controlIn",
    controlRules.length > 0 ? "nowhere" : "everywhere",
  );
  const observed = yield* extentOf("observeIn", "everywhere");
  const signatures = [controlled, observed].map((extent) =>
    typeof extent === "string" ? extent : extent.subdomain.signature,
  );
  return { controlled, observed, controlRules, key: JSON.stringify([signatures, controlRules]) };
}

/** The facets on which the rule holds, in full or in part. */
export function facetsOfRule(boundary: Boundary, rule: number): number[] {
  return [...boundary.facetRule.keys()].filter((facet) => {
    if (boundary.facetRule[facet] === rule) return true;
    const isShared = boundary.sharedFacets.get(facet)?.some((stretch) => stretch.rule === rule);
    return isShared && boundary.ruleOf(facet)?.kind !== "value";
  });
}

/** The unknowns of the nodes on these facets. */
export function dofsOfFacets({ space, dofs }: Discretization, facets: readonly number[]): number[] {
  const { facetNodes, nodesPerFacet } = space;
  return facets.flatMap((facet) => {
    const nodes = facetNodes.subarray(facet * nodesPerFacet, (facet + 1) * nodesPerFacet);
    return Array.from(nodes, (node) => dofs.ofNode[node]);
  });
}

function checkControlRule(problem: Discretization, rule: number): void {
  const { boundary, meshed } = problem;
  const key = `boundary[${rule}]`;
  const facets = facetsOfRule(boundary, rule);
  if (facets.length === 0) {
    const isIdle = [...boundary.idleRules, ...boundary.narrowRules].includes(rule);
    const isTaken = problem.space.mesh.boundary.side.some(
      (side, facet) =>
        boundary.ruleOf(facet) && namesSide(boundary.rules[rule].on, meshed.sides[side]),
    );
    throw new InputError(
      key,
      isTaken && !isIdle
        ? "earlier rules cover all of this side, and the first rule wins, so the control cannot act; move this rule ahead of them"
        : "the control has no edge to act through, and an axis or a periodic side has none; choose another side or a longer part, or refine the mesh",
    );
  }
  if (dofsOfFacets(problem, facets).every((dof) => boundary.isDirichlet[dof])) {
    throw new InputError(
      key,
      "value rules beside it fix every node of this side, so the control cannot act; lengthen it, or refine the mesh",
    );
  }
}

/** A boundary with α = 1 on the controlled sides, and 0 elsewhere. Undefined if there are none. */
export function controlledSides(
  { meshed, equation }: Discretization,
  { controlRules }: Reach,
): Boundary | undefined {
  if (controlRules.length === 0) return undefined;
  const one = readCoefficient("boundary", 1, new Map());
  const rules = equation.rules.map((rule, index) => ({
    ...rule,
    alpha: controlRules.includes(index) ? one : undefined,
  }));
  return new Boundary(meshed, rules);
}

/** ∮ v u over the controlled sides: the matrix of Robin's condition on that boundary. */
export function massOfSides(problem: Discretization, reach: Reach): Integral[] {
  return controlledSides(problem, reach)?.naturalConditions(0) ?? [];
}
