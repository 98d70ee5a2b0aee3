import { AXES as IMPORTED_AXES } from "../fem/nodal-vectors.ts";
import type { Simplices } from "../fem/simplices.ts";

// The velocity is u, a test function w, and the velocity relative to the mesh v. A `slot` is one
// corner of one cell. Each kernel leaves out what z adds in the plane, where that is zero.

/** Engines fold a module's own constant into the loops, but load an imported one each time. */
const AXES = IMPORTED_AXES;
const X = 0;
const Y = 1;
const Z = 2;
/** Where a cell's ∇u has the gradient of each component: `V + X` is ∂u_y/∂x. */
const U = 0;
const V = AXES;
const W = 2 * AXES;

export interface Material {
  readonly density: number;
  readonly viscosity: number;
  /** C in the eddy viscosity ρ C ℓ² √(2 ε:ε). */
  readonly smagorinsky: number;
}

/** What the convective term leaves for its stabilization. */
interface Convection {
  /** v and |v| at each cell's centroid. */
  readonly carrier: Float64Array;
  readonly speed: Float64Array;
  /** c = −M⁻¹ A u at each node: the linear field nearest to −ρ v·∇u. */
  readonly projection: Float64Array;
}

/**
 * Subtracts K u = ∫ σ:∇w, with the stress σ = μ (∇u + ∇uᵀ) and ∇u = Σ uₐ ⊗ ∇Nₐ. At the corner a it
 * is V σ ∇Nₐ. It also writes each cell's ∇u, and its μ if there is an eddy viscosity.
 */
function subtractViscousTerm(
  { mesh, corners, gradients, volume, size }: Simplices,
  { density, viscosity, smagorinsky }: Material,
  velocity: Float64Array,
  forces: Float64Array,
  du: Float64Array,
  cellViscosity: Float64Array,
): void {
  const { cellVertices, cellCount } = mesh;
  const hasZ = mesh.dimension === 3;
  for (let cell = 0; cell < cellCount; cell++) {
    const first = cell * corners;
    // prettier-ignore
    let ux = 0, uy = 0, uz = 0,
        vx = 0, vy = 0, vz = 0,
        wx = 0, wy = 0, wz = 0;
    for (let slot = first; slot < first + corners; slot++) {
      const at = AXES * cellVertices[slot];
      const u = velocity[at + X];
      const v = velocity[at + Y];
      const dx = gradients[AXES * slot + X];
      const dy = gradients[AXES * slot + Y];
      ux += u * dx;
      uy += u * dy;
      vx += v * dx;
      vy += v * dy;
      if (!hasZ) continue;
      const w = velocity[at + Z];
      const dz = gradients[AXES * slot + Z];
      uz += u * dz;
      vz += v * dz;
      wx += w * dx;
      wy += w * dy;
      wz += w * dz;
    }
    const tensor = AXES * AXES * cell;
    du[tensor + U + X] = ux;
    du[tensor + U + Y] = uy;
    du[tensor + V + X] = vx;
    du[tensor + V + Y] = vy;
    if (hasZ) {
      du[tensor + U + Z] = uz;
      du[tensor + V + Z] = vz;
      du[tensor + W + X] = wx;
      du[tensor + W + Y] = wy;
      du[tensor + W + Z] = wz;
    }

    const xy = uy + vx;
    const xz = uz + wx;
    const yz = vz + wy;
    if (smagorinsky > 0) {
      const strain = Math.sqrt(2 * (ux * ux + vy * vy + wz * wz) + xy * xy + xz * xz + yz * yz);
      cellViscosity[cell] = viscosity + density * smagorinsky * size[cell] ** 2 * strain;
    }
    const weight = cellViscosity[cell] * volume[cell];
    for (let slot = first; slot < first + corners; slot++) {
      const at = AXES * cellVertices[slot];
      const dx = weight * gradients[AXES * slot + X];
      const dy = weight * gradients[AXES * slot + Y];
      const dz = hasZ ? weight * gradients[AXES * slot + Z] : 0;
      forces[at + X] -= 2 * ux * dx + xy * dy + xz * dz;
      forces[at + Y] -= xy * dx + 2 * vy * dy + yz * dz;
      if (hasZ) forces[at + Z] -= xz * dx + yz * dy + 2 * wz * dz;
    }
  }
}

/** Subtracts A u = ∫ ρ w·(v·∇u). At the corner a it is ρ V (Σv + vₐ)·∇u / ((d + 1)(d + 2)). */
function subtractConvectiveTerm(
  { mesh, corners, volume, nodeVolume }: Simplices,
  density: number,
  nodalCarrier: Float64Array,
  du: Float64Array,
  forces: Float64Array,
  { carrier, speed, projection }: Convection,
): void {
  const { cellVertices, cellCount, vertexCount } = mesh;
  const hasZ = mesh.dimension === 3;
  const share = density / (corners * (corners + 1));
  const perCorner = 1 / corners;
  const term = projection.fill(0);
  for (let cell = 0; cell < cellCount; cell++) {
    const first = cell * corners;
    let sumX = 0;
    let sumY = 0;
    let sumZ = 0;
    for (let slot = first; slot < first + corners; slot++) {
      const at = AXES * cellVertices[slot];
      sumX += nodalCarrier[at + X];
      sumY += nodalCarrier[at + Y];
      if (hasZ) sumZ += nodalCarrier[at + Z];
    }
    const here = AXES * cell;
    carrier[here + X] = perCorner * sumX;
    carrier[here + Y] = perCorner * sumY;
    carrier[here + Z] = perCorner * sumZ;
    speed[cell] = perCorner * Math.sqrt(sumX * sumX + sumY * sumY + sumZ * sumZ);
    const weight = share * volume[cell];
    const tensor = AXES * AXES * cell;
    const ux = du[tensor + U + X];
    const uy = du[tensor + U + Y];
    const vx = du[tensor + V + X];
    const vy = du[tensor + V + Y];
    for (let slot = first; slot < first + corners; slot++) {
      const at = AXES * cellVertices[slot];
      const x = weight * (sumX + nodalCarrier[at + X]);
      const y = weight * (sumY + nodalCarrier[at + Y]);
      term[at + X] += x * ux + y * uy;
      term[at + Y] += x * vx + y * vy;
      if (!hasZ) continue;
      const z = weight * (sumZ + nodalCarrier[at + Z]);
      term[at + X] += z * du[tensor + U + Z];
      term[at + Y] += z * du[tensor + V + Z];
      term[at + Z] += x * du[tensor + W + X] + y * du[tensor + W + Y] + z * du[tensor + W + Z];
    }
  }
  for (let node = 0; node < vertexCount; node++) {
    const scale = -1 / nodeVolume[node];
    for (let i = AXES * node; i < AXES * (node + 1); i++) {
      forces[i] -= term[i];
      projection[i] = scale * term[i];
    }
  }
}

