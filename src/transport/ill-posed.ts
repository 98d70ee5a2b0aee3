import { formatNumber, formatPoint, roundToDigits } from "../core/format.ts";
import { InputError } from "../core/input-error.ts";
import { length } from "../core/vectors.ts";
import { locatorOf } from "../fem/locator.ts";
import { type AnyPointTable, tableValue } from "../fem/point-table.ts";
import type { Space } from "../fem/space.ts";
import type { Coefficient } from "../formula/coefficient.ts";
import { isRegional, piecesByRegion } from "../formula/regional.ts";
import { maximumNorm } from "../linalg/residual.ts";
import type { SparseMatrix } from "../linalg/sparse.ts";
import { boxSize, domainBox, type Point } from "../mesh/domain.ts";
import { seamsOf, wrapPoint } from "../mesh/periodic.ts";
import type { Advice } from "../scenario/advice.ts";
import { type BoundedField, boundedField } from "../problem/subgrid/field.ts";
import { diagonalEntries } from "./diffusion.ts";
import type { ProblemData } from "./problem-data.ts";
import type { CoefficientExtremes } from "./coefficient-extremes.ts";
import type { TransportCell } from "./transport-cell.ts";

// Steady problems that have no solution, or many, although the discrete equations may give one.

const MAX_SEEDS = 24;
/** A streamline is followed in steps of this share of the domain, and for so many of them. */
const STRIDE = 1 / 300;
const MAX_STRIDES = 3000;
/** The source along a loop counts as balanced if less than this share of it is left over. */
const BALANCED = 0.05;
/** Near an eigenvalue, u is this many times what its data explain. */
const RESONANT = 50;

/**
 * The sum of all rows of A u = b is the balance of the total ∫ u. If the matrix's columns sum to zero,
 * that balance does not depend on u: nothing leaves, whatever u is.
 */
export function refuseUnfixedTotal(
  { pattern, values }: SparseMatrix,
  isDirichlet: Uint8Array,
): void {
  if (isDirichlet.includes(1)) return;
  const columnSums = new Float64Array(pattern.size);
  let largestRowSum = 0;
  for (let row = 0; row < pattern.size; row++) {
    let rowSum = 0;
    for (let entry = pattern.rowStart[row]; entry < pattern.rowStart[row + 1]; entry++) {
      rowSum += values[entry];
      columnSums[pattern.columns[entry]] += values[entry];
    }
    largestRowSum = Math.max(largestRowSum, Math.abs(rowSum));
  }
  if (maximumNorm(columnSums) >= 1e-8 * largestRowSum) return;
  throw new InputError(
    "boundary",
    "the total amount of u is not fixed: nothing leaves through the boundary and nothing is absorbed, so there is no single steady state; run in time from an initial value, or give a value on some side",
  );
}

/** For singular equations. Without wind, the likely cause is a region meant as a perfect insulator. */
export function refuseInertRegion({ equation, space }: ProblemData): void {
  const { diffusivity } = equation;
  if (!isRegional(diffusivity)) return;
  const diagonal = diagonalEntries(equation).map((entry) => piecesByRegion(entry, space.mesh));
  const inert = diagonal[0].find(
    (piece, region) =>
      piece !== diffusivity.outside && diagonal.every((pieces) => pieces[region].constant === 0),
  );
  if (!inert) return;
  throw new InputError(
    inert.key,
    "where the diffusivity is 0 and no wind blows, nothing determines u; give an insulator a small diffusivity, such as a millionth of its neighbor’s, or make it a hole",
  );
}

/** The points of the streamline through a seed, if it comes back to it. */
function closedStreamline({ wind, meshed, space }: ProblemData, seed: Point): Point[] | undefined {
  const stride = STRIDE * boxSize(domainBox(meshed.domain));
  const directionAt = ([x, y]: Point): Point => {
    const [windX, windY] = wind.at(x, y) ?? [0, 0];
    const speed = length(windX, windY) || 1;
    return [windX / speed, windY / speed];
  };
  const seams = seamsOf(meshed.domain);
  const moved = ([x, y]: Point, [dx, dy]: Point, by: number): Point =>
    wrapPoint(seams, [x + by * dx, y + by * dy]);
  const [startX, startY] = directionAt(seed);
  const aheadOfSeed = ([x, y]: Point): number => (x - seed[0]) * startX + (y - seed[1]) * startY;
  const path = [seed];
  while (path.length < MAX_STRIDES) {
    // The midpoint rule.
    const here = path[path.length - 1];
    const next = moved(here, directionAt(moved(here, directionAt(here), stride / 2)), stride);
    if (!locatorOf(space).locate(next)) return undefined;
    const isNear = length(next[0] - seed[0], next[1] - seed[1]) < 1.5 * stride;
    if (isNear && aheadOfSeed(here) < 0 && aheadOfSeed(next) >= 0) return path;
    path.push(next);
  }
  return undefined;
}

