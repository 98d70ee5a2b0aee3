import type { Steps } from "../core/steps.ts";
import { addScaled, dot } from "../core/vectors.ts";
import { blockFactorCg } from "../linalg/krylov/block-factor-cg.ts";
import { bramblePasciak } from "../linalg/krylov/bramble-pasciak.ts";
import type { JudgedResult, JudgedRun, Verdict } from "../linalg/krylov/judged.ts";
import type { KrylovRun } from "../linalg/krylov/krylov.ts";
import { minres, type MinresState } from "../linalg/krylov/minres.ts";
import type { SaddlePointState } from "../linalg/krylov/saddle-point-cg.ts";
import { allocateFloats } from "../linalg/memory.ts";
import { identity, type Operator } from "../linalg/operator.ts";
import { norm } from "../linalg/residual.ts";
import type { Formulation } from "./formulation.ts";
import { partsOf } from "./optimality-system.ts";
import { blockDiagonal } from "./preconditioner.ts";
import type { IterativeSettings } from "./solver-table.ts";

/** γ in Â = γ diag(M̂, βM̂). It must lie below 1 by more than the error of the mass solves. */
const MASS_SCALING = 0.95;
/**
 * For P₃, Â must lie above A, and Ŝ below B Â⁻¹Bᵀ + C. No eigenvalue of Ŝ⁻¹S is below ½, so half of
 * Ŝ does that, less a margin for Â and for multigrid.
 */
export const P3_SCALINGS = { leading: 1.02, schur: 0.45 };
/** No eigenvalue of P⁻¹𝒜 lies nearer to 0 than (√3 − 1)/2, so the error is below 3η. */
const ERROR_PER_RESIDUAL = 3;
/** The recurrences are not asked to reduce η by more than this. It settles the case u = 0. */
const MIN_REDUCTION = 1e-14;
/** The recomputed η may be this many times the recurrence's, or this share of the first. */
const DRIFT = 3;
const ROUNDING_REDUCTION = 1e-11;

/**
 * MINRES or conjugate gradients on the optimality system. Without a preconditioner, `schurInverse`
 * serves only to judge the error. The solution is (y, u, p), but the iterates are the form's own.
 */
export function* iterate(
  form: Formulation,
  schurInverse: Operator,
  settings: IterativeSettings,
): KrylovRun {
  const run = settings.kind === "minres" ? runMinres : runConjugateGradients;
  const result = yield* run(form, schurInverse, settings);
  const solution = form.expand(result.solution);
  form.system.clearFixed(solution);
  return { ...result, solution, residual: form.system.relativeResidual(solution) };
}

function rhsOf(form: Formulation, stopping: IterativeSettings["stopping"]): Float64Array {
  const { system } = form;
  return form.rowsOf(stopping === "paper" ? system.rhsWithBoundaryValues() : system.rhs);
}

/** Remembers the first norm of a run, and gives each one as a share of it. */
class Reduction {
  private noted: number | undefined;

  get first(): number {
    return this.noted ?? 0;
  }

  of(length: number): number {
    this.noted ??= length;
    return this.noted === 0 ? 0 : length / this.noted;
  }
}

function* runMinres(
  form: Formulation,
  schurInverse: Operator,
  { schur, stopping, tolerance, maxIterations }: IterativeSettings,
): JudgedRun {
  const diagonal = blockDiagonal(form, schurInverse);
  const test = accuracyTest(form, diagonal, tolerance);
  const isPlain = schur === "none";
  const plainFirstEta = isPlain ? yield* test.measure(rhsOf(form, "accurate")) : 0;
  const reduction = new Reduction();

  function* judge({ solution, residualNorm }: MinresState): Steps<Verdict, undefined> {
    const residual = reduction.of(residualNorm);
    if (stopping === "paper") return { residual, isConverged: residual <= tolerance };
    if (!isPlain) {
      return { residual, isConverged: test.accepts(solution, residualNorm, reduction.first) };
    }
    const isConverged = residual <= tolerance && (yield* test.confirms(solution, plainFirstEta));
    return { residual, isConverged };
  }

  const preconditioner = isPlain ? identity : diagonal;
  const result = yield* minres(
    { operator: form.operator, preconditioner, rhs: rhsOf(form, stopping) },
    { judge, maxIterations },
  );
  if (stopping === "paper" || isPlain) return result;
  return yield* confirmed(result, test, reduction.first);
}

function* runConjugateGradients(
  form: Formulation,
  schurInverse: Operator,
  { kind, stopping, tolerance, maxIterations }: IterativeSettings,
): JudgedRun {
  const test = accuracyTest(form, blockDiagonal(form, schurInverse), tolerance);
  const reduction = new Reduction();

  function* judge(state: SaddlePointState): Steps<Verdict, undefined> {
    if (stopping === "paper") {
      const length = norm(state.preconditioned);
      return { residual: reduction.of(length), isConverged: length <= tolerance };
    }
    const eta = yield* test.measure(state.residual);
    const residual = reduction.of(eta);
    return { residual, isConverged: test.accepts(state.solution, eta, reduction.first) };
  }

  const saddlePoint = { ...form, rhs: rhsOf(form, stopping), schurInverse };
  const result = yield* kind === "bpcg"
    ? bramblePasciak({ ...saddlePoint, scaling: MASS_SCALING }, { judge, maxIterations })
    : blockFactorCg(saddlePoint, P3_SCALINGS, { judge, maxIterations });
  return stopping === "paper" ? result : yield* confirmed(result, test, reduction.first);
}

/** The true residual has the last word. A recurrence may also break down because it has arrived. */
function* confirmed(
  result: JudgedResult,
  test: ReturnType<typeof accuracyTest>,
  firstEta: number,
): Steps<JudgedResult, undefined> {
  const { solution, outcome } = result;
  if (outcome !== "converged" && outcome !== "breakdown") return result;
  if (yield* test.confirms(solution, firstEta)) return { ...result, outcome: "converged" };
  return outcome === "converged" ? { ...result, outcome: "stagnation" } : result;
}

/**
 * The accurate stopping rule, 3η ≤ tol · min(‖y‖, √β‖u‖) with η = √(r·P⁻¹r). The error in the norm
 * of P counts u with the weight √β, which is why a mere fall of η says little about the control.
 */
function accuracyTest(form: Formulation, preconditioner: Operator, tolerance: number) {
  const { system } = form;
  const preconditioned = allocateFloats(form.leadingSize + system.size);
  const wholeState = allocateFloats(system.size);

  function allowedEta(solution: Float64Array): number {
    const { state, control } = partsOf(form.expand(solution), system.size);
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
    if (firstEta === 0) return system.relativeResidual(form.expand(solution)) === 0;
    const eta = yield* measure(form.rowsOf(system.residualOf(form.expand(solution))));
    return eta <= Math.max(DRIFT * allowedEta(solution), ROUNDING_REDUCTION * firstEta);
  }
  return { measure, accepts, confirms };
}