/**
 * Subtracts K̂u + Cc = ∫ ½ (h·∇w)·(ρ v·∇u + c). The bracket is the rest of the convective term,
 * which linear functions cannot hold. h runs along v, and is as long as the cell is there.
 */
function subtractConvectiveStabilization(
  { mesh, corners, volume, gradients }: Simplices,
  density: number,
  du: Float64Array,
  { carrier, speed, projection }: Convection,
  forces: Float64Array,
): void {
  const { cellVertices, cellCount } = mesh;
  const [nodeX, nodeY, nodeZ] = mesh.coordinates;
  const hasZ = mesh.dimension === 3;
  const perCorner = 1 / corners;
  for (let cell = 0; cell < cellCount; cell++) {
    const first = cell * corners;
    const squaredSpeed = speed[cell] * speed[cell];
    if (squaredSpeed === 0) continue;
    const here = AXES * cell;
    const x = carrier[here + X];
    const y = carrier[here + Y];
    const z = carrier[here + Z];
    const tensor = AXES * AXES * cell;
    let restX = density * (x * du[tensor + U + X] + y * du[tensor + U + Y]);
    let restY = density * (x * du[tensor + V + X] + y * du[tensor + V + Y]);
    let restZ = 0;
    if (hasZ) {
      restX += density * z * du[tensor + U + Z];
      restY += density * z * du[tensor + V + Z];
      restZ = density * (x * du[tensor + W + X] + y * du[tensor + W + Y] + z * du[tensor + W + Z]);
    }
    let rear = Infinity;
    let front = -Infinity;
    for (let slot = first; slot < first + corners; slot++) {
      const node = cellVertices[slot];
      restX += perCorner * projection[AXES * node + X];
      restY += perCorner * projection[AXES * node + Y];
      if (hasZ) restZ += perCorner * projection[AXES * node + Z];
      const along = nodeX[node] * x + nodeY[node] * y + (hasZ ? nodeZ[node] * z : 0);
      if (along < rear) rear = along;
      if (along > front) front = along;
    }
    // h = v (front − rear)/|v|²
    const weight = (0.5 * volume[cell] * (front - rear)) / squaredSpeed;
    for (let slot = first; slot < first + corners; slot++) {
      const dx = gradients[AXES * slot + X];
      const dy = gradients[AXES * slot + Y];
      const dz = hasZ ? gradients[AXES * slot + Z] : 0;
      const test = weight * (x * dx + y * dy + z * dz);
      const at = AXES * cellVertices[slot];
      forces[at + X] -= test * restX;
      forces[at + Y] -= test * restY;
      if (hasZ) forces[at + Z] -= test * restZ;
    }
  }
}

/** The viscous and convective terms. Its arrays describe the velocity that it was last given. */
export class Momentum {
  /** ∇u in each cell: ∂uₓ/∂x, ∂uₓ/∂y, ∂uₓ/∂z, ∂u_y/∂x, … */
  readonly velocityGradient: Float64Array;
  /** μ in each cell, with the eddy viscosity. */
  readonly viscosity: Float64Array;
  /** All zero in Stokes flow. */
  readonly convection: Convection;
  private readonly simplices: Simplices;
  private readonly material: Material;
  private readonly stabilizesConvection: boolean;

  constructor(simplices: Simplices, material: Material, stabilizesConvection = true) {
    const { cellCount, vertexCount } = simplices.mesh;
    this.simplices = simplices;
    this.material = material;
    this.stabilizesConvection = stabilizesConvection;
    this.velocityGradient = new Float64Array(AXES * AXES * cellCount);
    this.viscosity = new Float64Array(cellCount).fill(material.viscosity);
    this.convection = {
      carrier: new Float64Array(AXES * cellCount),
      speed: new Float64Array(cellCount),
      projection: new Float64Array(AXES * vertexCount),
    };
  }

  /** Subtracts K u from the nodal forces, and with a carrier v also (A + K̂) u + C c. */
  subtractFrom(forces: Float64Array, velocity: Float64Array, carrier?: Float64Array): void {
    const { simplices, material, velocityGradient: gradient, viscosity, convection } = this;
    subtractViscousTerm(simplices, material, velocity, forces, gradient, viscosity);
    if (!carrier) return;
    subtractConvectiveTerm(simplices, material.density, carrier, gradient, forces, convection);
    if (!this.stabilizesConvection) return;
    subtractConvectiveStabilization(simplices, material.density, gradient, convection, forces);
  }
}
