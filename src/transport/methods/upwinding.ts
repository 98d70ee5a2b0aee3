import type { CellShape } from "../../mesh/mesh.ts";
import type { TransportCell } from "../transport-cell.ts";
import type { AlphaChoice } from "./method.ts";

/** The Langevin function L(g) = coth g − 1/g. Near 0 the difference cancels, and its series serves. */
export function langevin(g: number): number {
  if (Math.abs(g) >= 0.1) return 1 + 2 / (Math.exp(2 * g) - 1) - 1 / g;
  const g2 = g * g;
  return g * (1 / 3 - g2 * (1 / 45 - g2 * (2 / 945 - g2 * (1 / 4725 - g2 * (2 / 93555)))));
}

/** The upwinding α at the cell Péclet number g. */
export function upwinding(choice: AlphaChoice, g: number): number {
  if (choice === "optimal") return langevin(g);
  return choice === "critical" ? Math.max(0, 1 - 1 / g) : choice;
}

/** C in the inverse estimate ‖Δv‖² ≤ C ‖∇v‖² / h² for quadratic v, h being the cell's least height. */
const INVERSE_ESTIMATE: Readonly<Record<CellShape, number>> = {
  interval: 12,
  triangle: 36,
  quad: 24,
  // There is no quadratic tetrahedron.
  tetrahedron: NaN,
};

/** In a body of revolution Δv has the term (1/r) ∂v/∂r too, which adds at most 1.5 h/r to √C. */
function inverseEstimate(cell: TransportCell): number {
  const { cellShape, isAxisymmetric } = cell.space.mesh;
  if (!isAxisymmetric) return INVERSE_ESTIMATE[cellShape];
  const radial = (1.5 * cell.leastHeight()) / cell.coordinates[0][cell.center];
  return (Math.sqrt(INVERSE_ESTIMATE[cellShape]) + radial) ** 2;
}

/**
 * τ = α ℓ / 2|w|, and 0 without wind. On quadratic elements it is held below h²/2Ck, beyond which
 * the second derivatives could outweigh the diffusion and make SGS unstable.
 */
export function intrinsicTime(cell: TransportCell, choice: AlphaChoice = "optimal"): number {
  if (cell.speed === 0) return 0;
  const tau = (upwinding(choice, cell.peclet) * cell.streamLength) / (2 * cell.speed);
  if (cell.space.degree === 1 || typeof choice === "number") return tau;
  return Math.min(tau, diffusiveLimit(cell, cell.diffusivityAlong(cell.along)));
}

/** SGS subtracts τ (∇·K∇v)², so its limit is set by the tensor's strongest direction. */
export function subgridTime(cell: TransportCell, choice: AlphaChoice): number {
  const tau = intrinsicTime(cell, choice);
  if (!cell.anisotropy || cell.space.degree === 1 || typeof choice === "number") return tau;
  return Math.min(tau, diffusiveLimit(cell, cell.largestDiffusivity()));
}

/** h²/2Ck */
function diffusiveLimit(cell: TransportCell, diffusivity: number): number {
  return cell.leastHeight() ** 2 / (2 * inverseEstimate(cell) * diffusivity);
}

/** Notes τ, and what it amounts to: the upwinding α, the diffusion τ w wᵀ, and h = 2τw. */
export function reportStreamline(cell: TransportCell, tau: number): void {
  const { report, index, speed } = cell;
  if (!report) return;
  const [alongX, alongY] = cell.along;
  const diffusion = tau * speed * speed;
  report.note("tau", index, tau);
  report.note("alpha", index, (2 * tau * speed) / cell.streamLength);
  report.noteDiffusion(
    index,
    diffusion * alongX ** 2,
    diffusion * alongX * alongY,
    diffusion * alongY ** 2,
  );
  report.noteLength(index, 2 * tau * speed * alongX, 2 * tau * speed * alongY);
}
