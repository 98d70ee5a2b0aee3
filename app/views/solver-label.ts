import type { SolverSpec } from "../../src/scenario/scenario.ts";
import { preconditionerOf, solverOf, withDefaults } from "../../src/transport/solvers/table.ts";

/** "GMRES(30), ILU(0)" */
export function solverLabel(spec: SolverSpec): string {
  const { label } = solverOf(spec);
  if (spec.kind === "direct") return label;
  const { preconditioner, restart } = withDefaults(spec);
  const name = restart === "never" || spec.kind === "bicgstab" ? label : `${label}(${restart})`;
  return preconditioner === "none"
    ? `${name}, unpreconditioned`
    : `${name}, ${preconditionerOf(preconditioner).label}`;
}
