import type { Steps } from "../../core/steps.ts";
import { equalGroups, type Groups, patternOfGroups } from "../../fem/assembly-map.ts";
import { analyze, factorize, refusingIfSingular, substitutionOf } from "../../linalg/direct.ts";
import { type Operator, operatorOf } from "../../linalg/operator.ts";
import { gather, select, submatrix } from "../../linalg/selection.ts";
import { entryIndex, type SparseMatrix, zeroMatrix } from "../../linalg/sparse.ts";
import { withProgress } from "../pauses.ts";
import type { SpectralSystem } from "../system.ts";
import type { SchurComplement } from "./schur-complement.ts";
import type { Skeleton } from "./skeleton.ts";

/** S⁻¹ itself, by sparse LU of the assembled S. */
export function* factoredInterface(schur: SchurComplement): Steps<Operator> {
  const { skeleton, matrices, kindOf } = schur;
  const { unknownOfSlot, slotsPerElement: size } = skeleton;
  const matrix = yield* paddedZeros(equalGroups(unknownOfSlot, size), skeleton);
  yield* withProgress("factor", kindOf.length, 20 * size ** 2, (element) => {
    const local = matrices[kindOf[element]];
    for (let i = 0; i < size; i++) {
      const row = unknownOfSlot[element * size + i];
      for (let j = 0; j < size; j++) {
        const entry = entryIndex(matrix.pattern, row, unknownOfSlot[element * size + j]);
        matrix.values[entry] += local[i * size + j];
      }
    }
  });
  return yield* inverseOnInterface(matrix, skeleton, schur.system);
}

/** A matrix that couples the unknowns of each group. Its last row and column stand for fixed nodes. */
export function* paddedZeros(groups: Groups, { count }: Skeleton): Steps<SparseMatrix> {
  return zeroMatrix(yield* patternOfGroups(groups, count + 1));
}

/** Drops the row and column of the fixed nodes, and factors the rest. */
export function* inverseOnInterface(
  padded: SparseMatrix,
  { count, nodes }: Skeleton,
  { grid: { dofs } }: SpectralSystem,
): Steps<Operator> {
  if (count === 0) return operatorOf(() => undefined);
  const free = select(count + 1, (unknown) => unknown < count);
  const matrix = yield* submatrix(padded, free);
  const coordinates = [gather(nodes, dofs.coordinates[0]), gather(nodes, dofs.coordinates[1])];
  const factors = yield* refusingIfSingular(
    factorize(matrix, yield* analyze(matrix.pattern, coordinates)),
    "problem",
    "the equations on the elements' borders have no unique solution; add diffusion, or choose SUPG",
  );
  return substitutionOf(factors).solve;
}
