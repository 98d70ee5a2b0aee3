import { formatPoint } from "../core/format.ts";
import type { Steps } from "../core/steps.ts";
import type { CellValues } from "../fem/cell-values.ts";
import { locatorOf } from "../fem/locator.ts";
import { type AnyPointTable, tableValue, tabulate } from "../fem/point-table.ts";
import type { Space } from "../fem/space.ts";
import { idleDabWarnings, reachOfCell } from "../problem/dabbing.ts";
import type { Warning } from "../scenario/advice.ts";
import { type Painting, readPainting, type Stroke } from "../scenario/painting.ts";
import type { TransportScenario, TransportSpec } from "../scenario/scenario.ts";
import type { ProblemData } from "./problem-data.ts";

/** The painting over the formula of this name, if there is one. Throws an InputError. */
export function paintingOver(
  name: "source" | "initial",
  { painted }: Pick<TransportSpec, "painted">,
): Painting | undefined {
  const strokes = painted?.[name];
  return strokes?.length ? readPainting(`problem.painted.${name}`, strokes) : undefined;
}

/**
 * Gives a function that paints over a table of the source. Paint turns f into a f + b, and a and b
 * are kept, so a slider or a time step does not trace the strokes again.
 */
export function* sourcePainter(
  { scenario: { problem }, meshed, cache }: Pick<ProblemData, "scenario" | "meshed" | "cache">,
  cell: CellValues,
): Steps<(source: AnyPointTable) => AnyPointTable> {
  const paint = paintingOver("source", problem);
  if (!paint) return (source) => source;
  const [x, y] = cell.coordinates;
  const key = `${meshed.key} ${cell.pointCount} ${JSON.stringify(problem.painted?.source)}`;
  const [overZero, overOne] = yield* cache.getInSteps("painted source", key, function* () {
    const over = (under: number) => tabulate(cell, (q) => paint(under, x[q], y[q]));
    return [yield* over(0), yield* over(1)];
  });
  return (source) => overZero.map((b, i) => (overOne[i] - b) * tableValue(source, i) + b);
}

/** The initial values at the unknowns, with their paint. */
export function paintedStart({ scenario, dofs }: ProblemData, values: Float64Array): Float64Array {
  const paint = paintingOver("initial", scenario.problem);
  const [x, y] = dofs.coordinates;
  return paint ? values.map((value, dof) => paint(value, x[dof], y[dof])) : values;
}

function thinStrokeWarnings(strokes: readonly Stroke[], space: Space): Warning[] {
  const thin = strokes.find(
    ({ radius, points }) =>
      2 * radius * space.degree < (reachOfCell(locatorOf(space), points[0]) ?? 0),
  );
  if (!thin) return [];
  const [point] = thin.points;
  const warning = `The stroke at ${formatPoint(...point)} is narrower than the cells, which may miss it. Paint with a wider brush, or refine the mesh.`;
  return [{ warning, point }];
}

/** On paint and dye that the solve passes by, or cannot resolve. */
export function brushWarnings({ problem, time }: TransportScenario, space: Space): Warning[] {
  const { source = [], initial = [] } = problem.painted ?? {};
  const isIdle = initial.length > 0 && !time;
  return [
    ...(isIdle ? ["The painted start has no effect, because the scenario has no time."] : []),
    ...thinStrokeWarnings(time ? [...source, ...initial] : source, space),
    ...idleDabWarnings(problem.dabs ?? [], space, time),
  ];
}
