import { kindOf } from "../../src/catalog/kinds.ts";
import { firstDifference } from "../../src/scenario/dabs.ts";
import type { Scenario } from "../../src/scenario/scenario.ts";
import type { Picture } from "./results.ts";
import { scenarioKey } from "./scenario-key.ts";

/**
 * The time up to which a picture also shows this scenario, which is past 0 only if the two differ
 * in nothing but later dabs of dye.
 */
export function knownUntil(picture: Picture | undefined, scenario: Scenario): number {
  const { dabs } = kindOf(scenario);
  const reached = picture?.frame.time;
  if (!dabs || !reached || picture.isContinued) return 0;
  if (kindOf(picture.scenario) !== kindOf(scenario)) return 0;
  const [shown, asked] = [picture.scenario, scenario];
  const parting = firstDifference(dabs.of(shown), dabs.of(asked));
  if (parting === Infinity) return 0;
  if (scenarioKey(dabs.set(shown, undefined)) !== scenarioKey(dabs.set(asked, undefined))) return 0;
  return Math.min(reached, parting);
}
