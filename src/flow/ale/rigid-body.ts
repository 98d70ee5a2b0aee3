import { InputError } from "../../core/input-error.ts";
import type { Coefficient, Formula } from "../../formula/coefficient.ts";
import { namesIn } from "../../formula/syntax.ts";
import type { Point, Shape } from "../../mesh/domain.ts";
import { FormulaReader } from "../equation.ts";
import type { BodyPose } from "../../problem/moving-parts.ts";
import type { BodySpec, FlowScenario, Freedom } from "../../scenario/flow-spec.ts";

/** The order of the entries of a body's position, velocity and mass. */
const FREEDOMS: readonly Freedom[] = ["x", "y", "rotation"];
export const ROTATION = 2;

/** A circle's outline is drawn with this many points. */
const CIRCLE_POINTS = 72;

interface Moments {
  readonly area: number;
  readonly centroid: Point;
  /** ∫ r² about the centroid. */
  readonly polarMoment: number;
}

export function momentsOf(shape: Shape): Moments {
  if (shape.kind === "circle") {
    const area = Math.PI * shape.radius ** 2;
    return { area, centroid: shape.center, polarMoment: (area * shape.radius ** 2) / 2 };
  }
  // Sums over the triangles that the edges make with the first point.
  const [x0, y0] = shape.points[0];
  const points = shape.points.map(([x, y]) => [x - x0, y - y0]);
  const sums = { area: 0, x: 0, y: 0, square: 0 };
  points.forEach(([ax, ay], index) => {
    const [bx, by] = points[(index + 1) % points.length];
    const area = (ax * by - ay * bx) / 2;
    sums.area += area;
    sums.x += (area * (ax + bx)) / 3;
    sums.y += (area * (ay + by)) / 3;
    sums.square += (area * (ax * ax + ax * bx + bx * bx + ay * ay + ay * by + by * by)) / 6;
  });
  const [x, y] = [sums.x / sums.area, sums.y / sums.area];
  return {
    area: Math.abs(sums.area),
    centroid: [x0 + x, y0 + y],
    polarMoment: Math.abs(sums.square - sums.area * (x * x + y * y)),
  };
}

/** What moves a body: formulas in t, or the forces on it. */
export type Drive =
  | { readonly kind: "driven"; readonly velocity: readonly Coefficient[] }
  | { readonly kind: "free"; readonly density: number; readonly freedoms: readonly number[] };

/** A shape that moves without bending. Its mass and its forces are for each unit of depth. */
export class RigidBody {
  /** As it was drawn. */
  readonly shape: Shape;
  readonly area: number;
  /** The centroid as it was drawn. */
  readonly home: Point;
  /** The motions that forces decide, as indices into `FREEDOMS`. A driven body has none. */
  readonly freedoms: readonly number[];
  /** Zero for a driven body. */
  readonly density: number;
  /** The mass, the mass again, and the moment of inertia. */
  readonly mass: readonly number[];
  /** x and y of the centroid, and the counterclockwise angle. */
  readonly position: Float64Array;
  /** The rates of these three. */
  readonly velocity = new Float64Array(FREEDOMS.length);
  /** Their formulas in t. A free body has none. */
  readonly given: readonly Coefficient[];

  constructor(shape: Shape, drive: Drive) {
    const { area, centroid, polarMoment } = momentsOf(shape);
    this.shape = shape;
    this.area = area;
    this.home = centroid;
    this.freedoms = drive.kind === "free" ? drive.freedoms : [];
    this.density = drive.kind === "free" ? drive.density : 0;
    this.mass = [area, area, polarMoment].map((moment) => this.density * moment);
    this.given = drive.kind === "driven" ? drive.velocity : [];
    this.position = Float64Array.of(...centroid, 0);
    this.drive(0);
  }

  /** Gives a driven body its velocity at this time. A free one keeps its own. */
  drive(time: number): void {
    this.given.forEach((formula, freedom) => (this.velocity[freedom] = formula.at(0, 0, time)));
  }

  /** Moves on with the present velocity. */
  move(step: number): void {
    this.velocity.forEach((rate, freedom) => (this.position[freedom] += step * rate));
  }

