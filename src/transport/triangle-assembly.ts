import { progress, type Steps } from "../core/steps.ts";
import { assemble, CELLS_PER_STEP, type LinearSystem } from "../fem/assemble.ts";
import type { Layout } from "../fem/layout.ts";
import { zeroMatrix } from "../linalg/sparse.ts";
import type { TransportTerm } from "./discretization.ts";
import { galerkinForm, type IntrinsicTime, isStreamlineTerm } from "./methods/terms.ts";
import { reportStreamline } from "./methods/upwinding.ts";
import type { TransportCell } from "./transport-cell.ts";

/** Galerkin's form plus the added terms, by the closed form where that applies. */
export function assembleWithGalerkin(
  layout: Layout,
  cell: TransportCell,
  added: readonly TransportTerm[],
): Steps<LinearSystem> {
  if (cell.hasConstantGradients && added.length <= 1 && added.every(isStreamlineTerm)) {
    return assembleOnTriangles(layout, cell, added.at(0)?.tauOf);
  }
  return assemble(layout, cell, [galerkinForm, ...added]);
}

/**
 * The sum of `galerkinForm` and `streamlineResidual` on linear triangles:
 * ∫ k ∇v·∇u + (v + τ w·∇v)(w·∇u + s u − f). The gradients are constant and there are only nine
 * entries, so all of it stays in registers, and it takes half the time of the two terms.
 */
function* assembleOnTriangles(
  layout: Layout,
  cell: TransportCell,
  tauOf?: IntrinsicTime,
): Steps<LinearSystem> {
  const system = { matrix: zeroMatrix(layout.pattern), load: new Float64Array(layout.dofs.count) };
  const { cellCount } = cell.space.mesh;
  for (let first = 0; first < cellCount; first += CELLS_PER_STEP) {
    yield progress("assemble", first / cellCount);
    addTriangles(system, layout, cell, tauOf, first, Math.min(cellCount, first + CELLS_PER_STEP));
  }
  return system;
}

function addTriangles(
  system: LinearSystem,
  layout: Layout,
  cell: TransportCell,
  tauOf: IntrinsicTime | undefined,
  first: number,
  end: number,
): void {
  // A number that is passed to a function on its own may be allocated at every call.
  const upwind = { tau: 0 };
  for (let index = first; index < end; index++) {
    cell.loadCoefficients(index);
    if (tauOf) upwind.tau = tauOf(cell);
    addTriangle(system, layout, cell, upwind);
    if (tauOf && cell.report) reportStreamline(cell, upwind.tau);
  }
}

function addTriangle(
  system: LinearSystem,
  layout: Layout,
  cell: TransportCell,
  { tau }: { tau: number },
): void {
  const { index, pointCount, nodeOffsetX, nodeOffsetY, reference } = cell;
  const { diffusivity, windX, windY, absorption, source } = cell;
  // Each ∇N is the opposite side, turned, over twice the area.
  const determinant = nodeOffsetX[1] * nodeOffsetY[2] - nodeOffsetX[2] * nodeOffsetY[1];
  const inverse = 1 / determinant;
  const dx1 = nodeOffsetY[2] * inverse;
  const dy1 = -nodeOffsetX[2] * inverse;
  const dx2 = -nodeOffsetY[1] * inverse;
  const dy2 = nodeOffsetX[1] * inverse;
  const dx0 = -dx1 - dx2;
  const dy0 = -dy1 - dy2;

  // ∫ k ∇v·∇u
  let k = 0;
  for (let q = 0; q < pointCount; q++) k += reference.weight[q] * determinant * diffusivity[q];
  let a00 = k * (dx0 * dx0 + dy0 * dy0);
  let a01 = k * (dx0 * dx1 + dy0 * dy1);
  let a02 = k * (dx0 * dx2 + dy0 * dy2);
  let a11 = k * (dx1 * dx1 + dy1 * dy1);
  let a12 = k * (dx1 * dx2 + dy1 * dy2);
  let a22 = k * (dx2 * dx2 + dy2 * dy2);
  let a10 = a01;
  let a20 = a02;
  let a21 = a12;

  // ∫ test · (trial − f), with test = N + τ w·∇N and trial = w·∇N + s N
  let load0 = 0;
  let load1 = 0;
  let load2 = 0;
  for (let q = 0; q < pointCount; q++) {
    const weight = reference.weight[q] * determinant;
    const value1 = reference.xi[q];
    const value2 = reference.eta[q];
    const value0 = 1 - value1 - value2;
    const along0 = windX[q] * dx0 + windY[q] * dy0;
    const along1 = windX[q] * dx1 + windY[q] * dy1;
    const along2 = windX[q] * dx2 + windY[q] * dy2;
    const test0 = weight * (value0 + tau * along0);
    const test1 = weight * (value1 + tau * along1);
    const test2 = weight * (value2 + tau * along2);
    const trial0 = along0 + absorption[q] * value0;
    const trial1 = along1 + absorption[q] * value1;
    const trial2 = along2 + absorption[q] * value2;
    a00 += test0 * trial0;
    a01 += test0 * trial1;
    a02 += test0 * trial2;
    a10 += test1 * trial0;
    a11 += test1 * trial1;
    a12 += test1 * trial2;
    a20 += test2 * trial0;
    a21 += test2 * trial1;
    a22 += test2 * trial2;
    load0 += test0 * source[q];
    load1 += test1 * source[q];
    load2 += test2 * source[q];
  }

  addRow(system, layout, 3 * index, a00, a01, a02, load0);
  addRow(system, layout, 3 * index + 1, a10, a11, a12, load1);
  addRow(system, layout, 3 * index + 2, a20, a21, a22, load2);
}

/** `corner` counts the corners of all the triangles. */
function addRow(
  system: LinearSystem,
  { dofs, pattern, cellOffsets }: Layout,
  corner: number,
  entry0: number,
  entry1: number,
  entry2: number,
  load: number,
): void {
  const { values } = system.matrix;
  const row = dofs.ofCell[corner];
  const rowStart = pattern.rowStart[row];
  values[rowStart + cellOffsets[3 * corner]] += entry0;
  values[rowStart + cellOffsets[3 * corner + 1]] += entry1;
  values[rowStart + cellOffsets[3 * corner + 2]] += entry2;
  system.load[row] += load;
}
