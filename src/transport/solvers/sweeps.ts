import { progress, type Steps } from "../../core/steps.ts";
import { invertGroups, equalGroups } from "../../fem/assembly-map.ts";
import type { Sweep } from "../../linalg/multigrid/smoother.ts";
import { downstreamOrder } from "../../linalg/preconditioners/downstream-order.ts";
import { type Lines, pointLines } from "../../linalg/preconditioners/line-relaxation.ts";
import { gather } from "../../linalg/selection.ts";
import { longestOf } from "../../linalg/sparse.ts";
import { domainBox, type Range } from "../../mesh/domain.ts";
import type { MeshedDomain } from "../../problem/mesh-stage.ts";
import type { FreeSystem } from "./system.ts";

/**
 * The sweeps before the coarse correction. On a grid they solve for whole lines: horizontal ones
 * upward, then vertical ones rightward (Ramage 1999). With their mirror image afterward, one of
 * the four runs with the wind wherever it blows. Other meshes are swept point by point, with the
 * wind and back.
 */
export function* smoothingSweeps(
  meshed: MeshedDomain,
  cells: readonly number[] | undefined,
  system: FreeSystem,
): Steps<Sweep[]> {
  if (!cells) {
    const lines = pointLines(yield* downstreamOrder(system.matrix));
    return [false, true, false, true].map((isBackward) => ({ lines, isBackward }));
  }
  const { dofs, space, domain } = meshed;
  const box = domainBox(domain);
  const [columnCount, rowCount = 0] = cells.map((count) => space.degree * count);
  const column = latticeIndices(gather(system.free, dofs.coordinates[0]), box.x, columnCount);
  const row = latticeIndices(gather(system.free, dofs.coordinates[1]), box.y, rowCount);
  // A stencil of more than 3 × 3 nodes, as of LPS or quadratic elements, makes lines pentadiagonal.
  const reach = longestOf(system.matrix.pattern.rowStart) > 3 ** cells.length ? 2 : 1;
  yield progress("factor", 0);
  const horizontal = {
    lines: linesOf(row, rowCount, column, columnCount, reach),
    isBackward: false,
  };
  if (cells.length === 1) return [horizontal];
  yield progress("factor", 0);
  const vertical = { lines: linesOf(column, columnCount, row, rowCount, reach), isBackward: false };
  return [horizontal, vertical];
}

/** Which of the positions 0 to `last`, evenly spread over the range, each coordinate is. */
function latticeIndices(coordinates: Float64Array, [from, to]: Range, last: number): Int32Array {
  const indices = new Int32Array(coordinates.length);
  if (last === 0) return indices;
  for (let i = 0; i < indices.length; i++) {
    indices[i] = Math.round((last * (coordinates[i] - from)) / (to - from));
  }
  return indices;
}

/** Sorts the unknowns by their place along a line, and then, keeping that order, by their line. */
function linesOf(
  lineOf: Int32Array,
  lastLine: number,
  placeOf: Int32Array,
  lastPlace: number,
  reach: number,
): Lines {
  const byPlace = invertGroups(equalGroups(placeOf, 1), lastPlace + 1).members;
  const lineByPlace = byPlace.map((unknown) => lineOf[unknown]);
  const { start, members } = invertGroups(equalGroups(lineByPlace, 1), lastLine + 1);
  return { start, members: members.map((rank) => byPlace[rank]), reach };
}
