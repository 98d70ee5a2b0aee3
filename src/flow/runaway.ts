import { InputError } from "../core/input-error.ts";
import { addScaled } from "../core/vectors.ts";
import { maximumNorm } from "../linalg/residual.ts";
import { AXES } from "../fem/nodal-vectors.ts";
import type { Fluid } from "./fluid.ts";

/** A share below this is put down to rounding. */
const NEGLIGIBLE = 1e-6;

/**
 * Refuses a fluid at rest that a net force pushes in a direction in which no wall holds it. It
 * would speed up for ever, and has no steady state.
 */
export function refuseRunaway(fluid: Fluid): void {
  const { walls, outlets, velocity } = fluid;
  const forces = new Float64Array(velocity.length);
  fluid.simplices.nodeVolume.forEach((volume, node) => {
    for (let i = AXES * node; i < AXES * (node + 1); i++) forces[i] = volume * fluid.bodyForce[i];
  });
  outlets.addPressureForces(outlets.pressure, forces);
  walls.removeHeldParts(forces);
  const net = new Float64Array(AXES);
  let gross = 0;
  forces.forEach((force, i) => {
    net[i % AXES] += force;
    gross += Math.abs(force);
  });
  if (maximumNorm(net) <= NEGLIGIBLE * gross) return;

  const drift = forces.map((_, i) => net[i % AXES]);
  const hindrance = drift.slice();
  walls.removeHeldParts(hindrance);
  addScaled(hindrance, -1, drift);
  if (maximumNorm(hindrance) > NEGLIGIBLE * maximumNorm(net)) return;
  throw new InputError(
    "boundary",
    "nothing holds the fluid against the force on it, so it would speed up for ever; make a side a wall, or give an end time",
  );
}
