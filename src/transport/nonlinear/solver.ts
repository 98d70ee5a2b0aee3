import { InputError } from "../../core/input-error.ts";
import type { Steps } from "../../core/steps.ts";
import { type SolutionSlot, uniformField } from "../../formula/solution.ts";
import type { Solving } from "../../problem/events.ts";
import type { Discretization } from "../discretization.ts";
import { supplyDependsOnSolution } from "../equation.ts";
import type { MethodResult } from "../methods/method.ts";
import { findNullSpace } from "../neumann-null-space.ts";
import type { RunOutlook, Stepper } from "../time/scheme.ts";
import type { ThetaSettings } from "../time/theta-scheme.ts";
import { Newton, rangeOf } from "./newton.ts";
import { freezeAt } from "./nodal-field.ts";
import { initialValues, startingLevels } from "./start.ts";
import { SteadyNewton, Unsolved } from "./steady.ts";
import { SteppingNewton } from "./stepping.ts";
import { MAX_STRAY } from "./strays.ts";
import { newtonThetaStepper } from "./theta-stepper.ts";

/** What a problem whose coefficients depend on u has beyond a linear one. */
export class NonlinearSolver {
  readonly newton: Newton;
  readonly steady: SteadyNewton;
  readonly stepping: SteppingNewton;
  private readonly problem: Discretization;
  private readonly solution: SolutionSlot;

  constructor(problem: Discretization, solution: SolutionSlot) {
    this.problem = problem;
    this.solution = solution;
    this.newton = new Newton(problem.solver, solution);
    this.steady = new SteadyNewton(problem, this.newton);
    this.stepping = new SteppingNewton(problem, this.newton);
  }

  /** From now on the formulas read these unknowns as u. */
  freezeAt(values: Float64Array): void {
    freezeAt(this.problem, values);
  }

  /** Gives the formulas a first u to read, and refuses a start at which they make no sense. */
  *freezeAtStart(): Steps<void> {
    const { problem, solution } = this;
    const { time, problem: spec } = problem.scenario;
    if (time || spec.initial !== undefined) {
      const values = yield* initialValues(problem);
      solution.present.range = rangeOf(values) || 1;
      freezeAt(problem, values);
      yield* problem.assembler.galerkin(yield* problem.assembler.cellAt(), []);
      const { stray } = solution;
      if (stray && stray.distance > MAX_STRAY * rangeOf(values)) throw stray.refusal();
      return;
    }
    const levels = startingLevels(problem);
    const { isDirichlet } = problem.boundary;
    const given = problem.dirichletValues.filter((_, dof) => isDirichlet[dof]);
    solution.present.range = rangeOf(given) || 1;
    for (const level of levels) {
      solution.set(uniformField(level));
      try {
        yield* problem.assembler.cellAt();
        return;
      } catch (error) {
        if (!(error instanceof InputError) || level === levels.at(-1)) throw error;
      }
    }
  }

  /** Runs a steady method. If Newton's method gives up, its last iterate is the result. */
  *runSteady(method: Solving<MethodResult>, hasOwnIterates: boolean): Solving<MethodResult> {
    const { problem, steady } = this;
    yield* refuseFloatingLevel(problem);
    steady.isWatched = !hasOwnIterates;
    let result: MethodResult;
    try {
      result = yield* method;
    } catch (error) {
      if (!(error instanceof Unsolved)) throw error;
      result = error.result;
    }
    const newton = steady.summary;
    if (hasOwnIterates) return { ...result, newton };
    const nonlinear = steady.iterates;
    return { ...result, newton, nonlinear, iterations: nonlinear.changes.length };
  }

  thetaStepper(outlook: RunOutlook, settings: ThetaSettings): Stepper {
    return newtonThetaStepper(this.problem, this, outlook, settings);
  }
}

/** A linear problem's mean is then set to zero, but here each level has a solution of its own. */
function* refuseFloatingLevel(problem: Discretization): Steps<void> {
  if (supplyDependsOnSolution(problem.equation)) return;
  if ((yield* findNullSpace(problem)).parts.length === 0) return;
  throw new InputError(
    "boundary",
    "no value, Robin condition or absorption fixes the level of u, on which the coefficients depend; give a value on some side, or run in time from an initial value",
  );
}
