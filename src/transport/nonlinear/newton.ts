import { InputError } from "../../core/input-error.ts";
import type { Steps } from "../../core/steps.ts";
import { addScaled, isAllFinite, spanOf } from "../../core/vectors.ts";
import type { SolutionSlot, Stray } from "../../formula/solution.ts";
import { maximumNorm, norm } from "../../linalg/residual.ts";
import { multiply, type SparseMatrix } from "../../linalg/sparse.ts";
import type { Solving } from "../../problem/events.ts";
import type { LinearSolver } from "../solvers/linear-solver.ts";
import type { OperatorWeights, SystemSolver } from "../solvers/system.ts";
import { type Equations, type Iterate, iterateAt, jacobianAt } from "./equations.ts";

/** The iteration ends with a correction of at most this share of u. */
export const NEWTON_TOLERANCE = 1e-10;
/** Or with a residual of this backward error, which is rounding. */
const ROUNDING = 1e-15;
/** One that no step improves is rounding too if it is this small, or once it has fallen so far. */
const NEAR_ROUNDING = { backwardError: 1e-14, afterFall: 1e-10, fall: 1e-6 };
/** A Jacobian serves again if it promises to finish within so many iterations. */
const MAX_REUSES = 3;

export interface NewtonSettings {
  readonly maxIterations: number;
  /** The least share of a correction that the line search tries. */
  readonly minDamping: number;
  /** How far u may stray from the values at which the formulas make sense. */
  readonly maxStray: number;
  /** If set, it suffices that the correction falls by this factor. */
  readonly reduction?: number;
  /** Whether a Jacobian may serve while it converges fast, and not only for the last iteration. */
  readonly reusesJacobian?: boolean;
  readonly regularize?: (jacobian: SparseMatrix, here: Iterate) => void;
  readonly onIterate?: (iterate: Iterate, before: Iterate) => Solving<void>;
}

export interface CheckedIterate extends Iterate {
  readonly stray?: Stray;
}

export interface NewtonOutcome {
  /** Undefined if the equations make no sense at the start. */
  readonly last: CheckedIterate | undefined;
  readonly converged: boolean;
  readonly iterations: number;
  /** If rounding has ended the iteration: the size of the correction that it could not settle. */
  readonly doubt?: number;
}

interface SearchLimits extends Pick<NewtonSettings, "minDamping" | "maxStray"> {
  /** The residual may grow by this factor at most. */
  readonly maxRise: number;
}

interface Move {
  readonly iterate: CheckedIterate;
  /** The next correction by the same Jacobian, if it has been found. */
  readonly correction?: Float64Array;
}

/** The size against which a stray is measured: the range of u, or else u itself. */
export function rangeOf(values: Float64Array): number {
  return spanOf(values) || maximumNorm(values);
}

/** Newton's method with a line search, for the equations of one problem. */
export class Newton {
  /** Over all of its solves. */
  iterations = 0;
  /** Why the latest iterate that made no sense did not. */
  obstacle: InputError | undefined;
  private factored?: { jacobian: SparseMatrix; solver: SystemSolver; weights: OperatorWeights };
  private readonly linear: LinearSolver;
  private readonly solution: SolutionSlot;

  constructor(linear: LinearSolver, solution: SolutionSlot) {
    this.linear = linear;
    this.solution = solution;
  }

  /** Solves with the last Jacobian. */
  get solver(): SystemSolver | undefined {
    const { factored } = this;
    return this.linear.log.lastSystem?.matrix === factored?.jacobian ? factored?.solver : undefined;
  }

  /** `start` holds the given values. If it converges, the coefficients stay frozen at the result. */
  *solve(
    equations: Equations,
    start: Float64Array,
    settings: NewtonSettings,
  ): Solving<NewtonOutcome> {
    const first = yield* this.check(equations, start, settings.maxStray);
    if (!first) return { last: undefined, converged: false, iterations: 0 };
    const { mass, steady } = equations.operatorWeights;
    const weights = this.factored?.weights;
    const mayReuse = settings.reusesJacobian && weights?.mass === mass && weights.steady === steady;
    let here = first;
    let correction = mayReuse ? yield* this.correctionAt(here) : undefined;
    let reduced: number | undefined;
    let iterations = 0;

    while (iterations < settings.maxIterations) {
      const isFresh = !correction;
      if (isFresh && (yield* this.linearize(equations, here, settings.regularize)))
        correction = yield* this.correctionAt(here);
      const size = correction ? maximumNorm(correction) : Infinity;
      reduced ??= correction && size * (settings.reduction ?? 0);
      const enough = Math.max(NEWTON_TOLERANCE * maximumNorm(here.values), reduced ?? 0);
      const isSettled = isNearRounding(here, first);
      // A shorter step is no use with an old Jacobian, nor against rounding.
      const minDamping = isFresh && !isSettled ? settings.minDamping : 1;
      const limits = { minDamping, maxStray: settings.maxStray, maxRise: isSettled ? 2 : Infinity };
      const move: Move | undefined =
        correction && (yield* this.search(equations, here, correction, enough, limits));
      if (!move && !isFresh) {
        correction = undefined;
        continue;
      }
      if (!move) {
        if (isSettled) yield* equations.frozenAt(here.values);
        return { last: here, converged: isSettled, iterations, doubt: size };
      }

      iterations++;
      this.iterations++;
      if (settings.onIterate) yield* settings.onIterate(move.iterate, here);
      here = move.iterate;
      if (size <= enough || here.backwardError <= ROUNDING)
        return { last: here, converged: true, iterations };
      const next = move.correction ?? (yield* this.correctionAt(here));
      const isPromising = settings.reusesJacobian
        ? sizeAfter(MAX_REUSES, next, size) <= enough
        : sizeAfter(1, next, size) <= ROUNDING * maximumNorm(here.values);
      correction = isPromising ? next : undefined;
    }
    return { last: here, converged: false, iterations };
  }

