import { type FlowScenario, isFlow } from "../../../../src/scenario/flow-spec.ts";
import type { View } from "../../../../src/scenario/view.ts";
import {
  editMethods,
  editScenario,
  endOwnGesture,
  methodsOf,
  useDocument,
} from "../../../store/document.ts";
import { withFlowMethod } from "./edits/flow-edits.ts";

export interface FlowProps {
  readonly scenario: FlowScenario;
}

export function editFlow(
  change: (flow: FlowScenario) => FlowScenario,
  gesture?: string,
  view?: Partial<View>,
): void {
  editScenario((scenario) => (isFlow(scenario) ? change(scenario) : scenario), gesture, view);
}

const CHOOSING = "choosing a method";

/** Changes the methods and, in the same undo step, whatever in the fluid they cannot take. */
export const editFlowMethods: typeof editMethods = (change, gesture = CHOOSING) => {
  editMethods(change, gesture);
  const methods = methodsOf(useDocument.getState());
  editFlow((flow) => ({ ...methods.reduce(withFlowMethod, flow), method: flow.method }), gesture);
  endOwnGesture(CHOOSING);
};
