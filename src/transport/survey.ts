import type { TransportCell } from "./transport-cell.ts";

/** The extremes of the coefficients over the cells' centers. */
export interface Survey {
  readonly topSpeed: number;
  readonly leastDiffusivity: number;
  readonly topCellPeclet: number;
  /** The largest |w|/ℓ: the Courant number of a unit time step. */
  readonly topCrossingRate: number;
}

/** Also notes each cell's dimensionless numbers, if the cell has a report. */
export function surveyCells(cell: TransportCell): Survey {
  const { center, report } = cell;
  let topSpeed = 0;
  let leastDiffusivity = Infinity;
  let topCellPeclet = 0;
  let topCrossingRate = 0;
  for (let index = 0; index < cell.space.mesh.cellCount; index++) {
    cell.moveCenterTo(index);
    const { speed, streamLength, peclet } = cell;
    topSpeed = Math.max(topSpeed, speed);
    leastDiffusivity = Math.min(leastDiffusivity, cell.diffusivity[center]);
    topCellPeclet = Math.max(topCellPeclet, peclet);
    topCrossingRate = Math.max(topCrossingRate, speed / streamLength);
    if (!report) continue;
    const absorbed = cell.absorption[center] * streamLength;
    report.note("peclet", index, peclet);
    report.note("damkohler", index, absorbed === 0 ? 0 : absorbed / speed);
    report.note(
      "omega",
      index,
      absorbed === 0 ? 0 : (absorbed * streamLength) / cell.diffusivity[center],
    );
  }
  return { topSpeed, leastDiffusivity, topCellPeclet, topCrossingRate };
}
