import type { CellShape } from "../mesh/mesh.ts";
import { legendrePair } from "./elements/gauss-lobatto.ts";

export interface QuadraturePoint {
  readonly xi: number;
  readonly eta: number;
  readonly zeta?: number;
  readonly weight: number;
}

export type QuadratureRule = readonly QuadraturePoint[];

/** The Legendre polynomial Pₙ and its derivative. */
function legendre(n: number, z: number): [value: number, slope: number] {
  const [previous, current] = legendrePair(n, z);
  return [current, (n * (z * current - previous)) / (z * z - 1)];
}

/** Gauss-Legendre on [0, 1]: the roots of Pₙ, by Newton's method. Exact to degree 2n − 1. */
function gaussLine(n: number): QuadraturePoint[] {
  return Array.from({ length: n }, (_, i) => {
    let z = -Math.cos((Math.PI * (i + 0.75)) / (n + 0.5));
    for (let step = 0; step < 8; step++) {
      const [value, slope] = legendre(n, z);
      z -= value / slope;
    }
    const [, slope] = legendre(n, z);
    return { xi: (1 + z) / 2, eta: 0, weight: 1 / ((1 - z * z) * slope * slope) };
  });
}

function gaussSquare(n: number): QuadraturePoint[] {
  const line = gaussLine(n);
  return line.flatMap((b) =>
    line.map((a) => ({ xi: a.xi, eta: b.xi, weight: a.weight * b.weight })),
  );
}

/** The three points with barycentric coordinates (a, a, 1 − 2a) in any order. */
function orbit(a: number, weight: number): QuadraturePoint[] {
  return [
    { xi: a, eta: a, weight },
    { xi: 1 - 2 * a, eta: a, weight },
    { xi: a, eta: 1 - 2 * a, weight },
  ];
}

function triangleRule(order: number): QuadraturePoint[] {
  if (order <= 2) return orbit(1 / 6, 1 / 6);
  if (order === 3) {
    // Seven points, exact to degree 5 (Radon 1948).
    const root = Math.sqrt(15);
    return [
      { xi: 1 / 3, eta: 1 / 3, weight: 9 / 80 },
      ...orbit((6 - root) / 21, (155 - root) / 2400),
      ...orbit((6 + root) / 21, (155 + root) / 2400),
    ];
  }
  // The square's rule, with the square's top edge collapsed to a corner.
  return gaussSquare(order).map(({ xi, eta, weight }) => ({
    xi: xi * (1 - eta),
    eta,
    weight: weight * (1 - eta),
  }));
}

function tetrahedronRule(order: number): QuadraturePoint[] {
  if (order <= 2) {
    // The four points with barycentric coordinates (a, a, a, 1 − 3a), exact to degree 2.
    const a = (5 - Math.sqrt(5)) / 20;
    return [0, 1, 2, 3].map((corner) => {
      const [xi, eta, zeta] = [1, 2, 3].map((other) => (other === corner ? 1 - 3 * a : a));
      return { xi, eta, zeta, weight: 1 / 24 };
    });
  }
  // The triangle's rule on slices that shrink towards the top corner.
  return gaussLine(order + 1).flatMap(({ xi: zeta, weight: thickness }) =>
    triangleRule(order).map(({ xi, eta, weight }) => ({
      xi: xi * (1 - zeta),
      eta: eta * (1 - zeta),
      zeta,
      weight: weight * thickness * (1 - zeta) ** 2,
    })),
  );
}

const RULES: Readonly<Record<CellShape, (order: number) => QuadratureRule>> = {
  interval: gaussLine,
  triangle: triangleRule,
  quad: gaussSquare,
  tetrahedron: tetrahedronRule,
};

/** The corners of a simplex as points: exact to degree 1, and it lumps the mass matrix. */
export function vertexRule(dimension: number): QuadratureRule {
  const weight = 1 / [1, 2, 6, 24][dimension];
  return Array.from({ length: dimension + 1 }, (_, corner) => {
    const [xi, eta, zeta] = [1, 2, 3].map((other) => (other === corner ? 1 : 0));
    return { xi, eta, zeta, weight };
  });
}

/** A rule of the interval, laid on each of some pieces of [0, 1]. */
export function compositeRule(
  order: number,
  pieces: readonly (readonly [from: number, to: number])[],
): QuadratureRule {
  const line = gaussLine(order);
  return pieces.flatMap(([from, to]) =>
    line.map(({ xi, weight }) => ({
      xi: from + xi * (to - from),
      eta: 0,
      weight: weight * (to - from),
    })),
  );
}

/** `order` Gauss points in each direction; on a simplex, a rule exact to degree 2·order − 2. */
export function quadratureRule(cellShape: CellShape, order: number): QuadratureRule {
  return RULES[cellShape](order);
}
