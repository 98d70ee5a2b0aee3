import { componentAlong } from "../../core/symmetric-tensor.ts";
import { dot } from "../../core/vectors.ts";
import { elementOf } from "../../fem/space.ts";
import type { TransportCell } from "../transport-cell.ts";
import type { ThetaSettings } from "./theta-scheme.ts";

/** The analysis visits only the cells that wind and diffusion cross fastest. */
const CELLS_ANALYZED = 12;
const BISECTIONS = 60;
const RADIAL = Float64Array.of(1, 0);
/** Phase shifts from node to node, in turns of π. The small ones stand for the longest waves. */
const PHASES = [0, 0.002, 0.02, ...Array.from({ length: 16 }, (_, i) => (i + 1) / 16)];

interface Complex {
  readonly re: number;
  readonly im: number;
}

/** What each operator multiplies one Fourier mode by. Convection's factor is i times this. */
interface Symbols {
  readonly mass: number;
  readonly convection: number;
  readonly diffusion: number;
  /** Of (w·∇v)(w·∇u). */
  readonly streamline: number;
}

/** How much faster a boundary node responds with the consistent mass than with the lumped one. */
const CONSISTENT_RESPONSE = 2;

/**
 * The longest stable step for θ < ½. A decay at the rate λ needs (1 − 2θ) λ Δt ≤ 2. Fourier modes
 * do not see the boundary, so a Robin condition's demand is added to theirs.
 */
export function explicitLimit(
  cell: TransportCell,
  robinRate: number,
  settings: ThetaSettings,
): number {
  const decayRate = robinRate * (settings.isLumped ? 1 : CONSISTENT_RESPONSE);
  return 1 / (1 / vonNeumannLimit(cell, settings) + ((1 - 2 * settings.theta) * decayRate) / 2);
}

/**
 * The longest step at which no Fourier mode grows, were the plane tiled with the most demanding
 * cell (von Neumann's analysis). It is exact on a uniform grid with constant coefficients, where
 * in 1D it gives C² ≤ 2(k + τw²)Δt/ℓ² ≤ μ, with μ = 1 lumped and ⅓ consistent.
 */
function vonNeumannLimit(cell: TransportCell, settings: ThetaSettings): number {
  let limit = Infinity;
  for (const { index, rate } of fastestCells(cell, settings)) {
    cell.moveTo(index);
    const modes = waveNumbers(cell).map(([alongXi, alongEta]) =>
      symbolsOf(cell, alongXi, alongEta),
    );
    let stable = 0;
    let unstable = 1000 / rate;
    for (let halving = 0; halving < BISECTIONS; halving++) {
      const step = (stable + unstable) / 2;
      const tau = settings.tau?.(cell, step) ?? 0;
      if (modes.every((mode) => isDamped(cell, mode, step, tau, settings))) stable = step;
      else unstable = step;
    }
    // Where no step is stable, as for undamped convection, only the slack for rounding is left.
    limit = Math.min(limit, stable * rate < 1e-6 ? 0 : stable);
  }
  return limit;
}

/**
 * Beside the axis of revolution the weight 2πx leaves a node little mass, so diffusion moves it faster
 * than Fourier modes tell. With ε = width/radius = 2, an interval's largest eigenvalue is 3/2 of the
 * plane one, or 9/8 if it is lumped.
 */
function axisFactor(cell: TransportCell, { isLumped }: ThetaSettings): number {
  if (!cell.space.mesh.isAxisymmetric) return 1;
  const taper = cell.extent(RADIAL) / cell.coordinates[0][cell.center];
  return 1 + taper ** 2 / (isLumped ? 32 : 8);
}

