import type { Steps } from "../core/steps.ts";
import { dot, extremes } from "../core/vectors.ts";
import type { Coordinates } from "../mesh/mesh.ts";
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
  const { min, max } = extremes(nodal);
  // Squares of huge values would overflow.
  const ofExact = exact ? extremes(interpolate(space, exact)) : { min, max };
  const scale = Math.max(1, -min, max, -ofExact.min, ofExact.max);
  const isPiecewiseLinear = space.degree === 1 && space.mesh.cellShape === "triangle";
  if (isPiecewiseLinear && !exact) return scale * Math.sqrt(squareOnTriangles(space, nodal, scale));

  // The assembly's own points would flatter the error: the solution is superconvergent near them.
  const order = space.degree + (exact ? 3 : 1);
  const cell = new CellValues(space, quadratureRule(space.mesh.cellShape, order));
  const [x, y] = cell.coordinates;
  const local = new Float64Array(cell.nodeCount);
  const sum = new Float64Array(1);
  yield* forEachCell(cell, () => {
    cell.gather(nodal, space.cellNodes, local);
    for (let q = 0; q < cell.pointCount; q++) {
      const wanted = exact ? exact(x[q], y[q]) : 0;
      const difference = (dot(cell.value[q], local) - wanted) / scale;
      sum[0] += cell.weight[q] * difference * difference;
    }
  });
  return scale * Math.sqrt(sum[0]);
}

/** ∫ (u/scale)². On a triangle K with the corner values a, b, c it is |K| (a² + b² + c² + (a + b + c)²)/12. */
function squareOnTriangles(
  { coordinates: [x, y], cellNodes }: Space,
  nodal: Float64Array,
  scale: number,
): number {
  let sum = 0;
  for (let first = 0; first < cellNodes.length; first += 3) {
    const i = cellNodes[first];
    const j = cellNodes[first + 1];
    const k = cellNodes[first + 2];
    const area = ((x[j] - x[i]) * (y[k] - y[i]) - (x[k] - x[i]) * (y[j] - y[i])) / 2;
    const a = nodal[i] / scale;
    const b = nodal[j] / scale;
    const c = nodal[k] / scale;
    sum += area * (a * a + b * b + c * c + (a + b + c) * (a + b + c));
  }
  return sum / 12;
}

/** The function's value at each node. */
export function interpolate(
  { coordinates: [x, y] }: { readonly coordinates: Coordinates },
  f: (x: number, y: number) => number,
): Float64Array {
  return x.map((_, node) => f(x[node], y[node]));
}
