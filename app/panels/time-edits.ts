import { methodOf, withMethod } from "../../src/catalog/catalog.ts";
import { roundToDigits } from "../../src/core/format.ts";
import { boxSize, domainBox } from "../../src/mesh/domain.ts";
import type { MethodSpec, Scenario, TimeSpec } from "../../src/scenario/scenario.ts";
import { unmetRequirement } from "../../src/transport/methods/table.ts";
import { editScenario, useDocument } from "../store/document.ts";
import { useResults } from "../store/results.ts";
import { uiOf } from "../views/ui-of.ts";

export function setTime(time: TimeSpec, gesture?: string): void {
  editScenario((scenario) => ({ ...scenario, time }), gesture);
}

/** Long enough for the wind to cross the domain once or, without wind, a unit of time. */
function crossingTime({ domain }: Scenario): number {
  const speed = useResults.getState().runs[0].picture?.meshContext.topSpeed ?? 0;
  const time = boxSize(domainBox(domain)) / speed;
  return time > 0 && time < Infinity ? roundToDigits(time, 2) : 1;
}

function withoutTimeOptions(spec: MethodSpec): MethodSpec {
  const { options } = methodOf(spec);
  const kept = Object.entries(spec).filter(([name]) => !options[name]?.isTransient);
  return { ...Object.fromEntries(kept), kind: spec.kind };
}

/**
 * Switches between the steady and the time-dependent problem. Methods that no longer apply give
 * way, and so does the exact solution, which belongs to the other problem.
 */
export function setTransient(isTransient: boolean): void {
  const { scenario, view } = useDocument.getState();
  const time = isTransient ? { end: crossingTime(scenario) } : undefined;
  const applies = (spec: MethodSpec): boolean =>
    !unmetRequirement(methodOf(spec), { ...scenario, time });
  const fitted = (spec: MethodSpec): MethodSpec => (isTransient ? spec : withoutTimeOptions(spec));
  const method = applies(scenario.method) ? fitted(scenario.method) : { kind: "supg" };
  const kept = view.compare.filter(applies).map(fitted);
  const compare =
    kept.length > 0 || view.compare.length === 0
      ? kept
      : [uiOf(scenario).setup.methods.partnerOf(method)];
  const problem = {
    ...scenario.problem,
    exact: undefined,
    ...(!isTransient && { initial: undefined }),
  };
  editScenario(() => withMethod({ ...scenario, problem, time }, method), undefined, {
    compare,
    moment: undefined,
  });
}
