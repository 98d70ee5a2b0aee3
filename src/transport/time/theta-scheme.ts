import { InputError } from "../../core/input-error.ts";
import type { Steps } from "../../core/steps.ts";
import { addScaled } from "../../core/vectors.ts";
import type { LinearSystem } from "../../fem/assemble.ts";
import {
  entryIndex,
  multiply,
  plusScaled,
  type SparseMatrix,
  zeroMatrix,
} from "../../linalg/sparse.ts";
import { between, type TimedState } from "../balance/equations.ts";
import type { Discretization } from "../discretization.ts";
import { loadDependsOnTime, operatorDependsOnTime } from "../equation.ts";
import type { ThetaChoice } from "../methods/method.ts";
import { streamlineResidual } from "../methods/terms.ts";
import { LinearStep, type QuickSolver } from "./linear-step.ts";
import { weightedMass } from "./mass-terms.ts";
import { RingingTest } from "./ringing.ts";
import {
  isRoughAround,
  momentsOfMean,
  ruleInTime,
  type RunOutlook,
  type Stepper,
  type TauInTime,
  type TimeScheme,
} from "./scheme.ts";
import { explicitLimit } from "./stability.ts";

export interface ThetaSettings {
  readonly theta: number;
  /** Whether a step that would ring is replaced by two backward ones. Only for θ = ½. */
  readonly dampsRinging?: boolean;
  readonly tau?: TauInTime;
  /** Whether ∂u/∂t is part of the residual that τ weights, as consistency requires. */
  readonly weightsRate?: boolean;
  readonly isLumped?: boolean;
}

export function timeWeight(choice: ThetaChoice): ThetaSettings {
  return choice === "auto" ? { theta: 0.5, dampsRinging: true } : { theta: choice };
}

/** M (uⁿ⁺¹ − uⁿ)/Δt + A (θ uⁿ⁺¹ + (1 − θ) uⁿ) = F, with M, A and F taken at tⁿ + θ Δt. */
export function thetaScheme(settings: ThetaSettings): TimeScheme {
  return {
    start: (problem, outlook) =>
      problem.nonlinear && settings.theta > 0
        ? problem.nonlinear.thetaStepper(outlook, settings)
        : thetaStepper(problem, outlook, settings),
    isForward: settings.theta === 0,
    firstOrderError: Math.abs(settings.theta - 0.5),
    ringingLimit: settings.dampsRinging ? Infinity : 1 / (1 - settings.theta),
    stepLimit(cell, robinRate) {
      if (settings.theta >= 0.5) return Infinity;
      if (cell.space.degree === 1) return explicitLimit(cell, robinRate, settings);
      throw new InputError("method.theta", "quadratic elements need θ of at least 0.5; raise it");
    },
  };
}

/** The matrices for one length of step. */
interface Sides {
  readonly step: number;
  readonly mass: SparseMatrix;
  /** M + θ Δt A */
  readonly left: LinearStep;
  /** M − (1 − θ) Δt A */
  readonly right: SparseMatrix;
}

