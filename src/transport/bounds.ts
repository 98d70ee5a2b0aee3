import { runToEnd } from "../core/steps.ts";
import type { Extremes } from "../core/vectors.ts";
import { forEachDistinctEntry, tableValue } from "../fem/point-table.ts";
import { quadratureRule } from "../fem/quadrature.ts";
import type { Bounds } from "../problem/summary.ts";
import { coefficientTables } from "./coefficient-tables.ts";
import { rangeBetweenBarriers } from "./nonlinear/barriers.ts";
import type { ProblemData } from "./problem-data.ts";
import { loadDependsOnTime, operatorDependsOnTime, supplyDependsOnSolution } from "./equation.ts";
import { strengthAt } from "./point-sources.ts";
import type { CoefficientTables } from "./transport-cell.ts";

/** Straying by less than this share of the range is rounding. */
const ROUNDING = 1e-12;

/**
 * The maximum principle. At an extreme of u that is not a given value, s u = f or α u = g must
 * pull u back. So u lies among the given values and the levels f/s and g/α; where s or α is zero,
 * a source of one sign removes the bound on that side.
 */
function frozenRange(
  problem: ProblemData,
  coefficients: Pick<CoefficientTables, "absorption" | "source" | "trueSource">,
  givenValues: Extremes,
): Extremes {
  const { equation, scenario } = problem;
  const { absorption } = coefficients;
  const source = coefficients.trueSource ?? coefficients.source;
  let { min, max } = givenValues;
  const admit = (rate: number, supply: number): void => {
    if (rate === 0 && supply === 0) return;
    const level = rate === 0 ? Math.sign(supply) * Infinity : supply / rate;
    min = rate < 0 ? -Infinity : Math.min(min, level);
    max = rate < 0 ? Infinity : Math.max(max, level);
  };
  forEachDistinctEntry([absorption, source], (point) =>
    admit(tableValue(absorption, point), tableValue(source, point)),
  );
  for (const pointSource of equation.pointSources) admit(0, strengthAt(pointSource, 0));
  problem.boundary.forEachNaturalPoint(0, (_facet, _q, alpha, g) => admit(alpha, g));

  const hasRobin = equation.rules.some(({ kind }) => kind === "robin");
  const ratesVary =
    operatorDependsOnTime(equation) && (hasRobin || equation.absorption.dependsOnTime);
  const levelsVary = scenario.time && (loadDependsOnTime(equation) || ratesVary);
  return levelsVary || min > max ? { min: -Infinity, max: Infinity } : { min, max };
}

/**
 * The range that the maximum principle allows, also where the sources depend on u. Unless `isSteady`,
 * it is then the range that u cannot leave as it evolves.
 */
export function physicalRange(
  problem: ProblemData,
  coefficients: Parameters<typeof frozenRange>[1],
  givenValues: Extremes,
  isSteady = !problem.scenario.time,
): Extremes {
  const { equation, space } = problem;
  if (!equation.solution || !supplyDependsOnSolution(equation))
    return frozenRange(problem, coefficients, givenValues);
  const rule = quadratureRule(space.mesh.cellShape, space.degree + 1);
  return rangeBetweenBarriers(equation.solution, givenValues, isSteady, (level) => {
    const tables = runToEnd(coefficientTables(problem, rule, 0));
    return frozenRange(problem, tables, { min: level, max: level });
  });
}

/** Where the principle gives no bound, the exact solution's own range serves, if there is one. */
export function measureBounds(physical: Extremes, computed: Extremes, exact?: Extremes): Bounds {
  const lower = Number.isFinite(physical.min) ? physical.min : (exact?.min ?? null);
  const upper = Number.isFinite(physical.max) ? physical.max : (exact?.max ?? null);
  const span = (upper ?? computed.max) - (lower ?? computed.min);
  const unit = span > 0 ? span : Math.abs(upper ?? lower ?? 0) || 1;
  const share = (excess: number): number => (excess > ROUNDING * unit ? excess / unit : 0);
  return {
    lower,
    upper,
    overshoot: upper === null ? null : share(computed.max - upper),
    undershoot: lower === null ? null : share(lower - computed.min),
  };
}
