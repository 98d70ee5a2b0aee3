import Delaunator from "delaunator";
import { runToEnd } from "../../../src/core/steps.ts";
import { analyze, factorize, solveRefinedInSteps } from "../../../src/linalg/direct.ts";
import { multiply, type SparseMatrix } from "../../../src/linalg/sparse.ts";

export interface System {
  readonly matrix: SparseMatrix;
  readonly coordinates: readonly Float64Array[];
}

/** A linear congruential generator of numbers between 0 and 1. */
export function seededRandom(seed: number): () => number {
  let state = seed >>> 0;
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
}

/** Sums entries into a matrix, with explicit zeros to make the pattern symmetric. */
export class MatrixBuilder {
  private readonly rows: Map<number, number>[];

  constructor(size: number) {
    this.rows = Array.from({ length: size }, (_, row) => new Map([[row, 0]]));
  }

  add(row: number, column: number, value: number): void {
    this.rows[row].set(column, (this.rows[row].get(column) ?? 0) + value);
    if (!this.rows[column].has(row)) this.rows[column].set(row, 0);
  }

  build(): SparseMatrix {
    const rowStart = [0];
    const columns: number[] = [];
    const values: number[] = [];
    for (const row of this.rows) {
      for (const [column, value] of [...row].sort((a, b) => a[0] - b[0])) {
        columns.push(column);
        values.push(value);
      }
      rowStart.push(columns.length);
    }
    const pattern = {
      size: this.rows.length,
      rowStart: Int32Array.from(rowStart),
      columns: Int32Array.from(columns),
    };
    return { pattern, values: Float64Array.from(values) };
  }
}

export function fromDense(rows: number[][]): System {
  const builder = new MatrixBuilder(rows.length);
  rows.forEach((row, i) => row.forEach((value, j) => builder.add(i, j, value)));
  return { matrix: builder.build(), coordinates: [new Float64Array(rows.length)] };
}

/** A chain with the same three entries in each row. */
export function chain(size: number, [left, middle, right]: number[], periodic = false): System {
  const builder = new MatrixBuilder(size);
  for (let i = 0; i < size; i++) {
    builder.add(i, i, middle);
    if (periodic || i > 0) builder.add(i, (i + size - 1) % size, left);
    if (periodic || i < size - 1) builder.add(i, (i + 1) % size, right);
  }
  const x = Float64Array.from({ length: size }, (_, i) => i);
  return { matrix: builder.build(), coordinates: [x] };
}

export interface Transport {
  readonly diffusivity: number;
  readonly wind: (x: number, y: number) => readonly [number, number];
  /** Identity rows all round; otherwise the constants are a null space. */
  readonly dirichlet: boolean;
}

/** The double-glazing wind, on the unit square. */
export function recirculation(x: number, y: number): [number, number] {
  return [8 * x * (1 - x) * (2 * y - 1), -8 * y * (1 - y) * (2 * x - 1)];
}

/** Galerkin bilinear elements on side × side nodes of the unit square: a nine-point matrix. */
export function ninePoint(side: number, { diffusivity, wind, dirichlet }: Transport): System {
  const size = side * side;
  const h = 1 / (side - 1);
  const rowStart = new Int32Array(size + 1);
  const columns = new Int32Array((3 * side - 2) ** 2);
  const values = new Float64Array(columns.length);
  const x = new Float64Array(size);
  const y = new Float64Array(size);
  // The one-dimensional matrices, in row i and column i + step.
  const isEnd = (i: number) => i === 0 || i === side - 1;
  const cells = (i: number) => (isEnd(i) ? 1 : 2);
  const mass = (i: number, step: number) => (step === 0 ? (cells(i) * h) / 3 : h / 6);
  const stiffness = (i: number, step: number) => (step === 0 ? cells(i) / h : -1 / h);
  const slope = (i: number, step: number) =>
    step === 0 && isEnd(i) ? Math.sign(i) - 0.5 : step / 2;

  let entry = 0;
  for (let row = 0; row < size; row++) {
    const i = row % side;
    const j = Math.floor(row / side);
    x[row] = i * h;
    y[row] = j * h;
    const [windX, windY] = wind(x[row], y[row]);
    const isFixed = dirichlet && (isEnd(i) || isEnd(j));
    for (let dj = j > 0 ? -1 : 0; dj <= 1 && j + dj < side; dj++) {
      for (let di = i > 0 ? -1 : 0; di <= 1 && i + di < side; di++) {
        const alongX = (diffusivity * stiffness(i, di) + windX * slope(i, di)) * mass(j, dj);
        const alongY = (diffusivity * stiffness(j, dj) + windY * slope(j, dj)) * mass(i, di);
        columns[entry] = row + dj * side + di;
        values[entry] = isFixed ? Number(columns[entry] === row) : alongX + alongY;
        entry++;
      }
    }
    rowStart[row + 1] = entry;
  }
  return { matrix: { pattern: { size, rowStart, columns }, values }, coordinates: [x, y] };
}

