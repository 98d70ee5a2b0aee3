import { largestDifference } from "../core/vectors.ts";
import type { LobattoLine } from "../fem/elements/gauss-lobatto.ts";
import { diagonalForm } from "../linalg/dense/diagonalize.ts";
import { schurForm, type TriangularForm } from "../linalg/dense/schur.ts";
import { SylvesterSolver } from "../linalg/dense/sylvester.ts";
import { noise } from "../linalg/noise.ts";
import { type Lattice, productWeights, revolvedLine } from "./lattice.ts";
import type { ElementSolveKind } from "../scenario/substructuring-spec.ts";

/** All that decides the matrix of an element with constant coefficients. */
export interface ElementData {
  readonly width: number;
  readonly height: number;
  /** kxx and kyy. With kxy the matrix would not separate, so the outer iteration sees to that. */
  readonly diffusivityX: number;
  readonly diffusivityY: number;
  readonly windX: number;
  readonly windY: number;
  readonly absorption: number;
  /** Where it begins, in a body of revolution. The weight 2πx is a factor of the rule along x. */
  readonly radius?: number;
}

interface ElementRule {
  readonly lineX: LobattoLine;
  readonly weights: Float64Array;
  /** Their square roots, at each point of the inside. */
  readonly rootWeights: Float64Array;
}

function elementRule({ lineY, inside }: Lattice, lineX: LobattoLine): ElementRule {
  const weights = productWeights(lineX, lineY);
  return { lineX, weights, rootWeights: Float64Array.from(inside, (at) => Math.sqrt(weights[at])) };
}

/** What all the elements of a grid share, with buffers to work in. */
export class ElementWorkspace {
  readonly lattice: Lattice;
  readonly form: (matrix: Float64Array, size: number) => TriangularForm;
  readonly sylvester: SylvesterSolver;
  readonly planeRule: ElementRule;
  /** A buffer for a value at each point of the inside. */
  readonly values: Float64Array;

  constructor(lattice: Lattice, kind: ElementSolveKind) {
    const insideColumns = lattice.columns - 2;
    this.lattice = lattice;
    this.form = kind === "schur" ? schurForm : diagonalForm;
    this.sylvester = new SylvesterSolver(lattice.inside.length / insideColumns, insideColumns);
    this.planeRule = elementRule(lattice, lattice.lineX);
    this.values = new Float64Array(lattice.inside.length);
  }
}

/** L = M⁻¹ (k/h² DᵀM D + c/h M D): the weak form of −k u″ + c u′ on a length h, with M = diag(ρ). */
function lineOperator(line: LobattoLine, h: number, k: number, c: number): Float64Array {
  const { weights, derivative } = line;
  const size = weights.length;
  const operator = new Float64Array(size * size);
  for (let i = 0; i < size; i++) {
    for (let j = 0; j < size; j++) {
      let stiffness = 0;
      for (let q = 0; q < size; q++) {
        stiffness += derivative[q * size + i] * weights[q] * derivative[q * size + j];
      }
      operator[i * size + j] =
        (k * stiffness) / (h * h * weights[i]) + (c * derivative[i * size + j]) / h;
    }
  }
  return operator;
}

/** B = M^½ L M^−½ without its two ends. The scaling makes the diffusion's part symmetric. */
function insideBlock({ weights }: LobattoLine, operator: Float64Array): [Float64Array, number] {
  if (weights.length === 1) return [operator, 1];
  const size = weights.length - 2;
  const block = new Float64Array(size * size);
  for (let i = 1; i <= size; i++) {
    for (let j = 1; j <= size; j++) {
      const scale = Math.sqrt(weights[i] / weights[j]);
      block[(i - 1) * size + j - 1] = scale * operator[i * weights.length + j];
    }
  }
  return [block, size];
}

/**
 * With constant coefficients, an element's matrix is a sum of tensor products: on the array U of
 * its values, F U = area · ρ ∘ (U Lxᵀ + Ly U + s U). A solve for the inside then costs O(N³).
 */
export class SeparableElement {
  readonly data: ElementData;
  private readonly rule: ElementRule;
  private readonly workspace: ElementWorkspace;
  private readonly alongX: Float64Array;
  private readonly alongY: Float64Array;
  private readonly formX: TriangularForm;
  private readonly formY: TriangularForm;

  constructor(workspace: ElementWorkspace, data: ElementData) {
    const { lattice } = workspace;
    this.rule =
      data.radius === undefined
        ? workspace.planeRule
        : elementRule(lattice, revolvedLine(lattice.lineX, data.radius, data.width));
    const { lineX } = this.rule;
    const { lineY } = lattice;
    this.data = data;
    this.workspace = workspace;
    this.alongX = lineOperator(lineX, data.width, data.diffusivityX, data.windX);
    this.alongY = lineOperator(lineY, data.height, data.diffusivityY, data.windY);
    this.formX = workspace.form(...insideBlock(lineX, this.alongX));
    this.formY = workspace.form(...insideBlock(lineY, this.alongY));
  }

  /** One row of F, times u. */
  rowTimes(point: number, u: Float64Array): number {
    const { columns, rows } = this.workspace.lattice;
    const { weights } = this.rule;
    const { alongX, alongY, data } = this;
    const i = point % columns;
    const j = (point - i) / columns;
    let sum = data.absorption * u[point];
    for (let k = 0; k < columns; k++) sum += alongX[i * columns + k] * u[j * columns + k];
    for (let k = 0; k < rows; k++) sum += alongY[j * rows + k] * u[k * columns + i];
    return data.width * data.height * weights[point] * sum;
  }

  /** Fills in u_I = F_II⁻¹ (load_I − F_IB u_B). An inner point sees only the ends of its two lines. */
  solveInside(u: Float64Array, load: Float64Array): void {
    const { lattice, values, sylvester } = this.workspace;
    const { rootWeights } = this.rule;
    const { columns, rows, inside } = lattice;
    const { alongX, alongY, data } = this;
    const area = data.width * data.height;
    const lastColumn = columns - 1;
    const lastRow = rows - 1;
    for (let k = 0; k < inside.length; k++) {
      const point = inside[k];
      const i = point % columns;
      const j = (point - i) / columns;
      let fromBorder = alongX[i * columns] * u[j * columns];
      fromBorder += alongX[i * columns + lastColumn] * u[j * columns + lastColumn];
      if (rows > 1) {
        fromBorder += alongY[j * rows] * u[i];
        fromBorder += alongY[j * rows + lastRow] * u[lastRow * columns + i];
      }
      values[k] = load[point] / (area * rootWeights[k]) - rootWeights[k] * fromBorder;
    }
    sylvester.solve(this.formY, this.formX, data.absorption, values);
    for (let k = 0; k < inside.length; k++) u[inside[k]] = values[k] / rootWeights[k];
  }

  /** The largest error of a solve whose answer is known, and is noise between −1 and 1. */
  measureError(): number {
    const known = noise(this.workspace.lattice.size);
    const load = known.map((_, point) => this.rowTimes(point, known));
    const solved = known.slice();
    this.solveInside(solved, load);
    return largestDifference(solved, known);
  }
}
