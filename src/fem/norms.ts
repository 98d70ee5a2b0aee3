import type { Steps } from "../core/steps.ts";
import { dot, extremes } from "../core/vectors.ts";
import { forEachCell } from "./assemble.ts";
import { CellValues } from "./cell-values.ts";
import { quadratureRule } from "./quadrature.ts";
import type { Space } from "./space.ts";

/** The L2 norm of a finite element function, or of its difference from `exact`. */
export function* l2Norm(
  space: Space,
  nodal: Float64Array,
  exact?: (x: number, y: number) => number,
): Steps<number> {
  // The assembly's own points would flatter the error: the solution is superconvergent near them.
  const order = space.degree + (exact ? 3 : 1);
  const cell = new CellValues(space, quadratureRule(space.mesh.cellShape, order));
  const local = new Float64Array(cell.nodeCount);
  const { min, max } = extremes(nodal);
  // Squares of huge values would overflow.
  const scale = Math.max(1, -min, max);
  const sum = new Float64Array(1);
  yield* forEachCell(cell, () => {
    cell.gather(nodal, space.cellNodes, local);
    for (let q = 0; q < cell.pointCount; q++) {
      const difference = dot(cell.value[q], local) - (exact ? exact(cell.x[q], cell.y[q]) : 0);
      sum[0] += cell.weight[q] * (difference / scale) ** 2;
    }
  });
  return scale * Math.sqrt(sum[0]);
}

/** The function's value at each node. */
export function interpolate(
  nodes: { readonly x: Float64Array; readonly y: Float64Array },
  f: (x: number, y: number) => number,
): Float64Array {
  return nodes.x.map((x, node) => f(x, nodes.y[node]));
}