/** Random entries that couple all unknowns of each clique, with a dominant diagonal. */
export function fromCliques(cliques: number[][], coordinates: Float64Array[]): System {
  const random = seededRandom(1);
  const size = coordinates[0].length;
  const builder = new MatrixBuilder(size);
  for (let i = 0; i < size; i++) builder.add(i, i, 1);
  for (const clique of cliques) {
    for (const row of clique) {
      for (const column of clique) {
        builder.add(row, column, row === column ? clique.length : 2 * random() - 1);
      }
    }
  }
  return { matrix: builder.build(), coordinates };
}

/** Square patches of (span + 1)² nodes, `stride` nodes apart: span = stride = 2 is biquadratic. */
export function patchGrid(side: number, span: number, stride: number, perNode = 1): System {
  const cliques: number[][] = [];
  for (let bottom = 0; bottom + span < side; bottom += stride) {
    for (let left = 0; left + span < side; left += stride) {
      const clique: number[] = [];
      for (let j = bottom; j <= bottom + span; j++) {
        const first = (j * side + left) * perNode;
        for (let k = 0; k < (span + 1) * perNode; k++) clique.push(first + k);
      }
      cliques.push(clique);
    }
  }
  const nodes = Float64Array.from({ length: side * side * perNode }, (_, i) =>
    Math.floor(i / perNode),
  );
  const x = nodes.map((node) => node % side);
  const y = nodes.map((node) => Math.floor(node / side));
  return fromCliques(cliques, [x, y]);
}

/** Delaunay triangles round a hole of the given radius, growing with the distance from it. */
export function gradedRing(size: number, holeRadius: number): System {
  const random = seededRandom(2);
  const goldenAngle = Math.PI * (3 - Math.sqrt(5));
  const jitter = 1 / Math.sqrt(size);
  const x = new Float64Array(size);
  const y = new Float64Array(size);
  // Point 0 is the center: leaving out its triangles makes the hole.
  for (let i = 1; i < size; i++) {
    const radius = holeRadius ** (1 - i / size) * (1 + jitter * random());
    const angle = i * goldenAngle + jitter * random();
    x[i] = radius * Math.cos(angle);
    y[i] = radius * Math.sin(angle);
  }
  const { triangles } = Delaunator.from(Array.from(x, (_, i): [number, number] => [x[i], y[i]]));
  const cliques: number[][] = [];
  for (let corner = 0; corner < triangles.length; corner += 3) {
    const triangle = [...triangles.subarray(corner, corner + 3)];
    if (!triangle.includes(0)) cliques.push(triangle);
  }
  return fromCliques(cliques, [x, y]);
}

export function factorsOf({ matrix, coordinates }: System) {
  return runToEnd(factorize(matrix, runToEnd(analyze(matrix.pattern, coordinates))));
}

export function randomVector(size: number, seed = 3): Float64Array {
  const random = seededRandom(seed);
  return Float64Array.from({ length: size }, () => 2 * random() - 1);
}

export function largestDifference(x: Float64Array, y: Float64Array): number {
  return x.reduce((largest, value, i) => Math.max(largest, Math.abs(value - y[i])), 0);
}

/** Solves for a known random solution, and measures the error. */
export function solveKnown(system: System) {
  const exact = randomVector(system.matrix.pattern.size);
  const factors = factorsOf(system);
  const result = solveRefined(system.matrix, factors, multiply(system.matrix, exact));
  return { ...result, factors, error: largestDifference(result.solution, exact) };
}

export const solveRefined = (...request) => runToEnd(solveRefinedInSteps(...request));
