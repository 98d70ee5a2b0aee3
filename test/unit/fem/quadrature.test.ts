import { describe, expect, test } from "vitest";
import { lobattoLine } from "../../../src/fem/elements/gauss-lobatto.ts";
import { quadratureRule } from "../../../src/fem/quadrature.ts";
import { expectWithin } from "../../support/solving.ts";

const upTo = (last) => Array.from({ length: last + 1 }, (_, i) => i);
const factorial = (n) => (n === 0 ? 1 : n * factorial(n - 1));

/** The rule's value for the integral of ξᵃηᵇ. */
function integral(rule, a, b = 0) {
  return rule.reduce((sum, { xi, eta, weight }) => sum + weight * xi ** a * eta ** b, 0);
}

function expectExact(rule, a, b, exact) {
  expectWithin(integral(rule, a, b), exact, 1e-13 * exact, `ξ^${a} η^${b}:`);
}

describe.each([1, 2, 3, 4, 5, 8])("the rule of order n = %i", (n) => {
  test("on the interval is exact to degree 2n − 1, and then has Gauss's remainder", () => {
    const rule = quadratureRule("interval", n);
    for (const a of upTo(2 * n - 1)) expectExact(rule, a, 0, 1 / (a + 1));
    const remainder = factorial(n) ** 4 / ((2 * n + 1) * factorial(2 * n) ** 2);
    expectExact(rule, 2 * n, 0, 1 / (2 * n + 1) - remainder);
  });

  test("on the square is exact to degree 2n − 1 in each variable", () => {
    const rule = quadratureRule("quad", n);
    for (const a of upTo(2 * n - 1)) {
      for (const b of upTo(2 * n - 1)) expectExact(rule, a, b, 1 / ((a + 1) * (b + 1)));
    }
  });

  test("on the triangle is exact to degree 2n − 2, with positive weights at inner points", () => {
    const rule = quadratureRule("triangle", n);
    for (const a of upTo(2 * n - 2)) {
      for (const b of upTo(2 * n - 2 - a)) {
        expectExact(rule, a, b, (factorial(a) * factorial(b)) / factorial(a + b + 2));
      }
    }
    for (const { xi, eta, weight } of rule) {
      expect(Math.min(xi, eta, 1 - xi - eta, weight)).toBeGreaterThan(0);
    }
  });
});

test.each([1, 2, 3, 8, 32])("Lobatto's rule of degree N = %i is exact to degree 2N − 1", (N) => {
  const { points, weights } = lobattoLine(N);
  const rule = Array.from(points, (xi, i) => ({ xi, eta: 0, weight: weights[i] }));
  expect([points.length, points[0], points[N]]).toEqual([N + 1, 0, 1]);
  for (const a of upTo(2 * N - 1)) expectExact(rule, a, 0, 1 / (a + 1));
});
