import { progress, type Steps } from "../core/steps.ts";
import { interpolate } from "../fem/norms.ts";
import type { Space } from "../fem/space.ts";
import { norm } from "../linalg/residual.ts";
import type { TransportSummary } from "../problem/summary.ts";
import type { ProblemData } from "../transport/problem-data.ts";
import type { ResidualHistory } from "../transport/solvers/log.ts";

const MAX_POWER_STEPS = 200;
const POWER_TOLERANCE = 1e-10;

/** For each node, the number of its grid line among those across this coordinate. */
function lineNumbers(coordinates: Float64Array): { ofNode: Int32Array; count: number } {
  const lines = new Map([...new Set(coordinates)].map((value, line) => [value, line]));
  return {
    ofNode: Int32Array.from(coordinates, (value) => lines.get(value) ?? 0),
    count: lines.size,
  };
}

/** The largest singular value of the nodal values U, laid out as in the grid: power steps on UᵀU. */
function* matrixNorm(space: Space, values: Float64Array): Steps<number> {
  const columns = lineNumbers(space.coordinates[0]);
  const rows = lineNumbers(space.coordinates[1]);
  // A start with no symmetry, since a constant one is orthogonal to every odd function.
  let vector = Float64Array.from({ length: columns.count }, (_, i) => Math.sin(1 + i * i));
  let estimate = 0;
  for (let step = 0; step < MAX_POWER_STEPS; step++) {
    const image = new Float64Array(rows.count);
    const length = norm(vector);
    values.forEach((value, node) => {
      image[rows.ofNode[node]] += (value * vector[columns.ofNode[node]]) / length;
    });
    const before = estimate;
    estimate = norm(image);
    if (estimate - before <= POWER_TOLERANCE * estimate) break;
    vector = new Float64Array(columns.count);
    values.forEach((value, node) => {
      vector[columns.ofNode[node]] += (value * image[rows.ofNode[node]]) / estimate;
    });
    yield progress("iterate", 1);
  }
  return estimate;
}

function* relativeError({ equation, meshed }: ProblemData, values: Float64Array): Steps<number> {
  if (!equation.exact) return NaN;
  const exact = interpolate(meshed.space, equation.exact.at);
  const error = values.map((value, node) => value - exact[node]);
  return (yield* matrixNorm(meshed.space, error)) / (yield* matrixNorm(meshed.space, exact));
}

/** What the tables of Lott and Elman (2009) list besides the count of iterations. */
export function* paperMeasures(
  problem: ProblemData,
  values: Float64Array,
  innerHistories: readonly ResidualHistory[],
): Steps<TransportSummary["paper"]> {
  const error = yield* relativeError(problem, values);
  // A history starts with the residual before the first step.
  const innerCounts = innerHistories.map(({ residuals }) => residuals.length - 1);
  return {
    ...(Number.isFinite(error) && { error }),
    ...(innerCounts.length > 0 && {
      innerIterations: innerCounts.reduce((most, count) => Math.max(most, count)),
    }),
  };
}
