import { flowFields } from "../../../../src/io/flow-fields.ts";
import type { NodalFields } from "../../../../src/io/nodal-fields.ts";
import { evenPositions } from "../../../../src/mesh/grid.ts";
import type { FlowScenario } from "../../../../src/scenario/flow-spec.ts";
import type { Picture } from "../../../store/results.ts";
import { spaceOf, stateAt } from "../../../views/moments.ts";
import type { Pane } from "../../../views/plot.ts";

/** Every field of a flow at the moment on show, on the mesh of that moment. */
export function flowNodalFields(
  picture: Picture,
  panes: readonly Pane[],
  moment: number | undefined,
): NodalFields {
  const { problem, time } = picture.scenario as FlowScenario;
  const state = stateAt(picture, moment);
  const space = spaceOf(picture, state);
  const levels = problem.depth && evenPositions(problem.depth.z, problem.depth.layers);
  const differences = panes.flatMap(({ plot }) =>
    plot?.picture === picture && plot.flow && plot.values !== plot.solution
      ? [{ name: "difference", values: plot.flow.nodal }]
      : [],
  );
  const own = flowFields({ space, levels: levels ?? Float64Array.of(0) }, state.fields);
  return { space, levels, time: time && state.moment, fields: [...own, ...differences] };
}
