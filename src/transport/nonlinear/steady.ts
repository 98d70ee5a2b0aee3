import { formatCount, formatNumber } from "../../core/format.ts";
import { progress, type Steps } from "../../core/steps.ts";
import { clamp, largestDifference } from "../../core/vectors.ts";
import type { LinearSystem } from "../../fem/assemble.ts";
import { givenRange } from "../../fem/constraints.ts";
import { mass } from "../../fem/forms.ts";
import { maximumNorm, norm } from "../../linalg/residual.ts";
import { entryIndex, type SparseMatrix } from "../../linalg/sparse.ts";
import type { Solving } from "../../problem/events.ts";
import type { NewtonSummary } from "../../problem/newton-summary.ts";
import type { NonlinearSummary } from "../../problem/summary.ts";
import { physicalRange } from "../bounds.ts";
import type { Discretization } from "../discretization.ts";
import { supplyDependsOnSolution } from "../equation.ts";
import { frameOf } from "../frame.ts";
import type { MethodResult } from "../methods/method.ts";
import type { Solution } from "../solvers/linear-solver.ts";
import { STEADY } from "../solvers/system.ts";
import type { TransportCell } from "../transport-cell.ts";
import { addToDiagonal, type Equations, type Iterate } from "./equations.ts";
import { type Newton, NEWTON_TOLERANCE, type NewtonSettings, rangeOf } from "./newton.ts";
import { freezeAt } from "./nodal-field.ts";
import { followInPseudoTime, type PseudoTimeOutcome } from "./pseudo-time.ts";
import { initialValues, startingGuess } from "./start.ts";
import { MAX_STRAY, warnOfStray } from "./strays.ts";

const FROM_AFAR = { maxIterations: 40, minDamping: 1 / 256 };
const FROM_NEARBY = { maxIterations: 12, minDamping: 1 / 4 };
/** A method that has needed more solves than this will need many more, and each may be rough. */
const MAX_EXACT_SOLVES = 6;
const ROUGH_REDUCTION = 0.1;
/** The Jacobian gains this share of the rate at which the residual would change u. */
const REGULARIZATION = 1e-2;
/** A correction of this share of u that rounding hides is worth a warning. */
const NOTABLE_DOUBT = 1e-4;
/** A solution that passes a barrier by more than this share of its range is no overshoot. */
const MAX_LEAP = 0.1;
/** A front may have to cross the mesh in pseudo-time, about a cell in each step. */
const PSEUDO_STEPS = { least: 200, perCellAcross: 3, most: 3000 };

const ILL_DETERMINED =
  "The equations hardly determine this solution: a layer can move without changing their residual by more than rounding. The least change of the data may move it far.";

const TRIVIAL =
  "u = 0 solves this problem, so Newton’s method has stayed there. A source that grows with u may have other solutions; give an initial value to look for one.";

/** Ends a method whose equations Newton's method could not solve. */
export class Unsolved extends Error {
  override readonly name = "Unsolved";
  readonly result: MethodResult;

  constructor(result: MethodResult) {
    super("Newton's method found no solution");
    this.result = result;
  }
}

function solutionOf({ values, matrix, load, backwardError }: Iterate): Solution {
  return { values, matrix, system: { matrix, load }, residual: backwardError };
}

/** Zero solves a logistic equation too, but is unstable on a large domain. */
function isUnaskedZero({ scenario, equation }: Discretization, values: Float64Array): boolean {
  return (
    scenario.problem.initial === undefined &&
    supplyDependsOnSolution(equation) &&
    maximumNorm(values) === 0
  );
}

/**
 * Solves a method's steady equations where the coefficients depend on u. A nonlinear method asks
 * again for each of its own iterates, and each solve then starts from the one before.
 */
export class SteadyNewton {
  /** Whether to send the iterates. A nonlinear method sends its own. */
  isWatched = false;
  private readonly problem: Discretization;
  private readonly newton: Newton;
  private solves = 0;
  private previous: Float64Array | undefined;
  /** The diagonal of the mass matrix. */
  private masses: Float64Array = new Float64Array(0);
  /** Of the first solve. */
  private readonly residuals: number[] = [];
  private readonly changes: number[] = [];
  private firstResidual = 1;
  private pseudoSteps = 0;

