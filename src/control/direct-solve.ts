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
import {
  entryIndex,
  type SparseMatrix,
  type SparsePattern,
  startsOf,
  zeroMatrix,
} from "../linalg/sparse.ts";
import { type OptimalitySystem, partsOf } from "./optimality-system.ts";

/** The places of a node's unknowns in the coupled matrix. Only some nodes have the third. */
const [STATE, ADJOINT, CONTROL] = [0, 1, 2];

type Block = readonly [row: number, column: number, scale: number, matrix: SparseMatrix];

/** What bounds do to the control's rows. */
export interface Restraints {
  /** The unknowns that keep their values. */
  readonly isHeld: Uint8Array;
  /** Added to the diagonal of βM. */
  readonly barrier?: Float64Array;
}

export interface CoupledFactors {
  /** 𝒜⁻¹ rhs. Without restraints, the control's rows of the right side must be zero. */
  solve(rhs: Float64Array): Steps<Float64Array>;
  release(): void;
}

/** Throws an InputError if the system is singular. */
export function solveDirectly(system: OptimalitySystem): Steps<Float64Array> {
  return refusingIfSingular(
    solveCoupled(system, system.rhs),
    "problem",
    "the conditions for the minimum have no unique solution in this precision; bring β nearer to 1, add diffusion, or use LPS",
  );
}

/** For one right side. Throws `SingularMatrixError`. */
export function* solveCoupled(
  system: OptimalitySystem,
  rhs: Float64Array,
  restraints?: Restraints,
) {
  const factors = yield* factorizeCoupled(system, restraints);
  const solution = yield* factors.solve(rhs);
  factors.release();
  return solution;
}

/**
 * One LU factorization of the coupled equations. In the unknowns y, q = p/√β and v = √β u, β is
 * shared out evenly, and where βu = p the control drops out:
 *
 *     [ M     √β Kᵀ ] [y]   [ b    ]
 *     [ √β K  −M    ] [q] = [ √β d ]
 *
 * Throws `SingularMatrixError`.
 */
export function* factorizeCoupled(
  system: OptimalitySystem,
  restraints?: Restraints,
): Steps<CoupledFactors> {
  const { size, operators, beta } = system;
  const { isControlled } = operators;
  const root = Math.sqrt(beta);
  const keepsControl = restraints !== undefined || !operators.isControlScaledAdjoint;
  const { first, analysis } = yield* coupledLayout(system, keepsControl);
  const scales = keepsControl ? controlScales(system, restraints) : allocateFloats(size);
  const matrix = zeroMatrix(analysis.pattern);
  for (const block of scaledBlocks(system, keepsControl)) placeBlock(matrix, first, scales, block);
  for (let dof = 0; keepsControl && dof < size; dof++) {
    if (!isControlled[dof]) continue;
    const diagonal = entryIndex(matrix.pattern, first[dof] + CONTROL, first[dof] + CONTROL);
    const barrier = (restraints?.barrier?.[dof] ?? 0) / beta;
    matrix.values[diagonal] += scales[dof] === 0 ? 1 : barrier * scales[dof] ** 2;
  }
  const factors = yield* factorize(matrix, analysis);

  function* solve(rhs: Float64Array): Steps<Float64Array> {
    const rows = partsOf(rhs, size);
    const scaledRhs = allocateFloats(first[size]);
    for (let dof = 0; dof < size; dof++) {
      scaledRhs[first[dof] + STATE] = rows.state[dof];
      scaledRhs[first[dof] + ADJOINT] = root * rows.adjoint[dof];
      if (scales[dof]) scaledRhs[first[dof] + CONTROL] = (scales[dof] * rows.control[dof]) / root;
    }
    const { solution: scaled } = yield* solveRefinedInSteps(matrix, factors, scaledRhs);
    const solution = allocateFloats(3 * size);
    const { state, control, adjoint } = partsOf(solution, size);
    for (let dof = 0; dof < size; dof++) {
      state[dof] = scaled[first[dof] + STATE];
      adjoint[dof] = scaled[first[dof] + ADJOINT] * root;
      if (!isControlled[dof]) continue;
      const v = keepsControl
        ? scales[dof] * scaled[first[dof] + CONTROL]
        : scaled[first[dof] + ADJOINT];
      control[dof] = v / root;
    }
    return solution;
  }
  return { solve, release: () => release(factors) };
}

/**
 * Scales each of the control's rows and columns so that its diagonal is that of M, also on a side,
 * in a sliver of a cut cell, and next to a barrier. It is 0 where the control is held or absent.
 */
