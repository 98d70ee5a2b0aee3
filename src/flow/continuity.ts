import { AXES as IMPORTED_AXES } from "../fem/nodal-vectors.ts";
import type { Simplices } from "../fem/simplices.ts";

// The test functions are w for the velocity and q for the pressure. A `slot` is one corner of one cell.

/** Engines fold a module's own constant into the loops, but load an imported one each time. */
const AXES = IMPORTED_AXES;
const X = 0;
const Y = 1;
const Z = 2;

/** Adds G p = ∫ p ∇·w to the nodal forces. At the corner a it is V p̄ ∇Nₐ, with the mean p̄. */
export function addPressureForces(
  { mesh, corners, volume, gradients }: Simplices,
  pressure: Float64Array,
  forces: Float64Array,
): void {
  const { cellVertices, cellCount } = mesh;
  const hasZ = mesh.dimension === 3;
  const perCorner = 1 / corners;
  for (let cell = 0; cell < cellCount; cell++) {
    const first = cell * corners;
    let sum = 0;
    for (let slot = first; slot < first + corners; slot++) sum += pressure[cellVertices[slot]];
    const integral = perCorner * sum * volume[cell];
    for (let slot = first; slot < first + corners; slot++) {
      const at = AXES * cellVertices[slot];
      forces[at + X] += integral * gradients[AXES * slot + X];
      forces[at + Y] += integral * gradients[AXES * slot + Y];
      if (hasZ) forces[at + Z] += integral * gradients[AXES * slot + Z];
    }
  }
}

/** Subtracts Gᵀu = ∫ q ∇·u from `residual`. At each corner it is V Σ uₐ·∇Nₐ/(d + 1). */
export function subtractDivergence(
  { mesh, corners, volume, gradients }: Simplices,
  velocity: Float64Array,
  residual: Float64Array,
): void {
  const { cellVertices, cellCount } = mesh;
  const hasZ = mesh.dimension === 3;
  const perCorner = 1 / corners;
  for (let cell = 0; cell < cellCount; cell++) {
    const first = cell * corners;
    let divergence = 0;
    for (let slot = first; slot < first + corners; slot++) {
      const at = AXES * cellVertices[slot];
      divergence +=
        velocity[at + X] * gradients[AXES * slot + X] +
        velocity[at + Y] * gradients[AXES * slot + Y];
      if (hasZ) divergence += velocity[at + Z] * gradients[AXES * slot + Z];
    }
    const share = perCorner * volume[cell] * divergence;
    for (let slot = first; slot < first + corners; slot++) residual[cellVertices[slot]] -= share;
  }
}

/** Subtracts ∫ ∇q·f over one cell, for a constant flux f = scale (x, y, z). */
export function subtractFlux(
  { mesh, corners, volume, gradients }: Simplices,
  residual: Float64Array,
  cell: number,
  scale: number,
  x: number,
  y: number,
  z: number,
): void {
  const { cellVertices } = mesh;
  const weight = scale * volume[cell];
  for (let slot = cell * corners; slot < (cell + 1) * corners; slot++) {
    const at = AXES * slot;
    residual[cellVertices[slot]] -=
      weight * (x * gradients[at + X] + y * gradients[at + Y] + z * gradients[at + Z]);
  }
}

/**
 * L̂p + Qπ = ∫ τ ∇q·(∇p + π). The projection π is the linear field nearest to −∇p, so the term
 * vanishes on a smooth pressure and resists a checkerboard.
 */
export class PressureStabilization {
  /** The intrinsic time of each cell, over the density. */
  readonly tau: Float64Array;
  /** ∇p in each cell and π at each node, for the pressure that it was last given. */
  readonly pressureGradient: Float64Array;
  readonly projection: Float64Array;
  private readonly nodeWeight: Float64Array;
  private readonly simplices: Simplices;

  constructor(simplices: Simplices) {
    const { cellCount, vertexCount } = simplices.mesh;
    this.simplices = simplices;
    this.tau = new Float64Array(cellCount);
    this.pressureGradient = new Float64Array(AXES * cellCount);
    this.projection = new Float64Array(AXES * vertexCount);
    this.nodeWeight = new Float64Array(vertexCount);
  }

  /** Subtracts the term from `residual`. Another nodal field may stand in for the pressure's own π. */
  subtractFrom(residual: Float64Array, pressure: Float64Array, projection = this.projection): void {
    this.project(pressure);
    const { mesh, corners } = this.simplices;
    const { cellVertices, cellCount } = mesh;
    const { tau, pressureGradient } = this;
    const hasZ = mesh.dimension === 3;
    const perCorner = 1 / corners;
    for (let cell = 0; cell < cellCount; cell++) {
      const first = cell * corners;
      // The rest ∇p + π, at the centroid.
      let restX = pressureGradient[AXES * cell + X];
      let restY = pressureGradient[AXES * cell + Y];
      let restZ = pressureGradient[AXES * cell + Z];
      for (let slot = first; slot < first + corners; slot++) {
        const at = AXES * cellVertices[slot];
        restX += perCorner * projection[at + X];
        restY += perCorner * projection[at + Y];
        if (hasZ) restZ += perCorner * projection[at + Z];
      }
      subtractFlux(this.simplices, residual, cell, tau[cell], restX, restY, restZ);
    }
  }

  /** Finds ∇p, and π = −M̂⁻¹Qᵀp: at each node, the mean of −∇p weighted by τV. */
  private project(pressure: Float64Array): void {
    const { mesh, corners, volume } = this.simplices;
    const { cellVertices, cellCount, vertexCount } = mesh;
    const { tau, projection, pressureGradient, nodeWeight } = this;
    const hasZ = mesh.dimension === 3;
    this.simplices.differentiate(pressure, pressureGradient);
    projection.fill(0);
    nodeWeight.fill(0);
    for (let cell = 0; cell < cellCount; cell++) {
      const first = cell * corners;
      const dx = pressureGradient[AXES * cell + X];
      const dy = pressureGradient[AXES * cell + Y];
      const dz = pressureGradient[AXES * cell + Z];
      const weight = tau[cell] * volume[cell];
      for (let slot = first; slot < first + corners; slot++) {
        const node = cellVertices[slot];
        nodeWeight[node] += weight;
        projection[AXES * node + X] += weight * dx;
        projection[AXES * node + Y] += weight * dy;
        if (hasZ) projection[AXES * node + Z] += weight * dz;
      }
    }
    for (let node = 0; node < vertexCount; node++) {
      const scale = nodeWeight[node] > 0 ? -1 / nodeWeight[node] : 0;
      for (let i = AXES * node; i < AXES * (node + 1); i++) projection[i] *= scale;
    }
  }
}
