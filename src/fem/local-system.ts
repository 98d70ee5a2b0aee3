import type { CellValues, Gradient, ShapeTable } from "./cell-values.ts";
import type { Block } from "./dofs.ts";
import { addProductsOfThree, addStiffnessOfThree } from "./linear-triangle.ts";
import { addProductOfAny, addProductOfFour, addProductOfThree } from "./outer-product.ts";

/** The quadrature points of a cell or of a facet. */
type Points = Pick<CellValues, "pointCount" | "weight">;

/**
 * One cell's matrix and load, or a block of them. Rows belong to test functions, and columns to
 * trial functions. For Newton's method the matrix is the Jacobian, and the load is −residual.
 */
export class LocalSystem {
  /** The length of a row of the whole matrix. */
  readonly size: number;
  readonly matrix: Float64Array;
  readonly load: Float64Array;
  /** Whether this is the whole of a matrix of that size, and not a block. These have fast paths. */
  private readonly isThree: boolean;
  private readonly isFour: boolean;
  private readonly blocks = new Map<number, LocalSystem>();

  constructor(size: number, block?: Pick<LocalSystem, "matrix" | "load">) {
    this.size = size;
    this.matrix = block?.matrix ?? new Float64Array(size * size);
    this.load = block?.load ?? new Float64Array(size);
    this.isThree = !block && size === 3;
    this.isFour = !block && size === 4;
  }

  /** The rows of one field's component, and the columns of another's. */
  block(test: Block, trial = test): LocalSystem {
    const corner = test.firstInCell * this.size + trial.firstInCell;
    let block = this.blocks.get(corner);
    if (!block) {
      const matrix = this.matrix.subarray(corner);
      block = new LocalSystem(this.size, { matrix, load: this.load.subarray(test.firstInCell) });
      this.blocks.set(corner, block);
    }
    return block;
  }

  /** matrix[i][j] += scale · test[i] · trial[j] */
  addProduct(scale: number, test: Float64Array, trial: Float64Array): void {
    const { matrix, size } = this;
    if (this.isThree) addProductOfThree(matrix, scale, test, trial);
    else if (this.isFour) addProductOfFour(matrix, scale, test, trial);
    else addProductOfAny(matrix, scale, test, trial, size);
  }

  /** matrix[i][j] += scale · ∇test[i] · ∇trial[j] */
  addDot(scale: number, test: Gradient, trial: Gradient): void {
    if (this.isThree && test === trial) return addStiffnessOfThree(this.matrix, scale, test);
    for (let axis = 0; axis < test.length; axis++) this.addProduct(scale, test[axis], trial[axis]);
  }

  /** matrix[i][j] += scale ∫ testᵢ trialⱼ */
  addIntegral(scale: number, over: Points, test: ShapeTable, trial: ShapeTable): void {
    const { weight, pointCount } = over;
    if (this.isThree)
      return addProductsOfThree(this.matrix, scale, weight, pointCount, test, trial);
    for (let q = 0; q < pointCount; q++) this.addProduct(scale * weight[q], test[q], trial[q]);
  }

  /** load[i] += scale ∫ testᵢ f */
  addLoadIntegral(scale: number, over: Points, test: ShapeTable, f: Float64Array): void {
    for (let q = 0; q < over.pointCount; q++) {
      if (f[q] !== 0) this.addLoad(scale * over.weight[q] * f[q], test[q]);
    }
  }

  /** load[i] += scale · test[i] */
  addLoad(scale: number, test: Float64Array): void {
    if (scale === 0) return;
    for (let i = 0; i < test.length; i++) this.load[i] += scale * test[i];
  }

  /** residual[i] += scale · test[i] */
  addResidual(scale: number, test: Float64Array): void {
    this.addLoad(-scale, test);
  }

  clear(): void {
    const { matrix, load } = this;
    // On so few entries a loop is faster than `fill`.
    for (let entry = 0; entry < matrix.length; entry++) matrix[entry] = 0;
    for (let i = 0; i < load.length; i++) load[i] = 0;
  }
}
