import type { Steps } from "../core/steps.ts";
import { type AnyPointTable, tabulate } from "../fem/point-table.ts";
import { slopeAlong } from "../formula/slope.ts";
import type { SparseMatrix } from "../linalg/sparse.ts";
import { DIFFERENCE_STEP } from "../transport/coefficient-tables.ts";
import type { Discretization } from "../transport/discretization.ts";
import type { TransportTerm } from "../transport/methods/terms.ts";
import { TransportCell } from "../transport/transport-cell.ts";
import { assembleSourceMatrix, assembleStabilized, type ControlMethod } from "./state-equation.ts";

/** The adjoint's rows read `observation` y + `adjoint` p = `observation` ŷ. */
export interface AdjointEquation {
  readonly adjoint: SparseMatrix;
  readonly observation: SparseMatrix;
}

/**
 * ∫ k ∇v·∇p − (a·∇v) p, the weak form of −∇·(k∇p) + ∇·(a p) for the wind a = −w. Its natural
 * condition, k ∂p/∂n + (w·n) p = 0, is the adjoint of a given flux.
 */
const conservativeForm: TransportTerm = (cell, local) => {
  for (let q = 0; q < cell.pointCount; q++) {
    local.addDot(cell.weight[q] * cell.diffusivity[q], cell.gradient[q], cell.gradient[q]);
    local.addProduct(-cell.weight[q], cell.windDerivative[q], cell.value[q]);
  }
};

/**
 * Optimizing first: −∇·(k∇p) − ∇·(w p) = ŷ − y is a transport problem of its own, with the wind
 * reversed, and the method stabilizes it as such.
 */
export function* assembleAdjointEquation(
  problem: Discretization,
  cell: TransportCell,
  method: ControlMethod,
): Steps<AdjointEquation> {
  const reversed = new TransportCell(problem.space, problem.assembler.rule, {
    ...cell.tables,
    wind: cell.tables.wind.map(negated),
    // In the residual that SUPG tests, ∇·(a p) = a·∇p + (∇·a) p.
    absorption: method.kind === "supg" ? negated(yield* windDivergence(problem, cell)) : 0,
  });
  const { matrix } = yield* assembleStabilized(problem, reversed, method, conservativeForm);
  return { adjoint: matrix, observation: yield* assembleSourceMatrix(problem, reversed, method) };
}

function negated(table: AnyPointTable): AnyPointTable {
  return typeof table === "number" ? -table : table.map((value) => -value);
}

/** It is zero for a uniform wind, and for potential flow, whose far-field velocity is uniform. */
function* windDivergence({ equation }: Discretization, cell: TransportCell): Steps<AnyPointTable> {
  const [windX, windY] = equation.wind;
  if (windX.constant !== undefined && windY.constant !== undefined) return 0;
  const [x, y] = cell.coordinates;
  return yield* tabulate(cell, (q) => {
    const step = DIFFERENCE_STEP * cell.diameter();
    const alongX = slopeAlong(windX.at, x[q], y[q], step, 0);
    return alongX + slopeAlong(windY.at, x[q], y[q], 0, step);
  });
}
