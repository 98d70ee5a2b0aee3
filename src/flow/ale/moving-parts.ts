import { InputError } from "../../core/input-error.ts";
import type { MeshedDomain } from "../../problem/mesh-stage.ts";
import type { FlowEquation } from "../equation.ts";
import { flowOptions } from "../methods.ts";
import type { BodyScales } from "../scales.ts";
import type { FlowScenario } from "../../scenario/flow-spec.ts";
import { checkSurface } from "../surface/open-surface.ts";
import { bodyScales } from "./body-scales.ts";
import { checkBodies } from "./check-bodies.ts";
import { readBodies } from "./rigid-body.ts";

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
