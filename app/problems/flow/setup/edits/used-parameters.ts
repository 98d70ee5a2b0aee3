import { namesUsed } from "../../../../../src/formula/rewrite.ts";
import { writtenFormulas } from "../../../../../src/scenario/formulas.ts";
import { parameterValues, type Scenario } from "../../../../../src/scenario/scenario.ts";

/** Without the sliders that no formula reads. */
export function withUsedParameters<Kind extends Scenario>(scenario: Kind): Kind {
  const values = parameterValues(scenario);
  const used = new Set(
    writtenFormulas(scenario).flatMap(([, text]) => [...namesUsed(text, values)]),
  );
  const kept = Object.entries(scenario.parameters).filter(([name]) => used.has(name));
  return { ...scenario, parameters: Object.fromEntries(kept) };
}
