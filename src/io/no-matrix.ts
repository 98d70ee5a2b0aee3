import { allOptionsOf, methodOf } from "../catalog/catalog.ts";
import { kindOf } from "../catalog/kinds.ts";
import type { Scenario } from "../scenario/scenario.ts";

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
