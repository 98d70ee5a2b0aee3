import { type Extremes, extremes, largestDifference } from "../../core/vectors.ts";
import { magnitude } from "../../formula/interval.ts";
import { physicalRange } from "../bounds.ts";
import type { ProblemData } from "../problem-data.ts";
import type { CoefficientTables } from "../transport-cell.ts";

/** A run has blown up when it exceeds what its data can explain by this factor. */
const BLOW_UP = 1000;
const NEAR_OVERFLOW = 1e100;

/** Holds the size of u against what its data explain. */
export function watchRange(
  problem: ProblemData,
  tables: CoefficientTables,
  initial: Float64Array,
  isUnstable: boolean,
  stepCount: number,
) {
  const { space, dofs, boundary } = problem;
  /** The range of the initial, boundary and dabbed values so far. */
  const given = { ...extremes(initial) };
  /** Infinite where the maximum principle gives no bound. An unstable run finds its own. */
  let explained = isUnstable ? undefined : magnitude(physicalRange(problem, tables, given));

  function follow(values: Float64Array): "bounded" | "growing" | "blown up" {
    // The first step shows what sources and fluxes add; no stable run outgrows that for good.
    explained ??= largestDifference(initial, values) * Math.min(stepCount, 10);
    for (const node of space.facetNodes) {
      const dof = dofs.ofNode[node];
      if (!boundary.isDirichlet[dof]) continue;
      given.min = Math.min(given.min, values[dof]);
      given.max = Math.max(given.max, values[dof]);
    }
    const size = magnitude(extremes(values));
    const expected = Math.max(magnitude(given), explained) || 1;
    if (!(size <= Math.min(BLOW_UP * expected, NEAR_OVERFLOW))) return "blown up";
    return isUnstable && size > 2 * magnitude(given) ? "growing" : "bounded";
  }

  function admit({ min, max }: Extremes): void {
    given.min = Math.min(given.min, min);
    given.max = Math.max(given.max, max);
  }
  return { given, follow, admit };
}
