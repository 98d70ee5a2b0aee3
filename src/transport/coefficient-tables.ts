import type { Steps } from "../core/steps.ts";
import { CellValues } from "../fem/cell-values.ts";
import { interpolate } from "../fem/norms.ts";
import { PointBatch } from "../fem/point-batch.ts";
import { BatchedTable, type AnyPointTable, tabulate } from "../fem/point-table.ts";
import type { QuadratureRule } from "../fem/quadrature.ts";
import { LocalField } from "../fem/recovery.ts";
import { RegionwiseTable } from "../fem/regionwise-table.ts";
import type { Coefficient } from "../formula/coefficient.ts";
import { pieceIn, piecesByRegion, piecesOf } from "../formula/regional.ts";
import { slopeAlong } from "../formula/slope.ts";
import { type IntegratedTable, integratedTable } from "../problem/subgrid/integrated-table.ts";
import { diffusionEntries } from "./diffusion.ts";
import { isCalm } from "./equation.ts";
import { totalSlopes, withMeanSpeedAtCenters } from "./nonlinear/tables.ts";
import { loadsOnEdges, withSourcesInCells } from "./point-sources.ts";
import type { ProblemData } from "./problem-data.ts";
import type { CoefficientTables } from "./transport-cell.ts";
import { sourcePainter } from "./painted.ts";

/** The step of a difference quotient, as a share of the cell's diameter. */
export const DIFFERENCE_STEP = 1e-4;

/** A table of up to this many points costs little, and is stored at once. */
const SHORT_TABLE = 2 ** 16;

