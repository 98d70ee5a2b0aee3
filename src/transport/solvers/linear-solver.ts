import { InputError } from "../../core/input-error.ts";
import { StageCache } from "../../core/stage-cache.ts";
import { onDemand, type Steps } from "../../core/steps.ts";
import { isAllFinite } from "../../core/vectors.ts";
import type { LinearSystem } from "../../fem/assemble.ts";
import type { LinearSolution } from "../../fem/constrained-solver.ts";
import { SingularMatrixError } from "../../linalg/direct.ts";
import type { SparseMatrix } from "../../linalg/sparse.ts";
import type { IterateChoice, Solving } from "../../problem/events.ts";
import type { Discretization } from "../discretization.ts";
import { factorPinned, findNullSpace, type NeumannNullSpace } from "../neumann-null-space.ts";
import { refuseInertRegion, refuseUnfixedTotal } from "../ill-posed.ts";
import { directSolver } from "./direct-solver.ts";
import { SolverLog } from "./log.ts";
import { STEADY, type SystemSolver } from "./system.ts";

export const loadIterative = onDemand(() => import("./iterative-solver.ts"));

export interface SteadySolution extends LinearSolution {
  /** The very system that was solved, before any unknown is fixed. The fluxes come from it. */
  readonly system?: LinearSystem;
  /** What was added to the source, because no solution would exist without it. */
  readonly levelling?: number;
}

/** The value of each unknown, and the matrix that it solves before any unknown is fixed. */
export interface Solution extends SteadySolution {
  readonly matrix: SparseMatrix;
}

/** Solves the systems of one transport problem, with the solver that its scenario names. */
export class LinearSolver {
  readonly iterates: IterateChoice;
  readonly log = new SolverLog();
  /** For what holds during this solve only, and so needs no key for the coefficients. */
  readonly runCache = new StageCache();
  private readonly problem: Discretization;
  private readonly releases: (() => void)[] = [];
  private nullSpace: NeumannNullSpace | undefined;

  constructor(problem: Discretization, iterates: IterateChoice = "none") {
    this.problem = problem;
    this.iterates = iterates;
  }

  /** Ends the use of the solver that `factor` last returned, so that its storage serves again. */
  release(): void {
    for (const end of this.releases.splice(0)) end();
  }

  /** Has a part of the present solver released with it. */
  releaseWith(release: (() => void) | undefined): void {
    if (release) this.releases.push(release);
  }

  /**
   * Factors, or builds a preconditioner for, any matrix whose fixed unknowns are `isDirichlet`.
   * The solver is valid until the next call.
   */
  *factor(
    matrix: SparseMatrix,
    isDirichlet = this.problem.boundary.isDirichlet,
    positions = this.problem.dofs.coordinates,
    operatorWeights = STEADY,
  ): Steps<SystemSolver> {
    if (!isAllFinite(matrix.values)) {
      throw new InputError(
        "problem",
        "the coefficients are too large to compute with; rescale them",
      );
    }
    const { solver } = this.problem.scenario;
    const system = { matrix, isDirichlet, positions, operatorWeights };
    this.log.lastSystem = system;
    this.release();
    try {
      const made =
        solver.kind === "direct"
          ? yield* directSolver(system, this.problem)
          : yield* (yield* loadIterative()).iterativeSolver(this.problem, system, solver);
      this.releaseWith(made.release);
      return made;
    } catch (error) {
      if (!(error instanceof SingularMatrixError)) throw error;
      refuseInertRegion(this.problem);
      throw new InputError(
        "problem",
        `the discrete equations have no unique solution, or none that double precision can find; add diffusion, ${this.problem.scenario.method.kind === "galerkin" ? "choose a stabilized method, " : ""}or give a value where the wind starts or enters`,
      );
    }
  }

  /** Factors a steady matrix, and returns a function that solves it for any load. */
  *factorSteady(matrix: SparseMatrix): Solving<(load: Float64Array) => Solving<SteadySolution>> {
    this.nullSpace ??= yield* findNullSpace(this.problem);
    if (this.nullSpace.parts.length > 0)
      return yield* factorPinned(this.problem, this.nullSpace, matrix);
    refuseUnfixedTotal(matrix, this.problem.boundary.isDirichlet);
    const solver = yield* this.factor(matrix);
    const { dirichletValues } = this.problem;
    return function* (load) {
      return { ...(yield* solver.solve(load, dirichletValues)), system: { matrix, load } };
    };
  }

  *solveSteady({ matrix, load }: LinearSystem): Solving<Solution> {
    const solve = yield* this.factorSteady(matrix);
    return { ...(yield* solve(load)), matrix };
  }
}
