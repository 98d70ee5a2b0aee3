import { EigenvalueDecomposition, Matrix } from "ml-matrix";
import { InputError } from "../../core/input-error.ts";
import { progress, runToEnd, type Steps } from "../../core/steps.ts";
import { identity, type Operator } from "../../linalg/operator.ts";
import { maximumNorm } from "../../linalg/residual.ts";
import { multiply, type SparseMatrix } from "../../linalg/sparse.ts";
import type { Discretization } from "../discretization.ts";
import { createPreconditioner } from "./preconditioner.ts";
import { freeSystemOf } from "./system.ts";
import { whyNoSpectrum, withDefaults } from "./table.ts";

export interface Eigenvalues {
  readonly real: Float64Array;
  readonly imaginary: Float64Array;
}

/** Plain data, so that it can cross between threads. */
export interface Spectrum {
  /** The last matrix that was solved with, without its fixed unknowns. */
  readonly matrix: SparseMatrix;
  /** Those of A. */
  readonly plain: Eigenvalues;
  /** Those of A M⁻¹. Absent without a preconditioner, or if it overflows. */
  readonly preconditioned?: Eigenvalues;
}

/**
 * Looks into the linear system of a finished solve. One that `whyNoSpectrum` objects to is refused
 * with an `InputError`. Each set of eigenvalues is one step, of up to some seconds.
 */
export function* computeSpectrum({ problem }: { problem: Discretization }): Steps<Spectrum> {
  const { lastSystem, freeUnknowns } = problem.solver.log;
  const objection = whyNoSpectrum(freeUnknowns);
  if (objection || !lastSystem) throw new InputError("mesh", objection ?? "");
  const freeSystem = yield* freeSystemOf(lastSystem);
  const { matrix } = freeSystem;
  const plain = eigenvaluesOf(denseProduct(matrix, identity));
  const { solver } = problem.scenario;
  const kind = solver.kind === "direct" ? "none" : withDefaults(solver).preconditioner;
  if (kind === "none") return { matrix, plain };

  yield progress("iterate", 0.5);
  const preconditioner = yield* createPreconditioner(kind, problem, lastSystem, freeSystem);
  const columns = denseProduct(matrix, preconditioner);
  if (!columns.every((column) => column.every(Number.isFinite))) return { matrix, plain };
  return { matrix, plain, preconditioned: eigenvaluesOf(columns) };
}

/** The columns of A M⁻¹. */
function denseProduct(matrix: SparseMatrix, preconditioner: Operator): Float64Array[] {
  const { size } = matrix.pattern;
  const unit = new Float64Array(size);
  const image = new Float64Array(size);
  return Array.from({ length: size }, (_, column) => {
    unit.fill(0);
    unit[column] = 1;
    runToEnd(preconditioner(unit, image));
    return multiply(matrix, image);
  });
}

/** The columns are taken as rows, since a transpose has the same eigenvalues. */
function eigenvaluesOf(columns: readonly Float64Array[]): Eigenvalues {
  // Entries near 1 keep the squares in the QR iteration from overflowing.
  const scale = Math.max(...columns.map(maximumNorm)) || 1;
  const decomposition = new EigenvalueDecomposition(new Matrix([...columns]).div(scale));
  return {
    real: Float64Array.from(decomposition.realEigenvalues, (value) => scale * value),
    imaginary: Float64Array.from(decomposition.imaginaryEigenvalues, (value) => scale * value),
  };
}
