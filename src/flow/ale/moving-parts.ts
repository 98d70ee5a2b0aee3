import { InputError } from "../../core/input-error.ts";
import { length } from "../../core/vectors.ts";
import { boundaryLoops } from "../../mesh/boundary-loops.ts";
import type { Point } from "../../mesh/domain.ts";
import type { MeshedDomain } from "../../problem/mesh-stage.ts";
import type { FlowEquation } from "../equation.ts";
import { flowOptions } from "../methods.ts";
import type { BodyScales } from "../scales.ts";
import type { FlowScenario } from "../../scenario/flow-spec.ts";
import { checkSurface } from "../surface/open-surface.ts";
import type { PlacedRules } from "../walls.ts";
import { edgesOfBody } from "./body-boundary.ts";
import { readBodies, type RigidBody } from "./rigid-body.ts";

/** A driven motion is looked at this many times after the start: a prime, to miss no swing. */
const MOMENTS_SAMPLED = 97;

/** Lagrangian water has its own ways with bodies and with its surface. */
function isOnMesh({ method }: FlowScenario): boolean {
  return method.kind !== "lagrangian";
}

/** Whether the mesh follows bodies. */
export function movesMesh(scenario: FlowScenario): boolean {
  return isOnMesh(scenario) && (scenario.problem.bodies?.length ?? 0) > 0;
}

/** Whether an elevation stands over some of the sides. */
function hasElevation(scenario: FlowScenario): boolean {
  return isOnMesh(scenario) && scenario.problem.surface !== undefined;
}

function needPlaneInTime(key: string, what: string, { problem, time }: FlowScenario): void {
  if (!time) {
    throw new InputError(key, `${what} in time; give the scenario an end time, or remove this`);
  }
  if (problem.depth) {
    throw new InputError(key, `${what} only in the plane; remove the depth, or this`);
  }
}

/** Refuses bodies and surfaces that do not go with the rest, before a mesh is made. */
export function checkMovingParts(scenario: FlowScenario, { gravity }: FlowEquation): void {
  if (movesMesh(scenario)) {
    needPlaneInTime("problem.bodies", "bodies move", scenario);
    if (scenario.domain.kind === "imported") {
      const remedy = "draw the domain and the bodies as shapes";
      throw new InputError("problem.bodies", `an imported mesh cannot be made anew; ${remedy}`);
    }
    readBodies(scenario);
  }
  if (!hasElevation(scenario)) return;
  needPlaneInTime("problem.surface", "a free surface moves", scenario);
  const { method } = scenario;
  if (method.kind === "quasi-implicit" && flowOptions(method).passes < 2) {
    const reason = "after one pass the velocity has not felt the surface, and waves would grow";
    throw new InputError("method.passes", `${reason}; make at least 2`);
  }
  if (gravity === 0) {
    const remedy = "give it a positive value such as 9.81, or remove the surface";
    throw new InputError("problem.gravity", `without gravity a surface has no waves; ${remedy}`);
  }
}

function idleGravityWarning(scenario: FlowScenario, { gravity }: FlowEquation): string[] {
  const { surface, bodies = [] } = scenario.problem;
  const canFall = bodies.some(
    (body) => body.kind === "free" && (body.freedom?.includes("y") ?? true),
  );
  if (gravity === 0 || surface || canFall || !isOnMesh(scenario)) return [];
  return [
    "Gravity acts on nothing here: the pressure leaves out the fluid’s own weight, and there is no free surface and no body that is free to fall.",
  ];
}

/** Checks the bodies and the surface against the mesh. */
export function placeMovingParts(
  scenario: FlowScenario,
  equation: FlowEquation,
  meshed: MeshedDomain,
  facetRule: Int32Array,
): { readonly warnings: readonly string[]; readonly scales: BodyScales } {
  const bodies = movesMesh(scenario) ? readBodies(scenario) : [];
  return {
    warnings: [
      ...checkBodies(meshed, { rules: equation.rules, facetRule }, bodies),
      ...(hasElevation(scenario) ? checkSurface(scenario, meshed, facetRule) : []),
      ...idleGravityWarning(scenario, equation),
    ],
    scales: bodyScales(bodies, equation, scenario.time?.end),
  };
}

function radiusOf({ shape, home }: RigidBody): number {
  if (shape.kind === "circle") return shape.radius;
  return Math.max(...shape.points.map(([x, y]) => length(x - home[0], y - home[1])));
}

/** What the bodies suggest for U, and for the direction of drag: against the first one's travel. */
function bodyScales(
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

/** A body's edges must be the whole outline of a hole, and its only edges. */
function refuseAttached(key: string, meshed: MeshedDomain, body: RigidBody): void {
  const { mesh } = meshed.space;
  const own = new Set(edgesOfBody(meshed, body));
  const name = `“${body.shape.name}”`;
  if (own.size === 0) {
    throw new InputError(key, `${name} lies outside the fluid; move it inside, or let it be fixed`);
  }
  const other = boundaryLoops(mesh)
    .filter(({ facets }) => facets.some((edge) => own.has(edge)))
    .flatMap(({ facets }) => facets)
    .find((edge) => !own.has(edge));
  if (other === undefined) return;
  const side = meshed.sides[mesh.boundary.side[other]];
  const remedy = "leave fluid all around it, or let it be fixed";
  throw new InputError(key, `${name} touches “${side.shape ?? side.name}”; ${remedy}`);
}

function refuseUnfitRules(meshed: MeshedDomain, placed: PlacedRules, body: RigidBody): void {
  const { rules, facetRule } = placed;
  const slipsOnSide = new Map<number, boolean>();
  for (const edge of edgesOfBody(meshed, body)) {
    const side = meshed.space.mesh.boundary.side[edge];
    const kind = rules[facetRule[edge]]?.kind;
    const name = `“${meshed.sides[side].name}”`;
    if (kind === "outflow") {
      const remedy = "give it a slip or a velocity rule before this one";
      const key = `boundary[${facetRule[edge]}]`;
      throw new InputError(key, `${name} moves with its body and lets no fluid out; ${remedy}`);
    }
    if (slipsOnSide.get(side) === (kind !== "slip")) {
      const reason = `${name} moves with its body, and slips only in part; give the whole side one rule`;
      throw new InputError("boundary", reason);
    }
    slipsOnSide.set(side, kind === "slip");
  }
}

/** Refuses bodies that cannot move on this mesh, and warns of given velocities that they overrule. */
function checkBodies(
  meshed: MeshedDomain,
  placed: PlacedRules,
  bodies: readonly RigidBody[],
): string[] {
  return bodies.flatMap((body, index) => {
    refuseAttached(`problem.bodies[${index}].shape`, meshed, body);
    refuseUnfitRules(meshed, placed, body);
    const overruled = edgesOfBody(meshed, body)
      .map((edge) => placed.facetRule[edge])
      .find((rule) => placed.rules[rule]?.velocity.some(({ constant }) => constant !== 0));
    if (overruled === undefined) return [];
    return `The fluid on “${body.shape.name}” moves with that body, and not at the velocity of boundary[${overruled}].`;
  });
}
