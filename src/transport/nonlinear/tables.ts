import { memoized } from "../../core/memoized.ts";
import type { Steps } from "../../core/steps.ts";
import type { CellValues } from "../../fem/cell-values.ts";
import { type AnyPointTable, tableValue } from "../../fem/point-table.ts";
import type { Coefficient } from "../../formula/coefficient.ts";
import { slopeAlong } from "../../formula/slope.ts";
import type { SolutionSlot } from "../../formula/solution.ts";
import { namesIn } from "../../formula/syntax.ts";
import { maximumNorm } from "../../linalg/residual.ts";
import { inChunks } from "../../linalg/sparse.ts";
import { valuesAtNodes } from "./nodal-field.ts";

/**
 * A wind that depends on u turns round within the cell of a standing shock. There it vanishes at the
 * center, and τ = αℓ/2|w| would have no bound. So each center keeps its direction, but takes the
 * root mean square of the speed at the cell's points.
 */
export function* withMeanSpeedAtCenters(
  wind: readonly AnyPointTable[],
  { pointCount, center, space }: CellValues,
): Steps<AnyPointTable[]> {
  const stride = center + 1;
  const { cellCount } = space.mesh;
  const [windX, windY] = wind.map((table) => copyOf(table, cellCount * stride));
  const squareAt = (point: number): number => windX[point] ** 2 + windY[point] ** 2;
  yield* inChunks(
    cellCount,
    (firstCell, endCell) => {
      for (let first = firstCell * stride; first < endCell * stride; first += stride) {
        let sum = 0;
        for (let q = 0; q < pointCount; q++) sum += squareAt(first + q);
        const guide = squareAt(first + center) > 0 ? first + center : first;
        if (squareAt(guide) === 0) continue;
        const stretch = Math.sqrt(sum / pointCount / squareAt(guide));
        windX[first + center] = stretch * windX[guide];
        windY[first + center] = stretch * windY[guide];
      }
    },
    "assemble",
  );
  return [windX, windY];
}

function copyOf(table: AnyPointTable, length: number): Float64Array {
  if (table instanceof Float64Array) return table.slice();
  const copy = new Float64Array(length);
  if (typeof table === "number") return copy.fill(table);
  return copy.map((_, point) => tableValue(table, point));
}

/** The step of a difference quotient in u, as a share of the size of u. */
const STEP_IN_SOLUTION = 1e-5;

/**
 * Gives the derivative of k(x, y, u(x, y)) along an axis at one of the cell's points:
 * ∂k/∂x + k′(u) ∂u/∂x. `step` is that of the difference quotient in space.
 */
export function totalSlopes(
  solution: SolutionSlot,
  cell: CellValues,
  time: number,
): (k: Coefficient, q: number, axis: number, step: number) => number {
  const { cellNodes, nodesPerCell } = cell.space;
  const atNodes = valuesAtNodes(solution.field, cell.space);
  const du = STEP_IN_SOLUTION * (maximumNorm(atNodes) || 1);
  const variesInSpace = memoized(({ tree }: Coefficient) =>
    ["x", "y"].some((name) => namesIn(tree).has(name)),
  );
  return (k, q, axis, step) => {
    let [u, slopeOfU] = [0, 0];
    for (let i = 0; i < nodesPerCell; i++) {
      const nodal = atNodes[cellNodes[cell.index * nodesPerCell + i]];
      u += nodal * cell.value[q][i];
      slopeOfU += nodal * cell.gradient[q][axis][i];
    }
    const [x, y] = [cell.coordinates[0][q], cell.coordinates[1][q]];
    // What the neighbors of u do is no stray of u itself.
    const { stray } = solution;
    const byU = (k.at(x, y, time, u + du) - k.at(x, y, time, u - du)) / (2 * du);
    const [dx, dy] = axis === 0 ? [step, 0] : [0, step];
    const inSpace = variesInSpace(k)
      ? slopeAlong((px, py) => k.at(px, py, time, u), x, y, dx, dy)
      : 0;
    solution.stray = stray;
    return inSpace + byU * slopeOfU;
  };
}
