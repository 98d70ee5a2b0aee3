import type { Steps } from "../../core/steps.ts";
import { withProgress } from "../pauses.ts";
import type { SchurComplement } from "./schur-complement.ts";

export interface SharedMatrices {
  readonly matrices: readonly Float64Array[];
  readonly matrixOf: Int32Array;
}

/** A matrix for each element's border, built only once for elements with equal keys. */
export function* shareMatrices(
  { kindOf, skeleton }: SchurComplement,
  keyOf: (element: number) => string,
  build: (element: number) => Float64Array,
): Steps<SharedMatrices> {
  const matrices: Float64Array[] = [];
  const matrixOf = new Int32Array(kindOf.length);
  const matrixOfKey = new Map<string, number>();
  const cost = 5000 + skeleton.slotsPerElement ** 3;
  yield* withProgress("factor", kindOf.length, cost, (element) => {
    const key = keyOf(element);
    if (!matrixOfKey.has(key)) {
      matrixOfKey.set(key, matrices.length);
      matrices.push(build(element));
    }
    matrixOf[element] = matrixOfKey.get(key) ?? 0;
  });
  return { matrices, matrixOf };
}
