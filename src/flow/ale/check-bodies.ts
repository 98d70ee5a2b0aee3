import { InputError } from "../../core/input-error.ts";
import { boundaryLoops } from "../../mesh/boundary-loops.ts";
import type { MeshedDomain } from "../../problem/mesh-stage.ts";
import type { PlacedRules } from "../walls.ts";
import { edgesOfBody } from "./body-boundary.ts";
import type { RigidBody } from "./rigid-body.ts";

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
export function checkBodies(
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
