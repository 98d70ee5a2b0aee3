import type { Steps } from "../core/steps.ts";
import { assemble, type Integral, type LinearSystem, overCells } from "../fem/assemble.ts";
import type { AssemblyMap } from "../fem/assembly-map.ts";
import { type QuadratureRule, quadratureRule } from "../fem/quadrature.ts";
import { CellReport } from "./cell-report.ts";
import { coefficientTables } from "./coefficient-tables.ts";
import { lengthChoiceOf } from "./methods/method.ts";
import { galerkinForm, type TransportTerm } from "./methods/terms.ts";
import type { ProblemData } from "./problem-data.ts";
import { TransportCell } from "./transport-cell.ts";

/** A term may know a faster way to its sum with Galerkin's form, for some cells. */
export interface AddedTerm extends TransportTerm {
  readonly withGalerkin?: (cell: TransportCell) => Integral | undefined;
}

export interface AssemblerParts {
  readonly assemblyMap: AssemblyMap;
  /** Gauss points in each direction. */
  readonly quadratureOrder: number;
  readonly shouldReport?: boolean;
}

/** Turns terms into the systems of one transport problem. */
export class TransportAssembler {
  readonly map: AssemblyMap;
  readonly rule: QuadratureRule;
  readonly report: CellReport | undefined;
  private readonly problem: ProblemData;

  constructor(problem: ProblemData, parts: AssemblerParts) {
    const { cellShape, cellCount } = problem.space.mesh;
    this.problem = problem;
    this.map = parts.assemblyMap;
    this.rule = quadratureRule(cellShape, parts.quadratureOrder);
    this.report = parts.shouldReport ? new CellReport(cellCount) : undefined;
  }

  /** A cell to move through the mesh, with the coefficients at the given time. */
  *cellAt(time = 0): Steps<TransportCell> {
    const { problem, rule, report } = this;
    const tables = yield* this.timed(coefficientTables(problem, rule, time));
    const length = lengthChoiceOf(problem.scenario.method);
    return new TransportCell(problem.space, rule, tables, report, length);
  }

  /** Gives a cell the coefficients as they are now, after u has changed. */
  *refresh(cell: TransportCell, time = 0): Steps<void> {
    cell.takeTables(yield* this.timed(coefficientTables(this.problem, this.rule, time)));
  }

  /** The sum of the given terms alone. */
  terms(cell: TransportCell, terms: readonly TransportTerm[]): Steps<LinearSystem> {
    return this.timed(assemble(this.map, overCells(cell, terms)));
  }

  /** Galerkin's system with its Neumann and Robin conditions, plus the given terms. */
  galerkin(cell: TransportCell, added: readonly AddedTerm[], time = 0): Steps<LinearSystem> {
    const fused = added.length === 1 ? added[0].withGalerkin?.(cell) : undefined;
    const inCells = fused ?? overCells(cell, [galerkinForm, ...added]);
    return this.timed(
      assemble(this.map, inCells, ...this.problem.boundary.naturalConditions(time)),
    );
  }

  private timed<Result>(steps: Steps<Result>): Steps<Result> {
    return this.problem.stopwatch.timeSteps("assemble", steps);
  }
}
