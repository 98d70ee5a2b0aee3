import type { ScalarScenario } from "../../../../src/scenario/scenario.ts";
import { hotAndCold, INSULATED } from "../../../editor/edits/conditions.ts";
import type { BoundaryUi } from "../../../views/problem-ui.ts";
import { ConditionFields } from "./ConditionFields.tsx";
import { SCALAR_CONDITION_ROWS, scalarLooks } from "./conditions.ts";
import { ScalarSideChooser } from "./ScalarSideChooser.tsx";

export const SCALAR_BOUNDARY: BoundaryUi<ScalarScenario> = {
  conditions: SCALAR_CONDITION_ROWS,
  plain: () => ({ condition: INSULATED, look: "insulated" }),
  plainText: "insulated",
  looks: scalarLooks,
  firstCondition: (scenario) => ({ kind: "value", value: hotAndCold(scenario).hot }),
  SideChooser: ScalarSideChooser,
  RuleCondition: ({ scenario, index, onChange }) => (
    <ConditionFields condition={scenario.boundary[index]} rule={index} onChange={onChange} />
  ),
};
