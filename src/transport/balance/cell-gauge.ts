import type { Steps } from "../../core/steps.ts";
import { dot } from "../../core/vectors.ts";
import { forEachCell } from "../../fem/assemble.ts";
import { NEGLIGIBLE_SHARE } from "../../problem/balance-terms.ts";
import type { Discretization } from "../discretization.ts";
import { changesInRun, sourceFormulas } from "../equation.ts";
import { freezeAt } from "../nonlinear/nodal-field.ts";
import { totalStrength } from "../point-sources.ts";
import type { State } from "../time/step-error.ts";

/** The equation's terms, tested with v = 1. Diffusion then drops out. */
export interface CellForms {
  /** ∫ f, and the sum of the point sources. */
  readonly source: number;
  readonly pointSources: number;
  /** ∫ s N and ∫ w·∇N, for each unknown. */
  readonly absorption: Float64Array;
  readonly convection: Float64Array;
}

function* formsAt(problem: Discretization, { time, values }: State): Steps<CellForms> {
  const { assembler, dofs } = problem;
  freezeAt(problem, values);
  const cell = yield* assembler.cellAt(time);
  const absorption = new Float64Array(dofs.count);
  const convection = new Float64Array(dofs.count);
  let whole = 0;
  yield* forEachCell(cell, () => {
    whole += cell.integrate(cell.source);
    for (const load of cell.tables.pointLoads?.get(cell.index) ?? []) whole += load;
    for (let q = 0; q < cell.pointCount; q++) {
      for (let i = 0; i < dofs.perCell; i++) {
        const dof = dofs.ofCell[cell.index * dofs.perCell + i];
        absorption[dof] += cell.weight[q] * cell.absorption[q] * cell.value[q][i];
        convection[dof] += cell.weight[q] * cell.windDerivative[q][i];
      }
    }
  });
  // The table of f holds the point sources that lie inside cells, so they are taken out again.
  const pointSources = totalStrength(problem.equation.pointSources, time);
  const isRounding = Math.abs(whole - pointSources) <= NEGLIGIBLE_SHARE * Math.abs(pointSources);
  const source = isRounding ? 0 : whole - pointSources;
  return { source, pointSources, absorption, convection };
}

/** Measures what happens within the domain, with the quadrature that the system has used. */
export class CellGauge {
  private readonly problem: Discretization;
  private readonly varies: boolean;
  private kept: { state: State; forms: CellForms } | undefined;

  constructor(problem: Discretization) {
    const { absorption, wind } = problem.equation;
    this.problem = problem;
    this.varies = [...sourceFormulas(problem.equation), absorption, ...wind].some(changesInRun);
  }

  *sources(state: State): Steps<Pick<CellForms, "source" | "pointSources">> {
    return yield* this.forms(state);
  }

  /** ∫ s u and ∫ w·∇u */
  *losses(state: State): Steps<{ absorbed: number; convected: number }> {
    const { absorption, convection } = yield* this.forms(state);
    return { absorbed: dot(absorption, state.values), convected: dot(convection, state.values) };
  }

  private *forms(state: State): Steps<CellForms> {
    const known = this.kept?.state;
    const hasOtherValues = this.problem.nonlinear && known?.values !== state.values;
    if (!this.kept || (this.varies && (known?.time !== state.time || hasOtherValues)))
      this.kept = { state, forms: yield* formsAt(this.problem, state) };
    return this.kept.forms;
  }
}

export type CellMeasures = Pick<CellGauge, "sources" | "losses">;
