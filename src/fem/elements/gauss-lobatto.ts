import type { Degree, Element } from "./element.ts";

/** The Gauss-Lobatto-Legendre points of [0, 1], in ascending order. */
export interface LobattoLine {
  readonly points: Float64Array;
  /** With N + 1 points the rule is exact to degree 2N − 1. */
  readonly weights: Float64Array;
  /** D, row by row: entry (i, j) is the slope at point i of the polynomial that is 1 at point j. */
  readonly derivative: Float64Array;
}

/** A node's column and row among the element's (N + 1) × (N + 1) points. */
export type LatticePlace = readonly [column: number, row: number];

const NEWTON_STEPS = 10;

/** The Legendre polynomials Pₙ₋₁ and Pₙ, by the three-term recurrence. */
export function legendrePair(n: number, z: number): [previous: number, current: number] {
  let previous = 1;
  let current = z;
  for (let k = 2; k <= n; k++) {
    [previous, current] = [current, ((2 * k - 1) * z * current - (k - 1) * previous) / k];
  }
  return [previous, current];
}

/** The roots of (1 − z²) Pₙ′ = n (Pₙ₋₁ − z Pₙ), whose derivative is −n (n + 1) Pₙ. */
function lobattoRoots(n: number): Float64Array {
  const roots = new Float64Array(n + 1);
  for (let i = 0; 2 * i < n; i++) {
    let z = -Math.cos((Math.PI * i) / n);
    for (let step = 0; step < NEWTON_STEPS; step++) {
      const [previous, current] = legendrePair(n, z);
      z += (previous - z * current) / ((n + 1) * current);
    }
    roots[i] = z;
    roots[n - i] = -z;
  }
  return roots;
}

function createLine(degree: Degree): LobattoLine {
  const size = degree + 1;
  const roots = lobattoRoots(degree);
  const legendre = roots.map((z) => legendrePair(degree, z)[1]);
  const derivative = new Float64Array(size * size);
  for (let i = 0; i < size; i++) {
    for (let j = 0; j < size; j++) {
      if (j === i) continue;
      derivative[i * size + j] = (2 * legendre[i]) / (legendre[j] * (roots[i] - roots[j]));
      // Rows that add up to zero differentiate a constant exactly, in spite of rounding.
      derivative[i * size + i] -= derivative[i * size + j];
    }
  }
  return {
    points: roots.map((z) => (1 + z) / 2),
    weights: legendre.map((value) => 1 / (degree * size * value * value)),
    derivative,
  };
}

const lines: LobattoLine[] = [];

export function lobattoLine(degree: Degree): LobattoLine {
  return (lines[degree] ??= createLine(degree));
}

/** Each Lagrange polynomial at s, by the barycentric formula. Its weights are ±√(the rule's). */
export function lagrangeValues({ points, weights }: LobattoLine, s: number): Float64Array {
  const values = new Float64Array(points.length);
  let sum = 0;
  for (let j = 0; j < points.length; j++) {
    const term = ((j % 2 === 0 ? 1 : -1) * Math.sqrt(weights[j])) / (s - points[j]);
    if (!Number.isFinite(term)) return values.fill(0).fill(1, j, j + 1);
    values[j] = term;
    sum += term;
  }
  for (let j = 0; j < points.length; j++) values[j] /= sum;
  return values;
}

/** A derivative is a polynomial too, so it is interpolated exactly: ℓⱼ′(s) = Σᵢ ℓᵢ(s) Dᵢⱼ. */
function differentiate({ derivative }: LobattoLine, values: Float64Array): Float64Array {
  const size = values.length;
  const slopes = new Float64Array(size);
  for (let i = 0; i < size; i++) {
    for (let j = 0; j < size; j++) slopes[j] += values[i] * derivative[i * size + j];
  }
  return slopes;
}

/** The Lagrange polynomials at s, their slopes, and their second derivatives. */
function withTwoDerivatives(degree: Degree, s: number): ArrayLike<number>[] {
  if (degree === 1) return [[1 - s, s], [-1, 1], [0, 0]]; // prettier-ignore
  if (degree === 2) {
    const values = [(1 - s) * (1 - 2 * s), 4 * s * (1 - s), s * (2 * s - 1)];
    return [values, [4 * s - 3, 4 - 8 * s, 4 * s - 1], [4, -8, 4]];
  }
  const line = lobattoLine(degree);
  const values = lagrangeValues(line, s);
  const slopes = differentiate(line, values);
  return [values, slopes, differentiate(line, slopes)];
}

/** The order of the nodes: the corners, then along each edge from its corner, then the inside. */
export function latticePlaces(cellShape: "interval" | "quad", last: Degree): LatticePlace[] {
  const inner = Array.from({ length: last - 1 }, (_, i) => i + 1);
  const bottom = inner.map((i): LatticePlace => [i, 0]);
  if (cellShape === "interval") return [[0, 0], [last, 0], ...bottom];
  return [
    [0, 0],
    [last, 0],
    [last, last],
    [0, last],
    ...bottom,
    ...inner.map((j): LatticePlace => [last, j]),
    ...inner.map((i): LatticePlace => [last - i, last]),
    ...inner.map((j): LatticePlace => [0, last - j]),
    ...inner.flatMap((j) => inner.map((i): LatticePlace => [i, j])),
  ];
}

/** An interval's shape functions do not vary with η. */
const CONSTANT_FACTOR = [[1], [0], [0]];

/** Products f(ξ) g(η) of Lagrange polynomials. At degrees 1 and 2 these are the usual Q1 and Q2. */
export function tensorProductElement(cellShape: "interval" | "quad", degree: Degree): Element {
  const line = lobattoLine(degree);
  const places = latticePlaces(cellShape, degree);
  const isQuad = cellShape === "quad";
  return {
    cellShape,
    degree,
    nodes: places.map(([i, j]) => [line.points[i], line.points[j]]),
    shapesAt(xi, eta) {
      const [f, df, ddf] = withTwoDerivatives(degree, xi);
      const [g, dg, ddg] = isQuad ? withTwoDerivatives(degree, eta) : CONSTANT_FACTOR;
      return places.map((place) => {
        const i = place[0];
        const j = place[1];
        return {
          value: f[i] * g[j],
          dXi: df[i] * g[j],
          dEta: f[i] * dg[j],
          dXiXi: ddf[i] * g[j],
          dXiEta: df[i] * dg[j],
          dEtaEta: f[i] * ddg[j],
        };
      });
    },
  };
}
