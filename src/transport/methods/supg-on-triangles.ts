import { CELLS_PER_STEP, type Integral } from "../../fem/assemble.ts";
import { flushThree } from "../../fem/linear-triangle.ts";
import { LocalSystem } from "../../fem/local-system.ts";
import { loadFromTable } from "../../fem/point-table.ts";
import { inChunks } from "../../linalg/sparse.ts";
import type { TransportCell } from "../transport-cell.ts";
import type { AlphaChoice } from "./method.ts";
import { upwinding } from "./upwinding.ts";

/**
 * The fast path of the commonest solve: Galerkin's terms and SUPG's in one pass over plane linear
 * triangles. It is undefined where it does not apply.
 */
export function supgOnTriangles(cell: TransportCell, alpha: AlphaChoice): Integral | undefined {
  const { space, knownLengths } = cell;
  const isLinearTriangle = space.mesh.cellShape === "triangle" && space.degree === 1;
  const isPlain = !cell.report && !cell.anisotropy && !space.mesh.isAxisymmetric;
  if (!isLinearTriangle || !isPlain || !knownLengths) return undefined;
  return (system, map) => {
    const local = new LocalSystem(3);
    const addCells = (first: number, end: number): void => {
      for (let index = first; index < end; index++) {
        integrate(cell, index, knownLengths[index], alpha, local);
        const pointLoad = cell.tables.pointLoads?.get(index);
        if (pointLoad) local.addLoad(1, pointLoad);
        flushThree(system, map, index, local);
      }
    };
    return inChunks(space.mesh.cellCount, addCells, "assemble", CELLS_PER_STEP);
  };
}

/** ∫ k ∇v·∇u + (v + τ w·∇v)(w·∇u + s u − f). The cell lends its arrays, and is not moved. */
function integrate(
  cell: TransportCell,
  index: number,
  length: number,
  alpha: AlphaChoice,
  { matrix, load }: LocalSystem,
): void {
  const { tables, diffusivity, absorption, source, center } = cell;
  const windX = cell.wind[0];
  const windY = cell.wind[1];
  loadFromTable(tables.diffusivity, index, diffusivity);
  loadFromTable(tables.wind[0], index, windX);
  loadFromTable(tables.wind[1], index, windY);
  loadFromTable(tables.absorption, index, absorption);
  loadFromTable(tables.source, index, source);

  const speed = Math.sqrt(windX[center] * windX[center] + windY[center] * windY[center]);
  const peclet = (speed * length) / (2 * diffusivity[center]);
  const tau = speed === 0 ? 0 : (upwinding(alpha, peclet) * length) / (2 * speed);

  // With the sides a and b from the first corner, each ∇N is the opposite side, turned, over a × b.
  const { cellNodes, coordinates } = cell.space;
  const x = coordinates[0];
  const y = coordinates[1];
  const origin = cellNodes[3 * index];
  const ax = x[cellNodes[3 * index + 1]] - x[origin];
  const ay = y[cellNodes[3 * index + 1]] - y[origin];
  const bx = x[cellNodes[3 * index + 2]] - x[origin];
  const by = y[cellNodes[3 * index + 2]] - y[origin];
  const determinant = ax * by - bx * ay;
  const inverse = 1 / determinant;
  const dx1 = by * inverse, dy1 = -bx * inverse; // prettier-ignore
  const dx2 = -ay * inverse, dy2 = ax * inverse; // prettier-ignore
  const dx0 = -dx2 - dx1, dy0 = -dy1 - dy2; // prettier-ignore

  const { xi, eta, weight: referenceWeight } = cell.reference;
  let a00 = 0, a01 = 0, a02 = 0, b0 = 0; // prettier-ignore
  let a10 = 0, a11 = 0, a12 = 0, b1 = 0; // prettier-ignore
  let a20 = 0, a21 = 0, a22 = 0, b2 = 0; // prettier-ignore
  let conduction = 0;
  for (let q = 0; q < center; q++) {
    const weight = referenceWeight[q] * determinant;
    const n1 = xi[q], n2 = eta[q], n0 = 1 - n1 - n2; // prettier-ignore
    const wx = windX[q], wy = windY[q], s = absorption[q], f = source[q]; // prettier-ignore
    const along0 = wx * dx0 + wy * dy0;
    const along1 = wx * dx1 + wy * dy1;
    const along2 = wx * dx2 + wy * dy2;
    const test0 = weight * (n0 + tau * along0);
    const test1 = weight * (n1 + tau * along1);
    const test2 = weight * (n2 + tau * along2);
    const trial0 = along0 + s * n0;
    const trial1 = along1 + s * n1;
    const trial2 = along2 + s * n2;
    a00 += test0 * trial0;
    a01 += test0 * trial1;
    a02 += test0 * trial2;
    b0 += test0 * f;
    a10 += test1 * trial0;
    a11 += test1 * trial1;
    a12 += test1 * trial2;
    b1 += test1 * f;
    a20 += test2 * trial0;
    a21 += test2 * trial1;
    a22 += test2 * trial2;
    b2 += test2 * f;
    conduction += weight * diffusivity[q];
  }
  const k01 = conduction * (dx0 * dx1 + dy0 * dy1);
  const k02 = conduction * (dx0 * dx2 + dy0 * dy2);
  const k12 = conduction * (dx1 * dx2 + dy1 * dy2);
  matrix[0] = a00 + conduction * (dx0 * dx0 + dy0 * dy0);
  matrix[1] = a01 + k01;
  matrix[2] = a02 + k02;
  matrix[3] = a10 + k01;
  matrix[4] = a11 + conduction * (dx1 * dx1 + dy1 * dy1);
  matrix[5] = a12 + k12;
  matrix[6] = a20 + k02;
  matrix[7] = a21 + k12;
  matrix[8] = a22 + conduction * (dx2 * dx2 + dy2 * dy2);
  load[0] = b0;
  load[1] = b1;
  load[2] = b2;
}
