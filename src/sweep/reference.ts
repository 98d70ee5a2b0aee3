import { kindOf } from "../catalog/kinds.ts";
import { formatNumber } from "../core/format.ts";
import { fittingSolver } from "../catalog/catalog.ts";
import { methodLabel } from "../catalog/method-label.ts";
import type { Scenario } from "../scenario/scenario.ts";
import { meshSize } from "../problem/mesh-size.ts";
import { measurePerSample } from "./sampling.ts";

// Without an exact solution, a finer one stands in for it.

/** The midpoint rule for ‖u − reference‖ in L², from samples that are NaN outside the domain. */
export function sampledError(
  scenario: Scenario,
  samples: Float64Array,
  reference: Float64Array,
): number {
  const squares = samples.map((value, i) => (value - reference[i]) ** 2).filter(Number.isFinite);
  const sum = squares.reduce((total, square) => total + square, 0);
  return Math.sqrt(sum * measurePerSample(scenario));
}

/** One solution to judge several discretizations of the same equation by. Undefined if that is too large. */
export function referenceFor(scenarios: readonly Scenario[]): Scenario | undefined {
  const finest = scenarios.reduce((a, b) => (meshSize(b) < meshSize(a) ? b : a));
  const reference = kindOf(finest).sweeps.reference(finest, scenarios);
  return reference && { ...reference, solver: fittingSolver({ ...reference, solver: undefined }) };
}

export function describeReference(reference: Scenario): string {
  return `${methodLabel(reference.method)} at h = ${formatNumber(meshSize(reference), 3)}`;
}
