import type { StageCache } from "../core/stage-cache.ts";
import type { Steps } from "../core/steps.ts";
import { forEachCell } from "../fem/assemble.ts";
import { RegionwiseTable } from "../fem/regionwise-table.ts";
import type { CellReport } from "./cell-report.ts";
import type { TransportCell } from "./transport-cell.ts";

/** What the Péclet numbers are made of. */
export interface PecletExtremes {
  readonly topSpeed: number;
  /** Taken along the wind. */
  readonly leastDiffusivity: number;
  readonly topCellPeclet: number;
}

/** The extremes of the coefficients over the cells' centers. */
export interface CoefficientExtremes extends PecletExtremes {
  /** The largest |w|/ℓ: the Courant number of a unit time step. */
  readonly topCrossingRate: number;
}

interface FullExtremes extends CoefficientExtremes {
  /** The largest |w|ℓ in each region. One with no cells has no entry. */
  readonly topSweeps: readonly number[];
  /** Each cell's ℓ. */
  readonly lengths: Float64Array;
}

/**
 * With a scalar k that is constant in each region, one pass over the cells serves for as long as the
 * wind stays. The cell is told the lengths that the pass has measured.
 */
export function* cachedExtremes(
  cell: TransportCell,
  cache: StageCache,
  windKey: string,
): Steps<CoefficientExtremes> {
  const k = cell.tables.diffusivity;
  const isLevel = typeof k === "number" || k instanceof RegionwiseTable;
  const mayReuse = isLevel && !cell.anisotropy && !cell.report;
  const { lengths, topSweeps, ...extremes } = yield* mayReuse
    ? cache.getInSteps("coefficient extremes", windKey, () => findExtremes(cell))
    : findExtremes(cell);
  cell.knownLengths = lengths;
  if (!mayReuse) return extremes;
  let [leastDiffusivity, topCellPeclet] = [Infinity, 0];
  topSweeps.forEach((topSweep, region) => {
    const level = typeof k === "number" ? k : k.levels[region];
    leastDiffusivity = Math.min(leastDiffusivity, level);
    if (topSweep > 0) topCellPeclet = Math.max(topCellPeclet, topSweep / (2 * level));
  });
  return { ...extremes, leastDiffusivity, topCellPeclet };
}

/** Also notes each cell's dimensionless numbers, if the cell has a report. */
export function* findExtremes(whole: TransportCell): Steps<FullExtremes> {
  const cell = whole.atCenters();
  const lengths = new Float64Array(cell.space.mesh.cellCount);
  const topSweeps: number[] = [];
  const found = {
    topSpeed: 0,
    leastDiffusivity: Infinity,
    topCellPeclet: 0,
    topSweeps,
    topCrossingRate: 0,
    lengths,
  };
  yield* forEachCell(cell, () => {
    const { speed, streamLength, peclet, region } = cell;
    lengths[cell.index] = streamLength;
    found.leastDiffusivity = Math.min(found.leastDiffusivity, cell.diffusivityAlong(cell.along));
    found.topSpeed = Math.max(found.topSpeed, speed);
    found.topCellPeclet = Math.max(found.topCellPeclet, peclet);
    topSweeps[region] = Math.max(topSweeps[region] ?? 0, speed * streamLength);
    found.topCrossingRate = Math.max(found.topCrossingRate, speed / streamLength);
    if (cell.report) noteNumbers(cell, cell.report);
  });
  return found;
}

function noteNumbers(cell: TransportCell, report: CellReport): void {
  const { index, center, speed, streamLength } = cell;
  const absorbed = cell.absorption[center] * streamLength;
  const omega = absorbed === 0 ? 0 : (absorbed * streamLength) / cell.diffusivityAlong(cell.along);
  report.note("peclet", index, cell.peclet);
  report.note("damkohler", index, absorbed === 0 ? 0 : absorbed / speed);
  report.note("omega", index, omega);
}
