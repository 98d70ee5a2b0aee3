import type { IterateChoice, Solving } from "../problem/events.ts";
import { InputError } from "../core/input-error.ts";
import { StageCache } from "../core/stage-cache.ts";
import { onDemand, type Steps } from "../core/steps.ts";
import { Stopwatch } from "../core/stopwatch.ts";
import { extremes, isAllFinite } from "../core/vectors.ts";
import { assemble, type LinearSystem, overCells, type Term } from "../fem/assemble.ts";
import type { LinearSolution } from "../fem/constrained-solver.ts";
import type { Dofs } from "../fem/dofs.ts";
import { type AssemblyMap, assemblyMapInSteps } from "../fem/assembly-map.ts";
import { type QuadratureRule, quadratureRule } from "../fem/quadrature.ts";
import type { Space } from "../fem/space.ts";
import { SingularMatrixError } from "../linalg/direct.ts";
import type { SparseMatrix } from "../linalg/sparse.ts";
import type { Warning } from "../scenario/advice.ts";
import { importNotes } from "../scenario/imported.ts";
import type { MeshedDomain } from "../problem/mesh-stage.ts";
import type { TransportScenario } from "../scenario/scenario.ts";
import { Boundary } from "./boundary.ts";
import { CellReport } from "./cell-report.ts";
import { coefficientTables } from "./coefficient-tables.ts";
import type { Equation } from "./equation.ts";
import { FloatingParts } from "./floating-parts.ts";
import { refuseUnfixedTotal } from "./ill-posed.ts";
import { lengthChoiceOf } from "./methods/options.ts";
import { galerkinForm } from "./methods/terms.ts";
import { directSolver } from "./solvers/direct-solver.ts";
import { SolverLog } from "./solvers/log.ts";
import { STEADY, type SystemSolver } from "./solvers/system.ts";
import { TransportCell } from "./transport-cell.ts";
import { createWind, type Wind } from "./wind/wind.ts";

export const loadIterative = onDemand(() => import("./solvers/iterative-solver.ts"));

export type TransportTerm = Term<TransportCell>;

/** The value of each unknown, and the matrix that it solves before any unknown is fixed. */
export interface Solution extends LinearSolution {
  readonly matrix: SparseMatrix;
}

export interface DiscretizationParts {
  readonly scenario: TransportScenario;
  readonly meshed: MeshedDomain;
  readonly assemblyMap: AssemblyMap;
  readonly equation: Equation;
  readonly wind: Wind;
  /** Gauss points in each direction. */
  readonly quadratureOrder: number;
  readonly cache: StageCache;
  readonly stopwatch: Stopwatch;
  readonly shouldReport: boolean;
  readonly iterates?: IterateChoice;
}

export function cachedAssemblyMap(
  { key, dofs }: MeshedDomain,
  cache: StageCache,
): Steps<AssemblyMap> {
  return cache.getInSteps("assemblyMap", key, () => assemblyMapInSteps(dofs));
}

/** A transport problem on a mesh: what a method needs to assemble and solve its systems. */
export class Discretization {
  readonly scenario: TransportScenario;
  readonly meshed: MeshedDomain;
  readonly space: Space;
  readonly dofs: Dofs;
  readonly assemblyMap: AssemblyMap;
  readonly equation: Equation;
  readonly wind: Wind;
  readonly boundary: Boundary;
  readonly rule: QuadratureRule;
  readonly cache: StageCache;
  readonly stopwatch: Stopwatch;
  readonly report: CellReport | undefined;
  /** The given boundary values at time 0. */
  readonly fixedValues: Float64Array;
  /** U: the largest given boundary value in magnitude, or 1 if that is zero. */
  readonly scale: number;
  /** Warnings by topic: a later one on the same topic replaces the earlier. */
  readonly warnings = new Map<string, Warning>();
  readonly iterates: IterateChoice;
  readonly solverLog = new SolverLog();
  /** For what holds during this solve only, and so needs no key for the coefficients. */
  readonly runCache = new StageCache();
  private readonly releases: (() => void)[] = [];
  private floating: FloatingParts | undefined;

  constructor(parts: DiscretizationParts) {
    const { meshed, cache } = parts;
    this.scenario = parts.scenario;
    for (const note of importNotes(parts.scenario)) this.warnings.set(note, note);
    this.meshed = meshed;
    this.space = meshed.space;
    this.dofs = meshed.dofs;
    this.assemblyMap = parts.assemblyMap;
    this.equation = parts.equation;
    this.wind = parts.wind;
    this.boundary = new Boundary(meshed, parts.equation.rules);
    this.rule = quadratureRule(meshed.space.mesh.cellShape, parts.quadratureOrder);
    this.cache = cache;
    this.stopwatch = parts.stopwatch;
    this.iterates = parts.iterates ?? "none";
    this.report = parts.shouldReport ? new CellReport(meshed.space.mesh.cellCount) : undefined;
    this.fixedValues = this.boundary.constraints().values;
    const { min, max } = extremes(this.fixedValues);
    this.scale = Math.max(-min, max) || 1;
  }

