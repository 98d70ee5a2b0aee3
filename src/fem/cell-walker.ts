import { CellOutline } from "./cell-outline.ts";
import type { CellValues } from "./cell-values.ts";

/**
 * Moves a cell through the mesh, and tells when its integrals are those of the cell before. So it
 * is all over a grid of equal quadrilaterals, if the integrand is uniform: the same everywhere.
 * In a body of revolution the weight 2πx is not.
 */
export class CellWalker {
  private readonly cell: CellValues;
  /** Goes ahead to look at each cell's shape. */
  private readonly scout: CellOutline | undefined;

  constructor(cell: CellValues, isUniform: boolean) {
    const { cellShape, isAxisymmetric } = cell.space.mesh;
    const hasTranslates = !isAxisymmetric && (cellShape === "interval" || cellShape === "quad");
    this.cell = cell;
    this.scout = isUniform && hasTranslates ? new CellOutline(cell.space) : undefined;
  }

  /** Returns whether the integrals are new. If not, the cell has stayed where it was. */
  moveTo(index: number): boolean {
    this.scout?.moveTo(index);
    if (this.scout?.hasNewShape === false) return false;
    this.cell.moveTo(index);
    return true;
  }
}