  /** One component, at the point (x, y), of the motion with a unit rate of one freedom. */
  unitMotion(freedom: number, axis: number, x: number, y: number): number {
    if (freedom !== ROTATION) return freedom === axis ? 1 : 0;
    return axis === 0 ? this.position[1] - y : x - this.position[0];
  }

  /** One component of V + ω × r at the point (x, y). */
  velocityAt(axis: number, x: number, y: number): number {
    return this.velocity[axis] + this.velocity[ROTATION] * this.unitMotion(ROTATION, axis, x, y);
  }

  /** Where a point of the drawn shape is now. */
  carry([x, y]: Point): Point {
    const [centerX, centerY, angle] = this.position;
    const [dx, dy] = [x - this.home[0], y - this.home[1]];
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    return [centerX + cos * dx - sin * dy, centerY + sin * dx + cos * dy];
  }

  /** The shape where it is now. Its sides keep their names and their order. */
  movedShape(): Shape {
    const { shape } = this;
    if (shape.kind === "circle") return { ...shape, center: this.carry(shape.center) };
    return { ...shape, points: shape.points.map((point) => this.carry(point)) };
  }

  pose(): BodyPose {
    const [x, y, angle] = this.position;
    const outline = drawnOutline(this.shape).flatMap((point) => this.carry(point));
    return { shape: this.shape.name, center: [x, y], angle, outline: Float64Array.from(outline) };
  }
}

function drawnOutline(shape: Shape): readonly Point[] {
  if (shape.kind === "polygon") return shape.points;
  const { center, radius } = shape;
  return Array.from({ length: CIRCLE_POINTS }, (_, index) => {
    const angle = (2 * Math.PI * index) / CIRCLE_POINTS;
    return [center[0] + radius * Math.cos(angle), center[1] + radius * Math.sin(angle)];
  });
}

function readDrive(key: string, spec: BodySpec, read: FormulaReader): Drive {
  if (spec.kind === "free") {
    const { freedom = FREEDOMS } = spec;
    return {
      kind: "free",
      density: read.number(`${key}.density`, spec.density, "positive"),
      freedoms: [...FREEDOMS.keys()].filter((index) => freedom.includes(FREEDOMS[index])),
    };
  }
  const inTime = (name: string, formula: Formula = 0): Coefficient => {
    const coefficient = read.field(`${key}.${name}`, formula);
    const names = namesIn(coefficient.tree);
    if (!names.has("x") && !names.has("y")) return coefficient;
    throw new InputError(`${key}.${name}`, "a body moves as a whole; use t, but not x or y");
  };
  const velocity = [0, 1].map((axis) => inTime(`velocity[${axis}]`, spec.velocity?.[axis]));
  return { kind: "driven", velocity: [...velocity, inTime("spin", spec.spin)] };
}

function findShape(key: string, name: string, { domain }: FlowScenario): Shape {
  const shapes = domain.kind === "shapes" ? domain.shapes : [];
  const shape = shapes.find((candidate) => candidate.name === name);
  if (shape?.subtract) return shape;
  const quoted = `“${name.slice(0, 60)}”`;
  if (shape) {
    throw new InputError(key, `${quoted} holds fluid; subtract it, or name a subtracted shape`);
  }
  const holes = shapes.filter(({ subtract }) => subtract).map((hole) => hole.name);
  const remedy =
    holes.length > 0
      ? `use one of ${holes.slice(0, 12).join(", ")}`
      : "draw the body as a subtracted shape";
  throw new InputError(key, `there is no shape ${quoted}; ${remedy}`);
}

/** The scenario's bodies, where they were drawn. Throws an InputError that names the key. */
export function readBodies(scenario: FlowScenario): RigidBody[] {
  const read = new FormulaReader(scenario);
  const { bodies = [] } = scenario.problem;
  return bodies.map((spec, index) => {
    const key = `problem.bodies[${index}]`;
    const shape = findShape(`${key}.shape`, spec.shape, scenario);
    if (bodies.findIndex((other) => other.shape === spec.shape) < index) {
      throw new InputError(`${key}.shape`, `“${shape.name}” is listed twice; remove one of them`);
    }
    return new RigidBody(shape, readDrive(key, spec, read));
  });
}
