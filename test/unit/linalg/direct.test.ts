import fc from "fast-check";
import { afterEach, describe, expect, it, vi } from "vitest";
import { runToEnd } from "../../../src/core/steps.ts";
import {
  analyze,
  factorize,
  OutOfMemoryError,
  release,
  substitute,
} from "../../../src/linalg/direct.ts";
import { allocateFloats } from "../../../src/linalg/memory.ts";
import { relativeResidual } from "../../../src/linalg/residual.ts";
import { multiply } from "../../../src/linalg/sparse.ts";
import {
  chain,
  factorsOf,
  fromCliques,
  fromDense,
  gradedRing,
  largestDifference,
  MatrixBuilder,
  ninePoint,
  patchGrid,
  randomVector,
  recirculation,
  seededRandom,
  solveKnown,
  type System,
  solveRefined,
} from "./systems.ts";

const glazing = (side: number, diffusivity = 0.005) =>
  ninePoint(side, { diffusivity, wind: recirculation, dirichlet: true });

/** Each row has one dominant entry, in a random column, so the diagonal is mostly zero. */
function shuffledDominant(size: number, extraEntries: number, axes: number, seed: number): System {
  const random = seededRandom(seed);
  const keys = Array.from({ length: size }, random);
  const dominantColumn = keys.map((_, i) => i).sort((a, b) => keys[a] - keys[b]);
  const builder = new MatrixBuilder(size);
  for (let row = 0; row < size; row++) {
    const scale = 10 ** (40 * random() - 20);
    builder.add(row, dominantColumn[row], scale * (extraEntries + 1));
    for (let k = 0; k < extraEntries; k++) {
      builder.add(row, Math.floor(size * random()), scale * (2 * random() - 1));
    }
  }
  const axis = () => Float64Array.from({ length: size }, () => Math.floor(8 * random()));
  return { matrix: builder.build(), coordinates: Array.from({ length: axes }, axis) };
}

describe("known solutions", () => {
  it("are found for any graph, row order, row scale and coordinates", () => {
    const property = fc.property(
      fc.integer({ min: 1, max: 200 }),
      fc.integer({ min: 0, max: 4 }),
      fc.integer({ min: 1, max: 3 }),
      fc.nat(),
      (size, extraEntries, axes, seed) => {
        expect(solveKnown(shuffledDominant(size, extraEntries, axes, seed)).error).toBeLessThan(
          1e-13,
        );
      },
    );
    fc.assert(property, { seed: 1, numRuns: 200 });
  });

  const everyIndex = Array.from({ length: 101 }, (_, i) => i);
  it.each<[string, () => System]>([
    ["one unknown", () => fromDense([[-3]])],
    ["a chain", () => chain(1000, [-1.5, 2, -0.5])],
    ["a periodic chain", () => chain(1000, [-1.5, 2.1, -0.5], true)],
    ["bilinear elements", () => glazing(40)],
    ["biquadratic elements", () => patchGrid(33, 2, 2)],
    ["a wide stencil", () => patchGrid(25, 3, 1)],
    ["two unknowns a node", () => patchGrid(25, 1, 1, 2)],
    ["a graded mesh with a hole", () => gradedRing(3000, 1e-6)],
    ["a diagonal matrix", () => fromCliques([], [new Float64Array(500)])],
    ["a full matrix", () => fromCliques([everyIndex], [randomVector(101)])],
    [
      "a star",
      () =>
        fromCliques(
          everyIndex.slice(1).map((i) => [0, i]),
          [randomVector(101)],
        ),
    ],
  ])("are found for %s", (_, build) => {
    const { error, residual } = solveKnown(build());
    expect(error).toBeLessThan(1e-11);
    expect(residual).toBeLessThan(1e-14);
  });

  it("are found with no unknowns", () => {
    expect(solveKnown(fromDense([]))).toMatchObject({ residual: 0, refinements: 0 });
  });

  it.each([1e10, 1e-12, 1e300, 1e-300])(
    "are found with identity rows beside rows of %d",
    (scale) => {
      const system = glazing(24);
      const { values } = system.matrix;
      values.set(values.map((value) => (value === 1 ? 1 : scale * value)));
      const { error, residual } = solveKnown(system);
      expect(error).toBeLessThan(1e-12);
      expect(residual).toBeLessThan(1e-14);
    },
  );
});

