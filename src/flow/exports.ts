import { InputError } from "../core/input-error.ts";
import type { FlowScenario } from "../scenario/flow-spec.ts";

/** A flow may run for long, so a format that it cannot fill is refused before it starts. */
export function refuseMissingHistory(scenario: FlowScenario, format: string): void {
  const { time, method, problem } = scenario;
  const isOneSystem = method.kind === "stokes" && !time && !problem.depth;
  if (format === "changes") {
    const remedy = time ? "export its series" : "export its residuals";
    throw new InputError("method", `a flow is stepped, and has no nonlinear iterates; ${remedy}`);
  }
  if (format === "residuals" && time) {
    throw new InputError("time", "a flow in time has no residual to bring down; export its series");
  }
  if (format === "residuals" && isOneSystem) {
    const reason = "steady Stokes flow is solved at once, so there are no residuals";
    throw new InputError("method", `${reason}; choose the fractional step`);
  }
  if (format === "series" && !time) {
    throw new InputError(
      "time",
      "a steady flow has no series; add a time, or export its residuals",
    );
  }
}
