import { InputError } from "../../src/core/input-error.ts";
import { isFlow, type VectorSpec } from "../../src/scenario/flow-spec.ts";
import { readCoefficient } from "../../src/formula/coefficient.ts";
import { domainSides, namesSide, pointOnSide } from "../../src/mesh/sides.ts";
import {
  isScalar,
  parameterValues,
  type ScalarScenario,
  type RulePlace,
  type Scenario,
} from "../../src/scenario/scenario.ts";
import { constantValue } from "../controls/formula-check.ts";
import type { ConditionLook } from "../store/theme.ts";

export const CONDITION_LABELS: Readonly<Record<ConditionLook, string>> = {
  hot: "Hot",
  cold: "Cold",
  value: "Value",
  flux: "Flux",
  robin: "Robin",
  insulated: "Insulated",
  inflow: "Inflow",
  outflow: "Outflow",
  moving: "Moving wall",
  slip: "Slip",
  surface: "Free surface",
  wall: "Wall",
};

/**
 * The highest constant value is hot and the lowest cold; if there
 * is only one, it is hot when positive, unless a target is what counts. An edge with no rule is `insulated`, like one of zero flux.
 */
function scalarLooks(scenario: ScalarScenario): ConditionLook[] {
  const parameters = parameterValues(scenario);
  const constants = scenario.boundary.map((rule) => constantValue(rule.value, parameters));
  const levels = constants.flatMap((value, i) =>
    scenario.boundary[i].kind === "value" ? (value ?? []) : [],
  );
  const lowest = Math.min(...levels);
  const highest = Math.max(...levels);
  return scenario.boundary.map(({ kind }, i) => {
    const value = constants[i];
    if (kind === "robin") return "robin";
    if (kind === "flux") return value === 0 ? "insulated" : "flux";
    if (value === undefined) return "value";
    if (lowest === highest && scenario.problem.kind === "control") return "value";
    if (lowest === highest) return value > 0 ? "hot" : "cold";
    if (value === highest) return "hot";
    return value === lowest ? "cold" : "value";
  });
}

/** Where a velocity is tried: fractions of a side that are clear of any symmetry, and a time. */
const TRIED = { fractions: [0.23, 0.61], reach: 0.01, time: 0.37 };
/** A velocity whose sine against a side is below this runs along it. */
const GRAZING = 0.1;

function crossesSides(
  scenario: Scenario,
  { on, part = [0, 1] }: RulePlace,
  velocity: VectorSpec,
): boolean {
  const components = velocity.map((formula) =>
    readCoefficient("", formula, parameterValues(scenario)),
  );
  const sides = domainSides(scenario.domain).filter((side) => namesSide(on, side));
  return sides.some((side) =>
    TRIED.fractions.some((share) => {
      const fraction = part[0] + share * (part[1] - part[0]);
      const [x, y] = pointOnSide(side, fraction);
      const [nextX, nextY] = pointOnSide(side, fraction + TRIED.reach * (part[1] - part[0]));
      const [u, v] = components.map((component) => component.at(x, y, TRIED.time));
      const [dx, dy] = [nextX - x, nextY - y];
      return Math.abs(u * dy - v * dx) > GRAZING * Math.hypot(u, v) * Math.hypot(dx, dy);
    }),
  );
}

/** A given velocity is a wall at rest, a wall that moves along itself, or else an inflow. */
function velocityLook(scenario: Scenario, place: RulePlace, velocity: VectorSpec): ConditionLook {
  if (velocity.every((component) => component === 0)) return "wall";
  try {
    return crossesSides(scenario, place, velocity) ? "inflow" : "moving";
  } catch (error) {
    if (error instanceof InputError) return "inflow";
    throw error;
  }
}

/** How each boundary rule is drawn. To a flow's solver, a free surface is one rule more. */
export function conditionLooks(scenario: Scenario): ConditionLook[] {
  if (isScalar(scenario)) return scalarLooks(scenario);
  if (!isFlow(scenario)) return [];
  const looks = scenario.boundary.map((rule) =>
    rule.kind === "velocity" ? velocityLook(scenario, rule, rule.value) : rule.kind,
  );
  return [...looks, "surface"];
}

/** How an edge with no rule is drawn. */
export function plainLook({ problem }: Scenario): ConditionLook {
  if (problem.kind !== "flow") return "insulated";
  return problem.water ? "slip" : "wall";
}
