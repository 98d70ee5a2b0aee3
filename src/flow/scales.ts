import { extremes, length } from "../core/vectors.ts";
import { AXES, greatestLength } from "../fem/nodal-vectors.ts";
import { boundaryLoops } from "../mesh/boundary-loops.ts";
import type { Point } from "../mesh/domain.ts";
import type { Mesh } from "../mesh/mesh.ts";
import { namesSide, type Side } from "../mesh/sides.ts";
import type { SideNames } from "../scenario/scenario.ts";
import { throughflow } from "./boundary-flux.ts";
import { chooseReynoldsScales } from "./choose-reynolds-scales.ts";
import type { FlowEquation, VectorField } from "./equation.ts";
import type { FlowMesh } from "./flow-mesh.ts";
import { interpolateVectors } from "./fluid.ts";
import { NodalAmounts } from "./nodal-amounts.ts";
import type { FlowScales } from "../problem/reynolds-scales.ts";
import { edgesOfKind, type PlacedRules } from "./walls.ts";

/** What moving bodies suggest, where no fluid arrives from outside. */
export interface BodyScales {
  readonly speed: number;
  readonly downstream?: Point;
}

/** The vertices of the sides whose force is reported: those named, or else those of the holes. */
export function obstacleVertices(plane: Mesh, sides: readonly Side[], on?: SideNames): number[] {
  const { side, vertices } = plane.boundary;
  const edges =
    on === undefined
      ? boundaryLoops(plane).flatMap(({ facets, isHole }) => (isHole ? facets : []))
      : [...side.keys()].filter((edge) => namesSide(on, sides[side[edge]]));
  return [...new Set(edges.flatMap((edge) => [vertices[2 * edge], vertices[2 * edge + 1]]))];
}

function spanOf(values: ArrayLike<number>): number {
  const { min, max } = extremes(values);
  return Math.max(0, max - min);
}

/** A circle's straight edges fall a little short of its diameter. */
function trueWidth(meshed: number, sides: readonly Side[]): number {
  const diameters = sides.flatMap((side) => (side.kind === "circle" ? [2 * side.radius] : []));
  return diameters.find((diameter) => diameter >= meshed && diameter < 1.03 * meshed) ?? meshed;
}

/** The greatest body force, or drop of pressure over `extent`, for each unit of mass. */
function drivingAcceleration(
  { space }: FlowMesh,
  { material, force }: FlowEquation,
  placed: PlacedRules,
  extent: number,
  time: number,
): number {
  const pressures = edgesOfKind(placed, "outflow").map((edge) => {
    const vertex = space.mesh.boundary.vertices[2 * edge];
    const { pressure } = placed.rules[placed.facetRule[edge]];
    return pressure.at(space.coordinates[0][vertex], space.coordinates[1][vertex], time);
  });
  const forces = new Float64Array(AXES * space.nodeCount);
  force.forEach((part, axis) =>
    new NodalAmounts(space.mesh, part, [time]).write(time, forces, AXES, axis),
  );
  const push = Math.max(greatestLength(forces), spanOf(pressures) / extent);
  return push / material.density;
}

function greatestOf({ mesh }: FlowMesh["simplices"], field: VectorField): number {
  const vectors = new Float64Array(AXES * mesh.vertexCount);
  interpolateVectors(mesh, field, 0, vectors);
  return greatestLength(vectors);
}

/**
 * Unless the scenario says otherwise, U is the mean speed at the inlets, or else the top speed of
 * a moving wall or body. L is the obstacles' width across the stream, or else the box's shorter edge.
 */
export function flowScales(
  mesh: FlowMesh,
  equation: FlowEquation,
  placed: PlacedRules,
  obstacle: readonly number[],
  sides: readonly Side[],
  { times, end }: { readonly times: readonly number[]; readonly end?: number },
  bodies: BodyScales = { speed: 0 },
): FlowScales {
  const { mesh: plane } = mesh.space;
  const [x, y] = mesh.space.coordinates;
  const given = times
    .map((time) => throughflow(plane, placed, edgesOfKind(placed, "velocity"), time))
    .reduce((strongest, flow) => (flow.sweep > strongest.sweep ? flow : strongest));
  const arriving = length(given.inletX, given.inletY);
  // Inlets that face each other have no direction in common.
  const downstream: Point =
    arriving > given.entering / 10
      ? [given.inletX / arriving, given.inletY / arriving]
      : (bodies.downstream ?? [1, 0]);
  const across = obstacle.map((vertex) => downstream[0] * y[vertex] - downstream[1] * x[vertex]);
  const ofObstacle = trueWidth(spanOf(across), sides);
  const width = equation.reference.length ?? (ofObstacle || Math.min(spanOf(x), spanOf(y)));
  const naturalLength = ofObstacle > 0 ? "obstacle" : "box";
  const lengthOf = equation.reference.length ? "reference" : naturalLength;
  const extent = Math.max(spanOf(x), spanOf(y));
  const acceleration = Math.max(
    ...times.map((time) => drivingAcceleration(mesh, equation, placed, extent, time)),
  );
  const initialSpeed = greatestOf(mesh.simplices, equation.initial);
  const suggested = Math.max(initialSpeed, Math.sqrt((acceleration + equation.gravity) * width));
  const ofSides = given.inletWidth > 0 ? given.entering / given.inletWidth : given.topSpeed;
  const speed = equation.reference.speed ?? (ofSides || bodies.speed || suggested || 1);
  const drives = { given, bodySpeed: bodies.speed, initialSpeed, acceleration, end };
  return {
    speed,
    length: width,
    reynoldsBy: chooseReynoldsScales(plane, equation, placed, drives, {
      length: width,
      lengthOf,
    }),
    downstream,
    hasInlet: given.inletWidth > 0,
    extent,
    acceleration,
    drivenSpeed: Math.max(given.topSpeed, bodies.speed, suggested),
  };
}
