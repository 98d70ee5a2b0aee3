import { unlessRefused } from "../../../../src/core/input-error.ts";
import { readCoefficient } from "../../../../src/formula/coefficient.ts";
import { domainSides, namesSide, pointOnSide } from "../../../../src/mesh/sides.ts";
import type { VectorSpec } from "../../../../src/scenario/flow-spec.ts";
import {
  parameterValues,
  type RulePlace,
  type Scenario,
} from "../../../../src/scenario/scenario.ts";
import type { ConditionLook } from "../../../store/theme.ts";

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
export function velocityLook(
  scenario: Scenario,
  place: RulePlace,
  velocity: VectorSpec,
): ConditionLook {
  if (velocity.every((component) => component === 0)) return "wall";
  const crosses = unlessRefused(() => crossesSides(scenario, place, velocity)) ?? true;
  return crosses ? "inflow" : "moving";
}