  /** Variations of u below this count as none: 10⁻⁸ U. */
  get negligible(): number {
    return 1e-8 * this.scale;
  }

  /** The same problem on another mesh, with a stopwatch of its own. */
  *onMesh(meshed: MeshedDomain, cache: StageCache): Steps<Discretization> {
    const { scenario, equation } = this;
    return new Discretization({
      scenario,
      meshed,
      assemblyMap: yield* cachedAssemblyMap(meshed, cache),
      equation,
      wind: yield* createWind(meshed, equation, cache),
      quadratureOrder: meshed.space.degree + 1,
      cache,
      stopwatch: new Stopwatch(),
      shouldReport: false,
    });
  }

  /** A cell to move through the mesh, with the coefficients at the given time. */
  *cellAt(time = 0): Steps<TransportCell> {
    const tables = yield* this.stopwatch.timeSteps("assemble", coefficientTables(this, time));
    const length = lengthChoiceOf(this.scenario.method);
    return new TransportCell(this.space, this.rule, tables, this.report, length);
  }

  /** The sum of the given terms alone. */
  *assembleTerms(
    cell: TransportCell,
    terms: readonly TransportTerm[],
    assemblyMap = this.assemblyMap,
  ): Steps<LinearSystem> {
    return yield* this.stopwatch.timeSteps(
      "assemble",
      assemble(assemblyMap, overCells(cell, terms)),
    );
  }

  /** Galerkin's system with its flux and Robin conditions, plus the given terms. */
  *assembleGalerkin(
    cell: TransportCell,
    added: readonly TransportTerm[],
    { time = 0, assemblyMap = this.assemblyMap } = {},
  ): Steps<LinearSystem> {
    const form = [
      overCells(cell, [galerkinForm, ...added]),
      ...this.boundary.naturalConditions(time),
    ];
    return yield* this.stopwatch.timeSteps("assemble", assemble(assemblyMap, ...form));
  }

  /** Ends the use of the solver that `factor` last returned, so that its storage serves again. */
  releaseSolver(): void {
    for (const release of this.releases.splice(0)) release();
  }

  /** Has a part of the present solver released with it. */
  releaseWithSolver(release: (() => void) | undefined): void {
    if (release) this.releases.push(release);
  }

  /**
   * Factors, or builds a preconditioner for, any matrix whose fixed unknowns are `isFixed`.
   * The solver is valid until the next call.
   */
  *factor(
    matrix: SparseMatrix,
    isFixed = this.boundary.isFixed,
    positions = this.dofs.coordinates,
    blend = STEADY,
  ): Steps<SystemSolver> {
    if (!isAllFinite(matrix.values)) {
      throw new InputError(
        "problem",
        "the coefficients are too large to compute with; rescale them",
      );
    }
    const { solver } = this.scenario;
    const system = { matrix, isFixed, positions, blend };
    this.solverLog.lastSystem = system;
    this.releaseSolver();
    try {
      const made =
        solver.kind === "direct"
          ? yield* directSolver(system, this.stopwatch)
          : yield* (yield* loadIterative()).iterativeSolver(this, system, solver);
      this.releaseWithSolver(made.release);
      return made;
    } catch (error) {
      if (!(error instanceof SingularMatrixError)) throw error;
      throw new InputError(
        "problem",
        `the discrete equations have no unique solution, or none that double precision can find; add diffusion, ${this.scenario.method.kind === "galerkin" ? "choose a stabilized method, " : ""}or give a value where the wind starts or enters`,
      );
    }
  }

  /** Factors a steady matrix, and returns a function that solves it for any load. */
  *factorSteady(matrix: SparseMatrix): Solving<(load: Float64Array) => Solving<LinearSolution>> {
    this.floating ??= yield* FloatingParts.find(this);
    if (this.floating.count > 0) return yield* this.floating.factor(matrix);
    refuseUnfixedTotal(matrix, this.boundary.isFixed);
    const solver = yield* this.factor(matrix);
    return (load) => solver.solve(load, this.fixedValues);
  }

  *solveSystem({ matrix, load }: LinearSystem): Solving<Solution> {
    const solve = yield* this.factorSteady(matrix);
    return { ...(yield* solve(load)), matrix };
  }

  /** Solves the steady problem by Galerkin's method with the given terms added. */
  *solveWith(cell: TransportCell, ...added: TransportTerm[]): Solving<Solution> {
    return yield* this.solveSystem(yield* this.assembleGalerkin(cell, added));
  }
}
