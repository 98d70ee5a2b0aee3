import { InputError } from "../core/input-error.ts";
import type { StageCache } from "../core/stage-cache.ts";
import type { Steps } from "../core/steps.ts";
import type { Stopwatch } from "../core/stopwatch.ts";
import { extremes } from "../core/vectors.ts";
import { assemble, type LinearSystem, type Term } from "../fem/assemble.ts";
import {
  type ConstrainedSolver,
  constrainedSolver,
  type LinearSolution,
  type Positions,
} from "../fem/constrained-solver.ts";
import type { Dofs } from "../fem/dofs.ts";
import { createLayout, type Layout } from "../fem/layout.ts";
import { type QuadratureRule, quadratureRule } from "../fem/quadrature.ts";
import type { Space } from "../fem/space.ts";
import { SingularMatrixError } from "../linalg/direct.ts";
import type { SparseMatrix } from "../linalg/sparse.ts";
import type { MeshedDomain } from "../scenario/mesh-stage.ts";
import type { Scenario } from "../scenario/scenario.ts";
import { Boundary } from "./boundary.ts";
import { CellReport } from "./cell-report.ts";
import { coefficientTables } from "./coefficient-tables.ts";
import type { Equation } from "./equation.ts";
import { FloatingParts } from "./floating-parts.ts";
import { galerkinForm } from "./methods/terms.ts";
import { TransportCell } from "./transport-cell.ts";
import type { Wind } from "./wind/wind.ts";

export type TransportTerm = Term<TransportCell>;

/** The value of each unknown, and the matrix that it solves before any unknown is fixed. */
export interface Solution extends LinearSolution {
  readonly matrix: SparseMatrix;
}

export interface DiscretizationParts {
  readonly scenario: Scenario;
  readonly meshed: MeshedDomain;
  readonly equation: Equation;
  readonly wind: Wind;
  /** Gauss points in each direction. */
  readonly quadratureOrder: number;
  readonly cache: StageCache;
  readonly stopwatch: Stopwatch;
  readonly shouldReport: boolean;
}

/** A transport problem on a mesh: what a method needs to assemble and solve its systems. */
export class Discretization {
  readonly scenario: Scenario;
  readonly meshed: MeshedDomain;
  readonly space: Space;
  readonly dofs: Dofs;
  readonly layout: Layout;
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
  readonly warnings = new Map<string, string>();
  private floating: FloatingParts | undefined;

  constructor(parts: DiscretizationParts) {
    const { meshed, cache } = parts;
    this.scenario = parts.scenario;
    this.meshed = meshed;
    this.space = meshed.space;
    this.dofs = meshed.dofs;
    this.layout = cache.get("layout", meshed.key, () => createLayout(meshed.dofs));
    this.equation = parts.equation;
    this.wind = parts.wind;
    this.boundary = new Boundary(meshed, parts.equation.rules);
    this.rule = quadratureRule(meshed.space.mesh.cellShape, parts.quadratureOrder);
    this.cache = cache;
    this.stopwatch = parts.stopwatch;
    this.report = parts.shouldReport ? new CellReport(meshed.space.mesh.cellCount) : undefined;
    this.fixedValues = this.boundary.constraints().values;
    const { min, max } = extremes(this.fixedValues);
    this.scale = Math.max(-min, max) || 1;
  }

  /** Variations of u below this count as none: 10⁻⁸ U. */
  get negligible(): number {
    return 1e-8 * this.scale;
  }

  /** A cell to move through the mesh, with the coefficients at the given time. */
  *cellAt(time = 0): Steps<TransportCell> {
    const tables = yield* this.stopwatch.timeSteps("assemble", coefficientTables(this, time));
    return new TransportCell(this.space, this.rule, tables, this.report);
  }

  /** The sum of the given terms alone. */
  *assembleTerms(
    cell: TransportCell,
    terms: readonly TransportTerm[],
    layout = this.layout,
  ): Steps<LinearSystem> {
    return yield* this.stopwatch.timeSteps("assemble", assemble(layout, cell, terms));
  }

  /** Galerkin's system with its flux and Robin conditions, plus the given terms. */
  *assembleGalerkin(
    cell: TransportCell,
    added: readonly TransportTerm[],
    { time = 0, layout = this.layout } = {},
  ): Steps<LinearSystem> {
    const system = yield* this.assembleTerms(cell, [galerkinForm, ...added], layout);
    this.stopwatch.time("assemble", () => this.boundary.addNaturalConditions(system, time));
    return system;
  }

  /** Factors any matrix whose fixed unknowns are `isFixed`. */
  *factor(
    matrix: SparseMatrix,
    isFixed = this.boundary.isFixed,
    positions: Positions = this.dofs,
  ): Steps<ConstrainedSolver> {
    const { stopwatch } = this;
    if (!matrix.values.every(Number.isFinite)) {
      throw new InputError(
        "problem",
        "the coefficients are too large to compute with; rescale them",
      );
    }
    try {
      const solver = yield* stopwatch.timeSteps(
        "solve",
        constrainedSolver(matrix, isFixed, positions),
      );
      return {
        solve: (load, fixed) => stopwatch.time("solve", () => solver.solve(load, fixed)),
        solveQuickly: (load, fixed) =>
          stopwatch.time("solve", () => solver.solveQuickly(load, fixed)),
      };
    } catch (error) {
      if (!(error instanceof SingularMatrixError)) throw error;
      throw new InputError(
        "problem",
        "the discrete equations have no unique solution; add diffusion, choose a stabilized method, or give a value where the wind enters",
      );
    }
  }

  /** Factors a steady matrix, and returns a function that solves it for any load. */
  *factorSteady(matrix: SparseMatrix): Steps<(load: Float64Array) => LinearSolution> {
    this.floating ??= yield* FloatingParts.find(this);
    if (this.floating.count > 0) return yield* this.floating.factor(matrix);
    const solver = yield* this.factor(matrix);
    return (load) => solver.solve(load, this.fixedValues);
  }

  *solveSystem({ matrix, load }: LinearSystem): Steps<Solution> {
    const solve = yield* this.factorSteady(matrix);
    return { ...solve(load), matrix };
  }

  /** Solves the steady problem by Galerkin's method with the given terms added. */
  *solveWith(cell: TransportCell, ...added: TransportTerm[]): Steps<Solution> {
    return yield* this.solveSystem(yield* this.assembleGalerkin(cell, added));
  }
}
