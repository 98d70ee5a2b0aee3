import type { LinearMap } from "../operator.ts";
import type { EdgePattern } from "../sparse.ts";

/** The share of the dropped entries that goes to the diagonal. All of it would keep the row sums. */
const RELAXATION = 0.9;
/** No pivot falls below this share of its diagonal entry, so the result is always positive. */
const MIN_PIVOT = 0.3;

/**
 * A modified incomplete factorization (Gustafsson 1978) of the symmetric matrix that has `values`
 * on the edges, and `rowSums` for the sums of its rows. It applies the inverse of
 * (D + E) D⁻¹ (D + Eᵀ), where E is the part below the diagonal. A vertex with no edge gets zero.
 */
export function incompleteCholesky(
  { count, low, high, start }: EdgePattern,
  values: Float64Array,
  rowSums: Float64Array,
): LinearMap {
  const diagonal = rowSums.slice();
  for (let edge = 0; edge < count; edge++) {
    diagonal[low[edge]] -= values[edge];
    diagonal[high[edge]] -= values[edge];
  }
  const pivot = diagonal.slice();
  const inversePivot = new Float64Array(diagonal.length);
  const multiplier = new Float64Array(count);
  for (let row = 0; row < diagonal.length; row++) {
    if (diagonal[row] === 0) continue;
    inversePivot[row] = 1 / Math.max(pivot[row], MIN_PIVOT * diagonal[row]);
    let sum = 0;
    for (let edge = start[row]; edge < start[row + 1]; edge++) sum += values[edge];
    for (let edge = start[row]; edge < start[row + 1]; edge++) {
      multiplier[edge] = values[edge] * inversePivot[row];
      pivot[high[edge]] -= multiplier[edge] * (values[edge] + RELAXATION * (sum - values[edge]));
    }
  }

  return (x, result) => {
    result.set(x);
    for (let edge = 0; edge < count; edge++) {
      result[high[edge]] -= multiplier[edge] * result[low[edge]];
    }
    for (let row = 0; row < result.length; row++) result[row] *= inversePivot[row];
    for (let edge = count - 1; edge >= 0; edge--) {
      result[low[edge]] -= multiplier[edge] * result[high[edge]];
    }
  };
}
