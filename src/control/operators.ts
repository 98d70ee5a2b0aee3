import { InputError } from "../core/input-error.ts";
import type { Steps } from "../core/steps.ts";
import { largestDifference } from "../core/vectors.ts";
import { assemble, type LinearSystem, overCells } from "../fem/assemble.ts";
import { CellValues } from "../fem/cell-values.ts";
import { constrainedLoad, constrainedMatrix } from "../fem/constraints.ts";
import { mass as massForm } from "../fem/forms.ts";
import { type AnyPointTable, tabulate } from "../fem/point-table.ts";
import { slopeAlong } from "../formula/slope.ts";
import { maximumNorm } from "../linalg/residual.ts";
import type { SparseMatrix } from "../linalg/sparse.ts";
import { transpose } from "../linalg/transpose.ts";
import { DIFFERENCE_STEP } from "../transport/coefficient-tables.ts";
import type { Discretization } from "../transport/discretization.ts";
import type { TransportTerm } from "../transport/methods/terms.ts";
import { TransportCell } from "../transport/transport-cell.ts";
import { assembleSourceMatrix, assembleStabilized, type ControlMethod } from "./state-equation.ts";

/** Matrices that differ by less than this share of their largest entry differ by rounding. */
const ROUNDING = 1e-13;

/**
 * The blocks of the optimality system. None depends on β or on the target.
 *
 *     [ observation  0               adjoint     ] [y]   [b]        [ M   0   Kᵀ ]
 *     [ 0            β controlMass  −sensitivity ] [u] = [0],  or   [ 0   βM  −M ]  with LPS.
 *     [ state       −source          0           ] [p]   [d]        [ K  −M   0  ]
 *
 * Here y is the state less its boundary values g. Where g is given, the rows and columns are the
 * identity's.
 */
export interface Blocks {
  readonly observation: SparseMatrix;
  readonly adjoint: SparseMatrix;
  readonly controlMass: SparseMatrix;
  readonly sensitivity: SparseMatrix;
  readonly state: SparseMatrix;
  readonly source: SparseMatrix;
}

export interface Operators {
  readonly blocks: Blocks;
  readonly isSymmetric: boolean;
  /** Whether the middle row says βu = p. */
  readonly isControlScaledAdjoint: boolean;
  /** d = f − K g, where f comes from flux and Robin rules. */
  readonly stateLoad: Float64Array;
  /** These are as assembled, with no unknown fixed. */
  readonly whole: {
    readonly forward: LinearSystem;
    readonly mass: SparseMatrix;
    readonly source: SparseMatrix;
    readonly observation: SparseMatrix;
  };
}

export function* assembleOperators(
  problem: Discretization,
  cell: TransportCell,
  method: ControlMethod,
): Steps<Operators> {
  const { isDirichlet } = problem.boundary;
  const forward = yield* assembleStabilized(problem, cell, method);
  if (!Number.isFinite(maximumNorm(forward.matrix.values))) {
    throw new InputError("problem", "the coefficients are too large to compute with; rescale them");
  }
  // The mass needs no coefficients, and a plain cell moves faster.
  const plainCell = new CellValues(problem.space, problem.assembler.rule);
  const { matrix: mass } = yield* assemble(
    problem.assembler.map,
    overCells(plainCell, [massForm], { isUniform: true }),
  );
  const isSupg = method.kind === "supg";
  const source = isSupg ? yield* assembleSourceMatrix(problem, cell, method) : mass;
  const stateLoad = constrainedLoad(forward.matrix, forward.load, {
    isDirichlet,
    values: problem.dirichletValues,
  });
  const state = constrainedMatrix(forward.matrix, isDirichlet);
  const fixedMass = constrainedMatrix(mass, isDirichlet);
  const blocks: Blocks = {
    observation: fixedMass,
    adjoint: yield* transpose(state),
    controlMass: fixedMass,
    sensitivity: fixedMass,
    state,
    source: fixedMass,
  };
  const whole = { forward, mass, source, observation: mass };
  const plain = { blocks, whole, stateLoad, isSymmetric: true, isControlScaledAdjoint: true };

  if (method.approach === "optimize-first") {
    const { adjoint, observation } = yield* assembleAdjointEquation(problem, cell, method);
    const assembled = {
      ...blocks,
      observation: constrainedMatrix(observation, isDirichlet),
      adjoint: constrainedMatrix(adjoint, isDirichlet),
      source: constrainedMatrix(source, isDirichlet),
    };
    const isSymmetric =
      agree(adjoint, yield* transpose(forward.matrix)) &&
      agree(observation, mass) &&
      agree(source, mass);
    return { ...plain, blocks: assembled, whole: { ...whole, observation }, isSymmetric };
  }
  if (!isSupg) return plain;

  // βM u = (M + C)ᵀp does not make u vanish where p does, so u is free at every node.
  const freeRows = withoutRows(source, isDirichlet);
  const sensitivity = yield* transpose(freeRows);
  return {
    ...plain,
    blocks: { ...blocks, controlMass: mass, source: freeRows, sensitivity },
    isControlScaledAdjoint: false,
  };
}

function agree(a: SparseMatrix, b: SparseMatrix): boolean {
  return largestDifference(a.values, b.values) <= ROUNDING * maximumNorm(b.values);
}

function withoutRows({ pattern, values }: SparseMatrix, isDropped: Uint8Array): SparseMatrix {
  const kept = values.slice();
  for (let row = 0; row < pattern.size; row++) {
    if (isDropped[row]) kept.fill(0, pattern.rowStart[row], pattern.rowStart[row + 1]);
  }
  return { pattern, values: kept };
}

/** The adjoint's rows read `observation` y + `adjoint` p = `observation` ŷ. */
type AdjointEquation = Pick<Blocks, "adjoint" | "observation">;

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
function* assembleAdjointEquation(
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
