import { afterEach, expect, it, vi } from "vitest";
import { runToEnd } from "../../../src/core/steps.ts";
import { largestDifference } from "../../../src/core/vectors.ts";
import { chebyshev } from "../../../src/linalg/chebyshev.ts";
import { rowRunsOf } from "../../../src/linalg/row-runs.ts";
import { multiply, type SparseMatrix } from "../../../src/linalg/sparse.ts";
import { chain, randomVector } from "./systems.ts";

afterEach(() => vi.unstubAllGlobals());

const SIZE = 2000;
const BOUNDS = [1 / 2, 3 / 2] as const;

/** A mass matrix in 1D. A heavier diagonal in the rows k² leaves runs of many lengths. */
function massMatrix(): SparseMatrix {
  const { matrix } = chain(SIZE, [1, 4, 1]);
  for (let k = 1; k < 20; k++) matrix.values[matrix.pattern.rowStart[k * k] + 1] = 5;
  return matrix;
}

function solved(rhs: Float64Array, iteration = chebyshev): Float64Array {
  const result = new Float64Array(rhs.length);
  runToEnd(iteration(massMatrix(), BOUNDS, 30)(rhs, result));
  return result;
}

it("rows that repeat are stored once", () => {
  const { runs, offsets } = rowRunsOf(chain(10, [1, 4, 1]).matrix);
  expect([...runs]).toEqual([1, 2, 8, 3, 1, 2]);
  expect([...offsets]).toEqual([0, 1, -1, 0, 1, -1, 0]);
});

it("two vectors at once get the answers that each gets alone", () => {
  const rhs = randomVector(2 * SIZE);
  const both = solved(rhs);
  for (const start of [0, SIZE]) {
    const part = rhs.subarray(start, start + SIZE);
    const alone = solved(part);
    expect(largestDifference(alone, both.subarray(start))).toBe(0);
    expect(largestDifference(multiply(massMatrix(), alone), part)).toBeLessThan(1e-14);
  }
});

it("a solve that pauses keeps its storage from another", () => {
  const steps = 400;
  const operator = chebyshev(massMatrix(), BOUNDS, steps);
  const rhs = randomVector(SIZE);
  const expected = solved(rhs);
  const found = new Float64Array(SIZE);
  const paused = operator(rhs, found);
  expect(paused.next().done).toBe(false);
  solved(new Float64Array(SIZE).fill(NaN));
  runToEnd(paused);
  expect(largestDifference(found, expected)).toBeLessThan(1e-14);
});

it("WebAssembly and typed arrays agree to the last bit", async () => {
  const rhs = randomVector(2 * SIZE);
  const expected = solved(rhs);
  // A fresh module has no storage left from an earlier solve.
  vi.resetModules();
  const fresh = await import("../../../src/linalg/chebyshev.ts");
  vi.stubGlobal("WebAssembly", undefined);
  expect(largestDifference(solved(rhs, fresh.chebyshev), expected)).toBe(0);
});
