import { addScaled } from "../core/vectors.ts";
import type { ShapeTable } from "../fem/cell-values.ts";
import type { TransportCell } from "./transport-cell.ts";

const RADIAL = Float64Array.of(1, 0);

/**
 * In a body of revolution ∇·(k∇u) has the further term (k/r) ∂u/∂r, which does not vanish on linear
 * elements. With a tensor it is (kxx ∂u/∂r + kxy ∂u/∂y)/r. This writes it for each shape function.
 */
export function findRadialDiffusion(cell: TransportCell, result: ShapeTable): void {
  const radius = cell.coordinates[0];
  const share = cell.space.degree === 1 ? stableShare(cell) : 1;
  for (let q = 0; q < cell.pointCount; q++) {
    const factor = (share * cell.diffusivity[q]) / radius[q];
    const slope = cell.gradient[q][0];
    for (let i = 0; i < cell.nodeCount; i++) result[q][i] = factor * slope[i];
    if (!cell.anisotropy) continue;
    addScaled(result[q], (share * cell.anisotropy.xy[q]) / radius[q], cell.gradient[q][1]);
  }
}

/**
 * Linear elements drop ∂²u/∂r², which this term balances where radial diffusion rules. Alone in a
 * residual it acts like a wind k/r, and is stable only if √(τk), the distance that diffusion covers
 * in the time τ ≤ min(ℓ/2|w|, ℓ²/12k), is short beside the cell's width or beside r. That fails only
 * on long, thin cells near the axis, where the term therefore fades out with its partner.
 * Quadratic elements keep both, and limit τ instead. With a tensor, τ has its own k along the wind.
 */
function stableShare(cell: TransportCell): number {
  const { center, speed, streamLength } = cell;
  const k = cell.diffusivity[center];
  const anisotropy = k > 0 ? k / cell.diffusivityAlong(cell.along) : 1;
  const convective = speed > 0 ? (k * streamLength) / (2 * speed) : Infinity;
  const spread = Math.sqrt(Math.min(convective, (anisotropy * streamLength ** 2) / 12));
  const room = Math.max(cell.extent(RADIAL) / 2, cell.coordinates[0][center] / 3);
  return room >= spread ? 1 : (room / spread) ** 4;
}
