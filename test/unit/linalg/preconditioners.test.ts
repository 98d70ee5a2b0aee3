import { describe, expect, it } from "vitest";
import { runToEnd } from "../../../src/core/steps.ts";
import { dot } from "../../../src/core/vectors.ts";
import { createSmoother } from "../../../src/linalg/multigrid/smoother.ts";
import { vCycles } from "../../../src/linalg/multigrid/v-cycle.ts";
import { downstreamOrder } from "../../../src/linalg/preconditioners/downstream-order.ts";
import { incompleteLu } from "../../../src/linalg/preconditioners/ilu.ts";
import { jacobi } from "../../../src/linalg/preconditioners/jacobi.ts";
import {
  gaussSeidel,
  LineRelaxation,
  withoutPositiveCouplings,
} from "../../../src/linalg/preconditioners/line-relaxation.ts";
import { ZeroPivotError } from "../../../src/linalg/preconditioners/pivots.ts";
import { relativeResidual } from "../../../src/linalg/residual.ts";
import { transpose } from "../../../src/linalg/transpose.ts";
import { chain, fromDense, MatrixBuilder, randomVector, seededRandom } from "./systems.ts";

function applied(operator, x: Float64Array): Float64Array {
  const result = new Float64Array(x.length);
  runToEnd(operator(x, result));
  return result;
}

function expectExactInverse(matrix, operator): void {
  const rhs = randomVector(matrix.pattern.size);
  expect(relativeResidual(matrix, applied(operator, rhs), rhs)).toBeLessThan(1e-13);
}

/** Random entries between the nodes of a grid that are at most two apart. */
function wideStencil(columns: number, rows: number) {
  const random = seededRandom(5);
  const builder = new MatrixBuilder(columns * rows);
  for (let i = 0; i < columns * rows; i++) {
    for (let j = 0; j < columns * rows; j++) {
      const across = Math.abs((i % columns) - (j % columns));
      const up = Math.abs(Math.floor(i / columns) - Math.floor(j / columns));
      if (across <= 2 && up <= 2) builder.add(i, j, i === j ? 8 : random() - 0.7);
    }
  }
  return builder.build();
}

function gridLines(lineCount: number, length: number, unknownAt) {
  return {
    start: Int32Array.from({ length: lineCount + 1 }, (_, line) => line * length),
    members: Int32Array.from({ length: lineCount * length }, (_, place) =>
      unknownAt(Math.floor(place / length), place % length),
    ),
    reach: 2,
  };
}

describe("preconditioners", () => {
  it("ILU(0) is exact where elimination makes no fill", () => {
    const matrix = wideStencil(20, 1);
    expectExactInverse(matrix, runToEnd(incompleteLu(matrix)));
  });

  it("Jacobi and ILU(0) name the row of a zero pivot in a regular matrix", () => {
    const zeroDiagonal = chain(4, [1, 0, 1]).matrix;
    expect(() => runToEnd(jacobi(zeroDiagonal))).toThrow(ZeroPivotError);
    const { matrix } = fromDense([
      [1, 1, 0],
      [1, 1, 1],
      [0, 1, 1],
    ]);
    expect(() => runToEnd(incompleteLu(matrix))).toThrow(/zero pivot in row 1/);
  });

  it.each([
    [-1, 1, 0],
    [0, 1, -1],
  ])("Gauss-Seidel in downstream order solves pure transport: %s %s %s", (...stencil) => {
    const { matrix } = chain(30, stencil);
    const order = runToEnd(downstreamOrder(matrix));
    expectExactInverse(matrix, runToEnd(gaussSeidel(matrix, order)));
  });

  it("cuts a loop of flow once", () => {
    const order = runToEnd(downstreamOrder(chain(6, [0, 1, -1], true).matrix));
    expect([...order]).toEqual([0, 5, 4, 3, 2, 1]);
  });

  it("turns central differences into upwind ones", () => {
    const { values } = runToEnd(withoutPositiveCouplings(chain(3, [-0.5, 0, 0.5]).matrix));
    expect([...values.subarray(2, 5)]).toEqual([-1, 1, 0]);
  });

  it("solves a pentadiagonal line in one sweep", () => {
    const matrix = wideStencil(20, 1);
    const line = gridLines(1, 20, (_line, i) => i);
    const [rhs, x] = [randomVector(20), randomVector(20, 9)];
    runToEnd(LineRelaxation.create(matrix, line)).sweep(rhs, x, false);
    expect(relativeResidual(matrix, x, rhs)).toBeLessThan(1e-13);
  });
});

it.each([false, true])("V-cycles on Aᵀ are the transpose (separate sweep matrix: %s)", (apart) => {
  const side = 6;
  const size = side * side;
  const sweeps = [
    { lines: gridLines(side, side, (line, i) => line * side + i), isBackward: false },
    { lines: gridLines(side, side, (line, i) => i * side + line), isBackward: false },
  ];
  const prolongation = {
    rowStart: Int32Array.from({ length: size + 1 }, (_, row) => row),
    columns: Int32Array.from({ length: size }, (_, row) => Math.floor(row / 4)),
    values: randomVector(size, 8),
  };
  function cyclesFor(matrix, coarse) {
    const sweepMatrix = apart ? runToEnd(withoutPositiveCouplings(matrix)) : matrix;
    const smoother = runToEnd(createSmoother(matrix, sweeps, sweepMatrix));
    const coarsest = { size: size / 4, solve: runToEnd(incompleteLu(coarse)) };
    return vCycles({ levels: [{ matrix, smoother, prolongation }], coarsest }, 2);
  }
  const matrices = [wideStencil(side, side), wideStencil(size / 4, 1)];
  const forward = cyclesFor(...matrices);
  const adjoint = cyclesFor(...matrices.map((matrix) => runToEnd(transpose(matrix))));
  const [x, y] = [randomVector(size, 1), randomVector(size, 2)];
  expect(dot(y, applied(forward, x))).toBeCloseTo(dot(x, applied(adjoint, y)), 13);
});
