import { mapEvents, progress, type Steps } from "../core/steps.ts";
import { addScaled, divide } from "../core/vectors.ts";
import { analyze, factorize, release, substitutionOf } from "../linalg/direct.ts";
import { allocateFloats } from "../linalg/memory.ts";
import { createSmoother, type Sweep } from "../linalg/multigrid/smoother.ts";
import { type Level, vCycles } from "../linalg/multigrid/v-cycle.ts";
import { noise } from "../linalg/noise.ts";
import type { InversePair } from "../linalg/operator.ts";
import { norm } from "../linalg/residual.ts";
import { gather, select, type Selection, submatrix } from "../linalg/selection.ts";
import { multiply, plusScaled, type SparseMatrix } from "../linalg/sparse.ts";
import { transpose } from "../linalg/transpose.ts";
import { evenGridCells, type MeshSpec } from "../scenario/scenario.ts";
import { Discretization } from "../transport/discretization.ts";
import { coarseLevels, warnOfMissingLevels } from "../transport/solvers/coarse-meshes.ts";
import { smoothingSweeps } from "../transport/solvers/sweeps.ts";
import type { FreeSystem } from "../transport/solvers/system.ts";
import type { TransportCell } from "../transport/transport-cell.ts";
import type { OptimalitySystem } from "./optimality-system.ts";
import {
  assembleSourceMatrix,
  assembleStabilized,
  assembleUnprojected,
  type ControlMethod,
  QUADRATURE_ORDER,
} from "./state-equation.ts";

const POWER_STEPS = 5;
/** Describes a coarse mesh that is built already. Only its kind is read, for patches and sweeps. */
const NO_GRID: MeshSpec = { kind: "unstructured", size: 1, shape: "triangle" };

/** What one mesh gives to L = K + M/√β, on its free unknowns. None of it depends on β. */
interface LevelSystem {
  readonly free: Selection;
  readonly coordinates: readonly Float64Array[];
  readonly state: SparseMatrix;
  readonly source: SparseMatrix;
  /** The K that the sweeps use, if it is another. */
  readonly unprojected: SparseMatrix | undefined;
  readonly sweeps: readonly Sweep[];
}

/** Multigrid for L on the free unknowns. */
export interface Multigrid extends FreeSystem {
  readonly transposed: SparseMatrix;
  cycles(count: number): InversePair;
  /** Hands on the storage of the coarsest factors. The cycles cannot be used afterward. */
  readonly release: () => void;
}

/**
 * Each mesh assembles L with its own δ. The second hierarchy holds the transposes of the first,
 * and smoothing is mirrored, so its cycles are the exact transpose. MINRES and CG rely on that.
 * Throws `ZeroPivotError` and `SingularMatrixError`.
 */
export function* createMultigrid(system: OptimalitySystem): Steps<Multigrid> {
  const { problem, key } = system.prepared;
  warnOfMissingLevels(problem);
  const { finest, below } = yield* problem.cache.getInSteps("control hierarchy", key, () =>
    buildHierarchy(system),
  );
  const systems = [finest, ...below];
  const shift = 1 / Math.sqrt(system.beta);
  const levels: Level[] = [];
  const transposedLevels: Level[] = [];
  for (const [depth, { prolongation }] of below.entries()) {
    const { state, source, unprojected, sweeps } = systems[depth];
    const matrix = plusScaled(state, shift, source);
    const swept = unprojected && plusScaled(unprojected, shift, source);
    levels.push({ matrix, prolongation, smoother: yield* createSmoother(matrix, sweeps, swept) });
    const transposed = yield* transpose(matrix);
    const smoother = yield* createSmoother(transposed, sweeps, swept && (yield* transpose(swept)));
    transposedLevels.push({ matrix: transposed, prolongation, smoother });
  }
  const last = systems[levels.length];
  const lastMatrix = plusScaled(last.state, shift, last.source);
  const ordering = yield* analyze(lastMatrix.pattern, last.coordinates);
  const factors = yield* factorize(lastMatrix, ordering);
  const exact = substitutionOf(factors);
  const { size } = lastMatrix.pattern;
  const forward = { levels, coarsest: { size, solve: exact.solve } };
  const backward = { levels: transposedLevels, coarsest: { size, solve: exact.solveTransposed } };
  return {
    free: finest.free,
    matrix: levels.at(0)?.matrix ?? lastMatrix,
    transposed: transposedLevels.at(0)?.matrix ?? (yield* transpose(lastMatrix)),
    cycles: (count) => ({
      solve: vCycles(forward, count),
      solveTransposed: vCycles(backward, count),
    }),
    release: () => release(factors),
  };
}

function* buildHierarchy({ prepared, operators }: OptimalitySystem) {
  const { problem, cell, method } = prepared;
  const { scenario } = problem;
  const { forward, source } = operators.whole;
  const finest = yield* createLevelSystem(problem, cell, method, forward.matrix, source);
  const below = yield* coarseLevels(problem, finest.free, function* (level) {
    const { cells } = level;
    const mesh = cells && scenario.mesh.kind === "grid" ? { ...scenario.mesh, cells } : NO_GRID;
    const settings = { quadratureOrder: QUADRATURE_ORDER };
    const coarse = yield* Discretization.create({ ...scenario, mesh }, level, settings);
    const coarseCell = yield* coarse.assembler.cellAt();
    const { matrix } = yield* assembleStabilized(coarse, coarseCell, method);
    const coarseSource = yield* assembleSourceMatrix(coarse, coarseCell, method);
    return yield* createLevelSystem(coarse, coarseCell, method, matrix, coarseSource);
  });
  return { finest, below };
}

function* createLevelSystem(
  problem: Discretization,
  cell: TransportCell,
  method: ControlMethod,
  wholeState: SparseMatrix,
  wholeSource: SparseMatrix,
): Steps<LevelSystem> {
  const { dofs, boundary, meshed, scenario } = problem;
  const free = select(dofs.count, (dof) => !boundary.isDirichlet[dof]);
  const state = yield* submatrix(wholeState, free);
  const unprojected =
    method.kind === "lps"
      ? yield* submatrix(yield* assembleUnprojected(problem, cell, method), free)
      : undefined;
  const cells = evenGridCells(scenario);
  return {
    free,
    coordinates: [gather(free, dofs.coordinates[0]), gather(free, dofs.coordinates[1])],
    state,
    source: yield* submatrix(wholeSource, free),
    unprojected,
    sweeps: yield* smoothingSweeps(meshed, cells, { free, matrix: unprojected ?? state }),
  };
}

/** Estimates ‖E‖₂ by the power method on EᵀE. E = I − V L is the error that the cycles V leave. */
export function* estimateError(
  { matrix, transposed }: Multigrid,
  { solve, solveTransposed }: InversePair,
): Steps<number> {
  const vector = noise(matrix.pattern.size);
  const between = allocateFloats(vector.length);
  const removed = allocateFloats(vector.length);
  let growth = norm(vector);
  for (let step = 0; step < POWER_STEPS && growth > 0 && growth < Infinity; step++) {
    const report = progress("factor", step / POWER_STEPS);
    divide(vector, growth);
    yield* mapEvents(solve(multiply(matrix, vector, between), removed), () => report);
    addScaled(vector, -1, removed);
    yield* mapEvents(solveTransposed(vector, between), () => report);
    addScaled(vector, -1, multiply(transposed, between, removed));
    growth = norm(vector);
  }
  return Number.isNaN(growth) ? Infinity : Math.sqrt(growth);
}
