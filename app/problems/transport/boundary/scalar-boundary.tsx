import { periodicSideTest } from "../../../../src/mesh/periodic.ts";
import { openingsOf, type ScalarScenario } from "../../../../src/scenario/scenario.ts";
import { hotAndCold, INSULATED } from "../../../editor/edits/conditions.ts";
import type { BoundaryUi } from "../../../views/problem-ui.ts";
import { openRanges } from "../edits/openings.ts";
import { ConditionFields } from "./ConditionFields.tsx";
import { SCALAR_CONDITION_ROWS, scalarLooks } from "./conditions.ts";
import { ScalarSideChooser } from "./ScalarSideChooser.tsx";

export const SCALAR_BOUNDARY: BoundaryUi<ScalarScenario> = {
  conditions: SCALAR_CONDITION_ROWS,
  plain: () => ({ condition: INSULATED, look: "insulated" }),
  plainText: "insulated",
  looks: scalarLooks,
  outlets: ({ problem: { wind } }, side) => {
    const { outlets = [], open } = openingsOf(wind);
    return { ranges: openRanges(open ?? outlets, side), look: open ? "open" : "outflow" };
  },
  firstCondition: (scenario) => ({ kind: "value", value: hotAndCold(scenario).hot }),
  takesConditions: ({ domain }, side) => !periodicSideTest(domain)(side),
  SideChooser: ScalarSideChooser,
  RuleCondition: ({ scenario, index, onChange }) => (
    <ConditionFields condition={scenario.boundary[index]} rule={index} onChange={onChange} />
  ),
};
