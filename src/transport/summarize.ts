import type { Steps } from "../core/steps.ts";
import { type Extremes, extremes, largestDifference } from "../core/vectors.ts";
import { givenRange } from "../fem/constraints.ts";
import { summarizeField } from "../fem/field-summary.ts";
import type { Location } from "../fem/locator.ts";
import type { Space } from "../fem/space.ts";
import type { Coefficient } from "../formula/coefficient.ts";
import { inChunks } from "../linalg/sparse.ts";
import { boxSize, domainBox } from "../mesh/domain.ts";
import type { MeshContext } from "../problem/solution.ts";
import type { TransportSummary } from "../problem/summary.ts";
import { measureBounds, physicalRange } from "./bounds.ts";
import type { PecletExtremes } from "./coefficient-extremes.ts";
import type { ProblemData } from "./problem-data.ts";
import { streamlinesWithin } from "./wind/streamlines.ts";

/** A solution of the transport equation, by any kind of element. */
interface Computed {
  /** u at each node. */
  readonly values: Float64Array;
  /** Its L2 norm, or that of its difference from a function. */
  l2Norm(exact?: (x: number, y: number) => number): Steps<number>;
  readonly probes: readonly Location[];
  readonly coefficients: Parameters<typeof physicalRange>[1];
  readonly coefficientExtremes: PecletExtremes;
  readonly time?: number;
  /** Left out if only the Dirichlet values are given. */
  readonly givenValues?: Extremes;
}

/** The part of the summary that the solution alone decides. */
export function* summarizeSolution(
  problem: ProblemData,
  computed: Computed,
): Steps<Omit<TransportSummary, "solver" | "milliseconds" | "warnings">> {
  const { space, equation, boundary, dirichletValues } = problem;
  const u = yield* summarizeField(space, computed.values, computed.probes, computed.l2Norm());
  const comparison = equation.exact && (yield* compareWith(equation.exact, space, computed));
  const given =
    computed.givenValues ??
    givenRange({ isDirichlet: boundary.isDirichlet, values: dirichletValues });
  const physical = physicalRange(problem, computed.coefficients, given);
  return {
    nodes: space.nodeCount,
    cells: space.mesh.cellCount,
    fields: { u },
    ...(comparison && { error: comparison.error }),
    bounds: measureBounds(physical, u, comparison?.range),
    peclet: pecletNumbers(problem, computed.coefficientExtremes),
  };
}

function* compareWith(formula: Coefficient, space: Space, { values, l2Norm, time }: Computed) {
  const exact = (x: number, y: number): number => formula.at(x, y, time);
  const [x, y] = space.coordinates;
  const nodal = new Float64Array(values.length);
  const evaluate = (first: number, end: number): void => {
    for (let node = first; node < end; node++) nodal[node] = exact(x[node], y[node]);
  };
  yield* inChunks(nodal.length, evaluate, "assemble");
  const error = { l2: yield* l2Norm(exact), max: largestDifference(values, nodal) };
  return { error, range: extremes(nodal) };
}

export function pecletNumbers(
  { meshed }: ProblemData,
  { topSpeed, leastDiffusivity, topCellPeclet }: PecletExtremes,
): TransportSummary["peclet"] {
  const finiteOrNull = (value: number) => (Number.isFinite(value) ? value : null);
  const reach = topSpeed * boxSize(domainBox(meshed.domain));
  const global = reach === 0 ? 0 : reach / leastDiffusivity;
  return { global: finiteOrNull(global), cell: finiteOrNull(topCellPeclet) };
}

export function meshContextOf(
  { meshed, wind, boundary }: ProblemData,
  topSpeed: number,
): MeshContext {
  const streamlines = () => streamlinesWithin(meshed.domain, meshed.space, wind.at);
  return { meshed, facetRule: boundary.facetRule, wind: { key: wind.key, streamlines }, topSpeed };
}
