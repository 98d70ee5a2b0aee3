import type { ShapeTable } from "../fem/cell-values.ts";
import type { TransportCell } from "./transport-cell.ts";

/**
 * In a body of revolution ∇·(k∇u) has the further term (k/r) ∂u/∂r, which does not vanish on linear
 * elements. This writes it for each shape function.
 */
export function findRadialDiffusion(cell: TransportCell, result: ShapeTable): void {
  const radius = cell.coordinates[0];
  const share = cell.space.degree === 1 ? stableShare(cell) : 1;
  for (let q = 0; q < cell.pointCount; q++) {
    const factor = (share * cell.diffusivity[q]) / radius[q];
    const slope = cell.gradient[q][0];
    for (let i = 0; i < cell.nodeCount; i++) result[q][i] = factor * slope[i];
  }
}

/**
 * In a residual the term acts like a wind k/r toward the axis, and τ (k/r)² must stay below the
 * diffusion that bounds it. With the optimal τ ≤ min(ℓ/2|w|, ℓ²/12k), that holds where r² ≥ τk/2:
 * on all but long, thin cells at the axis. There the term is scaled down to that limit, which costs
 * no order, since it is as large as the ∂²u/∂r² that linear elements drop. Quadratic elements keep
 * all of it, and limit τ instead.
 */
function stableShare({ coordinates, center, diffusivity, speed, streamLength }: TransportCell) {
  const convective = speed > 0 ? (diffusivity[center] * streamLength) / (2 * speed) : Infinity;
  const reach = Math.sqrt(Math.min(convective, streamLength ** 2 / 12) / 2);
  return Math.min(1, coordinates[0][center] / reach);
}
