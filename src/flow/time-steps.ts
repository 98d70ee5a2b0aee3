import type { Fluid } from "./fluid.ts";
import { lengthAt } from "../fem/nodal-vectors.ts";

/** The share of the stable step that is taken. Part of the scenario format, so it never changes. */
export const DEFAULT_FLOW_COURANT = 0.8;

/** Toward a steady state no node steps as if it moved slower than this share of the fastest. */
const MIN_SPEED_SHARE = 0.5;

/** The longest steps that the explicit terms allow. */
export class StableSteps {
  private readonly rates: Float64Array;
  private readonly viscosity: Float64Array;
  private readonly fluid: Fluid;
  private readonly share: number;

  /** `share` is how much of those steps the scheme can take. */
  constructor(fluid: Fluid, share: number) {
    const { vertexCount } = fluid.simplices.mesh;
    this.fluid = fluid;
    this.share = share;
    this.rates = new Float64Array(vertexCount);
    this.viscosity = new Float64Array(vertexCount).fill(fluid.equation.material.viscosity);
  }

  /** One step for all nodes. It is infinite for an inviscid fluid at rest. */
  common(): number {
    return this.share / this.findRates(0);
  }

  /** The step of each node by itself, which is all that the way to a steady state needs. */
  local(topSpeed: number, pace: number, steps: Float64Array): void {
    this.findRates(MIN_SPEED_SHARE * topSpeed);
    for (let node = 0; node < steps.length; node++) {
      steps[node] = (pace * this.share * DEFAULT_FLOW_COURANT) / this.rates[node];
    }
  }

  /**
   * 1/Δt = 2dν/a² + |v|/a at each node, where a is the least altitude of the cells around it; the
   * greatest is returned. Without its stabilization, convection also needs Δt ≤ 2ν/|v|².
   */
  private findRates(leastSpeed: number): number {
    const { simplices, carrier, terms, equation } = this.fluid;
    const { mesh, nodeAltitude } = simplices;
    const { rates, viscosity } = this;
    const perDensity = 1 / equation.material.density;
    const isGalerkin = terms.hasConvection && !terms.stabilizesConvection;
    if (equation.material.smagorinsky > 0) this.gatherViscosity();
    let greatest = 0;
    for (let node = 0; node < mesh.vertexCount; node++) {
      const speed = terms.hasConvection ? Math.max(leastSpeed, lengthAt(carrier, node)) : 0;
      const nu = perDensity * viscosity[node];
      const a = nodeAltitude[node];
      let rate = (2 * mesh.dimension * nu + speed * a) / (a * a);
      if (isGalerkin) rate = Math.max(rate, (speed * speed) / (2 * nu));
      rates[node] = rate;
      if (rate > greatest) greatest = rate;
    }
    return greatest;
  }

  /** The greatest viscosity of the cells around each node. */
  private gatherViscosity(): void {
    const { mesh, corners } = this.fluid.simplices;
    const { viscosity } = this;
    viscosity.fill(0);
    for (let cell = 0; cell < mesh.cellCount; cell++) {
      const ofCell = this.fluid.momentum.viscosity[cell];
      for (let slot = cell * corners; slot < (cell + 1) * corners; slot++) {
        const node = mesh.cellVertices[slot];
        if (ofCell > viscosity[node]) viscosity[node] = ofCell;
      }
    }
  }
}