function thetaStepper(
  problem: Discretization,
  { timeline, fastestDecay, ledger }: RunOutlook,
  { theta, dampsRinging, tau, weightsRate, isLumped }: ThetaSettings,
): Stepper {
  const { boundary, equation } = problem;
  const operatorVaries = operatorDependsOnTime(equation) || equation.solution !== undefined;
  const loadVaries = loadDependsOnTime(equation);
  const ringing = new RingingTest(boundary.isDirichlet);
  let system: LinearSystem;
  let sides: Sides | undefined;

  function* assembleOperator(time: number, step: number): Steps<LinearSystem> {
    const terms = tau ? [streamlineResidual((cell) => tau(cell, step))] : [];
    return yield* problem.assembler.galerkin(yield* problem.assembler.cellAt(time), terms, time);
  }

  function* prepareSides(time: number, step: number): Steps<Sides> {
    const term = weightedMass((cell) => (weightsRate && tau ? tau(cell, step) : 0));
    const inertia = yield* problem.assembler.terms(yield* problem.assembler.cellAt(time), [term]);
    const mass = isLumped ? diagonalMatrix(inertia) : inertia.matrix;
    const left = plusScaled(mass, theta * step, system.matrix);
    const operatorWeights = { mass: 1, steady: theta * step, time };
    const solver = isLumped
      ? diagonalSolver(inertia.load, problem)
      : yield* problem.solver.factor(
          left,
          boundary.isDirichlet,
          problem.dofs.coordinates,
          operatorWeights,
        );
    const right = plusScaled(mass, (theta - 1) * step, system.matrix);
    return { step, mass, left: new LinearStep(left, solver, boundary.isDirichlet), right };
  }

  function isRough(from: number, span: number): boolean {
    return loadVaries && isRoughAround(timeline, from, span);
  }

  /** When the load of a stretch is taken: at one moment, unless its mean is. */
  function loadsOf(from: number, span: number, moment: number, values: Float64Array): TimedState[] {
    if (!isRough(from, span)) return [{ time: moment, duration: span, values }];
    return momentsOfMean(timeline, from, span).map((when) => ({ ...when, values }));
  }

  /** The mean of F over a stretch in or beside which the data jump or spike. Undefined if they are tame. */
  function* meanLoad(from: number, span: number, step: number): Steps<Float64Array | undefined> {
    if (!isRough(from, span)) return undefined;
    const mean = new Float64Array(problem.dofs.count);
    for (const { xi, weight } of ruleInTime(timeline, from, span))
      addScaled(mean, weight, (yield* assembleOperator(from + xi * span, step)).load);
    return mean;
  }

  /** Two backward Euler steps of Δt/2 (Rannacher 1984). Their matrix is Crank-Nicolson's. */
  function* dampedStep(values: Float64Array, time: number, { step, mass, left }: Sides) {
    let present = values;
    for (const from of [time, time + step / 2]) {
      // A switch at the very end of a step belongs to the next one.
      const justBeforeEnd = from + (step / 2) * (1 - 1e-6);
      const atEnd = loadVaries ? yield* assembleOperator(justBeforeEnd, step) : system;
      const load = multiply(mass, present);
      addScaled(load, step / 2, (yield* meanLoad(from, step / 2, step)) ?? atEnd.load);
      const after = yield* left.solve(load, boundary.constraints(from + step / 2).values);
      ledger?.note({
        before: present,
        after,
        system: { matrix: left.matrix, load },
        moment: from + step / 2,
        states: [{ time: time + step / 2, duration: step / 2, values: after }],
        loads: loadsOf(from, step / 2, justBeforeEnd, after),
      });
      present = after;
    }
    return present;
  }

  return {
    *advance(values, time, step) {
      const moment = time + theta * step;
      problem.nonlinear?.freezeAt(values);
      if (step !== sides?.step || operatorVaries) {
        system = yield* assembleOperator(moment, step);
        sides = yield* prepareSides(moment, step);
      } else if (loadVaries) system = yield* assembleOperator(moment, step);
      const { mass, left, right } = sides;
      const load = problem.stopwatch.time("assemble", () => multiply(right, values));
      addScaled(load, step, (yield* meanLoad(time, step, step)) ?? system.load);
      let next = yield* left.solve(load, boundary.constraints(time + step).values);
      if (ledger) {
        const weighted = between(values, next, theta);
        ledger.note({
          before: values,
          after: next,
          system: { matrix: left.matrix, load },
          moment,
          states: [{ time: moment, duration: step, values: weighted }],
          loads: loadsOf(time, step, moment, weighted),
        });
      }
      if (!dampsRinging || fastestDecay * step <= 2) return next;
      if (yield* ringing.isFoundIn(values, next, step, mass, left.solver))
        next = yield* dampedStep(values, time, sides);
      ringing.remember(values, next, step);
      return next;
    },
    lastStep: () => ({ matrix: system.matrix, residual: sides?.left.residual() ?? 0 }),
  };
}

/** The lumped mass matrix, whose diagonal is the mass term's load ∫ v. */
function diagonalMatrix({ matrix: { pattern }, load }: LinearSystem): SparseMatrix {
  const lumped = zeroMatrix(pattern);
  load.forEach((share, row) => (lumped.values[entryIndex(pattern, row, row)] = share));
  return lumped;
}

function diagonalSolver(diagonal: Float64Array, { boundary }: Discretization): QuickSolver {
  // eslint-disable-next-line require-yield
  function* divide(load: Float64Array, dirichletValues: Float64Array): Steps<Float64Array> {
    const values = dirichletValues.slice();
    for (let row = 0; row < values.length; row++) {
      if (!boundary.isDirichlet[row]) values[row] = load[row] / diagonal[row];
    }
    return values;
  }
  return { solveQuickly: divide, solveAside: divide };
}
