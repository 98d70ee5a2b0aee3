import type { Steps } from "../core/steps.ts";
import { dot, extremes } from "../core/vectors.ts";
import type { CellShape, Coordinates } from "../mesh/mesh.ts";
import { forEachCell } from "./assemble.ts";
import { CellValues } from "./cell-values.ts";
import { quadratureRule } from "./quadrature.ts";
import type { Space } from "./space.ts";

const SQUARE_IN_CLOSED_FORM: Partial<Record<CellShape, typeof squareOnTriangles>> = {
  triangle: squareOnTriangles,
  quad: squareOnQuads,
};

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
  const { cellShape, isAxisymmetric = false } = space.mesh;
  const closedForm =
    space.degree === 1 && !exact && !isAxisymmetric && SQUARE_IN_CLOSED_FORM[cellShape];
  if (closedForm) return scale * Math.sqrt(closedForm(space, nodal, scale));

  // The assembly's own points would flatter the error: the solution is superconvergent near them.
  // The weight 2πx raises the integrand's degree by one.
  const order = space.degree + (exact ? 3 : 1 + Number(isAxisymmetric));
  const cell = new CellValues(space, quadratureRule(cellShape, order));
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

/**
 * The same on bilinear quadrilaterals. det J is bilinear too, and at a corner it is the cross product
 * of the two sides there. So ∫ u² = Σ Jᵢ ∫ Nᵢ u² over the unit square. With u at the corner, v and w
 * at its neighbors and z opposite, that is (9u² + (v + w)(6u + 2z) + 3v² + 3w² + 2uz + 2vw + z²)/144.
 */
function squareOnQuads(
  { coordinates: [x, y], cellNodes }: Space,
  nodal: Float64Array,
  scale: number,
): number {
  const unit = 1 / scale;
  let sum = 0;
  for (let first = 0; first < cellNodes.length; first += 4) {
    for (let corner = 0; corner < 4; corner++) {
      const i = cellNodes[first + corner];
      const j = cellNodes[first + ((corner + 1) % 4)];
      const k = cellNodes[first + ((corner + 3) % 4)];
      const determinant = (x[j] - x[i]) * (y[k] - y[i]) - (x[k] - x[i]) * (y[j] - y[i]);
      const u = unit * nodal[i];
      const v = unit * nodal[j];
      const w = unit * nodal[k];
      const z = unit * nodal[cellNodes[first + ((corner + 2) % 4)]];
      const squares = 9 * u * u + 3 * (v * v + w * w) + z * z;
      sum += determinant * (squares + (v + w) * (6 * u + 2 * z) + 2 * (u * z + v * w));
    }
  }
  return sum / 144;
}

/** The function's value at each node. */
export function interpolate(
  { coordinates: [x, y] }: { readonly coordinates: Coordinates },
  f: (x: number, y: number) => number,
): Float64Array {
  return x.map((_, node) => f(x[node], y[node]));
}
