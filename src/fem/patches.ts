import type { Dofs } from "./dofs.ts";
import { equalGroups, type Groups, invertGroups } from "./assembly-map.ts";

/** Small groups of neighboring cells that cover a mesh. */
export interface Patches {
  readonly cells: Groups;
  /** One over the number of patches that hold each cell. */
  readonly share: number;
  /** Whether the patches are blocks of a grid, whose cells keep parameters of their own. */
  readonly isWeightPerCell: boolean;
}

/** Pairs of cells in 1D, and blocks of 2 × 2 in 2D. The counts of cells must be even. */
export function blockPatches([columns, rows]: readonly number[]): Patches {
  const offsets = rows === undefined ? [0, 1] : [0, 1, columns, columns + 1];
  const members = new Int32Array(columns * (rows ?? 1));
  let next = 0;
  for (let row = 0; row < (rows ?? 1); row += 2) {
    for (let column = 0; column < columns; column += 2) {
      for (const offset of offsets) members[next++] = row * columns + column + offset;
    }
  }
  return { cells: equalGroups(members, offsets.length), share: 1, isWeightPerCell: true };
}

/** The cells around each vertex of a mesh of linear elements. */
export function vertexPatches(dofs: Dofs): Patches {
  const cells = invertGroups(equalGroups(dofs.ofCell, dofs.perCell), dofs.count);
  return { cells, share: 1 / dofs.perCell, isWeightPerCell: false };
}

/** The unknowns of each patch, each listed once. */
export function patchDofs({ cells }: Patches, dofs: Dofs): Groups {
  const start = new Int32Array(cells.start.length);
  const members = new Int32Array(cells.members.length * dofs.perCell);
  const lastPatchOf = new Int32Array(dofs.count).fill(-1);
  let end = 0;
  for (let patch = 0; patch + 1 < start.length; patch++) {
    for (const cell of cells.members.subarray(cells.start[patch], cells.start[patch + 1])) {
      for (const dof of dofs.ofCell.subarray(cell * dofs.perCell, (cell + 1) * dofs.perCell)) {
        if (lastPatchOf[dof] !== patch) members[end++] = dof;
        lastPatchOf[dof] = patch;
      }
    }
    start[patch + 1] = end;
  }
  return { start, members: members.slice(0, end) };
}
