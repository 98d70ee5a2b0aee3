import type { PreparedFlow } from "../prepare.ts";
import type { Readings } from "../../problem/recorder.ts";
import type { RigidBody } from "./rigid-body.ts";

/**
 * Each body's place and velocity, and the coefficients 2F/ρU²L and 2T/ρU²L² of the fluid's load on
 * it, without buoyancy. The first body's names have no prefix, but `forcesOn` claims drag and lift.
 */
export function bodyReadings(
  { scenario, scales, equation }: PreparedFlow,
  bodies: readonly RigidBody[],
  loads: readonly (readonly number[])[],
): Readings {
  const unit = 0.5 * equation.material.density * scales.speed ** 2 * scales.length;
  const [ex, ey] = scales.downstream;
  const readings: Record<string, number> = {};
  bodies.forEach(({ shape, position: [x, y], velocity: [vx, vy, spin] }, index) => {
    const [forceX, forceY, torque] = loads[index].map((load) => load / unit);
    const note = (values: Readings, hasPrefix: boolean): void => {
      for (const [name, value] of Object.entries(values)) {
        readings[hasPrefix ? `${shape.name}.${name}` : name] = value;
      }
    };
    note({ x, y, vx, vy, spin, torque: torque / scales.length }, index > 0);
    note(
      { drag: forceX * ex + forceY * ey, lift: forceY * ex - forceX * ey },
      index > 0 || scenario.problem.forcesOn !== undefined,
    );
  });
  return readings;
}
