import { loadFromTable, type PointTable } from "../fem/point-table.ts";
import { multiplyTransposed } from "../linalg/dense/product.ts";
import type { Operator } from "../linalg/operator.ts";
import { gatherElement } from "./lattice.ts";
import { inPieces } from "./pauses.ts";
import type { SpectralSystem } from "./system.ts";

/**
 * F u on the free nodes, and zero on the fixed ones. No matrix is formed: each element takes four
 * products with the one-dimensional D, so about 4N³ multiplications.
 */
export function systemOperator(system: SpectralSystem): Operator {
  const { grid, isDirichlet } = system;
  const { size, columns, rows } = grid.lattice;
  const kernel = new ElementKernel(system);
  return function* (x, result) {
    result.fill(0);
    const cost = 2 * size * (columns + rows + 10);
    yield* inPieces(grid.count, cost, (element) => kernel.addImage(element, x, result));
    clearFixed(result, isDirichlet);
  };
}

function clearFixed(vector: Float64Array, isDirichlet: Uint8Array): void {
  for (let node = 0; node < vector.length; node++) if (isDirichlet[node]) vector[node] = 0;
}

function transpose(matrix: Float64Array, size: number): Float64Array {
  return matrix.map((_, entry) => matrix[(entry % size) * size + Math.floor(entry / size)]);
}

/** ∫ ∇v·K∇u + (w·∇u + s u) v on one element. What runs along y is held column by column. */
class ElementKernel {
  private readonly system: SpectralSystem;
  private readonly transposedX: Float64Array;
  private readonly transposedY: Float64Array;
  private readonly local;

  constructor(system: SpectralSystem) {
    const { lineX, lineY, columns, rows, size } = system.grid.lattice;
    const { diffusivity, anisotropy, windX, windY, absorption } = system.coefficients;
    const filled = (table: PointTable = 0): Float64Array =>
      new Float64Array(size).fill(typeof table === "number" ? table : 0);
    this.system = system;
    this.transposedX = transpose(lineX.derivative, columns);
    this.transposedY = transpose(lineY.derivative, rows);
    this.local = {
      xx: filled(diffusivity),
      xy: filled(anisotropy?.xy),
      yy: filled(anisotropy?.yy),
      windX: filled(windX),
      windY: filled(windY),
      absorption: filled(absorption),
      byRows: filled(),
      byColumns: filled(),
      alongX: filled(),
      alongY: filled(),
      lowerOrder: filled(),
    };
  }

  addImage(element: number, x: Float64Array, result: Float64Array): void {
    const { grid, robin } = this.system;
    const { lineX, lineY, columns, rows, size, border } = grid.lattice;
    const { byRows, byColumns, alongX, alongY, lowerOrder } = this.local;
    gatherElement(grid, element, x, byRows);
    for (let j = 0; j < rows; j++) {
      for (let i = 0; i < columns; i++) byColumns[i * rows + j] = byRows[j * columns + i];
    }
    multiplyTransposed(byRows, lineX.derivative, columns, alongX);
    multiplyTransposed(byColumns, lineY.derivative, rows, alongY);
    this.weigh(element);
    const diagonal = robin.get(element);
    for (let slot = 0; diagonal && slot < border.length; slot++) {
      lowerOrder[border[slot]] += diagonal[slot] * byRows[border[slot]];
    }
    multiplyTransposed(alongX, this.transposedX, columns, byRows);
    multiplyTransposed(alongY, this.transposedY, rows, byColumns);
    for (let j = 0, point = 0; j < rows; j++) {
      for (let i = 0; i < columns; i++, point++) {
        const diffusion = byRows[point] + byColumns[i * rows + j];
        result[grid.unknowns[element * size + point]] += diffusion + lowerOrder[point];
      }
    }
  }

  /** Turns the slopes in ξ and η into weighted fluxes, and forms the weighted w·∇u + s u. */
  private weigh(element: number): void {
    const { grid, coefficients } = this.system;
    const { columns, rows } = grid.lattice;
    const weights = grid.weights[element];
    const { anisotropy } = coefficients;
    const { xx, xy, windX, windY, absorption, byRows, alongX, alongY, lowerOrder } = this.local;
    const yy = anisotropy ? this.local.yy : xx;
    loadFromTable(coefficients.diffusivity, element, xx);
    if (anisotropy) {
      loadFromTable(anisotropy.xy, element, xy);
      loadFromTable(anisotropy.yy, element, yy);
    }
    loadFromTable(coefficients.windX, element, windX);
    loadFromTable(coefficients.windY, element, windY);
    loadFromTable(coefficients.absorption, element, absorption);
    const perWidth = 1 / grid.width[element];
    const perHeight = 1 / grid.height[element];
    const area = grid.width[element] * grid.height[element];
    for (let j = 0, point = 0; j < rows; j++) {
      for (let i = 0; i < columns; i++, point++) {
        const weight = area * weights[point];
        const dx = alongX[point] * perWidth;
        const dy = alongY[i * rows + j] * perHeight;
        lowerOrder[point] =
          weight * (windX[point] * dx + windY[point] * dy + absorption[point] * byRows[point]);
        alongX[point] = weight * xx[point] * dx * perWidth;
        alongY[i * rows + j] = weight * yy[point] * dy * perHeight;
        if (!anisotropy) continue;
        alongX[point] += weight * xy[point] * dy * perWidth;
        alongY[i * rows + j] += weight * xy[point] * dx * perHeight;
      }
    }
  }
}
