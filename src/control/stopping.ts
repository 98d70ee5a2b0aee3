import type { Steps } from "../core/steps.ts";
import { addScaled, dot } from "../core/vectors.ts";
import { allocateFloats } from "../linalg/memory.ts";
import type { Operator } from "../linalg/operator.ts";
import { type OptimalitySystem, partsOf } from "./optimality-system.ts";

/** No eigenvalue of P⁻¹𝒜 lies nearer to 0 than (√3 − 1)/2, so the error is below 3η. */
const ERROR_PER_RESIDUAL = 3;
/** The recurrences are not asked to reduce η by more than this. It settles the case u = 0. */
const MIN_REDUCTION = 1e-14;
/** The recomputed η may be this many times the recurrence's, or this share of the first. */
const DRIFT = 3;
const ROUNDING_REDUCTION = 1e-11;

/**
 * The accurate stopping rule, 3η ≤ tol · min(‖y‖, √β‖u‖) with η = √(r·P⁻¹r). The error in the norm
 * of P counts u with the weight √β, which is why a mere fall of η says little about the control.
 */
export function accuracyTest(
  system: OptimalitySystem,
  preconditioner: Operator,
  tolerance: number,
) {
  const preconditioned = allocateFloats(system.rhs.length);
  const wholeState = allocateFloats(system.size);

  function allowedEta(solution: Float64Array): number {
    const { state, control } = partsOf(solution, system.size);
    wholeState.set(state);
    addScaled(wholeState, 1, system.prepared.problem.dirichletValues);
    const weightedControl = Math.sqrt(system.beta) * system.l2Norm(control);
    const smaller = Math.min(system.l2Norm(wholeState), weightedControl);
    return (tolerance * smaller) / ERROR_PER_RESIDUAL;
  }

  /** η of a residual. */
  function* measure(residual: Float64Array): Steps<number, undefined> {
    yield* preconditioner(residual, preconditioned);
    return Math.sqrt(Math.max(0, dot(residual, preconditioned)));
  }

  function accepts(solution: Float64Array, eta: number, firstEta: number): boolean {
    return eta <= Math.max(allowedEta(solution), MIN_REDUCTION * firstEta);
  }

  /** The same with the true residual, from which a recurrence can drift away. */
  function* confirms(solution: Float64Array, firstEta: number): Steps<boolean, undefined> {
    // Squares of very small data vanish, and then η says nothing.
    if (firstEta === 0) return system.relativeResidual(solution) === 0;
    const eta = yield* measure(system.residualOf(solution));
    return eta <= Math.max(DRIFT * allowedEta(solution), ROUNDING_REDUCTION * firstEta);
  }
  return { measure, accepts, confirms };
}