/** A coefficient at any point of the mesh, and 0 where it has no value. */
function fieldOnMesh(coefficient: Coefficient, space: Space): Pick<BoundedField, "at"> {
  if (!isRegional(coefficient)) return boundedField(coefficient);
  const fields = piecesByRegion(coefficient, space.mesh).map((piece) => boundedField(piece));
  return {
    at(x, y) {
      const cell = locatorOf(space).locate([x, y])?.cell;
      return cell === undefined ? 0 : fields[space.mesh.cellRegion?.[cell] ?? 0].at(x, y);
    },
  };
}

/** Along a loop w·∇u = f asks for ∮ f dt = 0, unless diffusion or absorption takes the surplus away. */
export function trappedSourceWarning(
  problem: ProblemData,
  cell: TransportCell,
  coefficientExtremes: CoefficientExtremes,
): Advice | undefined {
  const { equation, wind, space } = problem;
  if (
    coefficientExtremes.leastDiffusivity > 0 ||
    coefficientExtremes.topSpeed === 0 ||
    equation.source.constant === 0
  )
    return undefined;
  const [f, ...drains] = [equation.source, equation.absorption, ...diagonalEntries(equation)].map(
    (formula) => fieldOnMesh(formula, space),
  );
  for (const seed of seedsInSource(cell)) {
    const loop =
      space.mesh.dimension === 2 ? closedStreamline(problem, seed) : periodicLoop(problem);
    if (!loop || loop.some((point) => drains.some((drain) => drain.at(...point) !== 0))) continue;
    const gains = loop.map(([x, y]) => f.at(x, y) / length(...(wind.at(x, y) ?? [1, 0])));
    const surplus = gains.reduce((sum, gain) => sum + gain, 0);
    if (!(Math.abs(surplus) > BALANCED * gains.reduce((sum, gain) => sum + Math.abs(gain), 0)))
      continue;
    const place = formatPoint(roundToDigits(seed[0], 3), roundToDigits(seed[1], 3));
    const warning = `There is no solution: the source feeds closed streamlines, such as the one through ${place}, and with no diffusion nothing can leave them. The numbers shown come from the mesh alone. Add diffusion or absorption, or run in time.`;
    return { warning, point: seed };
  }
  return undefined;
}

function periodicLoop({ meshed: { domain }, dofs }: ProblemData): Point[] | undefined {
  const isLoop = domain.kind === "interval" && domain.periodic;
  return isLoop ? Array.from(dofs.coordinates[0], (x) => [x, 0]) : undefined;
}

/** The centers of a few cells with a source, spread over all such cells. */
function seedsInSource(cell: TransportCell): Point[] {
  const stride = cell.center + 1;
  const fed: number[] = [];
  for (let index = 0; index < cell.space.mesh.cellCount; index++) {
    if (tableValue(cell.tables.source, index * stride + cell.center) !== 0) fed.push(index);
  }
  return Array.from({ length: Math.min(MAX_SEEDS, fed.length) }, (_, i) => {
    cell.moveTo(fed[Math.floor((((i + 1) * Math.SQRT2) % 1) * fed.length)]);
    return [cell.coordinates[0][cell.center], cell.coordinates[1][cell.center]];
  });
}

function largestOf(table: AnyPointTable, sign: 1 | -1): number {
  let largest = 0;
  const count = typeof table === "number" ? 1 : table.length;
  for (let i = 0; i < count; i++) largest = Math.max(largest, sign * tableValue(table, i));
  return largest;
}

/** Growth that just makes up for diffusion's losses leaves no solution: −s is then an eigenvalue. */
export function resonanceWarning(
  problem: ProblemData,
  { tables }: TransportCell,
  coefficientExtremes: CoefficientExtremes,
  values: Float64Array,
): string | undefined {
  const growth = largestOf(tables.absorption, -1);
  const size = boxSize(domainBox(problem.meshed.domain));
  // Downstream in a strong wind, u may rightly have grown by any factor.
  if (
    growth === 0 ||
    coefficientExtremes.topSpeed * size >= 10 * coefficientExtremes.leastDiffusivity
  )
    return undefined;
  const source = Math.max(largestOf(tables.source, 1), largestOf(tables.source, -1));
  let explained = Math.max(source / growth, maximumNorm(problem.dirichletValues));
  problem.boundary.forEachNaturalPoint(0, (_facet, _q, alpha, g) => {
    explained = Math.max(explained, Math.abs(g) / (Math.abs(alpha) + growth * size));
  });
  const amplification = maximumNorm(values) / explained;
  if (!(amplification > RESONANT)) return undefined;
  return `u is ${formatNumber(amplification, 2)} times what its data explain, because the negative absorption is at or near an eigenvalue, where there is no solution. Small changes of the mesh or the data will change the result greatly.`;
}
