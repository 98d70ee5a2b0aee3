import type { Steps } from "../core/steps.ts";
import { extremes } from "../core/vectors.ts";
import { lagrangeValues, type LobattoLine } from "../fem/elements/gauss-lobatto.ts";
import { type QuadratureRule, quadratureRule } from "../fem/quadrature.ts";
import { multiplyTransposed } from "../linalg/dense/product.ts";
import { weightAt } from "../mesh/mesh.ts";
import { FORMULA_COST } from "./coefficients.ts";
import { type ElementGrid, gatherElement } from "./lattice.ts";
import { withProgress } from "./pauses.ts";

/** Row q holds each Lagrange polynomial at the rule's point q. */
function interpolation(line: LobattoLine, rule: QuadratureRule): Float64Array {
  return Float64Array.from(rule.flatMap(({ xi }) => [...lagrangeValues(line, xi)]));
}

/**
 * The L2 norm of a spectral element function, or of its difference from `exact`. It is carried to
 * the Gauss points one direction at a time, for O(N³) an element instead of O(N⁴).
 */
export function* spectralL2Norm(
  grid: ElementGrid,
  nodal: Float64Array,
  exact?: (x: number, y: number) => number,
): Steps<number> {
  const { space, lattice, width, height } = grid;
  const { columns, rows, size } = lattice;
  const { min, max } = extremes(nodal);
  // Squares of huge values would overflow.
  const scale = Math.max(1, -min, max);
  const ruleX = quadratureRule("interval", space.degree + (exact ? 3 : 1));
  const ruleY = rows === 1 ? [{ xi: 0, eta: 0, weight: 1 }] : ruleX;
  const toPointsX = interpolation(lattice.lineX, ruleX);
  const toPointsY = interpolation(lattice.lineY, ruleY);
  const local = new Float64Array(size);
  const halfway = new Float64Array(ruleX.length * rows);
  const atPoints = new Float64Array(ruleX.length * ruleY.length);
  const sum = new Float64Array(1);
  const cost = atPoints.length * (2 * columns + FORMULA_COST);
  yield* withProgress("assemble", grid.count, cost, (element) => {
    gatherElement(grid, element, nodal, local);
    multiplyTransposed(toPointsX, local, columns, halfway);
    multiplyTransposed(toPointsY, halfway, rows, atPoints);
    const corner = grid.nodes[element * size];
    const area = width[element] * height[element];
    for (let j = 0; j < ruleY.length; j++) {
      const y = space.coordinates[1][corner] + ruleY[j].xi * height[element];
      for (let i = 0; i < ruleX.length; i++) {
        const x = space.coordinates[0][corner] + ruleX[i].xi * width[element];
        const wanted = exact ? exact(x, y) : 0;
        const difference = (atPoints[j * ruleX.length + i] - wanted) / scale;
        const weight = area * ruleX[i].weight * ruleY[j].weight * weightAt(space.mesh, x);
        sum[0] += weight * difference * difference;
      }
    }
  });
  return scale * Math.sqrt(sum[0]);
}
