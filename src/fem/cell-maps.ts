import { dot } from "../core/vectors.ts";
import type { CellValues, PointVectors } from "./cell-values.ts";
import { simplexGradients } from "./jacobian.ts";

/** From a cell's nodes, finds its `weight`, `gradient` and `laplacian`, and its points' offsets. */
export type CellMap = (cell: CellValues, pointOffset: PointVectors) => void;

/** Any element in one or two dimensions. */
export const mapIsoparametric: CellMap = (cell, pointOffset) => {
  for (let q = 0; q <= cell.center; q++) mapPoint(cell, pointOffset, q);
};

/** x(ξ) = Σ xᵢ Nᵢ(ξ), its Jacobian J, and ∇N = J⁻ᵀ ∇_ξ N. */
function mapPoint(cell: CellValues, pointOffset: PointVectors, q: number): void {
  const { nodeCount, reference } = cell;
  const nodeX = cell.nodeOffset[0];
  const nodeY = cell.nodeOffset[1];
  const value = cell.value[q];
  const dXi = reference.dXi[q];
  const dEta = reference.dEta[q];
  let pointX = 0;
  let pointY = 0;
  let xXi = 0;
  let xEta = 0;
  let yXi = 0;
  let yEta = cell.space.mesh.dimension === 1 ? 1 : 0;
  for (let i = 1; i < nodeCount; i++) {
    const x = nodeX[i];
    const y = nodeY[i];
    pointX += x * value[i];
    pointY += y * value[i];
    xXi += x * dXi[i];
    xEta += x * dEta[i];
    yXi += y * dXi[i];
    yEta += y * dEta[i];
  }
  const determinant = xXi * yEta - xEta * yXi;
  pointOffset[0][q] = pointX;
  pointOffset[1][q] = pointY;
  cell.weight[q] = reference.weight[q] * determinant;

  const inverse = 1 / determinant;
  const xiX = yEta * inverse;
  const xiY = -xEta * inverse;
  const etaX = -yXi * inverse;
  const etaY = xXi * inverse;
  const dx = cell.gradient[q][0];
  const dy = cell.gradient[q][1];
  for (let i = 0; i < nodeCount; i++) {
    dx[i] = dXi[i] * xiX + dEta[i] * etaX;
    dy[i] = dXi[i] * xiY + dEta[i] * etaY;
  }
  if (cell.space.degree !== 2) return;

  // ΔN = I:∇²N
  const gXiXi = xiX * xiX + xiY * xiY;
  const gXiEta = xiX * etaX + xiY * etaY;
  const gEtaEta = etaX ** 2 + etaY ** 2;
  contractWithMetric(cell, q, gXiXi, gXiEta, gEtaEta, cell.laplacian[q]);
}

/** K:∇²N = G:∇²_ξ N − ∇N·(G:∇²_ξ x), given the metric G = J⁻¹KJ⁻ᵀ. */
function contractWithMetric(
  cell: CellValues,
  q: number,
  gXiXi: number,
  gXiEta: number,
  gEtaEta: number,
  result: Float64Array,
): void {
  const { nodeCount, nodeOffset, reference } = cell;
  const dx = cell.gradient[q][0];
  const dy = cell.gradient[q][1];
  let bendX = 0;
  let bendY = 0;
  for (let i = 0; i < nodeCount; i++) {
    const { dXiXi, dXiEta, dEtaEta } = reference.shapes[q][i];
    result[i] = gXiXi * dXiXi + 2 * gXiEta * dXiEta + gEtaEta * dEtaEta;
    bendX += nodeOffset[0][i] * result[i];
    bendY += nodeOffset[1][i] * result[i];
  }
  for (let i = 0; i < nodeCount; i++) result[i] -= dx[i] * bendX + dy[i] * bendY;
}

/** result = K:∇²N at the point q of a plane cell, for the symmetric tensor K. */
export function contractHessian(
  cell: CellValues,
  q: number,
  xx: number,
  xy: number,
  yy: number,
  result: Float64Array,
): void {
  const { nodeOffset, reference } = cell;
  const xXi = dot(nodeOffset[0], reference.dXi[q]);
  const xEta = dot(nodeOffset[0], reference.dEta[q]);
  const yXi = dot(nodeOffset[1], reference.dXi[q]);
  const yEta = dot(nodeOffset[1], reference.dEta[q]);
  const scale = 1 / (xXi * yEta - xEta * yXi) ** 2;
  const gXiXi = scale * (xx * yEta * yEta - 2 * xy * yEta * xEta + yy * xEta * xEta);
  const gXiEta = scale * (xy * (yEta * xXi + xEta * yXi) - xx * yEta * yXi - yy * xEta * xXi);
  const gEtaEta = scale * (xx * yXi * yXi - 2 * xy * yXi * xXi + yy * xXi * xXi);
  contractWithMetric(cell, q, gXiXi, gXiEta, gEtaEta, result);
}

const cornerGradients = new Float64Array(4 * 3);

export const mapLinearTetrahedron: CellMap = (cell, pointOffset) => {
  const { nodeOffset: edge, value, weight } = cell;
  const determinant = simplexGradients(cell.space.mesh, cell.index, cornerGradients, 0);
  for (let axis = 0; axis < 3; axis++) {
    for (let i = 0; i < 4; i++) cell.gradient[0][axis][i] = cornerGradients[3 * i + axis];
    for (let q = 0; q < weight.length; q++) pointOffset[axis][q] = dot(edge[axis], value[q]);
  }
  for (let q = 0; q < weight.length; q++) {
    weight[q] = cell.reference.weight[q] * Math.abs(determinant);
  }
};
