import { formatNumber } from "../../core/format.ts";
import type { TransportSummary } from "../../summary.ts";
import type { Discretization } from "../discretization.ts";
import type { MethodResult } from "../methods/method.ts";

/** A direct solve that leaves more than these has lost half its digits, or nearly all. */
const DOUBTFUL_RESIDUAL = 1e-8;
const FAILED_RESIDUAL = 1e-3;

/** How the run ended. A failure of the linear solver comes before one of the loop around it. */
export function summarizeSolver(
  { solverLog, warnings }: Discretization,
  result: MethodResult,
): TransportSummary["solver"] {
  const { residual } = result;
  const { systems, iterations } = solverLog;
  const isIterative = systems > 0;
  let { outcome } = solverLog;
  if (outcome === "converged" && result.converged === false) {
    outcome = result.time ? "divergence" : "iteration-limit";
  }
  if (!isIterative && residual > DOUBTFUL_RESIDUAL) {
    const left = formatNumber(residual, 2);
    warnings.set("residual", `The equations are nearly singular: a residual of ${left} remains.`);
    if (outcome === "converged" && residual > FAILED_RESIDUAL) outcome = "breakdown";
  }
  return {
    converged: outcome === "converged",
    outcome,
    iterations: result.iterations ?? (isIterative ? iterations : 1),
    residual,
    ...(isIterative && { linear: { systems, iterations } }),
  };
}
