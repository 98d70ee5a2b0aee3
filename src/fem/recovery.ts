import type { Steps } from "../core/steps.ts";
import { dot } from "../core/vectors.ts";
import { forEachCell } from "./assemble.ts";
import type { CellValues } from "./cell-values.ts";
import type { Dofs } from "./dofs.ts";

/** A finite element function on one cell, and its value and gradient at the cell's points. */
export class LocalField {
  private readonly cell: CellValues;
  private readonly local: Float64Array;
  private readonly values: Float64Array;
  private readonly dofs: Dofs;
  private loadedCell = -1;

  constructor(cell: CellValues, dofs: Dofs, values: Float64Array) {
    this.cell = cell;
    this.dofs = dofs;
    this.values = values;
    this.local = new Float64Array(cell.nodeCount);
  }

  value(q = this.cell.center): number {
    return this.apply(this.cell.value[q]);
  }

  derivative(axis: number, q = this.cell.center): number {
    return this.apply(this.cell.gradient[q][axis]);
  }

  /** Σ uᵢ shapes[i] on the cell's current position. */
  apply(shapes: Float64Array): number {
    if (this.loadedCell !== this.cell.index) {
      this.cell.gather(this.values, this.dofs.ofCell, this.local);
      this.loadedCell = this.cell.index;
    }
    return dot(shapes, this.local);
  }
}

/**
 * The recovered gradient G: at each node, the plain mean of the center gradients of the cells
 * around it, as a field for each axis. It is continuous, so its own gradient H = ∇G stands in for second derivatives.
 */
export function* recoverGradient(
  cell: CellValues,
  dofs: Dofs,
  values: Float64Array,
): Steps<LocalField[]> {
  const u = new LocalField(cell, dofs, values);
  const sums = dofs.coordinates.map(() => new Float64Array(dofs.count));
  const cellCount = new Int32Array(dofs.count);
  yield* forEachCell(cell, () => {
    const first = cell.index * dofs.perCell;
    for (let i = first; i < first + dofs.perCell; i++) cellCount[dofs.ofCell[i]]++;
    for (let axis = 0; axis < sums.length; axis++) {
      const slope = u.derivative(axis);
      for (let i = first; i < first + dofs.perCell; i++) sums[axis][dofs.ofCell[i]] += slope;
    }
  });
  const mean = (sum: number, dof: number): number => sum / cellCount[dof];
  return sums.map((sum) => new LocalField(cell, dofs, sum.map(mean)));
}
