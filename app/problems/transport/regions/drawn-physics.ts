import type { ScalarScenario, ScalarSpec } from "../../../../src/scenario/scenario.ts";
import { withProblem } from "../../../store/edit-problem.ts";
import type { EditorUi } from "../../../views/problem-ui.ts";
import { InnerSideChooser } from "./InnerSideChooser.tsx";
import { regionText } from "./region-edits.ts";
import { RegionFields } from "./RegionFields.tsx";
import { heatingStrength, scaledByShown } from "./scales.ts";

/** What transport and control let the editor draw within the domain. */
export const DRAWN_PHYSICS: Pick<EditorUi<ScalarScenario>, "regions" | "pointSources"> = {
  regions: { text: regionText, Fields: RegionFields, SideChooser: InnerSideChooser },
  pointSources: {
    of: ({ problem }) => problem.pointSources,
    set: (scenario, sources) =>
      withProblem(scenario, { pointSources: sources.length > 0 ? sources : undefined }),
    firstStrength: (scenario, [x]) => heatingStrength(scaledByShown(scenario), x),
  },
};

/** The point sources of an interval, at this height in the plane. */
export function withSourcesAt(height: number, problem: ScalarSpec): ScalarSpec {
  const pointSources = problem.pointSources?.map(({ at: [x, y = height], strength }) => ({
    at: [x, y],
    strength,
  }));
  return pointSources ? { ...problem, pointSources } : problem;
}
