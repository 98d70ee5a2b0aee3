import type { Fluid } from "./fluid.ts";
import { lengthAt } from "../fem/nodal-vectors.ts";

/** The share of the stable step that is taken. Part of the scenario format, so it never changes. */
export const DEFAULT_FLOW_COURANT = 0.8;

/** The greatest viscosity of the cells around each node. */
function nodalViscosity({ simplices: { mesh, corners }, momentum }: Fluid): Float64Array {
  const viscosity = new Float64Array(mesh.vertexCount);
  for (let cell = 0; cell < mesh.cellCount; cell++) {
    for (let slot = cell * corners; slot < (cell + 1) * corners; slot++) {
      const node = mesh.cellVertices[slot];
      if (momentum.viscosity[cell] > viscosity[node]) viscosity[node] = momentum.viscosity[cell];
    }
  }
  return viscosity;
}

/**
 * The explicit terms ask for 1/Δt = 2dν/a² + |v|/a at each node, where a is the least altitude of
 * the cells around it. Without its stabilization, convection also needs Δt ≤ 2ν/|v|². It writes
 * these into `rates`, and returns the greatest, which is zero for an inviscid fluid at rest.
 */
export function stableRate(fluid: Fluid, minSpeed = 0, rates?: Float64Array): number {
  const { simplices, carrier, terms } = fluid;
  const { mesh, nodeAltitude } = simplices;
  const { density, viscosity, smagorinsky } = fluid.equation.material;
  const perDensity = 1 / density;
  const isGalerkin = terms.hasConvection && !terms.stabilizesConvection;
  const withEddies = smagorinsky > 0 ? nodalViscosity(fluid) : undefined;
  let greatest = 0;
  for (let node = 0; node < mesh.vertexCount; node++) {
    const speed = terms.hasConvection ? Math.max(minSpeed, lengthAt(carrier, node)) : 0;
    const nu = perDensity * (withEddies ? withEddies[node] : viscosity);
    const a = nodeAltitude[node];
    let rate = (2 * mesh.dimension * nu + speed * a) / (a * a);
    if (isGalerkin) rate = Math.max(rate, (speed * speed) / (2 * nu));
    if (rates) rates[node] = rate;
    if (rate > greatest) greatest = rate;
  }
  return greatest;
}
