import { kindOf, ownStudy } from "../catalog/kinds.ts";
import type { ScenarioSystem } from "../problem/study.ts";
import { InputError } from "../core/input-error.ts";
import type { StageCache } from "../core/stage-cache.ts";
import type { Steps } from "../core/steps.ts";
import { allOptionsOf, checkChoices, checkScenario, methodOf } from "../catalog/catalog.ts";
import type { Scenario } from "../scenario/scenario.ts";

/** The system, with its boundary values imposed, whose solution is the scenario's field. */
export function* linearSystemOf(scenario: Scenario, cache: StageCache): Steps<ScenarioSystem> {
  checkScenario(scenario);
  checkChoices(scenario);
  const objection = whyNoMatrix(scenario);
  if (objection) throw new InputError("method", objection);
  const system = yield* ownStudy<ScenarioSystem>("linearSystem")(scenario, cache, () => undefined);
  const body = scenario.domain.axisymmetric
    ? ["Axisymmetric: each integral has the weight 2 pi x."]
    : [];
  return { ...system, notes: [`Peclet: ${scenario.title}`, ...body, ...system.notes] };
}

/** Why a scenario has no linear system to write, if it has none. */
export function whyNoMatrix(scenario: Scenario): string | undefined {
  const objection = kindOf(scenario).whyNoMatrix?.(scenario);
  if (objection) return objection;
  const { method } = scenario;
  const mass = method.mass ?? allOptionsOf(methodOf(method)).mass?.default;
  if (mass === "lumped")
    return "an explicit step with a lumped mass solves no linear system; choose the consistent mass";
  return undefined;
}
