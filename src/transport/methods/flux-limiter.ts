import { entryIndex, type SparseMatrix } from "../../linalg/sparse.ts";

/** Without this slack on ties, rounding would decide which node of an edge is upwind. */
const TIE = 1e-8;

/**
 * Kuzmin's (2007) limiter. Each edge ij gets the diffusion dᵢⱼ = max(0, aᵢⱼ, aⱼᵢ), which makes the
 * Galerkin matrix an M-matrix. The limiter cᵢⱼ then gives back as much of the flux
 * fᵢⱼ = dᵢⱼ (uᵢ − uⱼ) as makes no new extreme at the edge's upwind node.
 */
export class FluxLimiter {
  /** The two nodes of each edge that has any diffusion. */
  readonly first: Int32Array;
  readonly second: Int32Array;
  readonly diffusion: Float64Array;
  /** cᵢⱼ: 0 keeps all the added diffusion, and 1 removes it. */
  readonly correction: Float64Array;

  private readonly galerkin: SparseMatrix;
  private readonly isDirichlet: Uint8Array;
  private readonly isFirstUpwind: Uint8Array;
  private readonly isSecondUpwind: Uint8Array;
  /** For each node, P± sums the fluxes that it controls, and Q± the margin that its neighbors leave. */
  private readonly rising: { p: Float64Array; q: Float64Array };
  private readonly falling: { p: Float64Array; q: Float64Array };

  constructor(galerkin: SparseMatrix, isDirichlet: Uint8Array) {
    const { pattern, values } = galerkin;
    const edges: { i: number; j: number; d: number; aij: number; aji: number }[] = [];
    for (let i = 0; i < pattern.size; i++) {
      for (let entry = pattern.rowStart[i]; entry < pattern.rowStart[i + 1]; entry++) {
        const j = pattern.columns[entry];
        if (j <= i) continue;
        const aij = values[entry];
        const aji = values[entryIndex(pattern, j, i)];
        const d = Math.max(aij, aji);
        if (d > 0) edges.push({ i, j, d, aij, aji });
      }
    }
    this.galerkin = galerkin;
    this.isDirichlet = isDirichlet;
    this.first = Int32Array.from(edges, ({ i }) => i);
    this.second = Int32Array.from(edges, ({ j }) => j);
    this.diffusion = Float64Array.from(edges, ({ d }) => d);
    this.isFirstUpwind = Uint8Array.from(edges, ({ aij, aji, d }) => Number(aij >= aji - TIE * d));
    this.isSecondUpwind = Uint8Array.from(edges, ({ aij, aji, d }) => Number(aji >= aij - TIE * d));
    this.correction = new Float64Array(edges.length);
    this.rising = { p: new Float64Array(pattern.size), q: new Float64Array(pattern.size) };
    this.falling = { p: new Float64Array(pattern.size), q: new Float64Array(pattern.size) };
  }

  /**
   * Limiting at the upwind node alone keeps the bounds only if min(aᵢⱼ, aⱼᵢ) ≤ 0 (Barrenechea, John
   * and Knobloch 2016). Absorption and stretched cells can make both entries positive. From now on
   * such an edge is limited at both of its ends, so no extreme keeps a positive entry in its row.
   */
  limitAtBothEnds(): void {
    const { pattern, values } = this.galerkin;
    this.first.forEach((i, edge) => {
      const j = this.second[edge];
      if (values[entryIndex(pattern, i, j)] > 0) this.isFirstUpwind[edge] = 1;
      if (values[entryIndex(pattern, j, i)] > 0) this.isSecondUpwind[edge] = 1;
    });
  }

  /** The Galerkin matrix with the diffusion (1 − cᵢⱼ) dᵢⱼ. Before any limiting, the low-order matrix. */
  diffusedMatrix(): SparseMatrix {
    const { pattern } = this.galerkin;
    const values = this.galerkin.values.slice();
    this.diffusion.forEach((diffusion, edge) => {
      const i = this.first[edge];
      const j = this.second[edge];
      const kept = (1 - this.correction[edge]) * diffusion;
      values[entryIndex(pattern, i, i)] += kept;
      values[entryIndex(pattern, j, j)] += kept;
      values[entryIndex(pattern, i, j)] -= kept;
      values[entryIndex(pattern, j, i)] -= kept;
    });
    return { pattern, values };
  }

  /** Limits the fluxes of u, and returns the load plus Σⱼ cᵢⱼ fᵢⱼ. */
  correctedLoad(load: Float64Array, u: Float64Array): Float64Array {
    const { first, second, diffusion, correction } = this;
    for (const sums of [this.rising.p, this.rising.q, this.falling.p, this.falling.q]) sums.fill(0);
    for (let edge = 0; edge < diffusion.length; edge++) {
      const flux = diffusion[edge] * (u[first[edge]] - u[second[edge]]);
      this.count(first[edge], flux, this.isFirstUpwind[edge]);
      this.count(second[edge], -flux, this.isSecondUpwind[edge]);
    }
    const corrected = load.slice();
    for (let edge = 0; edge < diffusion.length; edge++) {
      const flux = diffusion[edge] * (u[first[edge]] - u[second[edge]]);
      correction[edge] = Math.min(
        this.isFirstUpwind[edge] ? this.allowedShare(first[edge], flux) : 1,
        this.isSecondUpwind[edge] ? this.allowedShare(second[edge], -flux) : 1,
      );
      corrected[first[edge]] += correction[edge] * flux;
      corrected[second[edge]] -= correction[edge] * flux;
    }
    return corrected;
  }

  /** A flux into a node pushes it up, and shows that a neighbor lies below it. */
  private count(node: number, flux: number, isUpwind: number): void {
    const pushed = flux > 0 ? this.rising : this.falling;
    const opposite = flux > 0 ? this.falling : this.rising;
    if (isUpwind) pushed.p[node] += Math.abs(flux);
    opposite.q[node] += Math.abs(flux);
  }

  /** R± = min(1, Q±/P±) */
  private allowedShare(node: number, flux: number): number {
    const { p, q } = flux > 0 ? this.rising : this.falling;
    return this.isDirichlet[node] || p[node] === 0 ? 1 : Math.min(1, q[node] / p[node]);
  }
}
