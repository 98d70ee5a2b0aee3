import type { Steps } from "../core/steps.ts";
import {
  type Analysis,
  analyze,
  factorize,
  refusingIfSingular,
  release,
  solveRefinedInSteps,
} from "../linalg/direct.ts";
import { allocateFloats, allocateIntegers } from "../linalg/memory.ts";
import { type SparseMatrix, type SparsePattern, zeroMatrix } from "../linalg/sparse.ts";
import { type OptimalitySystem, partsOf } from "./optimality-system.ts";

type Block = readonly [row: number, column: number, scale: number, matrix: SparseMatrix];

/**
 * One LU factorization of the coupled equations. In the unknowns y, q = p/√β and v = √β u, β is
 * shared out evenly, and where βu = p the control drops out:
 *
 *     [ M     √β Kᵀ ] [y]   [ b    ]
 *     [ √β K  −M    ] [q] = [ √β d ]
 */
export function* solveDirectly(system: OptimalitySystem): Steps<Float64Array> {
  const { size, operators } = system;
  const root = Math.sqrt(system.beta);
  const fieldCount = operators.isControlScaledAdjoint ? 2 : 3;
  const analysis = yield* coupledOrdering(system, fieldCount);
  const matrix = zeroMatrix(analysis.pattern);
  for (const block of scaledBlocks(system)) placeBlock(matrix, fieldCount, block);
  const rhs = allocateFloats(fieldCount * size);
  for (let dof = 0; dof < size; dof++) {
    rhs[fieldCount * dof] = system.rhs[dof];
    rhs[fieldCount * dof + 1] = root * operators.stateLoad[dof];
  }

  const scaled = yield* refusingIfSingular(
    solveOnce(matrix, analysis, rhs),
    "problem",
    "the conditions for the minimum have no unique solution in this precision; bring β nearer to 1, add diffusion, or use LPS",
  );
  const solution = allocateFloats(3 * size);
  const { state, control, adjoint } = partsOf(solution, size);
  for (let dof = 0; dof < size; dof++) {
    state[dof] = scaled[fieldCount * dof];
    adjoint[dof] = scaled[fieldCount * dof + 1] * root;
    control[dof] = scaled[fieldCount * dof + fieldCount - 1] / root;
  }
  return solution;
}

function scaledBlocks({ operators, beta }: OptimalitySystem): Block[] {
  const { observation, adjoint, controlMass, sensitivity, state, source } = operators.blocks;
  const root = Math.sqrt(beta);
  const shared: Block[] = [
    [0, 0, 1, observation],
    [0, 1, root, adjoint],
    [1, 0, root, state],
  ];
  if (operators.isControlScaledAdjoint) return [...shared, [1, 1, -1, source]];
  return [...shared, [1, 2, -1, source], [2, 1, -1, sensitivity], [2, 2, 1, controlMass]];
}

/** For a matrix that serves one right side only. */
export function* solveOnce(matrix: SparseMatrix, analysis: Analysis, rhs: Float64Array) {
  const factors = yield* factorize(matrix, analysis);
  const { solution } = yield* solveRefinedInSteps(matrix, factors, rhs);
  release(factors);
  return solution;
}

function coupledOrdering(system: OptimalitySystem, fieldCount: number): Steps<Analysis> {
  const { problem, method } = system.prepared;
  const { cache, meshed, dofs } = problem;
  const repeated = (axis: Float64Array): Float64Array =>
    allocateFloats(fieldCount * axis.length).map((_, i) => axis[Math.floor(i / fieldCount)]);
  const key = `${meshed.key} ${method.kind} ${fieldCount}`;
  return cache.getInSteps("control coupled ordering", key, () => {
    const pattern = interleavedPattern(system.operators.blocks.state.pattern, fieldCount);
    return analyze(pattern, [repeated(dofs.coordinates[0]), repeated(dofs.coordinates[1])]);
  });
}

/**
 * Each entry becomes a full small block. The fields of a node then have the same neighbors and
 * land in one front, where pivoting can choose among them.
 */
function interleavedPattern(nodal: SparsePattern, fieldCount: number): SparsePattern {
  const size = fieldCount * nodal.size;
  const rowStart = allocateIntegers(size + 1);
  const columns = allocateIntegers(fieldCount ** 2 * nodal.columns.length);
  let end = 0;
  for (let row = 0; row < size; row++) {
    const node = Math.floor(row / fieldCount);
    for (let entry = nodal.rowStart[node]; entry < nodal.rowStart[node + 1]; entry++) {
      const first = fieldCount * nodal.columns[entry];
      for (let field = 0; field < fieldCount; field++) columns[end++] = first + field;
    }
    rowStart[row + 1] = end;
  }
  return { size, rowStart, columns };
}

function placeBlock(coupled: SparseMatrix, fieldCount: number, block: Block): void {
  const [rowField, columnField, scale, { pattern, values }] = block;
  for (let node = 0; node < pattern.size; node++) {
    let place = coupled.pattern.rowStart[fieldCount * node + rowField];
    for (let entry = pattern.rowStart[node]; entry < pattern.rowStart[node + 1]; entry++) {
      const column = fieldCount * pattern.columns[entry] + columnField;
      while (coupled.pattern.columns[place] < column) place++;
      coupled.values[place] = scale * values[entry];
    }
  }
}