describe("factors", () => {
  const first = glazing(20);
  const second = glazing(20, 1e-6);
  const analysis = runToEnd(analyze(first.matrix.pattern, first.coordinates));
  const exact = randomVector(400);

  it("of one analysis are independent, even when computed in turns", () => {
    const paused = factorize(first.matrix, analysis);
    paused.next();
    const secondFactors = runToEnd(factorize(second.matrix, analysis));
    const firstSolution = substitute(runToEnd(paused), multiply(first.matrix, exact));
    const secondSolution = substitute(secondFactors, multiply(second.matrix, exact));
    expect(largestDifference(firstSolution, exact)).toBeLessThan(1e-12);
    expect(largestDifference(secondSolution, exact)).toBeLessThan(1e-9);
  });

  it("leave the right-hand side alone, unless it is also the solution", () => {
    const factors = factorsOf(second);
    const rhs = multiply(second.matrix, exact);
    const solution = substitute(factors, rhs);
    expect(rhs).toEqual(multiply(second.matrix, exact));
    expect(substitute(factors, rhs, rhs)).toBe(rhs);
    expect(rhs).toEqual(solution);
  });

  it("can hand their storage on, and then refuse to solve", () => {
    const spent = factorsOf(first);
    const storage = spent.workspace;
    const factors = runToEnd(factorize(second.matrix, analysis, spent));
    expect(factors.workspace).toBe(storage);
    expect(substitute(factors, exact)).toEqual(substitute(factorsOf(second), exact));
    expect(() => substitute(spent, exact)).toThrow(/storage/);
  });

  it("that are released serve one later factorization, of any matrix", () => {
    const released = factorsOf(glazing(30));
    release(released);
    const heir = factorsOf(first);
    release(released);
    expect(heir.workspace).toBe(released.workspace);
    expect(factorsOf(second).workspace).not.toBe(heir.workspace);
    expect(() => substitute(released, randomVector(900))).toThrow(/storage/);
    expect(substitute(heir, exact)).toEqual(substitute(factorsOf(first), exact));
  });

  it("refuse arguments of the wrong shape", () => {
    expect(() => runToEnd(factorize(glazing(5).matrix, analysis))).toThrow(/pattern/);
    expect(() => substitute(factorsOf(first), new Float64Array(3))).toThrow(/400 entries/);
    expect(() => runToEnd(analyze(first.matrix.pattern, [exact.subarray(1)]))).toThrow(/400/);
    expect(() => runToEnd(analyze(first.matrix.pattern, [exact.with(0, NaN)]))).toThrow(/finite/);
    const triangular = {
      size: 2,
      rowStart: Int32Array.of(0, 2, 3),
      columns: Int32Array.of(0, 1, 1),
    };
    expect(() => runToEnd(analyze(triangular, []))).toThrow(/symmetric/);
  });
});

describe("refinement and the residual", () => {
  const system = glazing(16);
  const factors = factorsOf(system);
  const rhs = randomVector(256);

  it("recovers full accuracy from the factors of a nearby matrix", () => {
    const { matrix } = glazing(16, 0.005001);
    const { solution, residual, refinements } = solveRefined(matrix, factors, rhs);
    expect(refinements).toBeGreaterThan(1);
    expect(residual).toBeLessThan(1e-14);
    expect(residual).toBe(relativeResidual(matrix, solution, rhs));
  });

  it("stops, and reports the true residual, when corrections do not help", () => {
    const { matrix } = glazing(16, 10);
    const { solution, residual, refinements } = solveRefined(matrix, factors, rhs);
    expect(refinements).toBeLessThan(3);
    expect(residual).toBeGreaterThan(1);
    expect(residual).toBe(relativeResidual(matrix, solution, rhs));
  });

  it("gives zero for a zero right-hand side", () => {
    const { solution, residual } = solveRefined(system.matrix, factors, new Float64Array(256));
    expect(residual).toBe(0);
    expect(solution.every((value) => value === 0)).toBe(true);
  });

  it.each([1, 1e300, 1e-300])("neither overflows nor underflows at the scale %d", (scale) => {
    const { matrix } = fromDense([
      [1, 0],
      [0, 1],
    ]);
    const solution = Float64Array.of(0, 4 * scale);
    expect(relativeResidual(matrix, solution, Float64Array.of(3 * scale, 4 * scale))).toBeCloseTo(
      0.6,
      14,
    );
  });

  it("does not hide a right-hand side that is not a number", () => {
    expect(solveRefined(system.matrix, factors, rhs.with(7, NaN)).residual).toBeNaN();
  });
});

describe("progress", () => {
  it("rises from 0 towards 1 in both stages", () => {
    const { matrix, coordinates } = glazing(150);
    const analysis = runToEnd(analyze(matrix.pattern, coordinates));
    const reports = {
      order: [...analyze(matrix.pattern, coordinates)],
      factor: [...factorize(matrix, analysis)],
    };
    for (const [stage, events] of Object.entries(reports)) {
      const fractions = events.map((event) => event.fraction);
      expect(events.length).toBeGreaterThan(5);
      expect(events.every((event) => event.stage === stage)).toBe(true);
      expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
      expect(fractions[0]).toBeGreaterThanOrEqual(0);
      expect(fractions.at(-1)).toBeLessThanOrEqual(1);
    }
  });

  it("is reported inside one big front", () => {
    const size = 400;
    const { matrix, coordinates } = fromCliques(
      [Array.from({ length: size }, (_, i) => i)],
      [new Float64Array(size)],
    );
    const analysis = runToEnd(analyze(matrix.pattern, coordinates));
    expect(analysis.parent).toHaveLength(1);
    expect([...factorize(matrix, analysis)].length).toBeGreaterThan(4);
  });
});

describe("running out of memory", () => {
  afterEach(() => vi.unstubAllGlobals());

  it("says how much was asked for", () => {
    expect(() => allocateFloats(1e15)).toThrow(/out of memory.*8,000,000,000 MB/);
  });

  it("is reported when WebAssembly's memory cannot grow", () => {
    const { workspace } = factorsOf(glazing(40));
    expect(workspace.usesSimd).toBe(true);
    expect(() => workspace.reserve(2 ** 30)).toThrow(OutOfMemoryError);
  });

  it("surfaces from the factorization, and leaves the analysis usable", () => {
    const { matrix, coordinates } = glazing(40);
    const analysis = runToEnd(analyze(matrix.pattern, coordinates));
    class ScarceArray extends Float64Array {
      constructor(length: number) {
        if (length > 20_000) throw new RangeError("Array buffer allocation failed");
        super(length);
      }
    }
    vi.stubGlobal("WebAssembly", undefined);
    vi.stubGlobal("Float64Array", ScarceArray);
    expect(() => runToEnd(factorize(matrix, analysis))).toThrow(OutOfMemoryError);
    vi.unstubAllGlobals();
    const factors = runToEnd(factorize(matrix, analysis));
    expect(solveRefined(matrix, factors, randomVector(1600)).residual).toBeLessThan(1e-13);
  });
});
