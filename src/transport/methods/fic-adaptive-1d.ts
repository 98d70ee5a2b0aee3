import type { Solving } from "../../problem/events.ts";
import { clamp } from "../../core/vectors.ts";
import { LocalField } from "../../fem/recovery.ts";
import type { Discretization } from "../discretization.ts";
import type { TransportCell } from "../transport-cell.ts";
import { iterate, NODAL_TEST } from "./iterate.ts";
import type { MethodResult, StopChoice } from "./method.ts";
import { streamlineResidual } from "./terms.ts";
import { intrinsicTime } from "./upwinding.ts";

const FIRST_ALPHA = 0.5;
const MAX_ITERATIONS = 100;

/**
 * The published update maps a = α + 1/Pe to 1/a, so it cycles. Going halfway instead is Heron's
 * iteration for a = 1, which gives the critical α = 1 − 1/Pe in a few steps.
 */
export function* adaptOnInterval(
  problem: Discretization,
  cell: TransportCell,
  stopAt: StopChoice,
): Solving<MethodResult> {
  const alphas = new Float64Array(problem.space.mesh.cellCount).fill(FIRST_ALPHA);
  const term = streamlineResidual((at) => intrinsicTime(at, alphas[at.index]));
  return yield* iterate(problem, {
    start: yield* problem.solveWith(cell, term),
    next(current) {
      targetAlphas(problem, cell, current).forEach((target, index) => {
        if (!Number.isNaN(target)) alphas[index] = clamp((alphas[index] + target) / 2, 0, 1);
      });
      return problem.solveWith(cell, term);
    },
    test: NODAL_TEST,
    stopAt,
    maxIterations: MAX_ITERATIONS,
  });
}

/**
 * α* = (m₊ − 2m + m₋)/(m₊ − m₋) − 1/Pe, from the slopes of an element and of its downwind and
 * upwind neighbors. NaN where neither the element nor any other can tell.
 */
function targetAlphas(
  problem: Discretization,
  cell: TransportCell,
  values: Float64Array,
): Float64Array {
  const { cellCount } = problem.space.mesh;
  const u = new LocalField(cell, problem.dofs, values);
  const slopes = new Float64Array(cellCount);
  const downwind = new Int8Array(cellCount);
  for (let index = 0; index < cellCount; index++) {
    cell.moveTo(index);
    slopes[index] = u.derivative(0);
    downwind[index] = Math.sign(cell.along[0]);
  }

  const own = slopes.map((slope, index) => {
    cell.moveTo(index);
    const ahead = slopes[index + downwind[index]];
    const behind = slopes[index - downwind[index]] ?? slope;
    // The outflow element is never asked: its one-sided recovery always gives −1 − 1/Pe.
    if (ahead === undefined || cell.speed === 0) return NaN;
    if (Math.abs(ahead - behind) * cell.measure <= problem.negligible) return NaN;
    return (ahead - 2 * slope + behind) / (ahead - behind) - 1 / cell.peclet;
  });

  // The rest copy the nearest element that could tell: downwind if there is one, or else upwind.
  const fromLeft = carryForward(own);
  const fromRight = carryForward(own.toReversed()).reverse();
  return own.map((_, index) => {
    const [preferred, other] = downwind[index] > 0 ? [fromRight, fromLeft] : [fromLeft, fromRight];
    return Number.isNaN(preferred[index]) ? other[index] : preferred[index];
  });
}

/** Replaces each NaN by the last number before it. */
function carryForward(values: Float64Array): Float64Array {
  const carried = values.slice();
  for (let i = 1; i < carried.length; i++) {
    if (Number.isNaN(carried[i])) carried[i] = carried[i - 1];
  }
  return carried;
}