/** Evaluates the coefficients at a time. Those that have not changed come from the cache. */
export function* coefficientTables(
  problem: ProblemData,
  rule: QuadratureRule,
  time: number,
): Steps<CoefficientTables> {
  const { meshed, equation, wind, cache, warnings } = problem;
  const cell = new CellValues(meshed.space, rule);
  const batch = new PointBatch(cell, time);

  const { solution } = equation;
  const keyOf = (of: Coefficient): string => {
    const state = [of.dependsOnTime && time, of.dependsOnSolution && solution?.stamp];
    return `${meshed.key} ${rule.length} ${of.signature} ${state.join()}`;
  };

  function table(
    name: string,
    of: Coefficient,
    build: () => Steps<AnyPointTable>,
  ): Steps<AnyPointTable> {
    return cache.getInSteps(name, keyOf(of), build);
  }

  /** The source and the absorption are read twice in any solve: for the system and the bounds. */
  function* values(name: string, of: Coefficient, mayBeReadOnce = false): Steps<AnyPointTable> {
    if (of.constant !== undefined) return of.constant;
    const { mesh } = meshed.space;
    const levels = piecesByRegion(of, mesh).map(({ constant }) => constant);
    if (mesh.cellRegion && levels.every((level) => level !== undefined))
      return new RegionwiseTable(Float64Array.from(levels), mesh.cellRegion, cell.center + 1);
    return yield* table(name, of, function* () {
      const batched = new BatchedTable(cell, batch, of.onBatch(batch));
      const mayWait = mayBeReadOnce && !of.dependsOnSolution && batched.length > SHORT_TABLE;
      return mayWait ? batched : yield* batched.stored();
    });
  }

  /** The absorption and the source are integrated finely wherever the rule's points would miss some. */
  function* integrated(
    of: Coefficient,
    key: string,
    degreeIn: (index: number) => number,
  ): Steps<IntegratedTable> {
    const sampled = yield* values(of.key, of);
    if (of.dependsOnSolution)
      return { table: sampled, trueValues: sampled, correctedCells: new Set() };
    const result = yield* cache.getInSteps(`integrated ${of.key}`, key, () =>
      integratedTable(cell, of, time, sampled, degreeIn),
    );
    if (result.warning) warnings.set(of.key, result.warning);
    return result;
  }

  /** ∇k, or ∇·K = (∂kxx/∂x + ∂kxy/∂y, ∂kxy/∂x + ∂kyy/∂y). */
  function* diffusivityGradient(): Steps<AnyPointTable[] | undefined> {
    const entries = diffusionEntries(equation);
    const isUniform = entries.flatMap(piecesOf).every(({ constant }) => constant !== undefined);
    if (meshed.space.degree === 1 || isUniform) return undefined;
    // Without wind τ is zero, and Newton's method would ask for these tables very often.
    if (solution && isCalm(equation)) return undefined;
    const [x, y] = cell.coordinates;
    const totalSlope = solution && totalSlopes(solution, cell, time);
    const slope = (whole: Coefficient | undefined, q: number, ex: number, ey: number): number => {
      const entry = whole && pieceIn(whole, meshed.space.mesh, cell.index);
      if (!entry || entry.constant !== undefined) return 0;
      const step = DIFFERENCE_STEP * cell.diameter();
      if (totalSlope && entry.dependsOnSolution) return totalSlope(entry, q, ey, step);
      return slopeAlong((px, py) => entry.at(px, py, time), x[q], y[q], step * ex, step * ey);
    };
    const divergence = (name: string, first?: Coefficient, second?: Coefficient) =>
      cache.getInSteps(name, entries.map(keyOf).join(), () =>
        tabulate(cell, (q) => slope(first, q, 1, 0) + slope(second, q, 0, 1)),
      );
    const { diffusivity, anisotropy } = equation;
    return [
      yield* divergence("diffusivity dx", diffusivity, anisotropy?.xy),
      yield* divergence("diffusivity dy", anisotropy?.xy, anisotropy?.yy ?? diffusivity),
    ];
  }

  function* windComponent(axis: 0 | 1): Steps<AnyPointTable> {
    const name = `wind ${axis}`;
    const key = `${wind.key} ${rule.length}`;
    if (equation.flow) {
      return yield* cache.getInSteps(name, key, () => {
        const atNodes = interpolate(meshed.dofs, (x, y) => wind.at(x, y)?.[axis] ?? 0);
        const component = new LocalField(cell, meshed.dofs, atNodes);
        return tabulate(cell, (q) => component.value(q));
      });
    }
    const psi = wind.streamFunction;
    if (!psi) return yield* values(name, equation.wind[axis], true);
    return yield* cache.getInSteps(name, key, () => {
      const ofPsi = new CellValues(psi.space, rule);
      return tabulate(ofPsi, (q) => psi.windIn(ofPsi, axis, q));
    });
  }

  const absorption = yield* integrated(equation.absorption, keyOf(equation.absorption), () => 0);
  const averaged = absorption.correctedCells;
  // Where the absorption is averaged, so is the source: their ratio is the level that u tends to.
  const source = yield* integrated(
    equation.source,
    keyOf(equation.source) + (averaged.size > 0 ? keyOf(equation.absorption) : ""),
    (index) => (averaged.has(index) ? 0 : meshed.space.degree),
  );
  const components = [yield* windComponent(0), yield* windComponent(1)];
  const windHoldsSolution = equation.wind.some(({ dependsOnSolution }) => dependsOnSolution);
  const paint = yield* sourcePainter(problem, cell);
  return {
    diffusivity: yield* values("diffusivity", equation.diffusivity, true),
    anisotropy: equation.anisotropy && {
      xy: yield* values("diffusivity xy", equation.anisotropy.xy, true),
      yy: yield* values("diffusivity yy", equation.anisotropy.yy, true),
    },
    diffusivityGradient: yield* diffusivityGradient(),
    wind: windHoldsSolution ? yield* withMeanSpeedAtCenters(components, cell) : components,
    absorption: absorption.table,
    source: withSourcesInCells(paint(source.table), problem.pointSources, cell, time),
    pointLoads: loadsOnEdges(problem.pointSources, time),
    trueSource: paint(source.trueValues),
  };
}
