import { addScaled } from "../../core/vectors.ts";
import { AXES } from "../../fem/nodal-vectors.ts";
import { conjugateGradients } from "../../linalg/krylov/conjugate-gradients.ts";
import type { LinearMap } from "../../linalg/operator.ts";
import { type Material, Momentum } from "../momentum.ts";
import type { Mobility } from "./mobility.ts";
import type { WaterMesh } from "./water-mesh.ts";

/**
 * Subtracts K(u + δu) from the forces f, where (M + Δt K) δu = Δt (f − K u). The viscosity is
 * implicit because a remeshing may leave a thin triangle, which would cut an explicit step short.
 */
export function addViscousForces(
  { simplices, volume }: WaterMesh,
  material: Material,
  mobility: Mobility,
  velocity: Float64Array,
  forces: Float64Array,
  { step, tolerance }: { step: number; tolerance: number },
): void {
  const { mass } = mobility;
  const withEddies = new Momentum(simplices, material);
  withEddies.subtractFrom(forces, velocity);
  let linear = withEddies;
  if (material.smagorinsky > 0) {
    linear = new Momentum(simplices, { ...material, smagorinsky: 0 });
    linear.viscosity.set(withEddies.viscosity);
  }

  const apply: LinearMap = (change, result) => {
    linear.subtractFrom(result.fill(0), change);
    for (let i = 0; i < result.length; i++) result[i] = mass[i] * change[i] - step * result[i];
  };
  const precondition: LinearMap = (impulses, change) => {
    change.fill(0);
    for (let i = 0; i < AXES * simplices.mesh.vertexCount; i++) {
      if (mass[i] > 0) change[i] = impulses[i] / mass[i];
    }
    mobility.removeHeldParts(change);
  };
  const impulses = new Float64Array(forces.length);
  addScaled(impulses, step, forces);
  const enough = material.density * volume * tolerance ** 2;
  linear.subtractFrom(forces, conjugateGradients(apply, precondition, impulses, enough));
}
