import { InputError } from "../../core/input-error.ts";
import type { Steps } from "../../core/steps.ts";
import { addScaled } from "../../core/vectors.ts";
import type { LinearSystem } from "../../fem/assemble.ts";
import { entryIndex, multiply, type SparseMatrix, zeroMatrix } from "../../linalg/sparse.ts";
import type { Discretization } from "../discretization.ts";
import { loadDependsOnTime, operatorDependsOnTime } from "../equation.ts";
import { streamlineResidual } from "../methods/terms.ts";
import type { SystemSolver } from "../solvers/system.ts";
import type { TransportCell } from "../transport-cell.ts";
import { LinearStep } from "./linear-step.ts";
import { weightedMass } from "./mass-terms.ts";
import type { Stepper, TauInTime, TimeScheme } from "./scheme.ts";
import { explicitLimit } from "./stability.ts";

export interface ThetaSettings {
  readonly theta: number;
  readonly tau?: TauInTime;
  /** Whether ∂u/∂t is part of the residual that τ weights, as consistency requires. */
  readonly weightsRate?: boolean;
  readonly isLumped?: boolean;
}

/** M (uⁿ⁺¹ − uⁿ)/Δt + A (θ uⁿ⁺¹ + (1 − θ) uⁿ) = F, with M, A and F taken at tⁿ + θ Δt. */
export function thetaScheme(settings: ThetaSettings): TimeScheme {
  return {
    start: (problem, step) => startStepping(problem, step, settings),
    stepLimit(cell, robinRate) {
      if (settings.theta >= 0.5) return Infinity;
      if (cell.space.degree === 1) return explicitLimit(cell, robinRate, settings);
      throw new InputError("method.theta", "quadratic elements need θ of at least 0.5; raise it");
    },
  };
}

function* startStepping(
  problem: Discretization,
  step: number,
  settings: ThetaSettings,
): Steps<Stepper> {
  const { theta, tau, weightsRate, isLumped } = settings;
  const operatorVaries = operatorDependsOnTime(problem.equation);
  const anythingVaries = operatorVaries || loadDependsOnTime(problem.equation);
  const tauOf = (cell: TransportCell): number => tau?.(cell, step) ?? 0;

  function* assembleOperator(time: number): Steps<LinearSystem> {
    const terms = tau ? [streamlineResidual(tauOf)] : [];
    return yield* problem.assembleGalerkin(yield* problem.cellAt(time), terms, { time });
  }

  /** The two sides' matrices: M + θ Δt A, and M − (1 − θ) Δt A. */
  function* prepare(
    time: number,
    operator: SparseMatrix,
  ): Steps<{ left: LinearStep; right: SparseMatrix }> {
    const term = weightedMass(weightsRate ? tauOf : () => 0);
    const system = yield* problem.assembleTerms(yield* problem.cellAt(time), [term]);
    const mass = isLumped ? diagonalMatrix(system) : system.matrix;
    const left = plus(mass, theta * step, operator);
    const blend = { mass: 1, steady: theta * step, time };
    const solver = isLumped
      ? diagonalSolver(system.load, problem)
      : yield* problem.factor(left, problem.boundary.isFixed, problem.dofs, blend);
    return {
      left: new LinearStep(left, solver, problem.boundary.isFixed),
      right: plus(mass, (theta - 1) * step, operator),
    };
  }

  let system = yield* assembleOperator(theta * step);
  let sides = yield* prepare(theta * step, system.matrix);
  return {
    *advance(values, time) {
      if (anythingVaries && time > 0) system = yield* assembleOperator(time + theta * step);
      if (operatorVaries && time > 0) sides = yield* prepare(time + theta * step, system.matrix);
      const load = problem.stopwatch.time("assemble", () => multiply(sides.right, values));
      addScaled(load, step, system.load);
      return yield* sides.left.solve(load, problem.boundary.constraints(time + step).values);
    },
    lastStep: () => ({ matrix: system.matrix, residual: sides.left.residual() }),
  };
}

/** A + scale · B, for matrices of one pattern. */
function plus(a: SparseMatrix, scale: number, b: SparseMatrix): SparseMatrix {
  const values = a.values.slice();
  addScaled(values, scale, b.values);
  return { pattern: a.pattern, values };
}

/** The lumped mass matrix, whose diagonal is the mass term's load ∫ v. */
function diagonalMatrix({ matrix: { pattern }, load }: LinearSystem): SparseMatrix {
  const lumped = zeroMatrix(pattern);
  load.forEach((share, row) => (lumped.values[entryIndex(pattern, row, row)] = share));
  return lumped;
}

function diagonalSolver(
  diagonal: Float64Array,
  { boundary }: Discretization,
): Pick<SystemSolver, "solveQuickly"> {
  return {
    // eslint-disable-next-line require-yield
    *solveQuickly(load, fixedValues) {
      const values = fixedValues.slice();
      for (let row = 0; row < values.length; row++) {
        if (!boundary.isFixed[row]) values[row] = load[row] / diagonal[row];
      }
      return values;
    },
  };
}
