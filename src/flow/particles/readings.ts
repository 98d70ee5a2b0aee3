import type { FlowEquation } from "../equation.ts";
import type { Readings } from "../../problem/recorder.ts";
import type { Tank } from "./tank.ts";
import type { WaterMesh } from "./water-mesh.ts";

/** The front is the water within this many spacings of the floor. */
const FRONT_HEIGHT = 3;

/** Kinetic and potential, of the meshed water and the free bodies. Heights count from the floor. */
function energyOf(
  { particles }: WaterMesh,
  tank: Tank,
  { gravity, material }: FlowEquation,
): number {
  let energy = 0;
  for (const { y, vx, vy, volume } of particles) {
    energy += material.density * volume * ((vx * vx + vy * vy) / 2 + gravity * (y - tank.floor));
  }
  for (const { mass, velocity, position } of tank.bodies) {
    energy += mass[1] * gravity * (position[1] - tank.floor);
    velocity.forEach((rate, freedom) => (energy += (mass[freedom] * rate * rate) / 2));
  }
  return energy;
}

/** The largest x of a meshed particle near the floor; the tank's left end if there is none. */
function frontOf({ particles }: WaterMesh, { floor, left, spacing }: Tank): number {
  let front = left;
  for (const { x, y, isInFlight } of particles) {
    if (!isInFlight && y < floor + FRONT_HEIGHT * spacing) front = Math.max(front, x);
  }
  return front;
}

/** How high the water stands on the walls that face right, where it is furthest left. */
function levelAtLeft({ particles }: WaterMesh, { floor, solids, spacing }: Tank): number {
  const walls = solids[solids.length - 1];
  const wetted = particles.filter(
    ({ contact, isInFlight }) => !isInFlight && contact?.solid === walls && contact.normalX > 0,
  );
  const leftmost = wetted.reduce((least, { x }) => Math.min(least, x), Infinity);
  return wetted.reduce((top, { x, y }) => (x < leftmost + spacing ? Math.max(top, y) : top), floor);
}

/** `stillLevel` is the y from which the elevation is measured. The first body's names have no prefix. */
export function readingsOf(
  water: WaterMesh,
  tank: Tank,
  equation: FlowEquation,
  stillLevel: number,
): Readings {
  const readings: Record<string, number> = {
    volume: water.volume,
    front: frontOf(water, tank),
    energy: energyOf(water, tank, equation),
    elevation: levelAtLeft(water, tank) - stillLevel,
    particles: water.particles.length,
  };
  tank.bodies.forEach(({ shape, position: [x, y], velocity: [vx, vy, spin] }, index) => {
    for (const [name, value] of Object.entries({ x, y, vx, vy, spin })) {
      readings[index > 0 ? `${shape.name}.${name}` : name] = value;
    }
  });
  return readings;
}
