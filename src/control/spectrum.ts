import { CholeskyDecomposition, EigenvalueDecomposition, Matrix } from "ml-matrix";
import { mapEvents, progress, runToEnd, type Steps } from "../core/steps.ts";
import { Lanczos } from "../linalg/krylov/lanczos.ts";
import { allocateFloats } from "../linalg/memory.ts";
import { noise } from "../linalg/noise.ts";
import type { Operator } from "../linalg/operator.ts";
import { gather, scatter, type Selection } from "../linalg/selection.ts";
import { type OptimalitySystem, partsOf } from "./optimality-system.ts";
import { massInverses } from "./preconditioner.ts";

/** So many Chebyshev steps solve with M to ten digits on any mesh, and to 13 on a grid. */
const EXACT_MASS_STEPS = 44;
const LANCZOS_STEPS = 60;
/** A new Lanczos vector this short, relative to the diagonal, is rounding. */
const EXHAUSTED = 1e-10;

/** S = B A⁻¹Bᵀ, where A = diag(M, βM) and B = [K, −M]. */
export function schurComplement(system: OptimalitySystem): Operator {
  const { size } = system;
  const leadingInverse = massInverses(system, EXACT_MASS_STEPS);
  const onlyAdjoint = allocateFloats(3 * size);
  const image = allocateFloats(3 * size);
  const leading = allocateFloats(2 * size);
  return function* (adjoint, result) {
    onlyAdjoint.set(adjoint, 2 * size);
    yield* system.operator(onlyAdjoint, image);
    yield* leadingInverse(image.subarray(0, 2 * size), leading);
    yield* system.leadingColumns(leading, image);
    result.set(partsOf(image, size).adjoint);
  };
}

/** All the eigenvalues of Ŝ⁻¹S. With Ŝ⁻¹ = C Cᵀ they are those of the symmetric Cᵀ S C. */
export function* denseEigenvalues(
  schur: Operator,
  inverse: Operator,
  free: Selection,
): Steps<Float64Array> {
  const complement = yield* denseMatrix(schur, free);
  const root = new CholeskyDecomposition(yield* denseMatrix(inverse, free)).lowerTriangularMatrix;
  yield progress("iterate", 1);
  const similar = root.transpose().mmul(complement).mmul(root);
  yield progress("iterate", 1);
  return symmetricEigenvalues(symmetrized(similar));
}

function* denseMatrix(operator: Operator, free: Selection): Steps<Matrix> {
  const unit = allocateFloats(free.placeOf.length);
  const image = allocateFloats(unit.length);
  const columns: Float64Array[] = [];
  for (const dof of free.members) {
    yield progress("iterate", columns.length / free.members.length);
    unit.fill(0);
    unit[dof] = 1;
    runToEnd(operator(unit, image));
    columns.push(gather(free, image));
  }
  return symmetrized(new Matrix(columns));
}

function symmetrized(matrix: Matrix): Matrix {
  return Matrix.add(matrix, matrix.transpose()).div(2);
}

/** Ritz values of Ŝ⁻¹S. They lie within its spectrum, and the outermost approach its ends first. */
export function* ritzValues(
  schur: Operator,
  inverse: Operator,
  free: Selection,
): Steps<Float64Array> {
  const size = free.placeOf.length;
  const start = scatter(free, noise(free.members.length), allocateFloats(size));
  const lanczos = new Lanczos(schur, inverse, size);
  runToEnd(lanczos.start(start));
  const diagonal: number[] = [];
  const offDiagonal: number[] = [];
  do {
    yield* mapEvents(lanczos.step(), () => progress("iterate", diagonal.length / LANCZOS_STEPS));
    diagonal.push(lanczos.diagonal);
    offDiagonal.push(lanczos.offDiagonal);
  } while (diagonal.length < LANCZOS_STEPS && lanczos.offDiagonal > EXHAUSTED * lanczos.diagonal);

  const tridiagonal = Matrix.diag(diagonal);
  for (let i = 1; i < diagonal.length; i++) {
    tridiagonal.set(i, i - 1, offDiagonal[i - 1]);
    tridiagonal.set(i - 1, i, offDiagonal[i - 1]);
  }
  return symmetricEigenvalues(tridiagonal);
}

function symmetricEigenvalues(matrix: Matrix): Float64Array {
  const { realEigenvalues } = new EigenvalueDecomposition(matrix, { assumeSymmetric: true });
  return Float64Array.from(realEigenvalues).sort();
}
