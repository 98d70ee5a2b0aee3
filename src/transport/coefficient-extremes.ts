import type { StageCache } from "../core/stage-cache.ts";
import { progress, type Steps } from "../core/steps.ts";
import { CELLS_PER_STEP } from "../fem/assemble.ts";
import type { CellReport } from "./cell-report.ts";
import type { TransportCell } from "./transport-cell.ts";

/** The extremes of the coefficients over the cells' centers. */
export interface CoefficientExtremes {
  readonly topSpeed: number;
  readonly leastDiffusivity: number;
  readonly topCellPeclet: number;
  /** The largest |w|/ℓ: the Courant number of a unit time step. */
  readonly topCrossingRate: number;
}

interface FullExtremes extends CoefficientExtremes {
  /** The largest |w|ℓ. */
  readonly topSweep: number;
}

/** With a constant diffusivity, one pass over the cells serves for as long as the wind stays. */
export function* cachedExtremes(
  cell: TransportCell,
  cache: StageCache,
  windKey: string,
): Steps<CoefficientExtremes> {
  const k = cell.tables.diffusivity;
  if (typeof k !== "number" || cell.report) return yield* findExtremes(cell);
  const { topSpeed, topSweep, topCrossingRate } = yield* cache.getInSteps(
    "coefficient extremes",
    windKey,
    () => findExtremes(cell),
  );
  const topCellPeclet = topSweep === 0 ? 0 : topSweep / (2 * k);
  return { topSpeed, leastDiffusivity: k, topCellPeclet, topCrossingRate };
}

/** Also notes each cell's dimensionless numbers, if the cell has a report. */
export function* findExtremes(whole: TransportCell): Steps<FullExtremes> {
  const cell = yield* whole.atCenters();
  const { cellCount } = cell.space.mesh;
  let extremes = {
    topSpeed: 0,
    leastDiffusivity: Infinity,
    topCellPeclet: 0,
    topSweep: 0,
    topCrossingRate: 0,
  };
  for (let first = 0; first < cellCount; first += CELLS_PER_STEP) {
    yield progress("assemble", first / cellCount);
    extremes = extendExtremes(extremes, cell, first, Math.min(cellCount, first + CELLS_PER_STEP));
  }
  return extremes;
}

function extendExtremes(
  extremes: FullExtremes,
  cell: TransportCell,
  first: number,
  end: number,
): FullExtremes {
  let { topSpeed, leastDiffusivity, topCellPeclet, topSweep, topCrossingRate } = extremes;
  for (let index = first; index < end; index++) {
    cell.moveTo(index);
    const { speed, streamLength, peclet } = cell;
    topSpeed = Math.max(topSpeed, speed);
    leastDiffusivity = Math.min(leastDiffusivity, cell.diffusivity[cell.center]);
    topCellPeclet = Math.max(topCellPeclet, peclet);
    topSweep = Math.max(topSweep, speed * streamLength);
    topCrossingRate = Math.max(topCrossingRate, speed / streamLength);
    if (cell.report) noteNumbers(cell, cell.report);
  }
  return { topSpeed, leastDiffusivity, topCellPeclet, topSweep, topCrossingRate };
}

function noteNumbers(cell: TransportCell, report: CellReport): void {
  const { index, center, speed, streamLength } = cell;
  const absorbed = cell.absorption[center] * streamLength;
  const omega = absorbed === 0 ? 0 : (absorbed * streamLength) / cell.diffusivity[center];
  report.note("peclet", index, cell.peclet);
  report.note("damkohler", index, absorbed === 0 ? 0 : absorbed / speed);
  report.note("omega", index, omega);
}
