import type { Steps } from "../core/steps.ts";
import { entryIndex, inChunks, type SparseMatrix, zeroMatrix } from "../linalg/sparse.ts";
import { interiorFacets } from "../mesh/facets.ts";
import type { AssemblyMap } from "./assembly-map.ts";
import type { CellValues } from "./cell-values.ts";
import { CellWalker } from "./cell-walker.ts";
import type { FacetPair, FacetValues } from "./facet-values.ts";
import { flushThree } from "./linear-triangle.ts";
import { LocalSystem } from "./local-system.ts";

/** Cells between two chances to report progress or to stop. */
export const CELLS_PER_STEP = 4096;

export interface LinearSystem {
  readonly matrix: SparseMatrix;
  readonly load: Float64Array;
}

/** One named part of a weak form: adds its integral over a cell, or over a facet of the boundary. */
export type Term<Place> = (place: Place, local: LocalSystem) => void;

/** `local[a][b]` has the test functions of side a, and the trial functions of side b. */
export type InteriorTerm = (pair: FacetPair, local: readonly (readonly LocalSystem[])[]) => void;

/** Terms with the places to sum them over. It adds that sum to a system. */
export type Integral = (system: LinearSystem, map: AssemblyMap) => Steps<void>;

/** The system of a weak form, which is a sum of integrals. */
export function* assemble(map: AssemblyMap, ...form: Integral[]): Steps<LinearSystem> {
  const system = { matrix: zeroMatrix(map.pattern), load: new Float64Array(map.dofs.count) };
  for (const integral of form) yield* integral(system, map);
  return system;
}

/**
 * Set `isUniform` if the terms depend on a cell's shape but not on its place. A cell that is a
 * translate of the one before then takes over its local system.
 */
export function overCells<Cell extends CellValues>(
  cell: Cell,
  terms: readonly Term<Cell>[],
  { isUniform = false } = {},
): Integral {
  return (system, map) => {
    const local = new LocalSystem(map.dofs.perCell);
    const walker = new CellWalker(cell, isUniform);
    const isTriangle = cell.cornerCount === 3 && local.size === 3;
    return inSteps(cell.space.mesh.cellCount, (first, end) => {
      for (let index = first; index < end; index++) {
        if (isTriangle) {
          cell.moveTo(index);
          addTerms(terms, cell, local);
          flushThree(system, map, index, local);
          continue;
        }
        if (walker.moveTo(index)) {
          local.clear();
          addTerms(terms, cell, local);
        }
        addToCell(system, map, index, local);
      }
    });
  };
}

/** Over the listed facets of the boundary, or all of them. */
export function overBoundary(
  facet: FacetValues,
  terms: readonly Term<FacetValues>[],
  facets: readonly number[] = [...facet.space.mesh.boundary.cell.keys()],
): Integral {
  return (system, map) => {
    const local = new LocalSystem(map.dofs.perCell);
    return inSteps(facets.length, (first, end) => {
      for (const index of facets.slice(first, end)) {
        facet.moveTo(index);
        local.clear();
        addTerms(terms, facet, local);
        addToCell(system, map, facet.cell, local);
      }
    });
  };
}

/** The map's pattern must couple neighboring cells, as `patternAcrossFacets` does. */
export function overInteriorFacets(pair: FacetPair, terms: readonly InteriorTerm[]): Integral {
  const { sides } = pair;
  return (system, map) => {
    const local = sides.map(() => sides.map(() => new LocalSystem(map.dofs.perCell)));
    return inSteps(interiorFacets(sides[0].space.mesh).count, (first, end) => {
      for (let facet = first; facet < end; facet++) {
        pair.moveTo(facet);
        for (const term of terms) term(pair, local);
        for (let a = 0; a < 2; a++) {
          for (let b = 0; b < 2; b++) {
            addBetweenCells(system, map, sides[a].cell, sides[b].cell, local[a][b]);
            local[a][b].clear();
          }
        }
      }
    });
  };
}

/** Moves `cell` through the mesh and calls `visit` at each stop. */
export function forEachCell(cell: CellValues, visit: () => void): Steps<void> {
  return inSteps(cell.space.mesh.cellCount, (first, end) => {
    for (let index = first; index < end; index++) {
      cell.moveTo(index);
      visit();
    }
  });
}

function inSteps(count: number, work: (first: number, end: number) => void): Steps<void> {
  return inChunks(count, work, "assemble", CELLS_PER_STEP);
}

function addTerms<Place>(terms: readonly Term<Place>[], place: Place, local: LocalSystem): void {
  for (let term = 0; term < terms.length; term++) terms[term](place, local);
}

function addToCell(system: LinearSystem, map: AssemblyMap, cell: number, local: LocalSystem): void {
  const { size, matrix, load } = local;
  const { values } = system.matrix;
  const { cellOffsets, dofs, pattern } = map;
  const firstEntry = cell * matrix.length;
  for (let i = 0; i < size; i++) {
    const row = dofs.ofCell[cell * size + i];
    const rowStart = pattern.rowStart[row];
    for (let entry = i * size; entry < (i + 1) * size; entry++) {
      values[rowStart + cellOffsets[firstEntry + entry]] += matrix[entry];
    }
    system.load[row] += load[i];
  }
}

function addBetweenCells(
  system: LinearSystem,
  { dofs, pattern }: AssemblyMap,
  testCell: number,
  trialCell: number,
  { size, matrix, load }: LocalSystem,
): void {
  for (let i = 0; i < size; i++) {
    const row = dofs.ofCell[testCell * size + i];
    for (let j = 0; j < size; j++) {
      const column = dofs.ofCell[trialCell * size + j];
      const entry = entryIndex(pattern, row, column);
      if (entry < 0) {
        throw new Error("Terms on interior facets need a pattern that couples neighboring cells.");
      }
      system.matrix.values[entry] += matrix[i * size + j];
    }
    system.load[row] += load[i];
  }
}
