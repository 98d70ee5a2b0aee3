import { unlessRefused } from "../../../../src/core/input-error.ts";
import { readCoefficient } from "../../../../src/formula/coefficient.ts";
import { domainSides, namesSide, pointOnSide, type Side } from "../../../../src/mesh/sides.ts";
import {
  type FlowCondition,
  type FlowScenario,
  type VectorSpec,
  WALL,
} from "../../../../src/scenario/flow-spec.ts";
import {
  parameterValues,
  type RulePlace,
  type Scenario,
} from "../../../../src/scenario/scenario.ts";
import { brief } from "../../../editor/conditions/condition-text.ts";
import type { ConditionLook } from "../../../store/theme.ts";
import type { BoundaryUi, ConditionUi } from "../../../views/problem-ui.ts";
import { flowPart } from "../flow-part.ts";
import { bitsOf } from "./edits/outline-bits.ts";
import { driveOf, driveText, frameOf } from "./edits/side-drive.ts";

/** Where a velocity is tried: fractions of a side that are clear of any symmetry, and a time. */
const TRIED = { fractions: [0.23, 0.61], reach: 0.01, time: 0.37 };
/** A velocity whose sine against a side is below this runs along it. */
const GRAZING = 0.1;

type Rows = {
  readonly [Kind in FlowCondition["kind"]]: ConditionUi<FlowCondition & { kind: Kind }>;
};

const FLOW_CONDITIONS: Rows = {
  velocity: {
    text: ({ value }) =>
      value.every((component) => component === 0) ? "wall" : `u = (${value.map(brief).join(", ")})`,
    name(rule, { domain }) {
      const frame = frameOf(bitsOf(domain, rule));
      const drive = frame && driveOf(frame, rule.value);
      return drive && driveText(drive);
    },
  },
  slip: { text: () => "slip" },
  outflow: { text: ({ value }) => (value ? `outflow, p = ${brief(value)}` : "outflow") },
};

/** To the solver, a free surface is one rule more. */
function looks(scenario: FlowScenario): ConditionLook[] {
  const ofRules = scenario.boundary.map((rule) =>
    rule.kind === "velocity" ? velocityLook(scenario, rule, rule.value) : rule.kind,
  );
  return [...ofRules, "surface"];
}

/** Particles slip along every wall, and the fluid on a body moves with it. */
function takesConditions({ problem }: FlowScenario, side: Side): boolean {
  return !problem.water && !problem.bodies?.some(({ shape }) => shape === side.shape);
}

const ConditionFields = flowPart((parts) => parts.FlowConditionFields);

export const FLOW_BOUNDARY: BoundaryUi<FlowScenario> = {
  conditions: FLOW_CONDITIONS,
  plain: ({ problem }) =>
    problem.water
      ? { condition: { kind: "slip" }, look: "slip" }
      : { condition: WALL, look: "wall" },
  plainText: "a wall at rest",
  looks,
  firstCondition: () => ({ kind: "slip" }),
  takesConditions,
  SideChooser: flowPart((parts) => parts.FlowSideChooser),
  RuleCondition({ scenario, index, onChange }) {
    const rule = scenario.boundary[index];
    return (
      <ConditionFields
        scenario={scenario}
        place={rule}
        condition={rule}
        rule={index}
        onChange={onChange}
      />
    );
  },
};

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
  const crosses = unlessRefused(() => crossesSides(scenario, place, velocity)) ?? true;
  return crosses ? "inflow" : "moving";
}
