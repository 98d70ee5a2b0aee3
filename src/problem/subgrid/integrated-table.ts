import { formatPoint } from "../../core/format.ts";
import type { Steps } from "../../core/steps.ts";
import { addScaled, dot, extremes } from "../../core/vectors.ts";
import type { CellValues } from "../../fem/cell-values.ts";
import { type AnyPointTable, tableValue } from "../../fem/point-table.ts";
import type { Coefficient } from "../../formula/coefficient.ts";
import { invertInPlace, multiplySquare } from "../../linalg/dense/square.ts";
import { weightAt } from "../../mesh/mesh.ts";
import type { Advice } from "../../scenario/advice.ts";
import { subdivideByRegion } from "./by-region.ts";
import type { Sample, Subdivision } from "./subdivide.ts";

export interface IntegratedTable {
  /** With these values the cell's rule integrates the formula rightly. */
  readonly table: AnyPointTable;
  /** Values that the formula really takes, with its extremes in the cells that were corrected. */
  readonly trueValues: AnyPointTable;
  readonly correctedCells: ReadonlySet<number>;
  readonly warning?: Advice;
}

export function doubtWarning({ key }: Coefficient, { doubtful }: Subdivision): Advice | undefined {
  if (!doubtful) return undefined;
  const warning = `${key} is too narrow or too intricate near ${formatPoint(...doubtful)} to be integrated, so its amount may be wrong. Give it some width, or smooth it.`;
  return { warning, point: doubtful };
}

/**
 * Corrects a table of samples in the cells where they miss something. `degreeIn` says up to which
 * degree a cell's moments are matched; with 0 the cell gets the mean, which keeps the formula's sign.
 */
export function* integratedTable(
  cell: CellValues,
  formula: Coefficient,
  time: number,
  sampled: AnyPointTable,
  degreeIn: (index: number) => number,
): Steps<IntegratedTable> {
  const asSampled = { table: sampled, trueValues: sampled, correctedCells: new Set<number>() };
  if (typeof sampled === "number") return asSampled;
  const subdivision = yield* subdivideByRegion(cell.space.mesh, formula, time);
  const warning = doubtWarning(formula, subdivision);
  const stride = cell.center + 1;
  let misplaced = 0;
  const corrections = [...subdivision.samples].map(([index, samples]) => {
    cell.moveTo(index);
    const values = matchMoments(cell, samples, degreeIn(index));
    const misfit = values.map((value, q) =>
      Math.abs(value - tableValue(sampled, index * stride + q)),
    );
    // The subdivision measures amounts in the plane.
    misplaced += cell.integrate(misfit) * (cell.measure / cell.volume);
    return { index, values, samples };
  });
  if (misplaced <= subdivision.tolerated) return { ...asSampled, warning };

  const table = new Float64Array(sampled.length).map((_, entry) => tableValue(sampled, entry));
  const trueValues = table.slice();
  for (const { index, values, samples } of corrections) {
    table.set(values, index * stride);
    const { min, max } = extremes(samples.map(({ value }) => value));
    trueValues.set(degreeIn(index) === 0 ? values : [min, max], index * stride);
  }
  return { table, trueValues, correctedCells: new Set(subdivision.samples.keys()), warning };
}

/** The powers ξᵃηᵇ that span an element of this degree. */
function exponents({ cornerCount }: CellValues, degree: number): [a: number, b: number][] {
  const powers = Array.from({ length: degree + 1 }, (_, power) => power);
  if (cornerCount === 2) return powers.map((a) => [a, 0]);
  const pairs = powers.flatMap((a) => powers.map((b): [number, number] => [a, b]));
  return cornerCount === 4 ? pairs : pairs.filter(([a, b]) => a + b <= degree);
}

/** Those powers at a point, with ξ and η measured from the center along the cell's first and last side. */
function polynomials(cell: CellValues, degree: number): (x: number, y: number) => Float64Array {
  const { cornerCount, center } = cell;
  const [nodeOffsetX, nodeOffsetY] = cell.nodeOffset;
  const [ax, ay] = [nodeOffsetX[1], nodeOffsetY[1]];
  const last = cornerCount - 1;
  const [bx, by] = cornerCount === 2 ? [0, 1] : [nodeOffsetX[last], nodeOffsetY[last]];
  const determinant = ax * by - bx * ay;
  const powers = exponents(cell, degree);
  const values = new Float64Array(powers.length);
  const [ofXi, ofEta] = [0, 1].map(() => new Float64Array(degree + 1).fill(1));
  return (x, y) => {
    const [dx, dy] = [x - cell.coordinates[0][center], y - cell.coordinates[1][center]];
    const xi = (dx * by - bx * dy) / determinant;
    const eta = (ax * dy - dx * ay) / determinant;
    for (let power = 1; power <= degree; power++) {
      ofXi[power] = xi * ofXi[power - 1];
      ofEta[power] = eta * ofEta[power - 1];
    }
    for (let j = 0; j < powers.length; j++) values[j] = ofXi[powers[j][0]] * ofEta[powers[j][1]];
    return values;
  };
}

/**
 * The polynomial that has the same moments as the samples, at the cell's points and center. With
 * these values in place of f, the cell's own rule gives the true ∫ f v for every shape function v.
 */
export function matchMoments(
  cell: CellValues,
  samples: readonly Sample[],
  degree: number,
): Float64Array {
  const basisAt = polynomials(cell, degree);
  const size = exponents(cell, degree).length;
  const moments = new Float64Array(size);
  // The samples fill the cell's straight outline, from which a curved cell differs a little.
  const stretch = cell.measure / samples.reduce((sum, { weight }) => sum + weight, 0);
  for (const { x, y, weight, value } of samples) {
    if (value === 0) continue;
    addScaled(moments, stretch * weight * weightAt(cell.space.mesh, x) * value, basisAt(x, y));
  }
  const gram = new Float64Array(size * size);
  for (let q = 0; q < cell.pointCount; q++) {
    const basis = basisAt(cell.coordinates[0][q], cell.coordinates[1][q]);
    for (let i = 0; i < size; i++) {
      for (let j = 0; j < size; j++) gram[i * size + j] += cell.weight[q] * basis[i] * basis[j];
    }
  }
  invertInPlace(gram, size);
  const coefficients = new Float64Array(size);
  multiplySquare(gram, moments, coefficients);
  return cell
    .pointArray()
    .map((_, q) => dot(coefficients, basisAt(cell.coordinates[0][q], cell.coordinates[1][q])));
}
