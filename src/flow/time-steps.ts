import type { Fluid } from "./fluid.ts";
import { lengthAt } from "../fem/simplices.ts";

/** The share of the stable step that is taken. Part of the scenario format, so it never changes. */
export const DEFAULT_FLOW_COURANT = 0.8;

/** Toward a steady state no node steps as if it moved slower than this share of the fastest. */
const LEAST_SPEED_SHARE = 0.5;

/** The longest steps that the explicit terms allow. */
export class StableSteps {
  private readonly nodeSpeed: Float64Array;
  private readonly cellRate: Float64Array;
  private readonly fluid: Fluid;

  constructor(fluid: Fluid) {
    this.fluid = fluid;
    this.nodeSpeed = new Float64Array(fluid.simplices.mesh.nodeCount);
    this.cellRate = new Float64Array(fluid.simplices.mesh.cellCount);
  }

  /** One step for all nodes. It is infinite for an inviscid fluid at rest. */
  common(): number {
    return 1 / this.findRates(0);
  }

  /** The step of each node by itself, which is all that the way to a steady state needs. */
  local(topSpeed: number, steps: Float64Array): void {
    const { mesh, corners } = this.fluid.simplices;
    this.findRates(LEAST_SPEED_SHARE * topSpeed);
    steps.fill(Infinity);
    for (let cell = 0; cell < mesh.cellCount; cell++) {
      const step = DEFAULT_FLOW_COURANT / this.cellRate[cell];
      for (let slot = cell * corners; slot < (cell + 1) * corners; slot++) {
        const node = mesh.cellNodes[slot];
        if (step < steps[node]) steps[node] = step;
      }
    }
  }

  /**
   * 1/Δt = 2dν/a² + |v|/a in each cell, where a is its least altitude; the greatest is returned.
   * Without its stabilization, convection also needs Δt ≤ 2ν/|v|².
   */
  private findRates(leastSpeed: number): number {
    const { simplices, momentum, carrier, terms, equation } = this.fluid;
    const { mesh, corners, altitude } = simplices;
    const { nodeSpeed, cellRate } = this;
    const perDensity = 1 / equation.material.density;
    const isGalerkin = terms.hasConvection && !terms.stabilizesConvection;
    for (let node = 0; node < mesh.nodeCount; node++) nodeSpeed[node] = lengthAt(carrier, node);
    let greatest = 0;
    for (let cell = 0; cell < mesh.cellCount; cell++) {
      let speed = terms.hasConvection ? leastSpeed : 0;
      for (let slot = cell * corners; slot < (cell + 1) * corners; slot++) {
        if (nodeSpeed[mesh.cellNodes[slot]] > speed) speed = nodeSpeed[mesh.cellNodes[slot]];
      }
      const nu = perDensity * momentum.viscosity[cell];
      const a = altitude[cell];
      let rate = (2 * mesh.dimension * nu + speed * a) / (a * a);
      if (isGalerkin) rate = Math.max(rate, (speed * speed) / (2 * nu));
      cellRate[cell] = rate;
      if (rate > greatest) greatest = rate;
    }
    return greatest;
  }
}
