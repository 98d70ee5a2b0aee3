import { extremes, length, spanOf } from "../core/vectors.ts";
import { AXES, greatestLength } from "../fem/nodal-vectors.ts";
import { edgeEnds, edgeNormal, edgesOnSides } from "../mesh/boundary-edges.ts";
import { boundaryLoops } from "../mesh/boundary-loops.ts";
import type { Point } from "../mesh/domain.ts";
import type { Mesh } from "../mesh/mesh.ts";
import { namesSide, type Side } from "../mesh/sides.ts";
import type { MeshedDomain } from "../problem/mesh-stage.ts";
import type { SideNames } from "../scenario/scenario.ts";
import {
  mainOpening,
  type Opening,
  outflowPressures,
  throughflow,
  type Throughflow,
} from "./boundary-flux.ts";
import type { FlowEquation } from "./equation.ts";
import { interpolateVectors } from "./fluid.ts";
import { nodalAmounts } from "./nodal-amounts.ts";
import { type FlowScales, forcedSpeed, type ReynoldsScales } from "../problem/reynolds-scales.ts";
import type { PreparedFlow } from "./prepare.ts";
import { edgesOfKind, type PlacedRules } from "./walls.ts";

/** What moving bodies suggest, where no fluid arrives from outside. */
export interface BodyScales {
  readonly speed: number;
  readonly downstream?: Point;
}

/** What a flow's scales are found from. */
type PlacedFlow = Pick<
  PreparedFlow,
  "scenario" | "meshed" | "mesh" | "equation" | "obstacle" | "dataPace"
> &
  PlacedRules;

/** The vertices of the sides whose force is reported: those named, or else those of the holes. */
export function obstacleVertices(
  { space: { mesh }, sides }: MeshedDomain,
  on?: SideNames,
): number[] {
  const edges =
    on === undefined
      ? boundaryLoops(mesh).flatMap(({ facets, isHole }) => (isHole ? facets : []))
      : edgesOnSides(mesh, (side) => namesSide(on, sides[side]));
  return [...new Set(edges.flatMap((edge) => edgeEnds(mesh, edge)))];
}

/** A circle's straight edges fall a little short of its diameter. */
function trueWidth(meshed: number, sides: readonly Side[]): number {
  const diameters = sides.flatMap((side) => (side.kind === "circle" ? [2 * side.radius] : []));
  return diameters.find((diameter) => diameter >= meshed && diameter < 1.03 * meshed) ?? meshed;
}

/** The greatest body force, or drop of pressure over `extent`, for each unit of mass. */
function drivingAcceleration(flow: PlacedFlow, extent: number, time: number): number {
  const { mesh, equation } = flow;
  const pressures = [...outflowPressures(mesh.space.mesh, flow, time).values()];
  const forces = new Float64Array(AXES * mesh.space.nodeCount);
  equation.force.forEach((part, axis) =>
    nodalAmounts(mesh, part, [time])(time, forces, AXES, axis),
  );
  return Math.max(greatestLength(forces), spanOf(pressures) / extent) / equation.material.density;
}

/**
 * Unless the scenario says otherwise, U is the mean speed at the inlets, or else the top speed of
 * a moving wall or body. L is the obstacles' width across the stream, or else the box's shorter edge.
 */
