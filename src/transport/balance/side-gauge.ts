import { addScaled } from "../../core/vectors.ts";
import type { SideFluxes } from "../../problem/fluxes.ts";
import { changesInRun } from "../equation.ts";
import { freezeAt } from "../nonlinear/nodal-field.ts";
import type { ProblemData } from "../problem-data.ts";
import type { State } from "../time/step-error.ts";
import { Conduction } from "./conduction.ts";
import type { Equations } from "./equations.ts";
import { outwardWindAt } from "./facet-coefficients.ts";
import { Reactions } from "./reactions.ts";
import { againstShapes, type SideFacet, sideFacetsOf } from "./side-facets.ts";

/** Called with k ∂u/∂n + α u = g at a point of a facet, and that point's weight for one unknown. */
export type NaturalVisitor = (
  facet: number,
  dof: number,
  weight: number,
  alpha: number,
  g: number,
) => void;

/** Goes through the Neumann and Robin conditions with the very points that the system has used. */
export type NaturalWalk = (state: State, visit: NaturalVisitor) => void;

/** For each facet, an integral against the shape function of each of its nodes. */
type FacetForm = readonly number[][];

function finiteElementWalk({ boundary, dofs }: ProblemData): NaturalWalk {
  return ({ time }, visit) =>
    boundary.forEachNaturalPoint(time, ({ facet, nodes, value, weight }, q, alpha, g) => {
      value[q].forEach((shape, i) => {
        if (shape !== 0) visit(facet, dofs.ofNode[nodes[i]], weight[q] * shape, alpha, g);
      });
    });
}

/** Remembers a function's first result, unless the function `varies`. */
function keptUnless<Result>(varies: boolean, find: (state: State) => Result) {
  let kept: Result | undefined;
  return varies ? find : (state: State): Result => (kept ??= find(state));
}

/** Measures the parts of ∮ (w·n) u − k ∂u/∂n. Each comes as a list with a number for each side. */
export class SideGauge {
  private readonly problem: ProblemData;
  private readonly facets: readonly SideFacet[];
  private readonly fixedFacets: readonly SideFacet[];
  private readonly conduction: Conduction;
  private readonly reactions: Reactions;
  /** ∮ (w·n) N */
  private readonly windForm: (state: State) => FacetForm;
  /** ∮ α N and ∮ g N */
  private readonly naturalForms: (state: State) => { alpha: FacetForm; g: FacetForm };

  constructor(problem: ProblemData, walk = finiteElementWalk(problem)) {
    const { meshed, boundary, equation, wind, cache } = problem;
    const facets = cache.get("side facets", meshed.key, () => sideFacetsOf(meshed));
    this.problem = problem;
    this.facets = facets;
    this.fixedFacets = facets.filter(({ index }) => boundary.ruleOf(index)?.kind === "value");
    this.conduction = new Conduction(problem);
    this.reactions = new Reactions(this.fixedFacets, this.conduction);

    const windForm = ({ time, values }: State): FacetForm => {
      freezeAt(problem, values);
      return facets.map((facet) =>
        againstShapes(facet.points, (point) => outwardWindAt(problem, { facet, point, time })),
      );
    };
    this.windForm = equation.wind.some(changesInRun)
      ? windForm
      : (state) => cache.get("wind through sides", wind.key, () => windForm(state));

    const naturalVaries = equation.rules.some(
      ({ kind, value, alpha }) =>
        kind !== "value" && (changesInRun(value) || (alpha && changesInRun(alpha))),
    );
    this.naturalForms = keptUnless(naturalVaries, (state) => {
      freezeAt(problem, state.values);
      const [alphas, gs] = [0, 1].map(() => facets.map(({ dofs }) => dofs.map(() => 0)));
      walk(state, (facet, dof, weight, alpha, g) => {
        const node = facets[facet].dofs.indexOf(dof);
        alphas[facet][node] += weight * alpha;
        gs[facet][node] += weight * g;
      });
      return { alpha: alphas, g: gs };
    });
  }

  none(): Float64Array {
    return new Float64Array(this.problem.meshed.sides.length);
  }

  /** ∮ (w·n) u */
  carried(state: State): Float64Array {
    return this.applied(this.windForm(state), state.values);
  }

  /** ∮ α u − g, which is what diffuses out through Neumann and Robin sides. */
  prescribed({ states, loads }: Pick<Equations, "states" | "loads">): Float64Array {
    const sums = this.none();
    for (const state of states)
      addScaled(sums, state.duration, this.applied(this.naturalForms(state).alpha, state.values));
    for (const load of loads)
      addScaled(sums, -load.duration, this.applied(this.naturalForms(load).g));
    return sums;
  }

  /** What diffuses out through fixed sides. */
  reacted(equations: Equations): Float64Array {
    const sums = this.none();
    this.reactions.addTo(sums, equations);
    return sums;
  }

  /** The same by the gradient, for a state that solves no equations: the start of a run. */
  conducted(state: State): Float64Array {
    const sums = this.none();
    for (const facet of this.fixedFacets)
      for (const part of this.conduction.through(facet, state)) sums[facet.side] += part;
    return sums;
  }

  /** The whole flux of a state, given what diffuses out through its fixed sides. */
  total(state: State, reacted: Float64Array): Float64Array {
    const states = [{ ...state, duration: 1 }];
    const sums = this.carried(state);
    addScaled(sums, 1, this.prescribed({ states, loads: states }));
    addScaled(sums, 1, reacted);
    return sums;
  }

  byName(bySide: Float64Array): SideFluxes {
    const meshedSides = new Set(this.facets.map(({ side }) => side));
    const { sides } = this.problem.meshed;
    return Object.fromEntries(
      sides.flatMap(({ name }, side) => (meshedSides.has(side) ? [[name, bySide[side]]] : [])),
    );
  }

  /** Without values, the form is applied to u = 1. */
  private applied(form: FacetForm, values?: Float64Array): Float64Array {
    const sums = this.none();
    this.facets.forEach(({ side, dofs }, facet) => {
      for (let i = 0; i < dofs.length; i++) sums[side] += form[facet][i] * (values?.[dofs[i]] ?? 1);
    });
    return sums;
  }
}
