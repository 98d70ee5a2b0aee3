import { InputError } from "../../core/input-error.ts";
import { domainBox, type Shape } from "../../mesh/domain.ts";
import { domainSides } from "../../mesh/sides.ts";
import { readBodies, type RigidBody } from "../ale/rigid-body.ts";
import type { FlowScenario } from "../../scenario/flow-spec.ts";
import { encloses, outlineSegments } from "./segments.ts";
import { isHidden, Solid } from "./solid.ts";

/** A body has met a wall when the gap is less than this many spacings. */
const MIN_GAP = 0.05;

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

/** Whether an edge of the first solid comes up to the second, or runs into it. */
function runsInto(first: Solid, second: Solid, spacing: number): boolean {
  for (const segment of first.segments) {
    const [fromX, fromY] = first.placement.carry(segment.from);
    const [toX, toY] = first.placement.carry(segment.to);
    const parts = Math.ceil(segment.length / spacing);
    const [dx, dy] = [(toX - fromX) / parts, (toY - fromY) / parts];
    for (let part = 0; part < parts; part++) {
      const x = fromX + part * dx;
      const y = fromY + part * dy;
      const contact = second.nearest(x, y, spacing);
      if (!contact) continue;
      if (contact.distance < MIN_GAP * spacing) return true;
      if (isHidden([second], x, y, { x: x + dx, y: y + dy })) return true;
    }
  }
  return false;
}

export interface Collision {
  /** The index of the body. */
  readonly index: number;
  /** A clause that says what it touches. */
  readonly cause: string;
}

/** The first body that touches something. */
export function findCollision({ bodies, solids, spacing }: Tank): Collision | undefined {
  for (const [index, { shape }] of bodies.entries()) {
    const met = solids.slice(index + 1).find((other) => runsInto(solids[index], other, spacing));
    if (!met) continue;
    const other = met.body ? `“${met.body.shape.name}”` : "a wall";
    return { index, cause: `“${shape.name}” touches ${other}` };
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
  if (collision) refuse(collision.index, collision.cause);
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