function controlScales({ operators, beta }: OptimalitySystem, restraints?: Restraints) {
  const { mass, controlMass } = operators.whole;
  return Float64Array.from(operators.isControlled, (isControlled, dof) => {
    if (!isControlled || restraints?.isHeld[dof]) return 0;
    const diagonal = entryIndex(mass.pattern, dof, dof);
    const barrier = (restraints?.barrier?.[dof] ?? 0) / beta;
    return Math.sqrt(mass.values[diagonal] / (controlMass.values[diagonal] + barrier));
  });
}

function scaledBlocks({ operators, beta }: OptimalitySystem, keepsControl: boolean): Block[] {
  const { observation, adjoint, controlMass, sensitivity, state, source } = operators.blocks;
  const root = Math.sqrt(beta);
  const shared: Block[] = [
    [STATE, STATE, 1, observation],
    [STATE, ADJOINT, root, adjoint],
    [ADJOINT, STATE, root, state],
  ];
  if (!keepsControl) return [...shared, [ADJOINT, ADJOINT, -1, source]];
  return [
    ...shared,
    [ADJOINT, CONTROL, -1, source],
    [CONTROL, ADJOINT, -1, sensitivity],
    [CONTROL, CONTROL, 1, controlMass],
  ];
}

/** For a matrix that serves one right side only. */
export function* solveOnce(matrix: SparseMatrix, analysis: Analysis, rhs: Float64Array) {
  const factors = yield* factorize(matrix, analysis);
  const { solution } = yield* solveRefinedInSteps(matrix, factors, rhs);
  release(factors);
  return solution;
}

/** `first` says where each node's unknowns start. */
function coupledLayout(
  { prepared, operators }: OptimalitySystem,
  keepsControl: boolean,
): Steps<{ first: Int32Array; analysis: Analysis }> {
  const { problem, method, reach } = prepared;
  const { cache, meshed, dofs } = problem;
  // Which nodes are controlled also depends on where the rules hold.
  const controlled = reach.controlRules.length > 0 ? prepared.key : reach.key;
  const key = `${meshed.key} ${method.kind} ${keepsControl && controlled}`;
  return cache.getInSteps(`control coupled ordering ${keepsControl}`, key, function* () {
    const counts = Int32Array.from(operators.isControlled, (has) => (keepsControl && has ? 3 : 2));
    const first = startsOf(counts);
    const repeated = (axis: Float64Array): Float64Array => {
      const places = allocateFloats(first[dofs.count]);
      axis.forEach((place, dof) => places.fill(place, first[dof], first[dof + 1]));
      return places;
    };
    const pattern = interleavedPattern(operators.blocks.state.pattern, first);
    return { first, analysis: yield* analyze(pattern, dofs.coordinates.map(repeated)) };
  });
}

/**
 * Each entry becomes a full small block. The fields of a node then have the same neighbors and
 * land in one front, where pivoting can choose among them.
 */
function interleavedPattern(nodal: SparsePattern, first: Int32Array): SparsePattern {
  const size = first[nodal.size];
  const lengths = allocateIntegers(size);
  for (let node = 0; node < nodal.size; node++) {
    let length = 0;
    for (let entry = nodal.rowStart[node]; entry < nodal.rowStart[node + 1]; entry++) {
      length += first[nodal.columns[entry] + 1] - first[nodal.columns[entry]];
    }
    lengths.fill(length, first[node], first[node + 1]);
  }
  const rowStart = startsOf(lengths);
  const columns = allocateIntegers(rowStart[size]);
  let end = 0;
  for (let node = 0; node < nodal.size; node++) {
    for (let row = first[node]; row < first[node + 1]; row++) {
      for (let entry = nodal.rowStart[node]; entry < nodal.rowStart[node + 1]; entry++) {
        const neighbor = nodal.columns[entry];
        for (let column = first[neighbor]; column < first[neighbor + 1]; column++)
          columns[end++] = column;
      }
    }
  }
  return { size, rowStart, columns };
}

function placeBlock(
  coupled: SparseMatrix,
  first: Int32Array,
  controlScale: Float64Array,
  [rowField, columnField, scale, { pattern, values }]: Block,
): void {
  for (let node = 0; node < pattern.size; node++) {
    const rowScale = rowField === CONTROL ? scale * controlScale[node] : scale;
    if (rowScale === 0) continue;
    let place = coupled.pattern.rowStart[first[node] + rowField];
    for (let entry = pattern.rowStart[node]; entry < pattern.rowStart[node + 1]; entry++) {
      const neighbor = pattern.columns[entry];
      const columnScale = columnField === CONTROL ? controlScale[neighbor] : 1;
      if (columnScale === 0) continue;
      while (coupled.pattern.columns[place] < first[neighbor] + columnField) place++;
      coupled.values[place] = rowScale * columnScale * values[entry];
    }
  }
}