function fastestCells(
  cell: TransportCell,
  settings: ThetaSettings,
): { index: number; rate: number }[] {
  const fastest: { index: number; rate: number }[] = [];
  for (let index = 0; index < cell.space.mesh.cellCount; index++) {
    cell.moveTo(index);
    const height = cell.leastHeight();
    const diffusive = (2 * cell.largestDiffusivity()) / (height * height);
    const rate =
      cell.speed / height +
      axisFactor(cell, settings) * diffusive +
      Math.max(0, cell.absorption[cell.center]);
    if (rate <= (fastest[CELLS_ANALYZED - 1]?.rate ?? 0)) continue;
    fastest.push({ index, rate });
    fastest.sort((a, b) => b.rate - a.rate).splice(CELLS_ANALYZED);
  }
  return fastest;
}

function waveNumbers(cell: TransportCell): [number, number][] {
  const across =
    cell.space.mesh.dimension === 1 ? [0] : [...PHASES, ...PHASES.map((phase) => -phase)];
  return PHASES.flatMap((xi) =>
    across.map((eta): [number, number] => [Math.PI * xi, Math.PI * eta]),
  );
}

function symbolsOf(cell: TransportCell, alongXi: number, alongEta: number): Symbols {
  const phases = elementOf(cell.space).nodes.map(([xi, eta]) => alongXi * xi + alongEta * eta);
  const cosines = Float64Array.from(phases, Math.cos);
  const sines = Float64Array.from(phases, Math.sin);
  const sum = { mass: 0, convection: 0, diffusion: 0, streamline: 0 };
  const windX = cell.wind[0][cell.center];
  const windY = cell.wind[1][cell.center];
  for (let q = 0; q < cell.pointCount; q++) {
    // The real and imaginary parts of the mode and of its derivatives, at this point.
    const [value, dx, dy] = [cell.value[q], ...cell.gradient[q]].map((shapes) => ({
      re: dot(shapes, cosines),
      im: dot(shapes, sines),
    }));
    const along = { re: windX * dx.re + windY * dy.re, im: windX * dx.im + windY * dy.im };
    const weight = cell.weight[q];
    sum.mass += weight * (value.re ** 2 + value.im ** 2);
    sum.convection += weight * (value.re * along.im - value.im * along.re);
    sum.diffusion += dissipation(cell, weight, dx, dy);
    sum.streamline += weight * (along.re ** 2 + along.im ** 2);
  }
  return sum;
}

/** A point's share of ∫ k|∇u|², or of ∫ ∇ū·K∇u, for a mode with these derivatives. */
function dissipation(cell: TransportCell, weight: number, dx: Complex, dy: Complex): number {
  const { anisotropy, center } = cell;
  const k = cell.diffusivity[center];
  if (!anisotropy) return weight * k * (dx.re ** 2 + dx.im ** 2 + dy.re ** 2 + dy.im ** 2);
  const [xy, yy] = [anisotropy.xy[center], anisotropy.yy[center]];
  return (
    weight * (componentAlong(k, xy, yy, dx.re, dy.re) + componentAlong(k, xy, yy, dx.im, dy.im))
  );
}

/** With the symbols A and M, the θ-scheme damps a mode if (1 − 2θ) Δt |A|² ≤ 2 Re(A M̄). */
function isDamped(
  cell: TransportCell,
  mode: Symbols,
  step: number,
  tau: number,
  settings: ThetaSettings,
): boolean {
  const s = Math.max(0, cell.absorption[cell.center]);
  const operatorRe =
    axisFactor(cell, settings) * mode.diffusion + tau * mode.streamline + s * mode.mass;
  const operatorIm = (1 - tau * s) * mode.convection;
  const massRe = settings.isLumped ? cell.volume : mode.mass;
  const massIm = settings.weightsRate ? -tau * mode.convection : 0;
  const growth = (1 - 2 * settings.theta) * step * (operatorRe ** 2 + operatorIm ** 2);
  const damping = 2 * (operatorRe * massRe + operatorIm * massIm);
  // The slack lets rounding pass where both sides vanish, as for the constant mode.
  return growth <= damping + (1e-18 * cell.volume ** 2) / step;
}
