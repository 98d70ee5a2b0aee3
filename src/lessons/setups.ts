import { methodOf, optionsFor, solversFor } from "../catalog/catalog.ts";
import { kindOf } from "../catalog/kinds.ts";
import { isDeepEqual } from "../core/deep-equal.ts";
import { optionValues } from "../scenario/choices.ts";
import type { MethodSpec } from "../scenario/scenario.ts";
import type { SharedState } from "../scenario/view.ts";

/** An option that is left out is the same as one that is set to its default. */
function withDefaults({ scenario, view }: SharedState) {
  const { method, solver } = scenario;
  const complete = (spec: MethodSpec): object => ({
    ...spec,
    ...optionValues(optionsFor(methodOf(spec), kindOf(scenario).name), spec),
  });
  const options = solversFor(scenario).find(({ kind }) => kind === solver.kind)?.options ?? {};
  return {
    scenario: {
      ...scenario,
      method: complete(method),
      solver: { ...solver, ...optionValues(options, solver) },
    },
    compare: view.compare.map(complete),
  };
}

/** Whether a document gives the numbers of a setup. The camera and the like do not count. */
export function matchesSetup(document: SharedState, setup: SharedState): boolean {
  const [given, wanted] = [document, setup].map(withDefaults);
  if (!isDeepEqual(given.scenario, wanted.scenario)) return false;
  if (setup.view.mode !== "compare") return true;
  return document.view.mode === "compare" && isDeepEqual(given.compare, wanted.compare);
}
