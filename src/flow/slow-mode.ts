import { addScaled, dot } from "../core/vectors.ts";
import type { Fluid } from "./fluid.ts";

const STEPS_PER_LOOK = 50;
/** The cosine of the angle within which two changes count as one mode. */
const PARALLEL = 0.999;
/** No leap covers more than this many looks' worth of change. */
const LONGEST_LEAP = 20;

/**
 * The last stretch to a steady state is mostly one mode that shrinks by a fixed ratio r. Its
 * remaining way is r/(1 − r) times its last change, and is taken in one leap (Aitken 1926). A mode
 * that grows or swings is left alone, so a flow that would not settle is not made to.
 */
export class SlowMode {
  private readonly fluid: Fluid;
  private velocity: Float64Array;
  private pressure: Float64Array;
  private lastChange: Float64Array | undefined;

  constructor(fluid: Fluid) {
    this.fluid = fluid;
    this.velocity = fluid.velocity.slice();
    this.pressure = fluid.pressure.slice();
  }

  watch(steps: number): void {
    if (steps % STEPS_PER_LOOK !== 0) return;
    const { fluid, lastChange } = this;
    const change = fluid.velocity.map((value, i) => value - this.velocity[i]);
    const leap = lastChange ? leapLength(lastChange, change) : 0;
    this.lastChange = leap > 0 ? undefined : change;
    if (leap > 0) {
      const pressureChange = fluid.pressure.map((value, node) => value - this.pressure[node]);
      addScaled(fluid.velocity, leap, change);
      addScaled(fluid.pressure, leap, pressureChange);
      fluid.findForces();
    }
    this.velocity = fluid.velocity.slice();
    this.pressure = fluid.pressure.slice();
  }
}

function leapLength(before: Float64Array, after: Float64Array): number {
  const overlap = dot(before, after);
  const ratio = overlap / dot(before, before);
  const isOneMode = overlap > PARALLEL * Math.sqrt(dot(before, before) * dot(after, after));
  return isOneMode && ratio < 1 ? Math.min(LONGEST_LEAP, ratio / (1 - ratio)) : 0;
}
