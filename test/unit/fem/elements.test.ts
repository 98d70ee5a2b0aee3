import { describe, expect, test } from "vitest";
import { lagrangeElement } from "../../../src/fem/elements/table.ts";
import { expectAllWithin, expectWithin } from "../../support/solving.ts";

const DEGREES = { interval: [1, 2, 3, 8, 32], triangle: [1, 2], quad: [1, 2, 3, 8] };
const ELEMENTS = Object.entries(DEGREES).flatMap(([shape, degrees]) =>
  degrees.map((degree) => lagrangeElement(shape, degree)),
);

/** Inside, on an edge and at a corner of every reference cell. */
const POINTS = [
  [0.21, 0.34],
  [0.6, 0.13],
  [0.37, 0],
  [0, 0],
];

/** How often each member of a shape value is differentiated by ξ and by η. */
const DERIVATIVES = {
  value: [0, 0],
  dXi: [1, 0],
  dEta: [0, 1],
  dXiXi: [2, 0],
  dXiEta: [1, 1],
  dEtaEta: [0, 2],
};

/** The derivative of sᵖ of the given order. */
function derivativeOfPower(s, power, order) {
  if (order === 0) return s ** power;
  return power === 0 ? 0 : power * derivativeOfPower(s, power - 1, order - 1);
}

/** The powers (a, b) of the monomials ξᵃηᵇ that span the element's space. */
function powersOf({ cellShape, degree }) {
  const upTo = (last) => Array.from({ length: last + 1 }, (_, i) => i);
  const highestOfEta = (a) => ({ interval: 0, triangle: degree - a, quad: degree })[cellShape];
  return upTo(degree).flatMap((a) => upTo(highestOfEta(a)).map((b) => [a, b]));
}

const sum = (values) => values.reduce((total, value) => total + value);

describe.each(ELEMENTS)("$label on the $cellShape", (element) => {
  const { nodes, degree, shapesAt } = element;

  test("each shape function is 1 at its own node and 0 at the others", () => {
    nodes.forEach((node, i) => {
      const values = shapesAt(...node).map(({ value }) => value);
      const kronecker = nodes.map((_, j) => Number(i === j));
      expectAllWithin(values, kronecker, 1e-14);
    });
  });

  test("the shape functions add up to 1", () => {
    for (const point of POINTS) {
      expectWithin(sum(shapesAt(...point).map(({ value }) => value)), 1, 1e-14);
    }
  });

  // There are as many monomials as nodes, so this fixes every derivative of every shape function.
  test("each of its polynomials is interpolated exactly, with two derivatives", () => {
    const powers = powersOf(element);
    expect(nodes).toHaveLength(powers.length);
    for (const [xi, eta] of POINTS) {
      const shapes = shapesAt(xi, eta);
      for (const [name, [byXi, byEta]] of Object.entries(DERIVATIVES)) {
        // Each derivative magnifies rounding by up to 2N², by Markov's inequality.
        const tolerance = 1e-14 * (2 * degree ** 2) ** (byXi + byEta);
        for (const [a, b] of powers) {
          const found = sum(nodes.map(([x, y], i) => x ** a * y ** b * shapes[i][name]));
          const exact = derivativeOfPower(xi, a, byXi) * derivativeOfPower(eta, b, byEta);
          expectWithin(found, exact, tolerance, `${name} of ξ^${a} η^${b}:`);
        }
      }
    }
  });
});
