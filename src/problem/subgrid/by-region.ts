import { memoized } from "../../core/memoized.ts";
import type { Steps } from "../../core/steps.ts";
import type { Coefficient } from "../../formula/coefficient.ts";
import { isRegional, piecesByRegion } from "../../formula/regional.ts";
import { CORNER_COUNT } from "../../mesh/mesh.ts";
import { boundedField } from "./field.ts";
import type { Cells } from "./piece.ts";
import { type Sample, subdivide, type Subdivision } from "./subdivide.ts";

interface Selection {
  readonly cells: Cells;
  /** The number that each of them has in the whole mesh. Left out if they are all of it. */
  readonly numbers?: Int32Array;
}

/** A formula that varies, and the cells in which it holds. */
export interface RegionalPart extends Selection {
  readonly formula: Coefficient;
}

/** What is known of a set of cells is kept with that set, so a slider step must meet the same one. */
const selectionsOf = memoized<Cells, Map<string, Selection>>(() => new Map());

function select(mesh: Cells, isChosen: readonly boolean[]): Selection {
  const { cellShape, cellVertices, coordinates, cellRegion } = mesh;
  const corners = CORNER_COUNT[cellShape];
  const has = (cell: number): boolean => isChosen[cellRegion?.[cell] ?? 0];
  const numbers = new Int32Array(mesh.cellCount).map((_, cell) => cell).filter(has);
  const chosen = cellVertices.filter((_, slot) => has(Math.floor(slot / corners)));
  const cells = { cellShape, cellCount: numbers.length, cellVertices: chosen, coordinates };
  return { cells, numbers };
}

export function varyingParts(mesh: Cells, coefficient: Coefficient): RegionalPart[] {
  if (!isRegional(coefficient)) return [{ formula: coefficient, cells: mesh }];
  const pieces = piecesByRegion(coefficient, mesh);
  const varying = new Set(pieces.filter(({ constant }) => constant === undefined));
  const known = selectionsOf(mesh);
  return [...varying].flatMap((formula) => {
    const isChosen = pieces.map((piece) => piece === formula);
    const selection = known.get(isChosen.join()) ?? select(mesh, isChosen);
    known.set(isChosen.join(), selection);
    return selection.cells.cellCount > 0 ? [{ formula, ...selection }] : [];
  });
}

/** Subdivides each formula of a coefficient in its own cells. */
export function* subdivideByRegion(
  mesh: Cells,
  coefficient: Coefficient,
  time = 0,
): Steps<Subdivision> {
  const samples = new Map<number, readonly Sample[]>();
  let whole: Subdivision = { samples, total: 0, tolerated: 0 };
  for (const { formula, cells, numbers } of varyingParts(mesh, coefficient)) {
    if (formula.dependsOnSolution) continue;
    const part = yield* subdivide(cells, boundedField(formula, time));
    for (const [cell, fine] of part.samples) samples.set(numbers ? numbers[cell] : cell, fine);
    whole = {
      samples,
      total: whole.total + part.total,
      tolerated: whole.tolerated + part.tolerated,
      doubtful: whole.doubtful ?? part.doubtful,
    };
  }
  return whole;
}
