import { clamp, extremes } from "../core/vectors.ts";
import { CORNER_COUNT, type Mesh } from "./mesh.ts";

/** A cell's box is widened by this share, to hold curved edges and points just outside. */
const MARGIN = 0.1;
const CELLS_PER_BUCKET = 4;

/** A uniform grid over a mesh that lists, for each of its buckets, the cells that may reach it. */
export class CellBuckets {
  private readonly mesh: Mesh;
  private readonly left: number;
  private readonly bottom: number;
  private readonly width: number;
  private readonly height: number;
  private readonly columns: number;
  private readonly rows: number;
  private readonly start: Int32Array;
  private readonly cells: Int32Array;

  constructor(mesh: Mesh) {
    const xs = extremes(mesh.coordinates[0]);
    const ys = extremes(mesh.coordinates[1]);
    const bucketCount = Math.ceil(mesh.cellCount / CELLS_PER_BUCKET);
    this.mesh = mesh;
    this.left = xs.min;
    this.bottom = ys.min;
    this.width = xs.max - xs.min;
    this.height = ys.max - ys.min || 1;
    const squareColumns = Math.ceil(Math.sqrt((bucketCount * this.width) / this.height));
    this.columns = mesh.dimension === 1 ? bucketCount : Math.min(bucketCount, squareColumns);
    this.rows = Math.ceil(bucketCount / this.columns);

    const start = new Int32Array(this.columns * this.rows + 1);
    this.forEachOverlap((bucket) => start[bucket + 1]++);
    for (let bucket = 1; bucket < start.length; bucket++) start[bucket] += start[bucket - 1];
    const next = start.slice();
    const cells = new Int32Array(start[start.length - 1]);
    this.forEachOverlap((bucket, cell) => (cells[next[bucket]++] = cell));
    this.start = start;
    this.cells = cells;
  }

  cellsNear(x: number, y: number): Int32Array {
    const bucket = this.rowOf(y) * this.columns + this.columnOf(x);
    return this.cells.subarray(this.start[bucket], this.start[bucket + 1]);
  }

  private columnOf(x: number): number {
    return clamp(Math.floor(((x - this.left) / this.width) * this.columns), 0, this.columns - 1);
  }

  private rowOf(y: number): number {
    return clamp(Math.floor(((y - this.bottom) / this.height) * this.rows), 0, this.rows - 1);
  }

  private forEachOverlap(visit: (bucket: number, cell: number) => void): void {
    const { cellVertices, cellCount, cellShape } = this.mesh;
    const [x, y] = this.mesh.coordinates;
    const corners = CORNER_COUNT[cellShape];
    for (let cell = 0; cell < cellCount; cell++) {
      let minX = Infinity;
      let maxX = -Infinity;
      let minY = Infinity;
      let maxY = -Infinity;
      for (let i = cell * corners; i < (cell + 1) * corners; i++) {
        minX = Math.min(minX, x[cellVertices[i]]);
        maxX = Math.max(maxX, x[cellVertices[i]]);
        minY = Math.min(minY, y[cellVertices[i]]);
        maxY = Math.max(maxY, y[cellVertices[i]]);
      }
      const marginX = MARGIN * (maxX - minX);
      const marginY = MARGIN * (maxY - minY);
      const firstColumn = this.columnOf(minX - marginX);
      const lastColumn = this.columnOf(maxX + marginX);
      const lastRow = this.rowOf(maxY + marginY);
      for (let row = this.rowOf(minY - marginY); row <= lastRow; row++) {
        for (let column = firstColumn; column <= lastColumn; column++) {
          visit(row * this.columns + column, cell);
        }
      }
    }
  }
}
