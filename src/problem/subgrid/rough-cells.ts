import { memoized } from "../../core/memoized.ts";
import { extremes } from "../../core/vectors.ts";
import type { Box } from "../../mesh/domain.ts";
import { CORNER_COUNT } from "../../mesh/mesh.ts";
import type { BoxBounds } from "./field.ts";
import type { Cells } from "./piece.ts";

/** Some cells that lie near each other. It is halved only once a formula is rough on its box. */
class Cluster {
  readonly box: Box;
  private readonly mesh: Cells;
  private members: Int32Array | undefined;
  private halves: readonly Cluster[] | undefined;

  /** Without `members`, it is the whole mesh. */
  constructor(mesh: Cells, members?: Int32Array) {
    this.mesh = mesh;
    this.members = members;
    this.box = { x: this.rangeOf(mesh.coordinates[0]), y: this.rangeOf(mesh.coordinates[1]) };
  }

  /** Adds the cells on which the test holds. It must hold on any box around such a cell. */
  collect(isRough: (box: Box) => boolean, found: number[]): void {
    if (!isRough(this.box)) return;
    const members = (this.members ??= new Int32Array(this.mesh.cellCount).map((_, cell) => cell));
    if (members.length === 1) return void found.push(members[0]);
    this.halves ??= this.halve(members);
    for (const half of this.halves) half.collect(isRough, found);
  }

  private rangeOf(coordinate: Float64Array): [number, number] {
    if (!this.members) {
      const { min, max } = extremes(coordinate);
      return [min, max];
    }
    const corners = CORNER_COUNT[this.mesh.cellShape];
    let min = Infinity;
    let max = -Infinity;
    for (const cell of this.members) {
      for (let corner = cell * corners; corner < (cell + 1) * corners; corner++) {
        const value = coordinate[this.mesh.cellVertices[corner]];
        if (value < min) min = value;
        if (value > max) max = value;
      }
    }
    return [min, max];
  }

  /** Sorts the members to either side of the middle of the box's longer edge. */
  private halve(members: Int32Array): Cluster[] {
    const { mesh, box } = this;
    const axis = box.x[1] - box.x[0] >= box.y[1] - box.y[0] ? "x" : "y";
    const corners = CORNER_COUNT[mesh.cellShape];
    const along = mesh.coordinates[axis === "x" ? 0 : 1];
    const middle = (box[axis][0] + box[axis][1]) / 2;
    let lowCount = 0;
    members.forEach((cell, i) => {
      let sum = 0;
      for (let corner = cell * corners; corner < (cell + 1) * corners; corner++)
        sum += along[mesh.cellVertices[corner]];
      if (sum / corners >= middle) return;
      members[i] = members[lowCount];
      members[lowCount++] = cell;
    });
    const split = lowCount % members.length === 0 ? members.length >> 1 : lowCount;
    return [members.subarray(0, split), members.subarray(split)].map(
      (half) => new Cluster(mesh, half),
    );
  }
}

const wholeCluster = memoized((mesh: Cells) => new Cluster(mesh));

export function isTameThroughout(mesh: Cells, field: BoxBounds): boolean {
  return field.over(wholeCluster(mesh).box).roughness === 0;
}

/**
 * The cells in which a field's roughness exceeds `negligible`. A tame formula is cleared in a few
 * large boxes, whatever the size of the mesh.
 */
export function roughCells(mesh: Cells, field: BoxBounds, negligible: number): number[] {
  const found: number[] = [];
  wholeCluster(mesh).collect((box) => field.over(box).roughness > negligible, found);
  return found;
}
