import type { KrylovOutcome } from "../linalg/krylov/krylov.ts";
import type { ControlSolverSpec, SchurKind } from "../scenario/control-spec.ts";

/** J = misfit + effort */
export interface CostParts {
  /** ½‖y − ŷ‖² */
  readonly misfit: number;
  /** ½β‖u‖² */
  readonly effort: number;
}

/** Which approximation was used, and why. */
export interface SchurReport {
  readonly kind: Exclude<SchurKind, "automatic">;
  readonly reason: string;
  /** With multigrid: the V-cycles of each solve, and the estimate of ‖I − V L‖₂. */
  readonly cycles?: number;
  readonly cycleError?: number;
}

export interface ControlSolverSummary {
  /** The solver that gave the answer. If another was asked for, `reason` says why. */
  readonly kind: ControlSolverSpec["kind"];
  readonly reason?: string;
  readonly converged: boolean;
  readonly outcome: KrylovOutcome;
  /** The direct solver takes 1, and with bounds one for each factorization. */
  readonly iterations: number;
  /** ‖b − 𝒜x‖₂ / ‖b‖₂ of the optimality system, recomputed at the end. */
  readonly residual: number;
  readonly schur?: SchurReport;
}

/** The nodes at each bound after one iteration, and how many changed in it. */
export interface ActiveSetStep {
  readonly kind: "active-set" | "interior-point";
  readonly atLower: number;
  readonly atUpper: number;
  readonly changed: number;
}

/** The nodes at which the control is at a bound. */
export interface ActiveSetSummary extends Pick<ActiveSetStep, "atLower" | "atUpper"> {
  /** Of the area, or the length, on which the control acts. */
  readonly share: number;
  readonly history: readonly ActiveSetStep[];
}

export interface CostSummary {
  readonly beta: number;
  /** J, the sum of its parts. */
  readonly cost: number;
  readonly costParts: CostParts;
  /** Set if the control has bounds. */
  readonly activeSet?: ActiveSetSummary;
}
