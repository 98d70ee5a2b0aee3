import { InputError } from "../../core/input-error.ts";
import { domainBox, type Shape } from "../../mesh/domain.ts";
import { domainSides } from "../../mesh/sides.ts";
import { readBodies, type RigidBody } from "../ale/rigid-body.ts";
import type { FlowScenario } from "../spec.ts";
import { encloses, outlineSegments } from "./segments.ts";
import { Solid } from "./solid.ts";

/** A body has met a wall when the gap is less than this many spacings. */
const LEAST_GAP = 0.05;

/** What the water runs against. */
export interface Tank {
  /** h, the distance between particles at the start. */
  readonly spacing: number;
  readonly bodies: readonly RigidBody[];
  /** One for each body, in the same order, and last the walls that stand still. */
  readonly solids: readonly Solid[];
  /** The lowest y, from which heights are measured. */
  readonly floor: number;
  /** The least x. */
  readonly left: number;
}

/** Whether a corner of the first solid is at the second, or an edge of it runs into the second. */
function runsInto(first: Solid, second: Solid, spacing: number): boolean {
  return first.segments.some((segment) => {
    const points = segment.divide(Math.ceil(segment.length / spacing)).map((at) => first.carry(at));
    const drawn = points.map(([x, y]) => [second.drawnX(x, y), second.drawnY(x, y)]);
    return points.slice(1).some(([x, y], index) => {
      const contact = second.nearest(x, y, spacing);
      if (!contact) return false;
      const [from, to] = [drawn[index], drawn[index + 1]];
      return (
        contact.distance < LEAST_GAP * spacing || !!second.entry(from[0], from[1], to[0], to[1])
      );
    });
  });
}

/** The first body that touches something, and a sentence that says so. */
export function findCollision({ bodies, solids, spacing }: Tank): [number, string] | undefined {
  for (const [index, { shape }] of bodies.entries()) {
    const met = solids.slice(index + 1).find((other) => runsInto(solids[index], other, spacing));
    if (!met) continue;
    return [index, `“${shape.name}” touches ${met.body ? `“${met.body.shape.name}”` : "a wall"}`];
  }
  return undefined;
}

function refuseStrayBodies(tank: Tank): void {
  const { solids } = tank;
  const refuse = (index: number, cause: string): never => {
    const reason = `${cause}; draw it inside the tank, with a gap all around`;
    throw new InputError(`problem.bodies[${index}]`, reason, { point: tank.bodies[index].home });
  };
  const collision = findCollision(tank);
  if (collision) refuse(...collision);
  tank.bodies.forEach(({ shape }, index) => {
    // A body's outline runs clockwise, so it cancels the tank's winding inside it.
    const others = solids.toSpliced(index, 1).flatMap(({ segments }) => segments);
    const isInside = encloses(others, ...solids[index].segments[0].from);
    if (!isInside) refuse(index, `“${shape.name}” lies in a wall or in another body`);
  });
}

export function buildTank(scenario: FlowScenario, spacing: number): Tank {
  const { domain } = scenario;
  const sides = domainSides(domain);
  const bodies = readBodies(scenario);
  const outlineOf = (shapes: readonly Shape[]) =>
    outlineSegments({ kind: "shapes", shapes }, spacing, sides);
  const moving = bodies.map((body) => {
    const outline = outlineOf([{ ...body.shape, subtract: false }]);
    const fromOutside = outline.map((segment) => segment.reversed());
    return new Solid(fromOutside, spacing, body);
  });
  const isFixed = (shape: Shape): boolean => bodies.every((body) => body.shape !== shape);
  const walls =
    domain.kind === "shapes"
      ? outlineOf(domain.shapes.filter(isFixed))
      : outlineSegments(domain, spacing);
  const solids = [...moving, new Solid(walls, spacing)];
  const box = domainBox(domain);
  const tank = { spacing, bodies, solids, floor: box.y[0], left: box.x[0] };
  refuseStrayBodies(tank);
  return tank;
}