  constructor(problem: Discretization, newton: Newton) {
    this.problem = problem;
    this.newton = newton;
  }

  get summary(): NewtonSummary {
    const { residuals, pseudoSteps } = this;
    const { iterations } = this.newton;
    return { iterations, residuals, ...(pseudoSteps > 0 && { pseudoSteps }) };
  }

  get iterates(): NonlinearSummary {
    return { first: 0, changes: this.changes, tolerance: NEWTON_TOLERANCE };
  }

  /** `assembleSystem` reads `cell`, which is left with the coefficients of the solution. */
  *solve(cell: TransportCell, assembleSystem: () => Steps<LinearSystem>): Solving<Solution> {
    const { problem, newton } = this;
    const equations: Equations = {
      isDirichlet: problem.boundary.isDirichlet,
      positions: problem.dofs.coordinates,
      operatorWeights: STEADY,
      *frozenAt(values) {
        freezeAt(problem, values);
        yield* problem.assembler.refresh(cell);
        return yield* assembleSystem();
      },
    };
    if (this.solves++ === 0) this.masses = yield* massDiagonal(problem, cell);
    const start = this.previous ?? (yield* this.firstIterate(equations));
    let outcome = yield* this.solveFrom(equations, start);
    if (this.solves === 1 && problem.scenario.problem.initial === undefined)
      outcome = yield* this.keptToBarriers(equations, cell, outcome);
    const { last } = outcome;
    if (!last) throw newton.obstacle;
    newton.noteResult(equations, last.values);
    if (!outcome.converged) {
      yield* equations.frozenAt(last.values);
      problem.warnings.set("newton", this.failureWarning(outcome, last));
      const ending = outcome.hasRunAway ? "divergence" : "iteration-limit";
      throw new Unsolved({ ...solutionOf(last), converged: false, outcome: ending });
    }
    if ((outcome.doubt ?? 0) > NOTABLE_DOUBT * maximumNorm(last.values) && last.backwardError > 0)
      problem.warnings.set("newton", ILL_DETERMINED);
    if (isUnaskedZero(problem, last.values)) problem.warnings.set("newton", TRIVIAL);
    warnOfStray(problem, last.stray, rangeOf(last.values));
    this.previous = last.values;
    return solutionOf(last);
  }

  private *firstIterate(equations: Equations): Solving<Float64Array> {
    const { problem, newton } = this;
    const values =
      problem.scenario.problem.initial === undefined
        ? yield* startingGuess(problem, newton, equations)
        : yield* initialValues(problem);
    const first = yield* newton.check(equations, values, Infinity);
    if (!first) throw newton.obstacle;
    this.firstResidual = norm(first.residual) || 1;
    yield* this.record(first);
    return values;
  }

  private *solveFrom(equations: Equations, start: Float64Array): Solving<PseudoTimeOutcome> {
    const { newton, masses } = this;
    const isFirst = this.solves === 1;
    const settings = isFirst
      ? { ...FROM_AFAR, maxStray: 0 }
      : { reusesJacobian: true, reduction: this.solves > MAX_EXACT_SOLVES ? ROUGH_REDUCTION : 0 };
    const direct = yield* newton.solve(equations, start, {
      ...this.settingsNear(start),
      ...settings,
    });
    if (direct.converged) return direct;

    const first = yield* newton.check(equations, start, MAX_STRAY * rangeOf(start));
    if (!first) return { ...direct, last: undefined };
    newton.obstacle = undefined;
    const cellsAcross = masses.length ** (1 / this.problem.space.mesh.dimension);
    const { least, perCellAcross, most } = PSEUDO_STEPS;
    const run = {
      newton,
      equations,
      masses,
      maxSteps: Math.min(most, least + perCellAcross * cellsAcross),
      onStep: (iterate: Iterate, before: Iterate) => {
        this.pseudoSteps++;
        return this.record(iterate, before);
      },
      finishFrom: (values: Float64Array) =>
        newton.solve(equations, values, this.settingsNear(values)),
    };
    return yield* followInPseudoTime(run, first);
  }

