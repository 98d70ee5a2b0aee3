import type { ControlScenario } from "../../../src/scenario/control-spec.ts";
import { withProblem } from "../../store/edit-problem.ts";
import type { EditorUi } from "../../views/problem-ui.ts";
import { SCALAR_EDITOR } from "../transport/edits/scalar-editor.ts";
import { ControlRegionFields } from "./ControlRegionFields.tsx";
import { withoutLostRegions, withRegionsRenamed } from "./subdomain-edits.ts";

/** Transport's editor, which also keeps the subdomains on their regions. */
export const CONTROL_EDITOR: EditorUi<ControlScenario> = {
  ...SCALAR_EDITOR,
  hint: () => "Click a side to make it hot, cold or insulated, or to control through it.",
  regions: SCALAR_EDITOR.regions && {
    ...SCALAR_EDITOR.regions,
    Fields: ControlRegionFields,
  },
  blankProblem: (scenario) =>
    SCALAR_EDITOR.blankProblem(
      withProblem(scenario, { controlIn: undefined, observeIn: undefined }),
    ),
  relinked(scenario, relinking) {
    const problem = SCALAR_EDITOR.relinked(scenario, relinking);
    if (problem.kind !== "control") return problem;
    return withRegionsRenamed(problem, scenario, (name) => relinking.regionName(name));
  },
  afterDomainEdit: (before, after) =>
    withoutLostRegions(before, SCALAR_EDITOR.afterDomainEdit(before, after)),
  afterBoxing: (before, after) =>
    withoutLostRegions(before, SCALAR_EDITOR.afterBoxing(before, after)),
  afterImport: (before, after) =>
    withoutLostRegions(before, SCALAR_EDITOR.afterImport(before, after)),
};
