import { addScaled, difference, dot } from "../core/vectors.ts";
import { allocateFloats } from "../linalg/memory.ts";
import { operatorOf, type Operator } from "../linalg/operator.ts";
import { relativeNorm } from "../linalg/residual.ts";
import { stencilProduct } from "../linalg/stencil-product.ts";
import type { CostParts } from "../problem/control-summary.ts";
import type { Operators } from "./operators.ts";
import type { PreparedControl } from "./prepare.ts";

export interface Unknowns {
  readonly state: Float64Array;
  readonly control: Float64Array;
  readonly adjoint: Float64Array;
}

/** Views of the three parts of a vector (y, u, p). */
export function partsOf(vector: Float64Array, size: number): Unknowns {
  return {
    state: vector.subarray(0, size),
    control: vector.subarray(size, 2 * size),
    adjoint: vector.subarray(2 * size),
  };
}

/** The conditions for the minimum at one β: 𝒜 (y, u, p) = (b, 0, d), with the `Blocks` for 𝒜. */
export class OptimalitySystem {
  readonly prepared: PreparedControl;
  readonly operators: Operators;
  readonly beta: number;
  /** The unknowns of one field. */
  readonly size: number;
  readonly rhs: Float64Array;
  private readonly scratch: Float64Array;

  constructor(prepared: PreparedControl, operators: Operators, beta: number) {
    const { dofs, dirichletValues, boundary } = prepared.problem;
    this.prepared = prepared;
    this.operators = operators;
    this.beta = beta;
    this.size = dofs.count;
    this.scratch = allocateFloats(dofs.count);
    this.rhs = allocateFloats(3 * dofs.count);
    // b = M (ŷ − g) on the free rows.
    const wanted = difference(prepared.target, dirichletValues);
    stencilProduct(operators.whole.observation, wanted, this.rhs);
    for (let dof = 0; dof < dofs.count; dof++) if (boundary.isDirichlet[dof]) this.rhs[dof] = 0;
    this.rhs.set(operators.stateLoad, 2 * dofs.count);
  }

  /** The first two block columns: takes (y, u) to 𝒜 (y, u, 0). */
  readonly leadingColumns: Operator = operatorOf((x, result) => this.multiplyLeading(x, result));

  readonly operator: Operator = operatorOf((x, result) => this.multiply(x, result));

  /** The right side with g in the fixed rows of b and d, as the paper's counts need it. */
  rhsWithBoundaryValues(): Float64Array {
    const rhs = this.rhs.slice();
    const rows = partsOf(rhs, this.size);
    addScaled(rows.state, 1, this.prepared.problem.dirichletValues);
    addScaled(rows.adjoint, 1, this.prepared.problem.dirichletValues);
    return rhs;
  }

  /** Zeroes the fixed unknowns, which only `rhsWithBoundaryValues` disturbs. */
  clearFixed(solution: Float64Array): void {
    const { isDirichlet } = this.prepared.problem.boundary;
    const { state, control, adjoint } = partsOf(solution, this.size);
    for (let dof = 0; dof < this.size; dof++) {
      if (!isDirichlet[dof]) continue;
      state[dof] = 0;
      adjoint[dof] = 0;
      if (this.operators.isControlScaledAdjoint) control[dof] = 0;
    }
  }

  /** b − 𝒜 x */
  residualOf(solution: Float64Array): Float64Array {
    const residual = allocateFloats(solution.length);
    this.multiply(solution, residual);
    for (let i = 0; i < residual.length; i++) residual[i] = this.rhs[i] - residual[i];
    return residual;
  }

  /** ‖b − 𝒜 x‖₂ / ‖b‖₂, and 0 when b = 0. */
  relativeResidual(solution: Float64Array): number {
    return relativeNorm(this.residualOf(solution), this.rhs);
  }

  /** The three fields, with the boundary values restored to the state. */
  fieldsOf(solution: Float64Array): Unknowns {
    const parts = partsOf(solution, this.size);
    const state = parts.state.slice();
    addScaled(state, 1, this.prepared.problem.dirichletValues);
    return { ...parts, state };
  }

  /** √(v·M v) */
  l2Norm(values: Float64Array, mass = this.operators.whole.mass): number {
    return Math.sqrt(Math.max(0, dot(values, stencilProduct(mass, values, this.scratch))));
  }

  costOf({ state, control }: Unknowns): CostParts {
    const { misfitMass, controlMass } = this.operators.whole;
    const miss = difference(state, this.prepared.target);
    return {
      misfit: this.l2Norm(miss, misfitMass) ** 2 / 2,
      effort: (this.beta * this.l2Norm(control, controlMass) ** 2) / 2,
    };
  }

  private multiplyLeading(x: Float64Array, result: Float64Array): void {
    const { blocks } = this.operators;
    const { state, control } = partsOf(x, this.size);
    const { state: firstRow, control: secondRow, adjoint: thirdRow } = partsOf(result, this.size);
    stencilProduct(blocks.observation, state, firstRow);
    stencilProduct(blocks.controlMass, control, this.scratch);
    addScaled(secondRow.fill(0), this.beta, this.scratch);
    // Where the two blocks are one matrix, the product is at hand already.
    if (blocks.source !== blocks.controlMass) stencilProduct(blocks.source, control, this.scratch);
    addScaled(stencilProduct(blocks.state, state, thirdRow), -1, this.scratch);
  }

  private multiply(x: Float64Array, result: Float64Array): void {
    const { blocks } = this.operators;
    const { adjoint } = partsOf(x, this.size);
    const { state: firstRow, control: secondRow } = partsOf(result, this.size);
    this.multiplyLeading(x, result);
    addScaled(firstRow, 1, stencilProduct(blocks.adjoint, adjoint, this.scratch));
    addScaled(secondRow, -1, stencilProduct(blocks.sensitivity, adjoint, this.scratch));
  }
}
