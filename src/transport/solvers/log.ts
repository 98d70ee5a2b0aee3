import type { KrylovOutcome, KrylovResult } from "../../linalg/krylov/krylov.ts";
import type { ConstrainedSystem } from "./system.ts";

/** Entry i belongs to iteration i, and entry 0 to the first guess. */
export interface ResidualHistory {
  readonly residuals: number[];
  /** Time spent on this system so far, with the preconditioner's set-up, and without watching. */
  readonly milliseconds: number[];
}

/** What the linear solver has done for one scenario, over all of its systems. */
export class SolverLog {
  /** The systems that were solved iteratively, and their iterations in all. */
  systems = 0;
  iterations = 0;
  /** That of the first system that failed, if one did. */
  outcome: KrylovOutcome = "converged";
  /** That of the first system that took an iteration. */
  history: ResidualHistory = { residuals: [], milliseconds: [] };
  /** The free unknowns of the last solution, from which the next solve starts. */
  lastSolution: Float64Array | undefined;
  lastSystem: ConstrainedSystem | undefined;
  /** What the method last had it solved for. Side calculations do not count. */
  lastAsked: { readonly load: Float64Array; readonly dirichletValues: Float64Array } | undefined;

  /** The size of the last system; 0 if there was none, as in an explicit scheme. */
  get freeUnknowns(): number {
    const isDirichlet = this.lastSystem?.isDirichlet ?? new Uint8Array(0);
    return isDirichlet.length - isDirichlet.reduce((count, flag) => count + flag, 0);
  }

  record({ solution, iterations, outcome }: KrylovResult): void {
    this.systems++;
    this.iterations += iterations;
    this.lastSolution = solution;
    if (this.outcome === "converged") this.outcome = outcome;
  }
}
