/**
 * Fast paths for the commonest element. With three nodes a loop costs more than the arithmetic in
 * it, so these write out what `CellValues`, `LocalSystem` and `overCells` do for any element.
 */
import type { LinearSystem } from "./assemble.ts";
import type { AssemblyMap } from "./assembly-map.ts";
import type { CellValues, Gradient, ShapeTable } from "./cell-values.ts";
import type { LocalSystem } from "./local-system.ts";

/** x(ξ) = ξ a + η b along the sides a and b. Each ∇N is the opposite side, turned, over a × b. */
export function triangleMover(cell: CellValues): (index: number) => void {
  const { spans, weight } = cell;
  const { cellNodes } = cell.space;
  const { xi, eta, weight: referenceWeight } = cell.reference;
  const [x, y] = cell.space.coordinates;
  const [offsetX, offsetY] = cell.nodeOffset;
  const [pointX, pointY] = cell.coordinates;
  const [dx, dy] = cell.gradient[0];
  return (index) => {
    const first = cellNodes[3 * index];
    const second = cellNodes[3 * index + 1];
    const third = cellNodes[3 * index + 2];
    const originX = x[first];
    const originY = y[first];
    const ax = x[second] - originX;
    const ay = y[second] - originY;
    const bx = x[third] - originX;
    const by = y[third] - originY;
    offsetX[1] = spans[0] = ax;
    offsetY[1] = spans[1] = ay;
    offsetX[2] = bx;
    offsetY[2] = by;
    spans[2] = bx - ax;
    spans[3] = by - ay;
    spans[4] = -bx;
    spans[5] = -by;

    const determinant = ax * by - bx * ay;
    const inverse = 1 / determinant;
    dx[1] = by * inverse;
    dy[1] = -bx * inverse;
    dx[2] = -ay * inverse;
    dy[2] = ax * inverse;
    dx[0] = ay * inverse - by * inverse;
    dy[0] = bx * inverse - ax * inverse;
    for (let q = 0; q < weight.length; q++) {
      const alongA = xi[q];
      const alongB = eta[q];
      pointX[q] = originX + (alongA * ax + alongB * bx);
      pointY[q] = originY + (alongA * ay + alongB * by);
      weight[q] = referenceWeight[q] * determinant;
    }
    cell.index = index;
    cell.measure = determinant / 2;
  };
}

/** result[q][i] = w·∇Nᵢ */
export function differentiateOnTriangle(
  { gradient, pointCount }: CellValues,
  wx: Float64Array,
  wy: Float64Array,
  result: ShapeTable,
): void {
  const dx = gradient[0][0];
  const dy = gradient[0][1];
  const dx0 = dx[0];
  const dx1 = dx[1];
  const dx2 = dx[2];
  const dy0 = dy[0];
  const dy1 = dy[1];
  const dy2 = dy[2];
  for (let q = 0; q < pointCount; q++) {
    const derivative = result[q];
    const x = wx[q];
    const y = wy[q];
    derivative[0] = x * dx0 + y * dy0;
    derivative[1] = x * dx1 + y * dy1;
    derivative[2] = x * dx2 + y * dy2;
  }
}

/** matrix[i][j] += scale Σ weight[q] test[q][i] trial[q][j]. The nine sums stay in registers. */
export function addProductsOfThree(
  matrix: Float64Array,
  scale: number,
  weight: Float64Array,
  count: number,
  test: ShapeTable,
  trial: ShapeTable,
): void {
  let a00 = 0, a01 = 0, a02 = 0; // prettier-ignore
  let a10 = 0, a11 = 0, a12 = 0; // prettier-ignore
  let a20 = 0, a21 = 0, a22 = 0; // prettier-ignore
  for (let q = 0; q < count; q++) {
    const v = test[q];
    const u = trial[q];
    const factor = scale * weight[q];
    const u0 = factor * u[0];
    const u1 = factor * u[1];
    const u2 = factor * u[2];
    a00 += v[0] * u0;
    a01 += v[0] * u1;
    a02 += v[0] * u2;
    a10 += v[1] * u0;
    a11 += v[1] * u1;
    a12 += v[1] * u2;
    a20 += v[2] * u0;
    a21 += v[2] * u1;
    a22 += v[2] * u2;
  }
  matrix[0] += a00;
  matrix[1] += a01;
  matrix[2] += a02;
  matrix[3] += a10;
  matrix[4] += a11;
  matrix[5] += a12;
  matrix[6] += a20;
  matrix[7] += a21;
  matrix[8] += a22;
}

/** matrix[i][j] += scale ∇Nᵢ·∇Nⱼ. It is symmetric. */
export function addStiffnessOfThree(matrix: Float64Array, scale: number, gradient: Gradient): void {
  const dx = gradient[0];
  const dy = gradient[1];
  const a00 = scale * (dx[0] * dx[0] + dy[0] * dy[0]);
  const a11 = scale * (dx[1] * dx[1] + dy[1] * dy[1]);
  const a22 = scale * (dx[2] * dx[2] + dy[2] * dy[2]);
  const a01 = scale * (dx[0] * dx[1] + dy[0] * dy[1]);
  const a02 = scale * (dx[0] * dx[2] + dy[0] * dy[2]);
  const a12 = scale * (dx[1] * dx[2] + dy[1] * dy[2]);
  matrix[0] += a00;
  matrix[1] += a01;
  matrix[2] += a02;
  matrix[3] += a01;
  matrix[4] += a11;
  matrix[5] += a12;
  matrix[6] += a02;
  matrix[7] += a12;
  matrix[8] += a22;
}

/** Adds a local system of three unknowns to the global one, and clears it. */
export function flushThree(
  system: LinearSystem,
  { cellOffsets, dofs, pattern }: AssemblyMap,
  cell: number,
  { matrix, load }: LocalSystem,
): void {
  const { values } = system.matrix;
  for (let i = 0; i < 3; i++) {
    const row = dofs.ofCell[3 * cell + i];
    const rowStart = pattern.rowStart[row];
    const first = 9 * cell + 3 * i;
    values[rowStart + cellOffsets[first]] += matrix[3 * i];
    values[rowStart + cellOffsets[first + 1]] += matrix[3 * i + 1];
    values[rowStart + cellOffsets[first + 2]] += matrix[3 * i + 2];
    system.load[row] += load[i];
    matrix[3 * i] = matrix[3 * i + 1] = matrix[3 * i + 2] = load[i] = 0;
  }
}
