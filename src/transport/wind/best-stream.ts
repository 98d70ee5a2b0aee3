import type { Steps } from "../../core/steps.ts";
import { dot } from "../../core/vectors.ts";
import { assemble, overCells, type Term } from "../../fem/assemble.ts";
import { assemblyMapInSteps } from "../../fem/assembly-map.ts";
import { CellValues } from "../../fem/cell-values.ts";
import { constrainedSolver } from "../../fem/constrained-solver.ts";
import { type Dofs, numberDofs } from "../../fem/dofs.ts";
import type { LocalSystem } from "../../fem/local-system.ts";
import { seamTies } from "../../fem/periodic-space.ts";
import { quadratureRule } from "../../fem/quadrature.ts";
import { invertInPlace, multiplySquare } from "../../linalg/dense/square.ts";
import { weightAt } from "../../mesh/mesh.ts";
import type { StreamBasis } from "./stream-basis.ts";
import { breadthAt, StreamFunction } from "./stream-function.ts";

/** The weight at a point that turns |∇ψ|² into the kinetic energy, breadth · |w|². */
export function energyWeight({ space: { mesh }, weight, coordinates }: CellValues, q: number) {
  const x = coordinates[0][q];
  return weight[q] / weightAt(mesh, x) / breadthAt(mesh, x);
}

/** The unknowns of ψ, and perhaps then those of a vorticity that is zero on the boundary. */
export interface StreamUnknowns {
  readonly dofs: Dofs;
  readonly isDirichlet: Uint8Array;
}

export function streamUnknowns(basis: StreamBasis, hasVorticity = false): StreamUnknowns {
  const { space, ties, pinnedNodes } = basis;
  const vorticity = hasVorticity ? [{ space, ties: seamTies(space) }] : [];
  const dofs = numberDofs({ space, ties }, ...vorticity);
  const isDirichlet = new Uint8Array(dofs.count);
  for (const node of pinnedNodes) isDirichlet[dofs.ofNode[node]] = 1;
  for (const [{ ofNode }] of dofs.fields.slice(1)) {
    for (const node of space.facetNodes) isDirichlet[ofNode[node]] = 1;
  }
  return { dofs, isDirichlet };
}

/** The rows and columns that the circuits add to the matrix A: [A C; Cᵀ D]. */
class Border {
  /** C, with the entries of each column by their rows. */
  readonly columns: Map<number, number>[];
  /** D */
  readonly corner: Float64Array;
  readonly load: Float64Array;
  private readonly basis: StreamBasis;
  private readonly dofs: Dofs;

  constructor(basis: StreamBasis, dofs: Dofs) {
    this.basis = basis;
    this.dofs = dofs;
    this.columns = basis.circuits.map(() => new Map<number, number>());
    this.corner = new Float64Array(basis.circuits.length ** 2);
    this.load = new Float64Array(basis.circuits.length);
  }

  /** Takes its share of a cell's finished system. */
  add(cell: number, { size, matrix, load }: LocalSystem): void {
    const { circuits } = this.basis;
    circuits.forEach((circuit, k) => {
      const psi = circuit.get(cell);
      if (!psi) return;
      const image = load.map((_, i) => dot(psi, matrix.subarray(i * size)));
      image.forEach((value, i) => {
        const row = this.dofs.ofCell[cell * size + i];
        this.columns[k].set(row, (this.columns[k].get(row) ?? 0) + value);
      });
      this.load[k] += dot(psi, load);
      circuits.forEach((other, l) => {
        this.corner[l * circuits.length + k] += dot(other.get(cell) ?? new Float64Array(0), image);
      });
    });
  }

  /** Cᵀ x */
  transposedTimes(x: Float64Array): number[] {
    return this.columns.map((column) =>
      [...column].reduce((sum, [row, value]) => sum + value * x[row], 0),
    );
  }

  /** Adds factor · (column k of C). */
  addColumn(vector: Float64Array, factor: number, k: number): Float64Array {
    for (const [row, value] of this.columns[k]) vector[row] += factor * value;
    return vector;
  }
}

/** Solves (D − Cᵀ A⁻¹ C) q = g − Cᵀ A⁻¹ b for the flows q along the circuits. */
function* circuitFlows(
  border: Border,
  load: Float64Array,
  solve: (load: Float64Array) => Steps<Float64Array>,
): Steps<Float64Array> {
  const count = border.load.length;
  const flows = new Float64Array(count);
  if (count === 0) return flows;
  const schur = border.corner.slice();
  for (let k = 0; k < count; k++) {
    const response = yield* solve(border.addColumn(new Float64Array(load.length), 1, k));
    border.transposedTimes(response).forEach((value, l) => (schur[l * count + k] -= value));
  }
  const taken = border.transposedTimes(yield* solve(load));
  const rightSide = border.load.map((value, k) => value - taken[k]);
  invertInPlace(schur, count);
  multiplySquare(schur, rightSide, flows);
  return flows;
}

/** The wind of the basis that solves a symmetric weak form, and so makes its energy least. */
export function* bestStream(
  basis: StreamBasis,
  { dofs, isDirichlet }: StreamUnknowns,
  form: Term<CellValues>,
): Steps<StreamFunction> {
  const { space, base, circuits } = basis;
  const { nodesPerCell, cellNodes } = space;
  const border = new Border(basis, dofs);
  const aroundBase: Term<CellValues> = (cell, local) => {
    form(cell, local);
    const { size, matrix, load } = local;
    const first = cell.index * nodesPerCell;
    for (let i = 0; i < size; i++) {
      for (let j = 0; j < nodesPerCell; j++) load[i] -= matrix[i * size + j] * base[first + j];
    }
    border.add(cell.index, local);
  };
  const cell = new CellValues(space, quadratureRule(space.mesh.cellShape, space.degree + 1));
  const map = yield* assemblyMapInSteps(dofs);
  const { matrix, load } = yield* assemble(map, overCells(cell, [aroundBase]));
  const solver = yield* constrainedSolver(matrix, isDirichlet, dofs.coordinates);
  const zeros = new Float64Array(dofs.count);
  function* solve(given: Float64Array): Steps<Float64Array> {
    return (yield* solver.solveInSteps(given, zeros)).values;
  }
  const flows = yield* circuitFlows(border, load, solve);
  flows.forEach((flow, k) => border.addColumn(load, -flow, k));
  const solution = yield* solve(load);
  solver.release();

  const values = base.map((value, slot) => value + solution[dofs.ofNode[cellNodes[slot]]]);
  circuits.forEach((circuit, k) => {
    for (const [index, psi] of circuit)
      psi.forEach((value, i) => (values[index * nodesPerCell + i] += flows[k] * value));
  });
  return new StreamFunction(space, values);
}
