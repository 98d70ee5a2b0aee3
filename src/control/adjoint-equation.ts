import type { Steps } from "../core/steps.ts";
import { type AnyPointTable, tabulate } from "../fem/point-table.ts";
import { slopeAlong } from "../formula/slope.ts";
import type { SparseMatrix } from "../linalg/sparse.ts";
import { DIFFERENCE_STEP } from "../transport/coefficient-tables.ts";
import type { Discretization } from "../transport/discretization.ts";
import { galerkinForm, type TransportTerm } from "../transport/methods/terms.ts";
import { TransportCell } from "../transport/transport-cell.ts";
import { hasNoDivergence } from "../transport/wind/warnings.ts";
import type { Coverage } from "./coverage.ts";
import { assembleSourceMatrix, assembleStabilized, type ControlMethod } from "./state-equation.ts";

/**
 * ∫ k ∇v·∇p − (a·∇v) p + s v p, the weak form of −∇·(k∇p) + ∇·(a p) + s p for the wind a = −w. Its
 * natural condition, k ∂p/∂n + (w·n) p = 0, is the adjoint of a given flux.
 */
const conservativeForm: TransportTerm = (cell, local) => {
  galerkinForm(cell, local);
  local.addIntegral(-1, cell, cell.value, cell.windDerivative);
  local.addIntegral(-1, cell, cell.windDerivative, cell.value);
};

/**
 * Optimizing first: −∇·(k∇p) − ∇·(w p) + s p = ŷ − y is a transport problem of its own, with the
 * wind reversed, and the method stabilizes it as such. Its rows read
 * `observation` y + `adjoint` p = `observation` ŷ.
 */
export function* assembleAdjointEquation(
  problem: Discretization,
  cell: TransportCell,
  method: ControlMethod,
  observed?: Coverage,
): Steps<{ adjoint: SparseMatrix; observation: SparseMatrix }> {
  const wind = cell.tables.wind.map(negated);
  const reversedWith = (absorption: AnyPointTable) =>
    new TransportCell(problem.space, problem.assembler.rule, { ...cell.tables, wind, absorption });
  const reversed = reversedWith(cell.tables.absorption);
  // In the residual that SUPG tests, ∇·(a p) = a·∇p + (∇·a) p.
  const divergence = method.kind === "supg" ? windDivergence(problem, cell) : undefined;
  const residualCell = divergence
    ? reversedWith(yield* tabulate(cell, (q) => cell.absorption[q] - divergence(q)))
    : reversed;
  const assembling = assembleStabilized(problem, reversed, method, conservativeForm, residualCell);
  return {
    adjoint: (yield* assembling).matrix,
    observation: yield* assembleSourceMatrix(problem, reversed, method, observed),
  };
}

function negated(table: AnyPointTable): AnyPointTable {
  return typeof table === "number" ? -table : table.map((value) => -value);
}

/** ∇·w at the cell's points, unless the wind is known to have none. */
function windDivergence({ equation, space }: Discretization, cell: TransportCell) {
  if (hasNoDivergence(equation, space.mesh)) return undefined;
  const [windX, windY] = equation.wind;
  const isRadial = space.mesh.isAxisymmetric && windX.constant !== 0;
  const [x, y] = cell.coordinates;
  return (q: number): number => {
    const step = DIFFERENCE_STEP * cell.diameter();
    const alongX = slopeAlong(windX.at, x[q], y[q], step, 0);
    const alongY = slopeAlong(windY.at, x[q], y[q], 0, step);
    return alongX + alongY + (isRadial ? windX.at(x[q], y[q]) / x[q] : 0);
  };
}
