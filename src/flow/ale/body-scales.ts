import { length } from "../../core/vectors.ts";
import type { Point } from "../../mesh/domain.ts";
import type { FlowEquation } from "../equation.ts";
import type { BodyScales } from "../scales.ts";
import type { RigidBody } from "./rigid-body.ts";

/** A driven motion is looked at this many times after the start: a prime, to miss no swing. */
const MOMENTS_SAMPLED = 97;

function radiusOf({ shape, home }: RigidBody): number {
  if (shape.kind === "circle") return shape.radius;
  return Math.max(...shape.points.map(([x, y]) => length(x - home[0], y - home[1])));
}

/** What the bodies suggest for U, and for the direction of drag: against the first one's travel. */
export function bodyScales(
  bodies: readonly RigidBody[],
  { gravity, material }: FlowEquation,
  end = 0,
): BodyScales {
  let speed = 0;
  let fastest: Point = [0, 0];
  bodies.forEach((body, index) => {
    const radius = radiusOf(body);
    for (let moment = 0; moment <= MOMENTS_SAMPLED; moment++) {
      body.drive((moment * end) / MOMENTS_SAMPLED);
      const [u, v, spin] = body.velocity;
      speed = Math.max(speed, length(u, v) + radius * Math.abs(spin));
      if (index === 0 && length(u, v) > length(...fastest)) fastest = [u, v];
    }
    body.drive(0);
    if (index === 0 && body.freedoms.includes(1)) {
      fastest = [0, Math.sign(gravity * (material.density - body.density))];
    }
  });
  const size = length(...fastest);
  return { speed, downstream: size > 0 ? [-fastest[0] / size, -fastest[1] / size] : undefined };
}
