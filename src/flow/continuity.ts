import type { Simplices } from "../fem/simplices.ts";
import { AXES } from "../mesh/simplex-mesh.ts";
import { meanInCell } from "./cell-mean.ts";

/** Adds G p = ∫ p ∇·w to the nodal forces. */
export function addPressureForces(
  { mesh, corners, volume, gradients }: Simplices,
  pressure: Float64Array,
  forces: Float64Array,
): void {
  const { cellNodes, cellCount } = mesh;
  const perCorner = 1 / corners;
  for (let cell = 0; cell < cellCount; cell++) {
    const first = cell * corners;
    let sum = 0;
    for (let slot = first; slot < first + corners; slot++) sum += pressure[cellNodes[slot]];
    const integral = perCorner * sum * volume[cell];
    for (let slot = first; slot < first + corners; slot++) {
      const node = AXES * cellNodes[slot];
      forces[node] += integral * gradients[AXES * slot];
      forces[node + 1] += integral * gradients[AXES * slot + 1];
      forces[node + 2] += integral * gradients[AXES * slot + 2];
    }
  }
}

/** Subtracts Gᵀu = ∫ q ∇·u from the nodal values of `residual`. */
export function subtractDivergence(
  { mesh, corners, volume, gradients }: Simplices,
  velocity: Float64Array,
  residual: Float64Array,
): void {
  const { cellNodes, cellCount } = mesh;
  const perCorner = 1 / corners;
  for (let cell = 0; cell < cellCount; cell++) {
    const first = cell * corners;
    let divergence = 0;
    for (let slot = first; slot < first + corners; slot++) {
      const node = AXES * cellNodes[slot];
      divergence +=
        velocity[node] * gradients[AXES * slot] +
        velocity[node + 1] * gradients[AXES * slot + 1] +
        velocity[node + 2] * gradients[AXES * slot + 2];
    }
    const share = perCorner * volume[cell] * divergence;
    for (let slot = first; slot < first + corners; slot++) residual[cellNodes[slot]] -= share;
  }
}

/**
 * L̂p + Qπ = ∫ τ ∇q·(∇p + π). The projection π is the linear field nearest to −∇p, so the term
 * vanishes on a smooth pressure and resists a checkerboard.
 */
export class PressureStabilization {
  /** The intrinsic time of each cell, over the density. */
  readonly tau: Float64Array;
  /** π at each node. */
  readonly projection: Float64Array;
  private readonly cellGradient: Float64Array;
  private readonly nodeWeight: Float64Array;
  private readonly simplices: Simplices;

  constructor(simplices: Simplices) {
    const { cellCount, nodeCount } = simplices.mesh;
    this.simplices = simplices;
    this.tau = new Float64Array(cellCount);
    this.projection = new Float64Array(AXES * nodeCount);
    this.cellGradient = new Float64Array(AXES * cellCount);
    this.nodeWeight = new Float64Array(nodeCount);
  }

  /** Finds ∇p in each cell, and π = −M̂⁻¹Qᵀp: at each node, the mean of −∇p weighted by τV. */
  project(pressure: Float64Array): void {
    const { mesh, corners, volume, gradients } = this.simplices;
    const { cellNodes, cellCount, nodeCount } = mesh;
    const { tau, projection, cellGradient, nodeWeight } = this;
    projection.fill(0);
    nodeWeight.fill(0);
    for (let cell = 0; cell < cellCount; cell++) {
      const first = cell * corners;
      let dx = 0;
      let dy = 0;
      let dz = 0;
      for (let slot = first; slot < first + corners; slot++) {
        const p = pressure[cellNodes[slot]];
        dx += p * gradients[AXES * slot];
        dy += p * gradients[AXES * slot + 1];
        dz += p * gradients[AXES * slot + 2];
      }
      cellGradient[AXES * cell] = dx;
      cellGradient[AXES * cell + 1] = dy;
      cellGradient[AXES * cell + 2] = dz;
      const weight = tau[cell] * volume[cell];
      for (let slot = first; slot < first + corners; slot++) {
        const node = cellNodes[slot];
        nodeWeight[node] += weight;
        projection[AXES * node] += weight * dx;
        projection[AXES * node + 1] += weight * dy;
        projection[AXES * node + 2] += weight * dz;
      }
    }
    for (let node = 0; node < nodeCount; node++) {
      const scale = nodeWeight[node] > 0 ? -1 / nodeWeight[node] : 0;
      for (let i = AXES * node; i < AXES * (node + 1); i++) projection[i] *= scale;
    }
  }

  /** One component of ∇p + π at a cell's centroid, after `project`. */
  unresolvedGradient(cell: number, axis: number): number {
    const projected = meanInCell(this.simplices, this.projection, cell, axis);
    return this.cellGradient[AXES * cell + axis] + projected;
  }

  /** Subtracts the term from `residual`, for the pressure that was last projected. */
  subtractFrom(residual: Float64Array, projection = this.projection): void {
    const { mesh, corners, volume, gradients } = this.simplices;
    const { cellNodes, cellCount } = mesh;
    const { tau, cellGradient } = this;
    const perCorner = 1 / corners;
    for (let cell = 0; cell < cellCount; cell++) {
      const first = cell * corners;
      let restX = cellGradient[AXES * cell];
      let restY = cellGradient[AXES * cell + 1];
      let restZ = cellGradient[AXES * cell + 2];
      for (let slot = first; slot < first + corners; slot++) {
        const node = AXES * cellNodes[slot];
        restX += perCorner * projection[node];
        restY += perCorner * projection[node + 1];
        restZ += perCorner * projection[node + 2];
      }
      const weight = tau[cell] * volume[cell];
      for (let slot = first; slot < first + corners; slot++) {
        const g = AXES * slot;
        residual[cellNodes[slot]] -=
          weight * (restX * gradients[g] + restY * gradients[g + 1] + restZ * gradients[g + 2]);
      }
    }
  }
}
