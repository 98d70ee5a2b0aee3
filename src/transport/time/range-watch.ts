import { type Extremes, extremes, largestDifference } from "../../core/vectors.ts";
import { magnitude } from "../../formula/interval.ts";
import { physicalRange } from "../bounds.ts";
import type { ProblemData } from "../problem-data.ts";
import type { CoefficientTables } from "../transport-cell.ts";

/** A run has blown up when it exceeds what its data can explain by this factor. */
const BLOW_UP = 1000;
const NEAR_OVERFLOW = 1e100;

/** Holds the size of u against what its data explain. */
export class RangeWatch {
  /** The range of the initial and boundary values so far. */
  given: Extremes;
  private readonly problem: ProblemData;
  private readonly initial: Float64Array;
  private readonly isUnstable: boolean;
  private readonly stepCount: number;
  /** Infinite where the maximum principle gives no bound. An unstable run finds its own. */
  private explained: number | undefined;

  constructor(
    problem: ProblemData,
    tables: CoefficientTables,
    initial: Float64Array,
    isUnstable: boolean,
    stepCount: number,
  ) {
    this.problem = problem;
    this.initial = initial;
    this.isUnstable = isUnstable;
    this.stepCount = stepCount;
    this.given = extremes(initial);
    if (!isUnstable) this.explained = magnitude(physicalRange(problem, tables, this.given));
  }

  follow(values: Float64Array): "bounded" | "growing" | "blown up" {
    // The first step shows what sources and fluxes add; no stable run outgrows that for good.
    this.explained ??= largestDifference(this.initial, values) * Math.min(this.stepCount, 10);
    this.widenByDirichletValues(values);
    const size = magnitude(extremes(values));
    const expected = Math.max(magnitude(this.given), this.explained) || 1;
    if (!(size <= Math.min(BLOW_UP * expected, NEAR_OVERFLOW))) return "blown up";
    return this.isUnstable && size > 2 * magnitude(this.given) ? "growing" : "bounded";
  }

  private widenByDirichletValues(values: Float64Array): void {
    const { space, dofs, boundary } = this.problem;
    let { min, max } = this.given;
    for (const node of space.facetNodes) {
      const dof = dofs.ofNode[node];
      if (!boundary.isDirichlet[dof]) continue;
      min = Math.min(min, values[dof]);
      max = Math.max(max, values[dof]);
    }
    this.given = { min, max };
  }
}
