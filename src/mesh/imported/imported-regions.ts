import { InputError } from "../../core/input-error.ts";
import { LIMITS } from "../../core/limits.ts";
import type { ImportedDomain } from "../domain.ts";
import type { BoundaryFacets, Mesh } from "../mesh.ts";
import { RegionTable } from "../regions.ts";
import { type Cells, cellsOfEdges, faultNear, pointOf } from "./cells.ts";
import { readNumbers } from "./mesh-text.ts";

const REMEDY = "import the mesh again";

/** Increasing numbers of cells, as the first and the last of each run. A surface is mostly one run. */
export function writeCellRuns(cells: readonly number[]): string {
  const ends = cells.flatMap((cell, i) => [
    ...(cells[i - 1] === cell - 1 ? [] : [cell]),
    ...(cells[i + 1] === cell + 1 ? [] : [cell]),
  ]);
  return ends.join(" ");
}

/** `runs` has the cells of each of the named regions. Throws an InputError if they do not fit. */
export function importedRegions(
  names: readonly string[],
  runs: readonly string[],
  cellCount: number,
): Pick<Mesh, "cellRegion" | "regionNames"> {
  if (names.length !== runs.length) {
    throw new InputError(
      "mesh.regions",
      `this needs an entry for each of domain.regions; ${REMEDY}`,
    );
  }
  if (names.length === 0) return {};
  const table = new RegionTable(names);
  const cellRegion = new Int32Array(cellCount);
  runs.forEach((text, index) => {
    const key = `mesh.regions[${index}]`;
    const ends = readNumbers(key, text, 2, cellCount);
    const isSound = (end: number, i: number): boolean =>
      Number.isInteger(end) && end < cellCount && end >= (ends[i - 1] ?? -1) + (i % 2 ? 0 : 1);
    if (!ends.every(isSound)) {
      throw new InputError(key, `these are no increasing runs of the mesh's cells; ${REMEDY}`);
    }
    const afterCovering: (number | undefined)[] = [];
    for (let run = 0; run < ends.length; run += 2) {
      for (let cell = ends[run]; cell <= ends[run + 1]; cell++) {
        const below = table.names[cellRegion[cell]];
        if (below.length === LIMITS.sideGroups) {
          throw new InputError(
            key,
            `a cell is in more than ${LIMITS.sideGroups} regions; use fewer`,
          );
        }
        cellRegion[cell] = afterCovering[cellRegion[cell]] ??= table.numberOf([
          ...below,
          names[index],
        ]);
      }
    }
  });
  return { cellRegion, regionNames: table.names };
}

/** The edges of the inner sides, for both of their cells. Throws an InputError if they are no edges. */
export function importedLines({ sides }: ImportedDomain, cells: Cells): Pick<Mesh, "lines"> {
  const inner = [...sides.entries()].filter(([, side]) => side.inner);
  if (inner.length === 0) return {};
  const xs = new Set(inner.flatMap(([, { points }]) => points.map(([x]) => x)));
  const mayLieOnLine = (vertex: number): boolean => xs.has(cells.coordinates[0][vertex]);
  const cellOfEdge = cellsOfEdges(cells, mayLieOnLine);
  const edgeAt = new Map<string, { ends: number[]; cell: number }>();
  for (const [key, cell] of cellOfEdge) {
    const ends = key.split(" ").map(Number);
    edgeAt.set(ends.map((end) => pointOf(cells, end)).join(" "), { ends, cell });
  }

  const edges = inner.flatMap(([side, { points }]) =>
    points.slice(1).flatMap((to, index) => {
      const from = points[index];
      return [`${from} ${to}`, `${to} ${from}`].map((key) => {
        const edge = edgeAt.get(key);
        if (edge) return { ...edge, side };
        throw faultNear(`domain.sides[${side}]`, from, "this line runs between no cells", REMEDY);
      });
    }),
  );
  const lines: BoundaryFacets = {
    count: edges.length,
    vertices: Int32Array.from(edges.flatMap(({ ends }) => ends)),
    cell: Int32Array.from(edges, ({ cell }) => cell),
    side: Int32Array.from(edges, ({ side }) => side),
  };
  return { lines };
}
