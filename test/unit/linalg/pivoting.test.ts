import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { SingularMatrixError } from "../../../src/linalg/direct.ts";
import { entryIndex } from "../../../src/linalg/sparse.ts";
import {
  chain,
  factorsOf,
  fromDense,
  MatrixBuilder,
  ninePoint,
  patchGrid,
  recirculation,
  solveKnown,
  type System,
  type Transport,
} from "./systems.ts";

/** [εI Bᵀ; B 0], where B is a transport operator and both unknowns of a node share its point. */
function saddlePoint(side: number, epsilon: number): System {
  const { matrix, coordinates } = ninePoint(side, {
    diffusivity: 0.01,
    wind: recirculation,
    dirichlet: true,
  });
  const { size, rowStart, columns } = matrix.pattern;
  const builder = new MatrixBuilder(2 * size);
  for (let row = 0; row < size; row++) {
    builder.add(row, row, epsilon);
    for (let entry = rowStart[row]; entry < rowStart[row + 1]; entry++) {
      builder.add(size + row, columns[entry], matrix.values[entry]);
      builder.add(columns[entry], size + row, matrix.values[entry]);
    }
  }
  return {
    matrix: builder.build(),
    coordinates: coordinates.map((axis) => Float64Array.of(...axis, ...axis)),
  };
}

describe("pivoting", () => {
  it.each([0, 1e-20])("passes over the pivot %d", (pivot) => {
    expect(
      solveKnown(
        fromDense([
          [pivot, 1],
          [1, 1],
        ]),
      ).error,
    ).toBeLessThan(1e-15);
  });

  it("delays what a chain with a zero diagonal cannot eliminate", () => {
    const { error, factors } = solveKnown(chain(2000, [-1, 0, 1]));
    expect(factors.delayCount).toBeGreaterThan(0);
    expect(factors.entryCount).toBeLessThan(2 * factors.analysis.factorEntries);
    expect(error).toBeLessThan(1e-12);
  });

  it("delays nothing for diffusion", () => {
    const system = ninePoint(40, { diffusivity: 1, wind: recirculation, dirichlet: true });
    expect(factorsOf(system).delayCount).toBe(0);
  });

  const winds: [string, Transport["wind"]][] = [
    ["along the grid", () => [1, 0]],
    ["diagonal", () => [1, 1]],
    ["skew", () => [1, 0.3]],
    ["recirculating", recirculation],
  ];
  it.each(winds)("solves pure Galerkin convection, %s, with bounded fill", (_, wind) => {
    for (const side of [3, 17, 64, 65]) {
      const system = ninePoint(side, { diffusivity: 1e-12, wind, dirichlet: true });
      const { error, residual, factors } = solveKnown(system);
      expect(residual).toBeLessThan(1e-14);
      expect(error).toBeLessThan(1e-4);
      expect(factors.entryCount).toBeLessThan(2 * factors.analysis.factorEntries);
    }
  });

  it.each([0, 1e-6, 1])("solves a saddle point with the diagonal blocks %d and 0", (epsilon) => {
    const { error, residual, factors } = solveKnown(saddlePoint(33, epsilon));
    expect(residual).toBeLessThan(1e-14);
    expect(error).toBeLessThan(1e-8);
    expect(factors.entryCount).toBeLessThan(2 * factors.analysis.factorEntries);
  });

  it("solves indefinite matrices", () => {
    const property = fc.property(fc.integer({ min: 1, max: 380 }), (hundredths) => {
      const system = ninePoint(24, { diffusivity: 1, wind: () => [0, 0], dirichlet: false });
      const { pattern, values } = system.matrix;
      const shift = hundredths / 100 + Math.PI / 1000;
      for (let row = 0; row < pattern.size; row++) values[entryIndex(pattern, row, row)] -= shift;
      const { error, residual } = solveKnown(system);
      expect(residual).toBeLessThan(1e-14);
      expect(error).toBeLessThan(1e-9);
    });
    fc.assert(property, { seed: 2, numRuns: 30 });
  });
});

describe("a singular matrix is refused", () => {
  it.each<[string, () => System]>([
    [
      "a zero row",
      () =>
        fromDense([
          [1, 2],
          [0, 0],
        ]),
    ],
    [
      "a zero column",
      () =>
        fromDense([
          [1, 0],
          [2, 0],
        ]),
    ],
    [
      "dependent rows",
      () =>
        fromDense([
          [1, 2, 3],
          [4, 5, 6],
          [7, 8, 9],
        ]),
    ],
    [
      "an entry that is not a number",
      () =>
        fromDense([
          [1, NaN],
          [2, 1],
        ]),
    ],
    [
      "an infinite entry",
      () =>
        fromDense([
          [1, Infinity],
          [2, 1],
        ]),
    ],
    ["a skew-symmetric chain of odd length", () => chain(1001, [-1, 0, 1])],
    ["a periodic chain", () => chain(5000, [-0.7, 1, -0.3], true)],
  ])("with %s", (_, build) => {
    expect(() => factorsOf(build())).toThrow(SingularMatrixError);
  });

  it("when no value is fixed anywhere", () => {
    const property = fc.property(
      fc.integer({ min: 2, max: 40 }),
      fc.integer({ min: -12, max: 10 }),
      fc.constantFrom<Transport["wind"]>(
        () => [0, 0],
        () => [1, 0.3],
        recirculation,
      ),
      (side, exponent, wind) => {
        const system = ninePoint(side, { diffusivity: 10 ** exponent, wind, dirichlet: false });
        expect(() => factorsOf(system)).toThrow(SingularMatrixError);
      },
    );
    fc.assert(property, { seed: 3, numRuns: 150 });
  });

  it("when one row repeats another", () => {
    const property = fc.property(fc.nat(224), (node) => {
      const system = patchGrid(15, 1, 1, 2);
      const { pattern, values } = system.matrix;
      const [start, middle] = pattern.rowStart.subarray(2 * node);
      values.set(
        values.subarray(start, middle).map((value) => 0.3 * value),
        middle,
      );
      expect(() => factorsOf(system)).toThrow(SingularMatrixError);
    });
    fc.assert(property, { seed: 4, numRuns: 25 });
  });

  it("when a null vector decays so fast that no pivot is small", () => {
    const system = ninePoint(28, { diffusivity: 0.03, wind: () => [1, 0.3], dirichlet: false });
    expect(() => factorsOf(system)).toThrow(SingularMatrixError);
  });

  it("but not one that is only ill-conditioned", () => {
    expect(solveKnown(chain(1000, [-1, 2 + 1e-12, -1], true)).error).toBeLessThan(1e-3);
  });
});
