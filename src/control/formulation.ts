import { addScaled, divide } from "../core/vectors.ts";
import { allocateFloats } from "../linalg/memory.ts";
import { type Operator, operatorOf } from "../linalg/operator.ts";
import { stencilProduct } from "../linalg/stencil-product.ts";
import type { SystemKind } from "../scenario/control-spec.ts";
import { type OptimalitySystem, partsOf } from "./optimality-system.ts";
import { massInverses, stateMassInverse } from "./preconditioner.ts";

/** The optimality system as a Krylov method sees it: 𝒜 = [A Bᵀ; B −C], with the adjoint last. */
export interface Formulation {
  readonly system: OptimalitySystem;
  readonly operator: Operator;
  /** The size of A. */
  readonly leadingSize: number;
  /** Takes x₁ to (A x₁, B x₁). */
  readonly leadingColumns: Operator;
  /** Approximates A⁻¹. */
  readonly leadingInverse: Operator;
  /** Its rows of a vector (y, u, p) of the full system. */
  rowsOf(full: Float64Array): Float64Array;
  /** (y, u, p) from its own unknowns. It may be the same array. */
  expand(unknowns: Float64Array): Float64Array;
}

export function formulationOf(system: OptimalitySystem, kind: SystemKind): Formulation {
  return kind === "reduced" ? reduced(system) : full(system);
}

function full(system: OptimalitySystem): Formulation {
  return {
    system,
    operator: system.operator,
    leadingSize: 2 * system.size,
    leadingColumns: system.leadingColumns,
    leadingInverse: massInverses(system),
    rowsOf: (vector) => vector,
    expand: (unknowns) => unknowns,
  };
}

/**
 * With u = p/β eliminated. The Schur complement is the same, K M⁻¹Kᵀ + M/β.
 *
 *     [ M   Kᵀ  ] [y]   [b]
 *     [ K  −M/β ] [p] = [d]
 */
function reduced(system: OptimalitySystem): Formulation {
  const { size, beta } = system;
  const { blocks } = system.operators;
  const scratch = allocateFloats(size);

  function multiplyLeading(x: Float64Array, result: Float64Array): void {
    stencilProduct(blocks.observation, x, result.subarray(0, size));
    stencilProduct(blocks.state, x, result.subarray(size));
  }

  function multiply(x: Float64Array, result: Float64Array): void {
    const adjoint = x.subarray(size);
    multiplyLeading(x, result);
    addScaled(result.subarray(0, size), 1, stencilProduct(blocks.adjoint, adjoint, scratch));
    addScaled(result.subarray(size), -1 / beta, stencilProduct(blocks.source, adjoint, scratch));
  }

  return {
    system,
    operator: operatorOf(multiply),
    leadingSize: size,
    leadingColumns: operatorOf(multiplyLeading),
    leadingInverse: stateMassInverse(system),
    rowsOf(vector) {
      const { state, adjoint } = partsOf(vector, size);
      const rows = allocateFloats(2 * size);
      rows.set(state);
      rows.set(adjoint, size);
      return rows;
    },
    expand(unknowns) {
      const vector = allocateFloats(3 * size);
      vector.set(unknowns);
      vector.set(unknowns.subarray(size), 2 * size);
      divide(partsOf(vector, size).control, beta);
      return vector;
    },
  };
}
