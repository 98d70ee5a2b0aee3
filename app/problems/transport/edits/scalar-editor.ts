import { isScalar } from "../../../../src/scenario/flow-spec.ts";
import {
  isDrawnWind,
  isDuctWind,
  type ScalarScenario,
  type ScalarSpec,
  type Scenario,
  type WindSpec,
} from "../../../../src/scenario/scenario.ts";
import { drawingBox, isBlank } from "../../../editor/edits/geometry.ts";
import { isFitted, windKindOf, windOfKind } from "../../../editor/edits/wind-presets.ts";
import type { EditorUi } from "../../../views/problem-ui.ts";
import { keptFlowing, withFlowFollowing } from "../../flow/setup/edits/follow-domain.ts";
import { scalarImported } from "./after-import.ts";
import { EMPTY_DUCT, withEndsRefitted } from "./openings.ts";
import { anchored, toInterval } from "./to-interval.ts";
import {
  uniformWind,
  WIND_STROKES,
  windFromLeft,
  withPlaneWind,
  withUniformWind,
  withWallForWind,
  withWindOffSeams,
  withWindRelinked,
  withWindRevolved,
} from "./wind.ts";
import { DRAWN_PHYSICS, withSourcesAt } from "../regions/drawn-physics.ts";
import { withRegionsRenamed } from "../../../editor/edits/regions.ts";
import { boxSize } from "../../../../src/mesh/domain.ts";

const OF_THE_DOMAIN = ["exact", "strokes", "painted", "dabs", "regions", "pointSources"];

/** The edited scenario, with its inlets and outlets, or a preset wind, fitted to its new domain. */
function refitWind(before: Scenario, after: Scenario): Scenario {
  if (!isScalar(before) || !isScalar(after)) return after;
  const kind = windKindOf(before);
  const { wind } = before.problem;
  // Air that the user has stilled stays so.
  const isStilled = isDuctWind(wind) && wind.inlets.length === 0 && !isBlank(before.domain);
  if (windKindOf(after) === "duct") return isStilled ? after : withEndsRefitted(before, after);
  if (!isFitted(kind) || after.domain.kind === "interval") return after;
  return { ...after, problem: { ...after.problem, wind: windOfKind(kind, after) } };
}

/** The same equation in this wind, without what belonged to the old domain. */
export function blankScalar(problem: ScalarSpec, wind: WindSpec): ScalarSpec {
  const blank = { ...problem, wind };
  for (const key of OF_THE_DOMAIN) Reflect.deleteProperty(blank, key);
  return blank;
}

function hintFor(wind: WindSpec): string {
  if (isDrawnWind(wind)) return "Drag to draw the wind. Click a side to open it, or make it hot.";
  return isDuctWind(wind)
    ? "Click a side to make it hot or cold, an inlet or an outlet."
    : "Click a side to make it hot, cold or insulated.";
}

export const SCALAR_EDITOR: EditorUi<ScalarScenario> = {
  hint: ({ problem }) => hintFor(problem.wind),
  hole: "a hole",
  blankProblem: (scenario) =>
    blankScalar(scenario.problem, { ...EMPTY_DUCT, speed: windFromLeft(scenario)[0] || 1 }),
  toInterval,
  inPlane: (scenario) =>
    withSourcesAt(boxSize(drawingBox(scenario.domain)) / 2, withPlaneWind(scenario)),
  relinked: (scenario, relinker) =>
    withRegionsRenamed(withWindRelinked(scenario, relinker), (name) => relinker.regionName(name)),
  ...DRAWN_PHYSICS,
  afterHole: withWallForWind,
  windStrokes: WIND_STROKES,
  arrow: { of: uniformWind, set: withUniformWind },
  afterDomainEdit: (before, after) =>
    refitWind(before, withFlowFollowing(before, withWindRevolved(before, withWindOffSeams(after)))),
  afterBoxing: (before, after) => anchored(keptFlowing(before, after), before),
  afterImport: scalarImported,
};