  /** Undefined if the equations make no sense there. */
  *check(
    equations: Equations,
    values: Float64Array,
    maxStray: number,
  ): Steps<CheckedIterate | undefined> {
    this.clearStray();
    try {
      const iterate = yield* iterateAt(equations, values);
      const { stray } = this.solution;
      if (stray && stray.distance > maxStray) throw stray.refusal();
      return { ...iterate, stray };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.obstacle = error;
      return undefined;
    }
  }

  /** Factors the Jacobian, and tells whether that could be done. */
  *linearize(
    equations: Equations,
    here: Iterate,
    regularize?: NewtonSettings["regularize"],
  ): Steps<boolean> {
    const { isDirichlet, positions, operatorWeights } = equations;
    this.factored = undefined;
    try {
      const jacobian = yield* jacobianAt(equations, here);
      regularize?.(jacobian, here);
      const solver = yield* this.linear.factor(jacobian, isDirichlet, positions, operatorWeights);
      this.factored = { jacobian, solver, weights: operatorWeights };
      return true;
    } catch (error) {
      // Another iterate cannot mend what the solver's settings are refused for.
      if (!(error instanceof InputError) || error.key.startsWith("solver")) throw error;
      return false;
    }
  }

  /** δ in J δ = b − A u, with the given values moving by `shift`. Undefined if it was not found. */
  *correctionAt(
    { residual }: Iterate,
    shift: Float64Array = new Float64Array(residual.length),
  ): Solving<Float64Array | undefined> {
    // The correction before is a worse guess than zero.
    this.linear.log.lastSolution = undefined;
    const found = this.solver && (yield* this.solver.solve(residual, shift));
    return found && found.residual < 0.5 && isAllFinite(found.values) ? found.values : undefined;
  }

  /** Has the log hold the last system in the form J u′ = J u, whose solution is the result itself. */
  noteResult({ isDirichlet }: Equations, values: Float64Array): void {
    if (!this.factored) return;
    this.linear.log.lastAsked = {
      load: multiply(this.factored.jacobian, values),
      dirichletValues: values.map((value, row) => (isDirichlet[row] ? value : 0)),
    };
  }

  /**
   * Halves a correction until it makes progress: the residual falls, or else the next correction by
   * the same Jacobian does (Deuflhard's test, which lets a steep front move).
   */
  private *search(
    equations: Equations,
    here: Iterate,
    correction: Float64Array,
    enough: number,
    { minDamping, maxStray, maxRise }: SearchLimits,
  ): Solving<Move | undefined> {
    const isLast = maximumNorm(correction) <= enough;
    for (let damping = 1; damping >= minDamping; damping /= 2) {
      const values = here.values.slice();
      addScaled(values, damping, correction);
      const iterate = yield* this.check(equations, values, maxStray);
      if (!iterate) continue;
      const fall = 1 - damping / 2;
      const ratio = norm(iterate.residual) / norm(here.residual);
      if (isLast || ratio < fall) return { iterate };
      if (ratio > maxRise) continue;
      const next = yield* this.correctionAt(iterate);
      if (next && norm(next) < fall * norm(correction)) return { iterate, correction: next };
    }
    return undefined;
  }

  private clearStray(): void {
    this.solution.stray = undefined;
  }
}

function isNearRounding(here: Iterate, first: Iterate): boolean {
  const hasFallen = norm(here.residual) <= NEAR_ROUNDING.fall * norm(first.residual);
  return here.backwardError <= NEAR_ROUNDING[hasFallen ? "afterFall" : "backwardError"];
}

/** What is left of a correction after more iterations with an old Jacobian, at their rate so far. */
function sizeAfter(
  iterations: number,
  correction: Float64Array | undefined,
  before: number,
): number {
  const size = correction ? maximumNorm(correction) : Infinity;
  return size * (size / before) ** iterations;
}
