import { addScaled, dot } from "../core/vectors.ts";
import type { Fluid } from "./fluid.ts";

const STEPS_PER_LOOK = 40;
/** The share of the last change that the two before it may fail to explain. */
const MAX_MISFIT = 0.02;
/** Modes that keep more than this from look to look are left alone: they may not be dying at all. */
const MAX_SHARE_KEPT = 0.97;

interface State {
  readonly velocity: Float64Array;
  readonly pressure: Float64Array;
}

/**
 * The last stretch to a steady state is mostly two modes, or one that swings. Successive changes
 * then obey d₃ = α d₂ + β d₁, and all those to come add up to ((α + β) d₃ + β d₂)/(1 − α − β),
 * which is taken in one leap (Cabay and Jackson 1976). Modes that grow are left alone.
 */
export class SlowModes {
  private readonly fluid: Fluid;
  private last: State;
  private changes: State[] = [];

  constructor(fluid: Fluid) {
    this.fluid = fluid;
    this.last = copyOf(fluid);
  }

  watch(steps: number): void {
    if (steps % STEPS_PER_LOOK !== 0) return;
    const { fluid } = this;
    const change = copyOf(fluid);
    addState(change, -1, this.last);
    this.changes = [...this.changes.slice(-2), change];
    const recurrence = this.changes.length === 3 && dyingRecurrence(this.changes);
    if (recurrence) {
      const [alpha, beta] = recurrence;
      addState(fluid, (alpha + beta) / (1 - alpha - beta), change);
      addState(fluid, beta / (1 - alpha - beta), this.changes[1]);
      fluid.findForces();
      this.changes = [];
    }
    this.last = copyOf(fluid);
  }
}

function copyOf({ velocity, pressure }: State): State {
  return { velocity: velocity.slice(), pressure: pressure.slice() };
}

function addState(target: State, scale: number, source: State): void {
  addScaled(target.velocity, scale, source.velocity);
  addScaled(target.pressure, scale, source.pressure);
}

/** α and β by least squares, if they fit well and both roots of z² − αz − β lie within `MAX_SHARE_KEPT`. */
function dyingRecurrence(changes: readonly State[]): [number, number] | undefined {
  const product = (i: number, j: number): number => dot(changes[i].velocity, changes[j].velocity);
  const determinant = product(1, 1) * product(0, 0) - product(0, 1) ** 2;
  const alpha = (product(2, 1) * product(0, 0) - product(2, 0) * product(0, 1)) / determinant;
  const beta = (product(2, 0) * product(1, 1) - product(2, 1) * product(0, 1)) / determinant;
  const misfit = 1 - (alpha * product(2, 1) + beta * product(2, 0)) / product(2, 2);
  const discriminant = alpha * alpha + 4 * beta;
  const largestRoot =
    discriminant < 0 ? Math.sqrt(-beta) : (Math.abs(alpha) + Math.sqrt(discriminant)) / 2;
  return misfit < MAX_MISFIT ** 2 && largestRoot < MAX_SHARE_KEPT ? [alpha, beta] : undefined;
}
