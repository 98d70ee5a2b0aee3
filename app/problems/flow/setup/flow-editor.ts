import type { FlowScenario, FlowSpec } from "../../../../src/scenario/flow-spec.ts";
import { withProblem } from "../../../store/edit-problem.ts";
import type { Relinking } from "../../../views/editor-ui.ts";
import type { EditorUi } from "../../../views/problem-ui.ts";
import { flowPart } from "../flow-part.ts";
import { onFixedMesh, withFlowImported } from "./edits/after-import.ts";
import { keptFlowing, withFlowFollowing, withPartsRefitted } from "./edits/follow-domain.ts";

/** The same fluid, without what belonged to the old domain. */
function blankFlow({ problem }: FlowScenario): FlowSpec {
  const { kind, viscosity, density, smagorinsky, water, gravity } = problem;
  const fluid = { kind, viscosity, density, ...(smagorinsky !== undefined && { smagorinsky }) };
  return water ? { ...fluid, gravity, water: { shapes: [] } } : fluid;
}

function relinkedFlow({ problem }: FlowScenario, relinker: Relinking): FlowSpec {
  const { forcesOn, surface, bodies, ...rest } = problem;
  const [measured, open] = [forcesOn, surface?.on].map((on) => relinker.names(on));
  const moving = (bodies ?? []).flatMap((body) => {
    const shape = relinker.shapeName(body.shape);
    return shape === undefined ? [] : [{ ...body, shape }];
  });
  return {
    ...rest,
    ...(measured && { forcesOn: measured }),
    ...(open && { surface: { ...surface, on: open } }),
    ...(moving.length > 0 && { bodies: moving }),
  };
}

export const FLOW_EDITOR: EditorUi<FlowScenario> = {
  hint: ({ problem }) =>
    problem.water
      ? "Shape the tank, or cut an obstacle out of it. Water has its own layer."
      : "Click a side to make it a wall, an inflow or an outflow.",
  hole: "an obstacle",
  HoleFields: flowPart((parts) => parts.BodyFields),
  Underlay: flowPart((parts) => parts.FlowUnderlay),
  blankProblem: blankFlow,
  relinked: relinkedFlow,
  water: {
    of: ({ problem }) => problem.water?.shapes,
    set: (flow, shapes) => withProblem(flow, { water: { ...flow.problem.water, shapes } }),
  },
  afterDomainEdit: withFlowFollowing,
  afterRuleEdit: withPartsRefitted,
  afterBoxing: keptFlowing,
  beforeImport: onFixedMesh,
  afterImport: withFlowImported,
};
