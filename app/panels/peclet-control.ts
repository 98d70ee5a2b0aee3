import { formatNumber } from "../../src/core/format.ts";
import { InputError } from "../../src/core/input-error.ts";
import { type Formula, formulaTree, readCoefficient } from "../../src/formula/coefficient.ts";
import { namesIn } from "../../src/formula/syntax.ts";
import { boxSize, domainBox, type Point } from "../../src/mesh/domain.ts";
import { parameterValues, type Scenario } from "../../src/scenario/scenario.ts";
import { roundToDigits } from "../controls/read-number.ts";
import type { Picture } from "../store/results.ts";
import { withParameterValue } from "./edit-problem.ts";

const DIGITS = 4;

/** The global Péclet number |w|L/k, and how to change it by way of the diffusivity. */
export interface PecletControl {
  readonly value: number;
  readonly withValue: (peclet: number) => Scenario;
}

/** NaN if the formula has a fault. */
function diffusivityAt(scenario: Scenario, [x, y]: Point): number {
  try {
    return readCoefficient("", scenario.problem.diffusivity, parameterValues(scenario)).at(x, y);
  } catch (error) {
    if (error instanceof InputError) return NaN;
    throw error;
  }
}

/** The first parameter p for which k = c pᵃ, with c and a. */
function powerLaw(
  scenario: Scenario,
  point: Point,
): { name: string; factor: number; power: number } | undefined {
  for (const name of namesIn(formulaTree(scenario.problem.diffusivity)).keys()) {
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
function scaledFormula(formula: Formula, ratio: number): string {
  const tree = formulaTree(formula);
  const leading = /^[\d.e+-]+\*(\(.*\))$/.exec(String(formula));
  if (leading && tree.kind === "binary" && tree.operator === "*" && tree.left.kind === "number") {
    return `${formatNumber(ratio * tree.left.value, DIGITS)}*${leading[1]}`;
  }
  return `${formatNumber(ratio, DIGITS)}*(${formula})`;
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
  const { diffusivity: formula } = scenario.problem;
  const present = diffusivityAt(scenario, point);
  const isPlain = present === 0 || namesIn(formulaTree(formula)).size === 0;
  const diffusivity = isPlain
    ? roundToDigits(target, DIGITS)
    : scaledFormula(formula, target / present);
  return { ...scenario, problem: { ...scenario.problem, diffusivity } };
}

/**
 * The wind's speed comes from the last picture, and k from the scenario as it is now, so the
 * slider never waits for a solve. Undefined without wind, or while the diffusivity has a fault.
 */
export function pecletControl(scenario: Scenario, picture: Picture): PecletControl | undefined {
  const { space, topSpeed } = picture.backdrop;
  const reach = topSpeed * boxSize(domainBox(picture.scenario.domain));
  if (reach === 0) return undefined;
  // Some point inside the mesh: the middle of its first cell.
  const nodes = [...space.cellNodes.subarray(0, space.nodesPerCell)];
  const mean = (values: Float64Array): number =>
    nodes.reduce((sum, node) => sum + values[node], 0) / nodes.length;
  const point: Point = [mean(space.x), mean(space.y)];
  // Pe · k(point) stays the same as k is scaled, also where k varies in space.
  const solvedPeclet = picture.summary?.peclet.global;
  const product = solvedPeclet ? solvedPeclet * diffusivityAt(picture.scenario, point) : reach;
  const value = product / diffusivityAt(scenario, point);
  if (!(value > 0)) return undefined;
  return { value, withValue: (peclet) => withDiffusivity(scenario, point, product / peclet) };
}
