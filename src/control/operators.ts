import { InputError } from "../core/input-error.ts";
import type { Steps } from "../core/steps.ts";
import { largestDifference } from "../core/vectors.ts";
import { assemble, type LinearSystem, overCells } from "../fem/assemble.ts";
import { CellValues } from "../fem/cell-values.ts";
import { constrainedLoad, constrainedMatrix } from "../fem/constraints.ts";
import { mass as massForm } from "../fem/forms.ts";
import { maximumNorm } from "../linalg/residual.ts";
import { entryIndex, plusScaled, type SparseMatrix, zeroMatrix } from "../linalg/sparse.ts";
import { transpose } from "../linalg/transpose.ts";
import type { Discretization } from "../transport/discretization.ts";
import type { TransportCell } from "../transport/transport-cell.ts";
import { assembleAdjointEquation } from "./adjoint-equation.ts";
import { coveredMass } from "./coverage.ts";
import { type Extent, massOfSides, type Reach } from "./reach.ts";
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
 * identity's. The first M is taken over where the misfit counts, and the others over where the
 * control acts.
 */
export interface Blocks {
  readonly observation: SparseMatrix;
  readonly adjoint: SparseMatrix;
  readonly controlMass: SparseMatrix;
  readonly sensitivity: SparseMatrix;
  readonly state: SparseMatrix;
  readonly source: SparseMatrix;
}

/** The matrices as assembled, with no unknown fixed. */
export interface WholeMatrices {
  readonly forward: LinearSystem;
  /** ∫ v u over the domain, over where the misfit counts, and over where the control acts. */
  readonly mass: SparseMatrix;
  readonly misfitMass: SparseMatrix;
  readonly controlMass: SparseMatrix;
  /** The part of `controlMass` that lies on sides. */
  readonly sideMass?: SparseMatrix;
  /** These turn the control and the misfit into loads. Without SUPG they are their masses. */
  readonly source: SparseMatrix;
  readonly observation: SparseMatrix;
}

export interface Operators {
  readonly blocks: Blocks;
  readonly isSymmetric: boolean;
  /** Whether the middle row says βu = p. */
  readonly isControlScaledAdjoint: boolean;
  /** Set for the unknowns whose shape functions meet the place where the control acts. */
  readonly isControlled: Uint8Array;
  /** d = f − K g, where f comes from the fixed sources, and from flux and Robin rules. */
  readonly stateLoad: Float64Array;
  readonly whole: WholeMatrices;
}

interface Parts {
  readonly problem: Discretization;
  readonly cell: TransportCell;
  readonly method: ControlMethod;
  readonly reach: Reach;
}

/** Set `isModel` if the control is free and acts everywhere, and the misfit counts everywhere. */
export function* assembleOperators(parts: Parts, isModel: boolean): Steps<Operators> {
  const { problem, cell, method, reach } = parts;
  const { isDirichlet } = problem.boundary;
  const whole = yield* assembleWhole(parts);
  const { forward, controlMass, misfitMass, source } = whole;
  const constraints = { isDirichlet, values: problem.dirichletValues };
  const stateLoad = constrainedLoad(forward.matrix, forward.load, constraints);
  const isControlled = isDirichlet.map(
    (_, dof) => +(controlMass.values[entryIndex(controlMass.pattern, dof, dof)] > 0),
  );
  const isOptimizedFirst = method.approach === "optimize-first";
  const isControlScaledAdjoint = isOptimizedFirst || method.kind !== "supg";
  const state = constrainedMatrix(forward.matrix, isDirichlet);
  const observation = constrainedMatrix(misfitMass, isDirichlet);

  // In the model problem u = p/β vanishes where p does. Otherwise u is free at every node.
  const controlBlocks =
    isModel && isControlScaledAdjoint
      ? {
          controlMass: observation,
          sensitivity: observation,
          source: source === controlMass ? observation : constrainedMatrix(source, isDirichlet),
        }
      : {
          controlMass: constrainedMatrix(
            controlMass,
            isControlled.map((has) => 1 - has),
          ),
          sensitivity: yield* transpose(
            withoutRows(isOptimizedFirst ? controlMass : source, isDirichlet),
          ),
          source: withoutRows(source, isDirichlet),
        };
  const blocks: Blocks = { observation, adjoint: yield* transpose(state), state, ...controlBlocks };
  const shared = { stateLoad, isControlled, isControlScaledAdjoint };
  if (!isOptimizedFirst) return { ...shared, blocks, whole, isSymmetric: true };

  const own = yield* assembleAdjointEquation(problem, cell, method, coverageIn(reach.observed));
  return {
    ...shared,
    blocks: {
      ...blocks,
      observation: constrainedMatrix(own.observation, isDirichlet),
      adjoint: constrainedMatrix(own.adjoint, isDirichlet),
    },
    whole: { ...whole, observation: own.observation },
    isSymmetric:
      agree(own.adjoint, yield* transpose(forward.matrix)) &&
      agree(own.observation, misfitMass) &&
      agree(source, controlMass),
  };
}

function* assembleWhole({ problem, cell, method, reach }: Parts): Steps<WholeMatrices> {
  const { map, rule } = problem.assembler;
  const forward = yield* assembleStabilized(problem, cell, method);
  if (!Number.isFinite(maximumNorm(forward.matrix.values))) {
    throw new InputError("problem", "the coefficients are too large to compute with; rescale them");
  }
  // The mass needs no coefficients, and a plain cell moves faster.
  const plainCell = new CellValues(problem.space, rule);
  const { matrix: mass } = yield* assemble(
    map,
    overCells(plainCell, [massForm], { isUniform: true }),
  );

  function* massOver(extent: Extent): Steps<SparseMatrix> {
    if (extent === "everywhere") return mass;
    if (extent === "nowhere") return zeroMatrix(map.pattern);
    return (yield* assemble(map, overCells(plainCell, [coveredMass(extent.coverage)]))).matrix;
  }

  const { controlled, controlRules } = reach;
  const sideMass =
    controlRules.length > 0
      ? (yield* assemble(map, ...massOfSides(problem, reach))).matrix
      : undefined;
  const withSides = (inside: SparseMatrix) => (sideMass ? plusScaled(inside, 1, sideMass) : inside);
  const misfitMass = yield* massOver(reach.observed);
  const controlMass = withSides(yield* massOver(controlled));
  const source =
    method.kind === "supg" && controlled !== "nowhere"
      ? withSides(yield* assembleSourceMatrix(problem, cell, method, coverageIn(controlled)))
      : controlMass;
  return { forward, mass, misfitMass, controlMass, sideMass, source, observation: misfitMass };
}

function coverageIn(extent: Extent) {
  return typeof extent === "string" ? undefined : extent.coverage;
}

function agree(a: SparseMatrix, b: SparseMatrix): boolean {
  return largestDifference(a.values, b.values) <= ROUNDING * maximumNorm(b.values);
}

export function withoutRows(
  { pattern, values }: SparseMatrix,
  isDropped: Uint8Array,
): SparseMatrix {
  const kept = values.slice();
  for (let row = 0; row < pattern.size; row++) {
    if (isDropped[row]) kept.fill(0, pattern.rowStart[row], pattern.rowStart[row + 1]);
  }
  return { pattern, values: kept };
}
