import { formatNumber, roundToDigits } from "../core/format.ts";
import { unlessRefused } from "../core/input-error.ts";
import { mean } from "../core/vectors.ts";
import type { Space } from "../fem/space.ts";
import {
  type Formula,
  formulaTree,
  readCoefficient,
  withTypicalSolution,
} from "../formula/coefficient.ts";
import type { ParameterValues } from "../formula/compile.ts";
import { scaledFormula } from "../formula/rewrite.ts";
import { namesIn } from "../formula/syntax.ts";
import { boxSize, domainBox, type Point } from "../mesh/domain.ts";
import {
  type Diffusivity,
  diffusivityFormulas,
  isTensor,
  mapDiffusivity,
  type TensorSpec,
} from "../scenario/diffusivity.ts";
import { withParameterValue } from "../scenario/parameters.ts";
import { regionsOf } from "../scenario/region-spec.ts";
import { parameterValues, type Scenario } from "../scenario/scenario.ts";

const DIGITS = 4;

/** Ties the global Péclet number |w|L/k to the diffusivity at one point inside the mesh. */
export interface PecletGauge {
  readonly point: Point;
  /** Pe · k(point). It stays the same as k is scaled, also where k varies in space. */
  readonly product: number;
}

/** The Reynolds number is the Péclet number of momentum, so a flow's viscosity serves as k. */
function diffusivityOf({ problem }: Scenario): Diffusivity {
  return "viscosity" in problem ? problem.viscosity : problem.diffusivity;
}

/** The formula of k, or those of a tensor. */
export function diffusionFormulas(scenario: Scenario): readonly Formula[] {
  return diffusivityFormulas(diffusivityOf(scenario));
}

/** Each formula's value, or NaN if it has a fault. */
function entriesAt(scenario: Scenario, [x, y]: Point): number[] {
  const formulas = diffusionFormulas(scenario);
  const valueOf = (formula: Formula, parameters: ParameterValues): number =>
    unlessRefused(() => readCoefficient("", formula, parameters).at(x, y)) ?? NaN;
  const parameters = withTypicalSolution(
    parameterValues(scenario),
    (typical) => valueOf(formulas[0], typical) > 0,
  );
  return formulas.map((formula) => valueOf(formula, parameters));
}

/** k, or the mean of kxx and kyy. A tensor is only scaled as a whole, so any measure of it serves. */
function diffusivityAt(scenario: Scenario, point: Point): number {
  const [xx, , , yy = xx] = entriesAt(scenario, point);
  return (xx + yy) / 2;
}

/** The first parameter p for which k = c pᵃ, with c and a. A tensor must follow it in every entry. */
export function powerLaw(
  scenario: Scenario,
  point: Point,
): { name: string; factor: number; power: number } | undefined {
  const parameters = parameterValues(scenario);
  const names = diffusionFormulas(scenario).flatMap((formula) => [
    ...namesIn(formulaTree(formula, parameters)).keys(),
  ]);
  for (const name of new Set(names)) {
    if (!Object.hasOwn(scenario.parameters, name)) continue;
    const trials = [1, 2, 4].map((value) => withParameterValue(scenario, name, value));
    const [factor, doubled] = trials.map((trial) => diffusivityAt(trial, point));
    const power = Math.log2(doubled / factor);
    const [one, two, four] = trials.map((trial) => entriesAt(trial, point));
    const follows = (before: number[], after: number[]): boolean =>
      after.every((entry, i) => Math.abs(entry - 2 ** power * before[i]) <= 1e-9 * Math.abs(entry));
    if (Math.abs(power) > 0.1 && Number.isFinite(power) && follows(one, two) && follows(two, four))
      return { name, factor, power };
  }
  return undefined;
}

/** The parts of a formula that is written `factor*(rest)`. `rest` keeps its brackets. */
function factored(
  formula: Formula,
  parameters: ParameterValues,
): { factor: number; rest: string } | undefined {
  const tree = formulaTree(formula, parameters);
  const leading = /^[\d.e+-]+\*(\(.*\))$/.exec(String(formula));
  if (leading && tree.kind === "binary" && tree.operator === "*" && tree.left.kind === "number") {
    return { factor: tree.left.value, rest: leading[1] };
  }
  return undefined;
}

/** `ratio*(formula)`. A factor that stands in front already is changed, so that they do not pile up. */
function rescaled(formula: Formula, ratio: number, parameters: ParameterValues): string {
  const parts = factored(formula, parameters);
  if (parts) return `${formatNumber(ratio * parts.factor, DIGITS)}*${parts.rest}`;
  return scaledFormula(formula, roundToDigits(ratio, DIGITS), parameters);
}

/** All entries get one factor. Rounded one by one, they would lose the smaller eigenvalue. */
function rescaledTensor(
  tensor: TensorSpec,
  ratio: number,
  parameters: ParameterValues,
): Diffusivity {
  const factors = diffusivityFormulas(tensor)
    .filter((formula) => formula !== 0)
    .map((formula) => factored(formula, parameters)?.factor);
  const haveOneFactor = new Set(factors).size === 1;
  return mapDiffusivity(tensor, (formula) => {
    if (formula === 0) return 0;
    if (haveOneFactor) return rescaled(formula, ratio, parameters);
    return scaledFormula(formula, roundToDigits(ratio, DIGITS), parameters);
  });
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
  const spec = diffusivityOf(scenario);
  const present = diffusivityAt(scenario, point);
  const parameters = parameterValues(scenario);
  const { problem } = scenario;
  if (isTensor(spec)) {
    if (problem.kind === "flow" || present === 0) return scenario;
    const diffusivity = rescaledTensor(spec, target / present, parameters);
    return { ...scenario, problem: { ...problem, diffusivity } };
  }
  const isPlain = present === 0 || namesIn(formulaTree(spec, parameters)).size === 0;
  const diffusivity = isPlain
    ? roundToDigits(target, DIGITS)
    : rescaled(spec, target / present, parameters);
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
  // The slider sets the diffusivity around the regions, and the solved number may be that of one of them.
  const hasMaterials = Object.values(regionsOf(scenario)).some(
    (own) => own.diffusivity !== undefined,
  );
  if (!solvedPeclet || hasMaterials) return { point, product: reach };
  return { point, product: solvedPeclet * diffusivityAt(scenario, point) };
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
