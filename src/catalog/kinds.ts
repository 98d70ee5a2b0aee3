import { CONTROL } from "../control/kind.ts";
import { InputError } from "../core/input-error.ts";
import { FLOW } from "../flow/kind.ts";
import type { Formula } from "../formula/coefficient.ts";
import type { ProblemKind } from "../problem/kind.ts";
import type { Study } from "../problem/study.ts";
import type { DepthSpec } from "../scenario/flow-spec.ts";
import type { Scenario } from "../scenario/scenario.ts";
import { SPECTRAL_ELEMENTS } from "../spectral/kind.ts";
import { TRANSPORT } from "../transport/kind.ts";

/** The one list of all kinds of problem. The first is that of the opening page. */
export const KINDS: readonly ProblemKind[] = [TRANSPORT, CONTROL, FLOW, SPECTRAL_ELEMENTS];

/** Those that a document can name. */
export const NAMED_KINDS = KINDS.filter(({ onlyMethod }) => !onlyMethod);

export function kindNamed(name: ProblemKind["name"]): ProblemKind {
  const [kind] = NAMED_KINDS.filter((candidate) => candidate.name === name);
  return kind;
}

export function kindOf({ problem, method }: Pick<Scenario, "problem" | "method">): ProblemKind {
  const special = KINDS.find(
    ({ name, onlyMethod }) => name === problem.kind && onlyMethod === method.kind,
  );
  return special ?? kindNamed(problem.kind);
}

export function depthOf(scenario: Scenario): DepthSpec | undefined {
  return kindOf(scenario).depthOf?.(scenario);
}

export function exactOf(scenario: Scenario): Formula | object | undefined {
  return kindOf(scenario).exactOf?.(scenario);
}

export function hasExactSolution(scenario: Scenario): boolean {
  return exactOf(scenario) !== undefined;
}

/** The study of this name that the scenario's kind has. The caller knows what it finds. */
export function ownStudy<Found>(name: string): Study<Found> {
  return function* (scenario, cache, report) {
    const kind = kindOf(scenario);
    const study = kind.loadStudies && (yield* kind.loadStudies()).STUDIES[name];
    if (!study) throw new InputError("problem.kind", `a ${kind.name} problem has no such study`);
    return yield* (study as Study<Found>)(scenario, cache, report);
  };
}
