import { formatCount } from "../../core/format.ts";
import { LIMITS } from "../../core/limits.ts";
import { pointOf } from "../../mesh/imported/cells.ts";
import { CORNER_COUNT } from "../../mesh/mesh.ts";
import { measureOf } from "../../problem/subgrid/piece.ts";
import type { Contents } from "./contents.ts";
import type { PlaneCells } from "./plane-cells.ts";

export interface Surfaces {
  /** The larger come first, so that a part lies on top of the whole that it is in. */
  readonly regions: readonly { readonly name: string; readonly cells: readonly number[] }[];
  readonly notes: readonly string[];
}

/** The physical surfaces, each by its name or else by its number. Those of one name are one. */
export function physicalSurfaces(
  { cells, cellGroups }: PlaneCells,
  { surfaceGroupNames }: Contents,
): Surfaces {
  const leftOut = (cause: string): Surfaces => ({
    regions: [],
    notes: [`${cause}, so the physical surfaces were left out.`],
  });
  if (cellGroups.some((groups) => groups.length > LIMITS.sideGroups))
    return leftOut(`A cell is in more than ${LIMITS.sideGroups} groups`);

  const givenNames = new Set(surfaceGroupNames.values());
  const nameOf = (group: number): string =>
    surfaceGroupNames.get(group) || (givenNames.has(`${group}`) ? `group ${group}` : `${group}`);
  const corners = CORNER_COUNT[cells.cellShape];
  const byName = new Map<string, { name: string; cells: number[]; area: number }>();
  cellGroups.forEach((groups, cell) => {
    const vertices = cells.cellVertices.subarray(cell * corners, (cell + 1) * corners);
    const area = measureOf(Array.from(vertices, (vertex) => pointOf(cells, vertex)));
    for (const name of new Set(groups.map(nameOf))) {
      const region = byName.get(name) ?? { name, cells: [], area: 0 };
      region.cells.push(cell);
      region.area += area;
      byName.set(name, region);
    }
  });
  if (byName.size > LIMITS.importedRegions)
    return leftOut(`There are more than ${formatCount(LIMITS.importedRegions)} groups of cells`);
  return { regions: [...byName.values()].sort((a, b) => b.area - a.area), notes: [] };
}
