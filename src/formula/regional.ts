import type { Coefficient } from "./coefficient.ts";
import type { Batch, BatchEvaluator } from "./compile-batch.ts";

/** Which regions cover each cell, as a `Mesh` holds it. */
export interface RegionMap {
  readonly cellRegion?: Int32Array;
  readonly regionNames?: readonly (readonly string[])[];
}

/** A batch whose points are those of some consecutive cells. */
export interface CellBatch extends Batch {
  readonly regions: RegionMap;
  readonly firstCell: number;
  readonly pointsPerCell: number;
  /** Another batch in the same cells. */
  sibling(): CellBatch;
  /** Takes the points that a sibling has in some of its cells. */
  moveToCells(sibling: CellBatch, firstCell: number, endCell: number): void;
}

/** Its `at` and its `tree` hold only outside the regions. */
interface RegionalCoefficient extends Coefficient {
  readonly outside: Coefficient;
  readonly inside: ReadonlyMap<string, Coefficient>;
}

export function isRegional(coefficient: Coefficient): coefficient is RegionalCoefficient {
  return "inside" in coefficient;
}

/**
 * A coefficient that has other formulas in some regions. The cell decides which one holds, never
 * the point, so a jump lies exactly on the cells' edges, also where those are curved.
 */
export function regional(
  outside: Coefficient,
  inside: ReadonlyMap<string, Coefficient>,
): Coefficient {
  if (inside.size === 0) return outside;
  const pieces = [outside, ...inside.values()];
  const isUniform = pieces.every(({ constant }) => constant === outside.constant);
  const whole: RegionalCoefficient = {
    ...outside,
    outside,
    inside,
    onBatch(batch) {
      if (!isOfCells(batch)) throw new Error("A coefficient with regions is read cell by cell");
      return cellByCell(piecesByRegion(whole, batch.regions), batch);
    },
    constant: isUniform ? outside.constant : undefined,
    dependsOnTime: pieces.some(({ dependsOnTime }) => dependsOnTime),
    dependsOnSolution: pieces.some(({ dependsOnSolution }) => dependsOnSolution),
    signature: JSON.stringify([[...inside.keys()], pieces.map(({ signature }) => signature)]),
  };
  return whole;
}

/** The plain formulas that a coefficient is made of. */
export function piecesOf(coefficient: Coefficient): Coefficient[] {
  return isRegional(coefficient)
    ? [coefficient.outside, ...coefficient.inside.values()]
    : [coefficient];
}

/** The formula that holds under these regions: that of the topmost one that has its own. */
function pieceUnder(coefficient: Coefficient, covering: readonly string[]): Coefficient {
  if (!isRegional(coefficient)) return coefficient;
  const { inside, outside } = coefficient;
  return covering.reduce((below, name) => inside.get(name) ?? below, outside);
}

/** The formula for each value of `cellRegion`. */
export function piecesByRegion(
  coefficient: Coefficient,
  { regionNames = [[]] }: RegionMap,
): Coefficient[] {
  return regionNames.map((covering) => pieceUnder(coefficient, covering));
}

export function pieceIn(coefficient: Coefficient, regions: RegionMap, cell: number): Coefficient {
  if (!isRegional(coefficient)) return coefficient;
  return pieceUnder(coefficient, regions.regionNames?.[regions.cellRegion?.[cell] ?? 0] ?? []);
}

function isOfCells(batch: Batch): batch is CellBatch {
  return "pointsPerCell" in batch;
}

/** Each formula is read at the points of its own cells alone: elsewhere it may have no value. */
function cellByCell(pieces: readonly Coefficient[], batch: CellBatch): BatchEvaluator {
  const { cellRegion } = batch.regions;
  const result = new Float64Array(batch.x.length);
  const run = batch.sibling();
  const evaluators = new Map<Coefficient, BatchEvaluator>();
  const pieceOf = (cell: number): Coefficient => pieces[cellRegion ? cellRegion[cell] : 0];

  function evaluateRun(
    piece: Coefficient,
    firstCell: number,
    endCell: number,
    offset: number,
  ): void {
    const evaluate = evaluators.get(piece) ?? piece.onBatch(run);
    evaluators.set(piece, evaluate);
    run.moveToCells(batch, firstCell, endCell);
    result.set(evaluate().subarray(0, run.count), offset);
  }

  return () => {
    const { firstCell, pointsPerCell } = batch;
    const endCell = firstCell + batch.count / pointsPerCell;
    for (let from = firstCell, to = from; from < endCell; from = to) {
      const piece = pieceOf(from);
      while (to < endCell && pieceOf(to) === piece) to++;
      const start = (from - firstCell) * pointsPerCell;
      if (piece.constant === undefined) evaluateRun(piece, from, to, start);
      else result.fill(piece.constant, start, start + (to - from) * pointsPerCell);
    }
    return result;
  };
}
