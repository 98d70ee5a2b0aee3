import { formatNumber } from "../core/format.ts";
import { defaultMethod, fittingSolver } from "../catalog/catalog.ts";
import { methodLabel } from "../catalog/method-label.ts";
import type { Scenario } from "../scenario/scenario.ts";
import { isSpectral, SPECTRAL } from "../scenario/spectral-spec.ts";
import { elementDegree, meshSize, roughNodeCount, withMeshSize } from "./mesh-size.ts";
import { measurePerSample } from "./sampling.ts";

// Without an exact solution, a finer one stands in for it.

/** The reference is four times as fine if that takes no more nodes than this, and else twice. */
const COMFORTABLE_NODES = 70_000;
export const MAX_REFERENCE_NODES = 300_000;
const MAX_FLOW_REFERENCE_NODES = 20_000;
const EXTRA_DEGREES = 4;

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

/** A flow's steps grow with its nodes, so twice as fine has to do. Stokes flow is its own equation. */
function flowReference(finest: Scenario): Scenario | undefined {
  const method = finest.method.kind === "stokes" ? { kind: "stokes" } : defaultMethod("flow");
  const reference = withMeshSize({ ...finest, method }, meshSize(finest) / 2);
  return roughNodeCount(reference) <= MAX_FLOW_REFERENCE_NODES ? reference : undefined;
}

/**
 * One solution to judge several discretizations of the same equation by: a stabilized method of
 * their highest degree, on a mesh finer than any of theirs. Undefined if that is too large.
 */
export function referenceFor(scenarios: readonly Scenario[]): Scenario | undefined {
  const [first] = scenarios;
  const finest = scenarios.reduce((a, b) => (meshSize(b) < meshSize(a) ? b : a));
  if (first.problem.kind === "flow") return flowReference(finest);
  const degree = Math.max(...scenarios.map(({ method }) => elementDegree(method)));
  const spectral = scenarios.filter(({ method }) => isSpectral(method));
  const raised = Math.min(degree + EXTRA_DEGREES, SPECTRAL.options.degree.range?.max ?? degree);

  const stabilized = { ...defaultMethod(first.problem.kind), ...(degree > 1 && { degree: 2 }) };
  const method = spectral.length > 0 ? { kind: SPECTRAL.kind, degree: raised } : stabilized;
  const solver = fittingSolver({ problem: first.problem, method });
  const finer = (factor: number): Scenario =>
    withMeshSize({ ...finest, method, solver }, meshSize(finest) / factor);

  const isOneMesh = scenarios.every((scenario) => meshSize(scenario) === meshSize(finest));
  const raisingSuffices = spectral.length > 0 && raised > degree && isOneMesh;
  const factor = roughNodeCount(finer(4)) <= COMFORTABLE_NODES ? 4 : 2;
  const reference = finer(raisingSuffices ? 1 : factor);
  return roughNodeCount(reference) <= MAX_REFERENCE_NODES ? reference : undefined;
}

export function describeReference(reference: Scenario): string {
  return `${methodLabel(reference.method)} at h = ${formatNumber(meshSize(reference), 3)}`;
}