export function flowScales(flow: PlacedFlow, bodies: BodyScales): FlowScales {
  const { scenario, meshed, mesh, equation, obstacle } = flow;
  const times = flow.dataPace.moments;
  const { mesh: plane } = mesh.space;
  const [x, y] = mesh.space.coordinates;
  const given = times
    .map((time) => throughflow(plane, flow, edgesOfKind(flow, "velocity"), time))
    .reduce((strongest, other) => (other.sweep > strongest.sweep ? other : strongest));
  const arriving = length(given.inletX, given.inletY);
  // Inlets that face each other have no direction in common.
  const downstream: Point =
    arriving > given.entering / 10
      ? [given.inletX / arriving, given.inletY / arriving]
      : (bodies.downstream ?? [1, 0]);
  const across = obstacle.map((vertex) => downstream[0] * y[vertex] - downstream[1] * x[vertex]);
  const ofObstacle = trueWidth(spanOf(across), meshed.sides);
  const width = equation.reference.length ?? (ofObstacle || Math.min(spanOf(x), spanOf(y)));
  const naturalLength = ofObstacle > 0 ? "obstacle" : "box";
  const lengthOf = equation.reference.length ? "reference" : naturalLength;
  const extent = Math.max(spanOf(x), spanOf(y));
  const acceleration = Math.max(...times.map((time) => drivingAcceleration(flow, extent, time)));
  const initialSpeed = greatestLength(interpolateVectors(plane, equation.initial));
  const suggested = Math.max(initialSpeed, Math.sqrt((acceleration + equation.gravity) * width));
  const ofSides = given.inletWidth > 0 ? given.entering / given.inletWidth : given.topSpeed;
  const speed = equation.reference.speed ?? (ofSides || bodies.speed || suggested || 1);
  const drives = {
    given,
    bodySpeed: bodies.speed,
    initialSpeed,
    acceleration,
    end: scenario.time?.end,
  };
  const natural = naturalScales(plane, equation, flow, drives, { length: width, lengthOf });
  return {
    speed,
    length: width,
    reynoldsBy: equation.reference.speed ? { ...natural, speed, speedOf: "reference" } : natural,
    downstream,
    hasInlet: given.inletWidth > 0,
    extent,
    acceleration,
    drivenSpeed: Math.max(given.topSpeed, bodies.speed, suggested),
  };
}

/** The open side with the highest pressure, where the fluid is likely to enter. */
function likelyInlet(plane: Mesh, placed: PlacedRules): Opening | undefined {
  const pressures = outflowPressures(plane, placed, 0);
  const { min, max } = extremes([...pressures.values()]);
  const high = new Map<number, Opening>();
  for (const [edge, pressure] of pressures) {
    const width = length(...edgeNormal(plane, edge));
    if (pressure >= (min + max) / 2) high.set(edge, { flux: width, width });
  }
  return mainOpening(plane, high);
}

/** What drives a flow, before it is solved. */
interface Drives {
  readonly given: Throughflow;
  readonly bodySpeed: number;
  readonly initialSpeed: number;
  readonly acceleration: number;
  readonly end?: number;
}

type SpeedOf = ReynoldsScales["speedOf"];
type Length = Pick<ReynoldsScales, "length" | "lengthOf">;

/** An opening's width takes the place of the box's edge, but not of an obstacle or a reference. */
function widthOf(
  opening: Opening | undefined,
  lengthOf: "inlet" | "outlet",
  usual: Length,
): Length {
  return opening && usual.lengthOf === "box" ? { length: opening.width, lengthOf } : usual;
}

/**
 * A flow past an obstacle is judged by that obstacle, one through a duct by its main opening, and one
 * under a pressure or a force by its own speed. `usual` is L of the force coefficients.
 */
function naturalScales(
  plane: Mesh,
  { material, gravity }: FlowEquation,
  placed: PlacedRules,
  { given, bodySpeed, initialSpeed, acceleration, end }: Drives,
  usual: Length,
): ReynoldsScales {
  const withSpeed = (speed: number, speedOf: SpeedOf) => ({ speed, speedOf, ...usual });
  if (given.inlets.size > 0 && usual.lengthOf === "obstacle") {
    return withSpeed(given.entering / given.inletWidth, "inlet");
  }
  const kind = given.inlets.size > 0 ? "inlet" : "outlet";
  const opening = mainOpening(plane, kind === "inlet" ? given.inlets : given.outlets);
  if (opening) {
    return { speed: opening.flux / opening.width, speedOf: kind, ...widthOf(opening, kind, usual) };
  }
  if (given.topSpeed > 0) return withSpeed(given.topSpeed, "wall");
  if (bodySpeed > 0) return withSpeed(bodySpeed, "body");
  if (acceleration > 0 && gravity === 0) {
    const gap = widthOf(likelyInlet(plane, placed), "inlet", usual);
    const nu = material.viscosity / material.density;
    const forced = forcedSpeed(acceleration, gap.length, nu, end);
    return { speed: Math.max(forced, initialSpeed), speedOf: "estimate", ...gap };
  }
  const ofFall = Math.sqrt(gravity * usual.length);
  if (ofFall > initialSpeed) return withSpeed(ofFall, "fall");
  return initialSpeed > 0 ? withSpeed(initialSpeed, "initial") : withSpeed(1, "unit");
}
