import type { CellValues } from "../fem/cell-values.ts";
import type { TransportCell } from "./transport-cell.ts";

/** Whether no coefficient varies from place to place. */
export function hasUniformCoefficients({ tables }: TransportCell): boolean {
  return Object.values(tables).every((table) => typeof table === "number");
}

/**
 * Moves a cell through the mesh, and tells when its integrals are those of the cell before. So it
 * is all over a grid of equal quadrilaterals, if the integrand is uniform: the same everywhere.
 */
export class CellWalker {
  private readonly cell: CellValues;
  private readonly mayRepeat: boolean;
  /** The nodes of the last cell that was loaded in full, measured from its first. */
  private readonly offsetX: Float64Array;
  private readonly offsetY: Float64Array;

  constructor(cell: CellValues, isUniform: boolean) {
    this.cell = cell;
    // Neighboring triangles are never translates of each other.
    this.mayRepeat = isUniform && cell.cornerCount !== 3;
    this.offsetX = new Float64Array(cell.nodeCount).fill(NaN);
    this.offsetY = new Float64Array(cell.nodeCount).fill(NaN);
  }

  /** Returns whether the integrals are new. If not, the cell's points have stayed where they were. */
  moveTo(index: number): boolean {
    const { cell } = this;
    if (this.mayRepeat) {
      cell.moveOutlineTo(index);
      if (!this.noteShape()) return false;
    }
    cell.moveTo(index);
    return true;
  }

  /** Returns whether the shape has changed. */
  private noteShape(): boolean {
    const { nodeOffsetX, nodeOffsetY } = this.cell;
    const { offsetX, offsetY } = this;
    let hasChanged = false;
    for (let i = 1; i < offsetX.length; i++) {
      if (offsetX[i] === nodeOffsetX[i] && offsetY[i] === nodeOffsetY[i]) continue;
      offsetX[i] = nodeOffsetX[i];
      offsetY[i] = nodeOffsetY[i];
      hasChanged = true;
    }
    return hasChanged;
  }
}
