import { addScaled } from "../../core/vectors.ts";
import type { SideFluxes } from "../../problem/fluxes.ts";
import { NO_RULE } from "../../problem/rule-placement.ts";
import { changesInRun } from "../equation.ts";
import { freezeAt } from "../nonlinear/nodal-field.ts";
import type { ProblemData } from "../problem-data.ts";
import type { State } from "../time/step-error.ts";
import { Conduction } from "./conduction.ts";
import type { Equations } from "./equations.ts";
import { outwardWindAt } from "./facet-coefficients.ts";
import { Reactions } from "./reactions.ts";
import { againstShapes, lineFacetsOf, type SideFacet, sideFacetsOf } from "./side-facets.ts";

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
  readonly facets: readonly SideFacet[];
  private readonly problem: ProblemData;
  private readonly fixedFacets: readonly SideFacet[];
  private readonly measuredSides: ReadonlySet<number>;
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
    const hasFixedLines = boundary.lineRule.some((rule) => rule !== NO_RULE);
    const lines = hasFixedLines
      ? cache.get("line facets", meshed.key, () => lineFacetsOf(meshed))
      : [];
    this.fixedFacets = [
      ...facets.filter(({ index }) => boundary.ruleOf(index)?.kind === "value"),
      ...lines.filter(({ index }) => boundary.lineRule[index] !== NO_RULE),
    ];
    this.measuredSides = new Set([...facets, ...this.fixedFacets].map(({ side }) => side));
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
    const sums = this.conductedAcrossSeams(state);
    for (const facet of this.fixedFacets)
      for (const part of this.conduction.through(facet, state)) sums[facet.side] += part;
    return sums;
  }

  /** What diffuses through periodic sides, by the mean of the gradients on the two. */
  conductedAcrossSeams(state: State): Float64Array {
    const sums = this.none();
    const onSeams = this.facets.slice(this.problem.space.mesh.boundary.count);
    onSeams.forEach((facet, i) => {
      const facing = onSeams[i % 2 === 0 ? i + 1 : i - 1];
      for (const part of this.conduction.through(facet, state)) {
        sums[facet.side] += part / 2;
        sums[facing.side] -= part / 2;
      }
    });
    return sums;
  }

  /** The whole flux of a state, given what diffuses out through its fixed and its periodic sides. */
  total(state: State, reacted: Float64Array): Float64Array {
    const states = [{ ...state, duration: 1 }];
    const sums = this.carried(state);
    addScaled(sums, 1, this.prescribed({ states, loads: states }));
    addScaled(sums, 1, reacted);
    return sums;
  }

  byName(bySide: Float64Array): SideFluxes {
    const { sides } = this.problem.meshed;
    return Object.fromEntries(
      sides.flatMap(({ name }, side) =>
        this.measuredSides.has(side) ? [[name, bySide[side]]] : [],
      ),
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
