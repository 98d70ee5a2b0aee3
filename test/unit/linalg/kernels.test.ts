import fc from "fast-check";
import { afterEach, describe, expect, it, vi } from "vitest";
import { runToEnd } from "../../../src/core/steps.ts";
import { largestDifference } from "../../../src/core/vectors.ts";
import { analyze, factorize, type Factors, substitute } from "../../../src/linalg/direct.ts";
import { substitutionOf } from "../../../src/linalg/multifrontal/substitute.ts";
import {
  chain,
  factorsOf,
  fromDense,
  gradedRing,
  ninePoint,
  patchGrid,
  randomVector,
  recirculation,
  type System,
} from "./systems.ts";

afterEach(() => vi.unstubAllGlobals());

const glazing = (side: number, diffusivity: number) =>
  ninePoint(side, { diffusivity, wind: recirculation, dirichlet: true });

function plainFactorsOf(system: System) {
  vi.stubGlobal("WebAssembly", undefined);
  const factors = factorsOf(system);
  vi.unstubAllGlobals();
  return factors;
}

/** SIMD factors in used storage, where a kernel that reads past its data would find NaN. */
function simdFactorsOf({ matrix, coordinates }: System) {
  const spent = factorsOf(glazing(30, 1));
  spent.workspace.floats.fill(NaN);
  return runToEnd(factorize(matrix, runToEnd(analyze(matrix.pattern, coordinates)), spent));
}

function expectSameAnswers(system: System): void {
  const simd = simdFactorsOf(system);
  const plain = plainFactorsOf(system);
  expect([simd.workspace.usesSimd, plain.workspace.usesSimd]).toEqual([true, false]);
  expect(simd.rows).toEqual(plain.rows);
  expect(simd.columns).toEqual(plain.columns);
  const rhs = randomVector(system.matrix.pattern.size);
  const solution = substitute(simd, rhs);
  expect(solution).toEqual(substitute(plain, rhs));
  const [bySimd, byPlain] = [simd, plain].map((factors) => solveBothWays(factors, rhs));
  expect(largestDifference(bySimd.direct, solution)).toBe(0);
  expect(largestDifference(byPlain.direct, solution)).toBe(0);
  expect(largestDifference(bySimd.transposed, byPlain.transposed)).toBe(0);
}

function solveBothWays(factors: Factors, rhs: Float64Array) {
  const solver = substitutionOf(factors);
  const [direct, transposed] = [rhs.slice(), rhs.slice()];
  runToEnd(solver.solve(direct, direct));
  runToEnd(solver.solveTransposed(transposed, transposed));
  return { direct, transposed };
}

describe("WebAssembly and typed arrays agree to the last bit", () => {
  it.each<[string, () => System]>([
    ["diffusion", () => glazing(70, 1)],
    ["convection, which delays pivots and outgrows the storage", () => glazing(65, 1e-12)],
    ["a zero diagonal", () => chain(2000, [-1, 0, 1])],
    ["biquadratic elements", () => patchGrid(33, 2, 2)],
    ["a graded mesh with a hole", () => gradedRing(3000, 1e-6)],
  ])("for %s", (_, build) => expectSameAnswers(build()));

  it("for full matrices, whatever remainder their size leaves", () => {
    const property = fc.property(fc.integer({ min: 1, max: 75 }), fc.nat(1000), (size, seed) => {
      const entries = randomVector(size * size, seed + 1);
      const rowOf = (i: number) => [...entries.subarray(i * size, (i + 1) * size)];
      expectSameAnswers(fromDense(Array.from({ length: size }, (_, i) => rowOf(i))));
    });
    fc.assert(property, { seed: 6, numRuns: 60 });
  });
});

it("typed arrays take over when WebAssembly refuses the kernels", () => {
  const system = glazing(30, 0.01);
  const rhs = randomVector(900);
  const expected = substitute(factorsOf(system), rhs);
  const refuse = function (): never {
    throw new Error("refused");
  };
  vi.stubGlobal("WebAssembly", { Module: refuse, Memory: refuse, Instance: refuse });
  const factors = factorsOf(system);
  expect(factors.workspace.usesSimd).toBe(false);
  expect(substitute(factors, rhs)).toEqual(expected);
});

it("substitution fits in the storage that the analysis forecasts", () => {
  const factors = plainFactorsOf(glazing(30, 1));
  const { floats } = factors.workspace;
  solveBothWays(factors, randomVector(900));
  expect(factors.workspace.floats === floats).toBe(true);
});
