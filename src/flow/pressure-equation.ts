import { runToEnd, type Steps } from "../core/steps.ts";
import { addScaled } from "../core/vectors.ts";
import { constrainedLoad, constrainedMatrix } from "../fem/constraints.ts";
import { type Factors, factorize, release } from "../linalg/direct.ts";
import { RepeatedSolver } from "../linalg/multifrontal/repeated-solver.ts";
import { entryIndex, type SparseMatrix, zeroMatrix } from "../linalg/sparse.ts";
import { AXES } from "../fem/nodal-vectors.ts";
import type { ClosedParts } from "./closed-parts.ts";
import type { FlowMesh } from "./flow-mesh.ts";

/**
 * The factors serve while each cell's κ stays within these multiples of the one that was factored.
 * They only find a change of pressure, so stale ones slow that change but do not falsify it. It
 * would overshoot and grow if κ were to pass twice the factored one.
 */
const STALE = { below: 0.3, above: 1.6 };

/** ∫ κ ∇q·∇δp = r, where κ = τ + Δt/ρ in each cell. */
export class PressureEquation {
  factorizations = 0;
  private factors: Factors | undefined;
  private solver: RepeatedSolver | undefined;
  private readonly factoredWeights: Float64Array;
  private readonly matrix: SparseMatrix;
  private readonly isDirichlet: Uint8Array;
  private readonly rightSide: Float64Array;
  private readonly mesh: FlowMesh;
  private readonly closed: ClosedParts;

  constructor(mesh: FlowMesh, closed: ClosedParts) {
    this.mesh = mesh;
    this.closed = closed;
    this.matrix = zeroMatrix(mesh.analysis.pattern);
    this.factoredWeights = new Float64Array(mesh.simplices.mesh.cellCount);
    this.isDirichlet = closed.isPinnedOrOpen;
    this.rightSide = new Float64Array(this.isDirichlet.length);
  }

  /** Factors the matrix for these κ, unless the present factors still serve. True if it did. */
  *follow(weights: Float64Array): Steps<boolean> {
    if (this.serves(weights)) return false;
    yield* this.factor(weights);
    return true;
  }

  /** The greatest κ of a cell with which the present factors are stable. */
  greatestWeight(cell: number): number {
    return this.factors ? STALE.above * this.factoredWeights[cell] : 0;
  }

  *factor(weights: Float64Array): Steps<void> {
    this.factoredWeights.set(weights);
    this.assemble(weights);
    const constrained = constrainedMatrix(this.matrix, this.isDirichlet);
    this.factors = yield* factorize(constrained, this.mesh.analysis, this.factors);
    this.solver = new RepeatedSolver(this.factors);
    this.factorizations++;
  }

  /** `change` comes with δp at the open nodes and zero elsewhere, and leaves with all of δp. */
  solve(residual: Float64Array, change: Float64Array): void {
    const { matrix, isDirichlet, rightSide, solver } = this;
    if (!solver) throw new Error("The pressure matrix has not been factored");
    this.closed.balance(residual);
    constrainedLoad(matrix, residual, { isDirichlet, values: change }, rightSide);
    runToEnd(solver.solve(rightSide, rightSide));
    addScaled(change, 1, rightSide);
    this.closed.center(change);
  }

  /** Leaves the factors' storage to the next solve. */
  release(): void {
    if (this.factors) release(this.factors);
    this.factors = undefined;
    this.solver = undefined;
  }

  private serves(weights: Float64Array): boolean {
    const { factoredWeights } = this;
    for (let cell = 0; cell < weights.length; cell++) {
      const factored = factoredWeights[cell];
      if (weights[cell] > STALE.above * factored || weights[cell] < STALE.below * factored) {
        return false;
      }
    }
    return this.factors !== undefined;
  }

  private assemble(weights: Float64Array): void {
    const { mesh, corners, volume, gradients: g } = this.mesh.simplices;
    const { pattern, values } = this.matrix;
    values.fill(0);
    for (let cell = 0; cell < mesh.cellCount; cell++) {
      const first = cell * corners;
      const weight = weights[cell] * volume[cell];
      for (let test = first; test < first + corners; test++) {
        for (let trial = first; trial < first + corners; trial++) {
          const a = AXES * test;
          const b = AXES * trial;
          const entry = entryIndex(pattern, mesh.cellVertices[test], mesh.cellVertices[trial]);
          values[entry] += weight * (g[a] * g[b] + g[a + 1] * g[b + 1] + g[a + 2] * g[b + 2]);
        }
      }
    }
  }
}
