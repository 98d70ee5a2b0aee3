import type { Point } from "../mesh/domain.ts";
import type { Scenario } from "./scenario.ts";

/** An edit that removes the cause of a warning. The page offers it as a button. */
export interface Remedy {
  /** A few words, as an order: "Refine there". */
  readonly label: string;
  /** These keys replace those of the scenario. */
  readonly changes: Partial<Scenario>;
}

/** A warning that can point at its place in the domain, or offer a remedy. */
export interface Advice {
  readonly warning: string;
  readonly point?: Point;
  readonly remedy?: Remedy;
}

export type Warning = string | Advice;

/** The keys of a summary that hold warnings. */
export interface Warned {
  /** Sentences. Each can be read without its advice. */
  readonly warnings: readonly string[];
  /** For those of the warnings that have a place or a remedy. */
  readonly advice?: readonly Advice[];
}

export function summarizeWarnings(all: Iterable<Warning>): Warned {
  return withWarnings<Warned>({ warnings: [] }, all);
}

/** The summary with more warnings after its own. */
export function withWarnings<Summary extends Warned>(
  summary: Summary,
  more: Iterable<Warning>,
): Summary {
  const warnings = [...summary.warnings];
  const advice = [...(summary.advice ?? [])];
  for (const entry of more) {
    if (typeof entry !== "string") advice.push(entry);
    warnings.push(typeof entry === "string" ? entry : entry.warning);
  }
  return { ...summary, warnings, ...(advice.length > 0 && { advice }) };
}
