import { formatNumber } from "../../core/format.ts";
import { maximumNorm } from "../../linalg/residual.ts";
import { multiply } from "../../linalg/sparse.ts";
import type { TransportSummary } from "../../problem/summary.ts";
import type { Discretization } from "../discretization.ts";
import type { MethodResult } from "../methods/method.ts";

/** A direct solve that leaves more than these has lost half its digits, or nearly all. */
const DOUBTFUL_RESIDUAL = 1e-8;
const FAILED_RESIDUAL = 1e-3;

/** An answer this many times what its data explain is mostly rounding, whatever its residual. */
const MAX_AMPLIFICATION = 1e13;

/** ‖A‖‖u‖ / ‖b‖, a lower bound on the condition number. The given values count as data. */
function amplification(
  { boundary, dirichletValues }: Discretization,
  { matrix, values }: MethodResult,
): number {
  const largestEntry = maximumNorm(matrix.values);
  const load = multiply(matrix, values);
  for (let row = 0; row < load.length; row++) {
    if (boundary.isDirichlet[row]) load[row] = largestEntry * dirichletValues[row];
  }
  return (largestEntry * maximumNorm(values)) / maximumNorm(load);
}

/** How the run ended. A failure of the linear solver comes before one of the loop around it. */
export function summarizeSolver(
  problem: Discretization,
  result: MethodResult,
): TransportSummary["solver"] {
  const { warnings, dirichletValues } = problem;
  const solverLog = problem.solver.log;
  const { residual } = result;
  const { systems, iterations } = solverLog;
  const isIterative = systems > 0;
  let { outcome } = solverLog;
  if (outcome === "converged" && result.converged === false) {
    outcome = result.outcome ?? (result.time ? "divergence" : "iteration-limit");
  }
  if (!isIterative && !result.newton && residual > DOUBTFUL_RESIDUAL) {
    const left = formatNumber(residual, 2);
    warnings.set("residual", `The equations are nearly singular: a residual of ${left} remains.`);
    if (outcome === "converged" && residual > FAILED_RESIDUAL) outcome = "breakdown";
  }
  // The matrix is not applied to an answer that stays near its given values.
  const isSuspect =
    !result.time &&
    !result.newton &&
    maximumNorm(result.values) > 1e6 * maximumNorm(dirichletValues);
  if (outcome === "converged" && isSuspect && amplification(problem, result) > MAX_AMPLIFICATION) {
    warnings.set(
      "residual",
      "The equations are singular to rounding, so this answer means nothing. Add diffusion or absorption.",
    );
    outcome = "breakdown";
  }
  return {
    converged: outcome === "converged",
    outcome,
    iterations: result.iterations ?? (isIterative ? iterations : 1),
    residual,
    ...(isIterative && { linear: { systems, iterations } }),
  };
}
