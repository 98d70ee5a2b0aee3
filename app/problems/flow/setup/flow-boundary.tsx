import type { Side } from "../../../../src/mesh/sides.ts";
import { type FlowCondition, type FlowScenario, WALL } from "../../../../src/scenario/flow-spec.ts";
import { brief } from "../../../editor/conditions/condition-text.ts";
import type { ConditionLook } from "../../../store/theme.ts";
import type { BoundaryUi, ConditionUi } from "../../../views/problem-ui.ts";
import { flowPart } from "../flow-part.ts";
import { bitsOf } from "./edits/outline-bits.ts";
import { driveOf, driveText, frameOf } from "./edits/side-drive.ts";
import { velocityLook } from "./velocity-look.ts";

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