  /**
   * Newton's method can leap to a solution that u would never evolve to, as past the pole of
   * u/(K + u). With u cut off at its barriers wherever formulas read it, the equations have none such.
   */
  private *keptToBarriers(
    equations: Equations,
    cell: TransportCell,
    outcome: PseudoTimeOutcome,
  ): Solving<PseudoTimeOutcome> {
    const { problem, newton } = this;
    const { last } = outcome;
    const given = givenRange({
      isDirichlet: equations.isDirichlet,
      values: problem.dirichletValues,
    });
    if (!last || !supplyDependsOnSolution(problem.equation) || given.min > given.max)
      return outcome;
    const { min, max } = physicalRange(problem, cell.tables, given, false);
    const cutOff = (values: Float64Array) => values.map((value) => clamp(value, min, max));
    const isNear = (values: Float64Array): boolean =>
      largestDifference(values, cutOff(values)) <= MAX_LEAP * rangeOf(cutOff(values));
    if (isNear(last.values)) return outcome;

    const cut = {
      ...equations,
      frozenAt: (values: Float64Array) => equations.frozenAt(cutOff(values)),
    };
    const start = yield* startingGuess(problem, newton, cut);
    const within = yield* this.solveFrom(cut, start);
    if (!within.converged || !within.last) {
      yield* equations.frozenAt(last.values);
      return outcome;
    }
    const { values } = within.last;
    const polished = yield* newton.solve(equations, values, this.settingsNear(values));
    const isSame =
      polished.last &&
      largestDifference(values, polished.last.values) <= MAX_LEAP * rangeOf(values);
    if (polished.converged && isSame) return polished;
    yield* cut.frozenAt(values);
    return within;
  }

  private settingsNear(values: Float64Array): NewtonSettings {
    return {
      ...FROM_NEARBY,
      maxStray: MAX_STRAY * rangeOf(values),
      regularize: (jacobian, here) => this.regularize(jacobian, here),
      onIterate: (iterate, before) => this.record(iterate, before),
    };
  }

  /**
   * A standing shock can move at almost no cost, so the Jacobian is singular to rounding. A little
   * mass holds it in place. That vanishes with the residual, so convergence stays quadratic.
   */
  private regularize(jacobian: SparseMatrix, { residual, values }: Iterate): void {
    const total = (list: Float64Array) => list.reduce((sum, value) => sum + Math.abs(value), 0);
    const rate = total(residual) / (total(this.masses) * (maximumNorm(values) || 1));
    addToDiagonal(jacobian, REGULARIZATION * rate, this.masses);
  }

  private *record({ values, residual }: Iterate, before?: Iterate): Solving<void> {
    if (this.solves > 1) return;
    const relative = norm(residual) / this.firstResidual;
    const moment = this.residuals.push(relative) - 1;
    const change = before && largestDifference(values, before.values) / (maximumNorm(values) || 1);
    if (change !== undefined) this.changes.push(change);
    if (!this.isWatched) return yield progress("iterate", 0);
    const frame = frameOf(this.problem, values);
    yield { kind: "iterate", moment, change, residual: relative, frame };
  }

  private failureWarning({ hasRunAway }: PseudoTimeOutcome, last: Iterate): string {
    const { obstacle, iterations } = this.newton;
    const ending = "This is the last iterate.";
    if (hasRunAway) {
      const size = formatNumber(maximumNorm(last.values), 3);
      return `There seems to be no solution: Newton’s method finds none, and followed in time u runs away, to ${size} and beyond. The sources outgrow what diffusion and the boundary can take; weaken them. ${ending}`;
    }
    if (obstacle && obstacle.key !== "problem")
      return `No solution was found: on the way to one, u leaves the values for which ${obstacle.key} makes sense (${obstacle.reason}). ${ending}`;
    return `No solution was found: Newton’s method did not converge in ${formatCount(iterations)} iterations, nor did u come to rest when followed in time. Give an initial value near the solution, refine the mesh, or run in time. ${ending}`;
  }
}

function* massDiagonal({ assembler }: Discretization, cell: TransportCell): Steps<Float64Array> {
  const { matrix, load } = yield* assembler.terms(cell, [mass]);
  return load.map((_, row) => matrix.values[entryIndex(matrix.pattern, row, row)]);
}
