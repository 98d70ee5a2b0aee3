import type { ProblemSpec, Scenario } from "../../src/scenario/scenario.ts";
import { editScenario } from "./document.ts";

/** A key whose new value is undefined is taken out. */
export function withProblem<Own extends Scenario>(
  scenario: Own,
  change: Partial<Own["problem"]>,
): Own {
  const entries = Object.entries({ ...scenario.problem, ...change });
  return {
    ...scenario,
    problem: Object.fromEntries(entries.filter(([, value]) => value !== undefined)),
  };
}

/** For the controls of the present problem, which know its keys. */
export function editProblem(change: Partial<ProblemSpec>, gesture?: string): void {
  editScenario((scenario) => withProblem(scenario, change), gesture);
}
