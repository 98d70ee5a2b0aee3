import type { Steps } from "../core/steps.ts";
import { dot } from "../core/vectors.ts";
import { forEachCell } from "./assemble.ts";
import type { CellValues } from "./cell-values.ts";
import type { Dofs } from "./dofs.ts";

type Numbering = Pick<Dofs, "ofCell" | "count">;

/** A finite element function on one cell, and its value and gradient at the cell's points. */
export class LocalField {
  private readonly cell: CellValues;
  private readonly local: Float64Array;
  private readonly values: Float64Array;
  private readonly dofs: Numbering;
  private loadedCell = -1;

  constructor(cell: CellValues, dofs: Numbering, values: Float64Array) {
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

/** Gives each node another unknown for each region that it touches. */
function partedByRegion({ ofCell, perCell, count }: Dofs, cellRegion: Int32Array): Numbering {
  const numbers = new Map<number, number>();
  const parted = ofCell.map((dof, entry) => {
    const region = cellRegion[Math.floor(entry / perCell)];
    if (region === 0) return dof;
    const key = region * count + dof;
    const number = numbers.get(key) ?? count + numbers.size;
    numbers.set(key, number);
    return number;
  });
  return { ofCell: parted, count: count + numbers.size };
}

/**
 * The recovered gradient G: at each node, the plain mean of the center gradients of the cells
 * around it, as a field for each axis. It is continuous, so its own gradient H = ∇G stands in for second derivatives.
 * Where k jumps, so does ∇u: `isByRegion` takes the mean within each region alone.
 */
export function* recoverGradient(
  cell: CellValues,
  dofs: Dofs,
  values: Float64Array,
  isByRegion = false,
): Steps<LocalField[]> {
  const u = new LocalField(cell, dofs, values);
  const { cellRegion } = cell.space.mesh;
  const nodes = isByRegion && cellRegion ? partedByRegion(dofs, cellRegion) : dofs;
  const sums = dofs.coordinates.map(() => new Float64Array(nodes.count));
  const cellCount = new Int32Array(nodes.count);
  yield* forEachCell(cell, () => {
    const first = cell.index * dofs.perCell;
    for (let i = first; i < first + dofs.perCell; i++) cellCount[nodes.ofCell[i]]++;
    for (let axis = 0; axis < sums.length; axis++) {
      const slope = u.derivative(axis);
      for (let i = first; i < first + dofs.perCell; i++) sums[axis][nodes.ofCell[i]] += slope;
    }
  });
  const mean = (sum: number, dof: number): number => sum / cellCount[dof];
  return sums.map((sum) => new LocalField(cell, nodes, sum.map(mean)));
}
