import type { Simplices } from "../fem/simplices.ts";
import { AXES } from "../mesh/simplex-mesh.ts";
import { meanInCell } from "./cell-mean.ts";

export interface Material {
  readonly density: number;
  readonly viscosity: number;
  /** C in the eddy viscosity ρ C ℓ² √(2 ε:ε). */
  readonly smagorinsky: number;
}

/**
 * The viscous and convective terms of the momentum equation, on triangles or tetrahedra. Each
 * method subtracts its term from the nodal forces. v is the velocity relative to the mesh.
 * What z adds is left out in the plane, where it is zero.
 */
export class Momentum {
  /** ∇u in each cell: ∂uₓ/∂x, ∂uₓ/∂y, ∂uₓ/∂z, ∂u_y/∂x, … */
  readonly velocityGradient: Float64Array;
  /** μ in each cell, with the eddy viscosity. */
  readonly viscosity: Float64Array;
  /** |v| at each cell's centroid. It is zero until `convect` is called. */
  readonly speed: Float64Array;
  private readonly meanCarrier: Float64Array;
  /** A u, and then the projection c = −M⁻¹ A u. */
  private readonly projection: Float64Array;
  private readonly simplices: Simplices;
  private readonly material: Material;

  constructor(simplices: Simplices, material: Material) {
    const { cellCount, nodeCount } = simplices.mesh;
    this.simplices = simplices;
    this.material = material;
    this.velocityGradient = new Float64Array(AXES * AXES * cellCount);
    this.viscosity = new Float64Array(cellCount).fill(material.viscosity);
    this.speed = new Float64Array(cellCount);
    this.meanCarrier = new Float64Array(AXES * cellCount);
    this.projection = new Float64Array(AXES * nodeCount);
  }

  /** K u = ∫ 2μ ε(w):ε(u). It also finds ∇u, which the other terms read. */
  diffuse(velocity: Float64Array, forces: Float64Array): void {
    const { mesh, corners, gradients, volume, size } = this.simplices;
    const { cellNodes, cellCount } = mesh;
    const hasZ = mesh.dimension === 3;
    const { density, viscosity, smagorinsky } = this.material;
    const { velocityGradient } = this;
    for (let cell = 0; cell < cellCount; cell++) {
      const first = cell * corners;
      // prettier-ignore
      let ux = 0, uy = 0, uz = 0,
          vx = 0, vy = 0, vz = 0,
          wx = 0, wy = 0, wz = 0;
      for (let slot = first; slot < first + corners; slot++) {
        const node = AXES * cellNodes[slot];
        const u = velocity[node];
        const v = velocity[node + 1];
        const dx = gradients[AXES * slot];
        const dy = gradients[AXES * slot + 1];
        ux += u * dx;
        uy += u * dy;
        vx += v * dx;
        vy += v * dy;
        if (!hasZ) continue;
        const w = velocity[node + 2];
        const dz = gradients[AXES * slot + 2];
        uz += u * dz;
        vz += v * dz;
        wx += w * dx;
        wy += w * dy;
        wz += w * dz;
      }
      const at = AXES * AXES * cell;
      velocityGradient[at] = ux;
      velocityGradient[at + 1] = uy;
      velocityGradient[at + 3] = vx;
      velocityGradient[at + 4] = vy;
      if (hasZ) {
        velocityGradient[at + 2] = uz;
        velocityGradient[at + 5] = vz;
        velocityGradient[at + 6] = wx;
        velocityGradient[at + 7] = wy;
        velocityGradient[at + 8] = wz;
      }

      const xy = uy + vx;
      const xz = uz + wx;
      const yz = vz + wy;
      if (smagorinsky > 0) {
        const strain = Math.sqrt(2 * (ux * ux + vy * vy + wz * wz) + xy * xy + xz * xz + yz * yz);
        this.viscosity[cell] = viscosity + density * smagorinsky * size[cell] ** 2 * strain;
      }
      const weight = this.viscosity[cell] * volume[cell];
      for (let slot = first; slot < first + corners; slot++) {
        const node = AXES * cellNodes[slot];
        const dx = weight * gradients[AXES * slot];
        const dy = weight * gradients[AXES * slot + 1];
        const dz = hasZ ? weight * gradients[AXES * slot + 2] : 0;
        forces[node] -= 2 * ux * dx + xy * dy + xz * dz;
        forces[node + 1] -= xy * dx + 2 * vy * dy + yz * dz;
        if (hasZ) forces[node + 2] -= xz * dx + yz * dy + 2 * wz * dz;
      }
    }
  }

