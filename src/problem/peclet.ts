import { formatNumber, roundToDigits } from "../core/format.ts";
import { unlessRefused } from "../core/input-error.ts";
import { mean } from "../core/vectors.ts";
import type { Space } from "../fem/space.ts";
import { type Formula, formulaTree, readCoefficient } from "../formula/coefficient.ts";
import type { ParameterValues } from "../formula/compile.ts";
import { scaledFormula } from "../formula/rewrite.ts";
import { namesIn } from "../formula/syntax.ts";
import { boxSize, domainBox, type Point } from "../mesh/domain.ts";
import { withParameterValue } from "../scenario/parameters.ts";
import { parameterValues, type Scenario } from "../scenario/scenario.ts";

const DIGITS = 4;

/** Ties the global Péclet number |w|L/k to the diffusivity at one point inside the mesh. */
export interface PecletGauge {
  readonly point: Point;
  /** Pe · k(point). It stays the same as k is scaled, also where k varies in space. */
  readonly product: number;
}

/** The Reynolds number is the Péclet number of momentum, so a flow's viscosity serves as k. */
export function diffusionOf({ problem }: Scenario): Formula {
  return "viscosity" in problem ? problem.viscosity : problem.diffusivity;
}

/** NaN if the formula has a fault. */
function diffusivityAt(scenario: Scenario, [x, y]: Point): number {
  const read = () => readCoefficient("", diffusionOf(scenario), parameterValues(scenario));
  return unlessRefused(() => read().at(x, y)) ?? NaN;
}

/** The first parameter p for which k = c pᵃ, with c and a. */
export function powerLaw(
  scenario: Scenario,
  point: Point,
): { name: string; factor: number; power: number } | undefined {
  for (const name of namesIn(
    formulaTree(diffusionOf(scenario), parameterValues(scenario)),
  ).keys()) {
    if (!Object.hasOwn(scenario.parameters, name)) continue;
    const [one, two, four] = [1, 2, 4].map((value) =>
      diffusivityAt(withParameterValue(scenario, name, value), point),
    );
    const power = Math.log2(two / one);
    if (Math.abs(power) > 0.1 && Math.abs(Math.log2(four / two) - power) < 1e-9)
      return { name, factor: one, power };
  }
  return undefined;
}

/** `ratio*(formula)`. A factor that stands in front already is changed, so that they do not pile up. */
function rescaled(formula: Formula, ratio: number, parameters: ParameterValues): string {
  const tree = formulaTree(formula, parameters);
  const leading = /^[\d.e+-]+\*(\(.*\))$/.exec(String(formula));
  if (leading && tree.kind === "binary" && tree.operator === "*" && tree.left.kind === "number") {
    return `${formatNumber(ratio * tree.left.value, DIGITS)}*${leading[1]}`;
  }
  return scaledFormula(formula, roundToDigits(ratio, DIGITS), parameters);
}

/** The scenario in which the diffusivity at the point is `target`. A slider that it follows is moved. */
function withDiffusivity(scenario: Scenario, point: Point, target: number): Scenario {
  const law = powerLaw(scenario, point);
  if (law)
    return withParameterValue(
      scenario,
      law.name,
      roundToDigits((target / law.factor) ** (1 / law.power), DIGITS),
    );
  const formula = diffusionOf(scenario);
  const present = diffusivityAt(scenario, point);
  const parameters = parameterValues(scenario);
  const isPlain = present === 0 || namesIn(formulaTree(formula, parameters)).size === 0;
  const diffusivity = isPlain
    ? roundToDigits(target, DIGITS)
    : rescaled(formula, target / present, parameters);
  const { problem } = scenario;
  return {
    ...scenario,
    problem:
      "viscosity" in problem ? { ...problem, viscosity: diffusivity } : { ...problem, diffusivity },
  };
}

/** The gauge of a scenario that has been meshed, and perhaps solved. Undefined without wind. */
export function pecletGauge(
  scenario: Scenario,
  { space, topSpeed }: { readonly space: Space; readonly topSpeed: number },
  solvedPeclet: number | null | undefined,
): PecletGauge | undefined {
  const reach = topSpeed * boxSize(domainBox(scenario.domain));
  if (reach === 0) return undefined;
  // Some point inside the mesh: the middle of its first cell.
  const nodes = [...space.cellNodes.subarray(0, space.nodesPerCell)];
  const [x, y] = space.coordinates.map((along) => mean(nodes.map((node) => along[node])));
  const point: Point = [x, y];
  return { point, product: solvedPeclet ? solvedPeclet * diffusivityAt(scenario, point) : reach };
}

/** NaN if the diffusivity has a fault. */
export function pecletOf(scenario: Scenario, { point, product }: PecletGauge): number {
  return product / diffusivityAt(scenario, point);
}

export function withPeclet(
  scenario: Scenario,
  { point, product }: PecletGauge,
  peclet: number,
): Scenario {
  return withDiffusivity(scenario, point, product / peclet);
}
