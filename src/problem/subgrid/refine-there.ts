import { formatNumber, roundToDigits } from "../../core/format.ts";
import {
  type Box,
  boxAround,
  boxSize,
  cornersOf,
  domainBox,
  type Range,
} from "../../mesh/domain.ts";
import type { Advice } from "../../scenario/advice.ts";
import type { GridSpec, MeshSpec, Scenario, Zone } from "../../scenario/scenario.ts";
import { MAX_ZONES } from "../../scenario/zones.ts";
import { isSpectral } from "../../scenario/spectral-spec.ts";
import type { Spot } from "./unresolved.ts";

/** A remedy adds about this many cells at most, so that it is solved within a second or so. */
const AFFORDABLE_CELLS = 40_000;
/** The cells in a zone are this many times smaller than they were, in 1D and in 2D. */
const SHRINKING = [1000, 8];
const ZONES_PER_REMEDY = 64;

/** The warning with its place, and with a mesh that is finer there. `sentence` gets the place. */
export function adviseRefining(
  scenario: Scenario,
  spots: readonly Spot[],
  sentence: (place: string) => string,
): Advice {
  const { point, box } = spots[0];
  const [x, y] = point.map((coordinate) => formatWithin(coordinate, boxSize(box)));
  const warning = sentence(scenario.domain.kind === "interval" ? `x = ${x}` : `(${x}, ${y})`);
  const mesh = refinedMesh(scenario, spots);
  return { warning, point, ...(mesh && { remedy: { label: "Refine there", changes: { mesh } } }) };
}

/** With enough digits to tell one cell from the next. */
function formatWithin(coordinate: number, cellSize: number): string {
  const unit = 10 ** Math.floor(Math.log10(cellSize) - 1);
  return formatNumber(unit * Math.round(coordinate / unit), 12);
}

function refinedMesh(scenario: Scenario, spots: readonly Spot[]): MeshSpec | undefined {
  const { domain, mesh, method } = scenario;
  if (mesh.kind === "imported") return { ...mesh, refinements: (mesh.refinements ?? 0) + 1 };
  const zones = zonesAround(spots, domain.kind === "interval" ? 1 : 2);
  if (mesh.kind === "unstructured")
    return { ...mesh, zones: [...(mesh.zones ?? []), ...zones].slice(-MAX_ZONES) };
  const box = domainBox(domain);
  const affordable = isSpectral(method) ? AFFORDABLE_CELLS / 100 : AFFORDABLE_CELLS;
  const aligned = mesh.grading?.length ? undefined : alignedCells(mesh, box, spots, affordable);
  if (aligned) return { ...mesh, cells: aligned };
  if (isSpectral(method) || mesh.grading?.length)
    return { ...mesh, cells: mesh.cells.map((count) => 2 * count) };
  const spacings = mesh.cells.map((count, axis) => span(axis === 0 ? box.x : box.y) / count);
  const size = roundToDigits(Math.sqrt(spacings[0] * (spacings[1] ?? spacings[0])), 3);
  return { kind: "unstructured", shape: "triangle", size, zones };
}

function span([from, to]: Range): number {
  return to - from;
}

/** Cell counts that put a grid line through every jump, which cures the fault outright. */
function alignedCells(
  { cells }: GridSpec,
  box: Box,
  spots: readonly Spot[],
  affordable: number,
): number[] | undefined {
  const jumps = spots.flatMap((spot) => spot.jumps);
  const isSquare =
    spots.every((spot) => spot.jumps.length > 0) && jumps.every(({ axis }) => axis !== undefined);
  if (!isSquare) return undefined;
  const counts = cells.map((present, axis) => {
    const range = axis === 0 ? box.x : box.y;
    const fractions = jumps
      .filter((jump) => jump.axis === axis)
      .map(({ point }) => (point[axis] - range[0]) / span(range));
    for (let count = present; count <= affordable; count++) {
      const isOnLine = (fraction: number): boolean =>
        Math.abs(count * fraction - Math.round(count * fraction)) < 1e-7;
      if (fractions.every(isOnLine)) return count;
    }
    return Infinity;
  });
  const total = counts.reduce((product, count) => product * count, 1);
  const isFiner = counts.some((count, axis) => count > cells[axis]);
  return isFiner && total <= affordable ? counts : undefined;
}

/** Boxes that cover the spots, with cells as much smaller as can be afforded. */
function zonesAround(spots: readonly Spot[], dimension: 1 | 2): Zone[] {
  const cellSize = spots.reduce((sum, { box }) => sum + boxSize(box), 0) / spots.length;
  const wanted = cellSize / SHRINKING[dimension - 1];
  // In 1D it is enough to close in on the jumps themselves.
  const targets = spots.map(({ box, jumps }) =>
    dimension === 1 && jumps.length > 0 ? boxAround(jumps.map(({ point }) => point)) : box,
  );
  const boxes = cover(targets, ZONES_PER_REMEDY);
  const measure = boxes.reduce(
    (sum, { x, y }) => sum + span(x) * (dimension === 1 ? 1 : span(y)),
    0,
  );
  const cellsPerSquare = dimension === 1 ? 1 : 2.5;
  const least = ((cellsPerSquare * measure) / AFFORDABLE_CELLS) ** (1 / dimension);
  const size = roundToDigits(Math.max(wanted, least), 2);
  const tidy = (range: Range): Range => [
    Number(formatWithin(range[0], size)),
    Number(formatWithin(range[1], size)),
  ];
  return boxes.map(({ x, y }) => ({ x: tidy(x), ...(dimension === 2 && { y: tidy(y) }), size }));
}

/** At most `count` boxes around the given ones, by halving the list along its longer edge. */
function cover(boxes: readonly Box[], count: number): Box[] {
  const whole = boxAround(boxes.flatMap(cornersOf));
  if (count === 1 || boxes.length === 1) return [whole];
  const axis = span(whole.x) >= span(whole.y) ? "x" : "y";
  const sorted = boxes.toSorted((a, b) => a[axis][0] - b[axis][0]);
  const half = sorted.length >> 1;
  return [sorted.slice(0, half), sorted.slice(half)].flatMap((part) => cover(part, count / 2));
}