  /** A u = ∫ ρ w·(v·∇u). In a cell it is ρ V (Σv + vₐ)·∇u / ((d + 1)(d + 2)) at the corner a. */
  convect(carrier: Float64Array, forces: Float64Array): void {
    const { mesh, corners, volume, nodeVolume } = this.simplices;
    const { cellNodes, cellCount, nodeCount } = mesh;
    const hasZ = mesh.dimension === 3;
    const { velocityGradient: du, projection, meanCarrier, speed } = this;
    const share = this.material.density / (corners * (corners + 1));
    const perCorner = 1 / corners;
    projection.fill(0);
    for (let cell = 0; cell < cellCount; cell++) {
      const first = cell * corners;
      let sumX = 0;
      let sumY = 0;
      let sumZ = 0;
      for (let slot = first; slot < first + corners; slot++) {
        const node = AXES * cellNodes[slot];
        sumX += carrier[node];
        sumY += carrier[node + 1];
        if (hasZ) sumZ += carrier[node + 2];
      }
      meanCarrier[AXES * cell] = perCorner * sumX;
      meanCarrier[AXES * cell + 1] = perCorner * sumY;
      meanCarrier[AXES * cell + 2] = perCorner * sumZ;
      speed[cell] = perCorner * Math.sqrt(sumX * sumX + sumY * sumY + sumZ * sumZ);
      const weight = share * volume[cell];
      const at = AXES * AXES * cell;
      for (let slot = first; slot < first + corners; slot++) {
        const node = AXES * cellNodes[slot];
        const x = weight * (sumX + carrier[node]);
        const y = weight * (sumY + carrier[node + 1]);
        let alongX = du[at] * x + du[at + 1] * y;
        let alongY = du[at + 3] * x + du[at + 4] * y;
        if (hasZ) {
          const z = weight * (sumZ + carrier[node + 2]);
          alongX += du[at + 2] * z;
          alongY += du[at + 5] * z;
          projection[node + 2] += du[at + 6] * x + du[at + 7] * y + du[at + 8] * z;
        }
        projection[node] += alongX;
        projection[node + 1] += alongY;
      }
    }
    for (let node = 0; node < nodeCount; node++) {
      const scale = -1 / nodeVolume[node];
      for (let i = AXES * node; i < AXES * (node + 1); i++) {
        forces[i] -= projection[i];
        projection[i] *= scale;
      }
    }
  }

  /** v·∇N for one corner of a cell, after `convect`. */
  slopeAlongFlow(cell: number, slot: number): number {
    return this.alongFlow(cell, this.simplices.gradients, AXES * slot);
  }

  /** One component of ρ v·∇u + c at a cell's centroid, after `convect`. */
  unresolvedConvection(cell: number, axis: number): number {
    const convection = this.alongFlow(cell, this.velocityGradient, AXES * (AXES * cell + axis));
    const projected = meanInCell(this.simplices, this.projection, cell, axis);
    return this.material.density * convection + projected;
  }

  /**
   * K̂u + Cc = ∫ ½ (h·∇w)·(ρ v·∇u + c), after `convect`. The bracket is the part of the convective
   * term that the linear functions cannot hold. h runs along v, and is as long as the cell is there.
   */
  stabilizeConvection(forces: Float64Array): void {
    const { mesh, corners, volume, gradients } = this.simplices;
    const { cellNodes, cellCount, positions } = mesh;
    const hasZ = mesh.dimension === 3;
    const { velocityGradient: du, projection, meanCarrier, speed } = this;
    const { density } = this.material;
    const perCorner = 1 / corners;
    for (let cell = 0; cell < cellCount; cell++) {
      const squaredSpeed = speed[cell] * speed[cell];
      if (squaredSpeed === 0) continue;
      const first = cell * corners;
      const x = meanCarrier[AXES * cell];
      const y = meanCarrier[AXES * cell + 1];
      const z = meanCarrier[AXES * cell + 2];
      const at = AXES * AXES * cell;
      let restX = density * (du[at] * x + du[at + 1] * y);
      let restY = density * (du[at + 3] * x + du[at + 4] * y);
      let restZ = 0;
      if (hasZ) {
        restX += density * du[at + 2] * z;
        restY += density * du[at + 5] * z;
        restZ = density * (du[at + 6] * x + du[at + 7] * y + du[at + 8] * z);
      }
      let rear = Infinity;
      let front = -Infinity;
      for (let slot = first; slot < first + corners; slot++) {
        const node = AXES * cellNodes[slot];
        restX += perCorner * projection[node];
        restY += perCorner * projection[node + 1];
        let along = positions[node] * x + positions[node + 1] * y;
        if (hasZ) {
          restZ += perCorner * projection[node + 2];
          along += positions[node + 2] * z;
        }
        if (along < rear) rear = along;
        if (along > front) front = along;
      }
      // h = v (front − rear)/|v|²
      const weight = (0.5 * volume[cell] * (front - rear)) / squaredSpeed;
      for (let slot = first; slot < first + corners; slot++) {
        const node = AXES * cellNodes[slot];
        const g = AXES * slot;
        const ofZ = hasZ ? z * gradients[g + 2] : 0;
        const test = weight * (x * gradients[g] + y * gradients[g + 1] + ofZ);
        forces[node] -= test * restX;
        forces[node + 1] -= test * restY;
        if (hasZ) forces[node + 2] -= test * restZ;
      }
    }
  }

  /** v·g in a cell, for the gradient g that begins at `at`. */
  private alongFlow(cell: number, gradients: Float64Array, at: number): number {
    let sum = 0;
    for (let axis = 0; axis < AXES; axis++) {
      sum += this.meanCarrier[AXES * cell + axis] * gradients[at + axis];
    }
    return sum;
  }
}
