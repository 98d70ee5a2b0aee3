import { AXES, lengthAt } from "../fem/nodal-vectors.ts";
import type { FlowScales } from "../problem/reynolds-scales.ts";
import type { FlowSummary } from "../problem/summary.ts";
import type { Fluid } from "./fluid.ts";
import type { PreparedFlow } from "./prepare.ts";
import type { Readings, Series } from "../problem/recorder.ts";
import type { Stepper } from "./stepper.ts";

/** The frequency is taken from this many periods at the end of the run. */
const PERIODS = 2;
/** A lift that swings by less than this, or by periods that differ by more, is not shedding. */
const MIN_SWING = 1e-3;
const MAX_IRREGULARITY = 0.1;

/** 2F/ρU²L along and across the stream, for each unit of depth. Empty without an obstacle. */
export function forceCoefficients(
  { forces, walls, mesh: { levels, space }, equation }: Fluid,
  { obstacle, scales }: Pick<PreparedFlow, "obstacle" | "scales">,
): Readings {
  if (obstacle.length === 0) return {};
  // What acts along a slip wall speeds up the fluid there, and is no load on the wall.
  const free = forces.slice();
  walls.removeHeldParts(free);
  let x = 0;
  let y = 0;
  for (let level = 0; level < levels.length; level++) {
    for (const vertex of obstacle) {
      const at = AXES * (level * space.nodeCount + vertex);
      x += forces[at] - free[at];
      y += forces[at + 1] - free[at + 1];
    }
  }
  const depth = levels[levels.length - 1] - levels[0] || 1;
  const unit = 0.5 * equation.material.density * scales.speed ** 2 * scales.length * depth;
  const [ex, ey] = scales.downstream;
  return { drag: (x * ex + y * ey) / unit, lift: (y * ex - x * ey) / unit };
}

export function meanSpeed({ velocity, simplices: { nodeVolume } }: Fluid): number {
  let integral = 0;
  let volume = 0;
  for (let node = 0; node < nodeVolume.length; node++) {
    integral += nodeVolume[node] * lengthAt(velocity, node);
    volume += nodeVolume[node];
  }
  return integral / volume;
}

/** How often in a unit of time the flow, or else viscosity, crosses the length L. */
export function crossingRate({ equation, terms }: Fluid, length: number, speed: number): number {
  const { viscosity, density } = equation.material;
  return (terms.hasConvection ? speed / length : 0) + viscosity / (density * length ** 2);
}

/**
 * How much the last step's rates would change the flow in one crossing of the domain, as a share of its own
 * size: the root mean square of ∂u/∂t over U, and of ∂p/∂t over ρU² + μU/L.
 */
export function unsteadiness(stepper: Stepper, { extent }: FlowScales, speed: number): number {
  const { fluid, oldVelocity, oldPressure, steps } = stepper;
  const { velocity, pressure } = fluid;
  const { nodeVolume } = fluid.simplices;
  const rate = crossingRate(fluid, extent, speed);
  const pressurePerSpeed = fluid.equation.material.density * extent * rate;
  let sum = 0;
  let volume = 0;
  for (let node = 0; node < steps.length; node++) {
    let square = ((pressure[node] - oldPressure[node]) / pressurePerSpeed) ** 2;
    for (let i = AXES * node; i < AXES * (node + 1); i++) {
      square += (velocity[i] - oldVelocity[i]) ** 2;
    }
    sum += (nodeVolume[node] * square) / (steps[node] * steps[node]);
    volume += nodeVolume[node];
  }
  return Math.sqrt(sum / volume) / (speed * rate);
}

/** The times at which values rise through a level. Maxima would be moved by every small jolt. */
export function risingTimes(
  times: readonly number[],
  values: readonly number[],
  level: number,
): number[] {
  const crossings: number[] = [];
  for (let i = 1; i < values.length; i++) {
    if (values[i - 1] >= level || values[i] < level) continue;
    const share = (level - values[i - 1]) / (values[i] - values[i - 1]);
    crossings.push(times[i - 1] + share * (times[i] - times[i - 1]));
  }
  return crossings;
}

/** The Strouhal number f L/U and the peak forces, if the lift swings regularly late in the run. */
export function shedding(
  { time, drag, lift }: Series,
  scales: FlowScales,
): Pick<FlowSummary, "strouhal" | "peakDrag" | "peakLift"> | undefined {
  if (!lift || !scales.hasInlet) return undefined;
  const half = Math.floor(lift.length / 2);
  const late = lift.slice(half);
  const [least, most] = [Math.min(...late), Math.max(...late)];
  const crossings = risingTimes(time.slice(half), late, (least + most) / 2).slice(-PERIODS - 1);
  if (most - least < MIN_SWING || crossings.length <= PERIODS) return undefined;
  const period = (crossings[PERIODS] - crossings[0]) / PERIODS;
  if (Math.abs(crossings[1] - crossings[0] - period) > MAX_IRREGULARITY * period) return undefined;
  const lastPeriod = time.findIndex((moment) => moment >= time[time.length - 1] - period);
  return {
    strouhal: scales.length / (scales.speed * period),
    peakDrag: Math.max(...drag.slice(lastPeriod)),
    peakLift: Math.max(...lift.slice(lastPeriod)),
  };
}
