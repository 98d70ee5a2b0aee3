import { ownStudy } from "../catalog/kinds.ts";
import type { ScenarioSystem } from "../problem/study.ts";
import { InputError } from "../core/input-error.ts";
import type { StageCache } from "../core/stage-cache.ts";
import type { Steps } from "../core/steps.ts";
import { checkChoices, checkScenario } from "../catalog/catalog.ts";
import type { Scenario } from "../scenario/scenario.ts";
import { whyNoMatrix } from "./no-matrix.ts";

/** The system, with its boundary values imposed, whose solution is the scenario's field. */
export function* linearSystemOf(scenario: Scenario, cache: StageCache): Steps<ScenarioSystem> {
  checkScenario(scenario);
  checkChoices(scenario);
  const objection = whyNoMatrix(scenario);
  if (objection) throw new InputError("method", objection);
  const system = yield* ownStudy<ScenarioSystem>("linearSystem")(scenario, cache, () => undefined);
  return { ...system, notes: [`Peclet: ${scenario.title}`, ...system.notes] };
}
