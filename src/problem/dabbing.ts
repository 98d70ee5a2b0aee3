import { formatCount, formatPoint } from "../core/format.ts";
import { dot, length } from "../core/vectors.ts";
import { type Locator, locatorOf } from "../fem/locator.ts";
import type { Space } from "../fem/space.ts";
import type { Point } from "../mesh/domain.ts";
import { type Seam, shortestOffset } from "../mesh/periodic.ts";
import type { Warning } from "../scenario/advice.ts";
import { bell, type Dab, SAME_MOMENT } from "../scenario/dabs.ts";
import { probePoint, type TimeSpec } from "../scenario/scenario.ts";

/** A dab reaches at least this many times as far as the corners of its cell. */
const MIN_REACH = 1.25;

/** The unknowns that a dab is added to. */
export interface DabbedNodes {
  readonly locator: Locator;
  readonly coordinates: readonly Float64Array[];
  /** ∫ Nᵢ */
  readonly shares: Float64Array;
  /** These keep their values. */
  readonly isFixed?: Uint8Array;
  /** A dab goes on across periodic sides. */
  readonly seams?: readonly Seam[];
}

/** The distance from a point to the farthest node of the cell that holds it, if any does. */
export function reachOfCell(locator: Locator, point: Point): number | undefined {
  const location = locator.locate(point);
  if (!location) return undefined;
  const { cellNodes, nodesPerCell, coordinates } = locator.space;
  const first = location.cell * nodesPerCell;
  const distances = Array.from(cellNodes.subarray(first, first + nodesPerCell), (node) =>
    length(coordinates[0][node] - point[0], coordinates[1][node] - point[1]),
  );
  return Math.max(...distances);
}

/**
 * What a dab adds to each unknown: its bell, scaled so that the mesh holds exactly its amount.
 * Undefined if it lies outside, or among fixed values only.
 */
export function dabValues(dab: Dab, nodes: DabbedNodes): Float64Array | undefined {
  const { locator, coordinates, shares, isFixed, seams = [] } = nodes;
  const center = probePoint(dab.at.slice(0, locator.space.mesh.dimension));
  const reach = reachOfCell(locator, center);
  if (reach === undefined) return undefined;
  const radius = Math.max(dab.radius, MIN_REACH * reach);
  const shape = shares.map((_, i) => {
    const distance = length(
      ...shortestOffset(seams, center, [coordinates[0][i], coordinates[1][i]]),
    );
    return isFixed?.[i] ? 0 : bell(distance / radius);
  });
  const integral = dot(shares, shape);
  return integral > 0 ? shape.map((value) => (value * dab.amount) / integral) : undefined;
}

/** In order of time, without those that come after the end. */
export function dabsWithin(dabs: readonly Dab[], end: number): Dab[] {
  return dabs.filter(({ time }) => time <= end * (1 + SAME_MOMENT)).sort((a, b) => a.time - b.time);
}

/** On dabs that add nothing. They stay in the scenario, for when the run or the domain grows again. */
export function idleDabWarnings(dabs: readonly Dab[], space: Space, time?: TimeSpec): Warning[] {
  if (dabs.length === 0) return [];
  if (!time) return ["The dabs of dye have no effect, because the scenario has no time."];
  const counted = (count: number): string =>
    count === 1 ? "One dab of dye has" : `${formatCount(count)} dabs of dye have`;
  const due = dabsWithin(dabs, time.end);
  const outside = due.map(({ at }) => probePoint(at)).filter((at) => !locatorOf(space).locate(at));
  const warnings: Warning[] = [];
  if (due.length < dabs.length) {
    warnings.push(`${counted(dabs.length - due.length)} no effect, because the run ends earlier.`);
  }
  if (outside.length > 0) {
    const [point] = outside;
    const warning = `${counted(outside.length)} no effect: ${formatPoint(...point)} is outside the domain.`;
    warnings.push({ warning, point });
  }
  return warnings;
}
