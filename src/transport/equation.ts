import { InputError } from "../core/input-error.ts";
import type { SolutionSlot } from "../formula/solution.ts";
import type { FlowWindSpec, WindHost } from "../scenario/flow-spec.ts";
import {
  type Coefficient,
  type Formula,
  readCoefficient,
  type Sign,
} from "../formula/coefficient.ts";
import { type Place, readPlace } from "../problem/rule-placement.ts";
import { mayHoldSolution } from "../scenario/nonlinear.ts";
import {
  dimensionOf,
  isFlowWind,
  parameterValues,
  type StreamWindSpec,
  type TransportScenario,
} from "../scenario/scenario.ts";
import { diffusionEntries } from "./diffusion.ts";
import { type Materials, readMaterials } from "./materials.ts";
import { type PointSource, readPointSources } from "./point-sources.ts";

type EquationSpec = Pick<
  TransportScenario,
  "parameters" | "domain" | "mesh" | "problem" | "boundary" | "time"
>;

export interface Rule extends Place {
  readonly kind: "value" | "flux" | "robin";
  readonly value: Coefficient;
  readonly alpha?: Coefficient;
}

/** A transport scenario's formulas, compiled. */
export interface Equation extends Materials {
  /** The wind itself, or the far-field velocity of a potential flow, or a speed and 0. */
  readonly wind: readonly [Coefficient, Coefficient];
  /** Set if the wind is a potential flow, or drawn. */
  readonly stream?: StreamWindSpec;
  /** Set if the wind is a steady flow. `wind` is then zero. */
  readonly flow?: { readonly host: WindHost; readonly spec: FlowWindSpec };
  readonly pointSources: readonly PointSource[];
  readonly exact?: Coefficient;
  readonly initial: Coefficient;
  readonly rules: readonly Rule[];
  /** Set if some formulas hold u, which they read from here. */
  readonly solution?: SolutionSlot;
}

/** Only with a slot for the solution may the coefficients hold u. */
export function readEquation(scenario: EquationSpec, slot?: SolutionSlot): Equation {
  const { problem } = scenario;
  const parameters = parameterValues(scenario);
  const read = (key: string, formula: Formula, sign?: Sign): Coefficient =>
    readCoefficient(
      key,
      formula,
      parameters,
      sign,
      mayHoldSolution(scenario, key) ? slot : undefined,
    );
  const readOptional = (key: string, formula?: Formula): Coefficient | undefined =>
    formula === undefined ? undefined : read(key, formula);
  return {
    ...readMaterials(scenario, read),
    wind: readWind(scenario, read),
    stream: "kind" in problem.wind && !isFlowWind(problem.wind) ? problem.wind : undefined,
    flow: isFlowWind(problem.wind) ? { host: scenario, spec: problem.wind } : undefined,
    pointSources: readPointSources(scenario, read),
    exact: readOptional("problem.exact", problem.exact),
    initial: read("problem.initial", problem.initial ?? 0),
    rules: scenario.boundary.map((rule, index) => ({
      ...readPlace(`boundary[${index}]`, rule, scenario),
      kind: rule.kind,
      value: read(`boundary[${index}].value`, rule.value),
      alpha: rule.kind === "robin" ? read(`boundary[${index}].alpha`, rule.alpha) : undefined,
    })),
    solution: slot?.isRead ? slot : undefined,
  };
}

function readWind(
  scenario: EquationSpec,
  read: (key: string, formula: Formula, sign?: Sign) => Coefficient,
): Equation["wind"] {
  const { wind } = scenario.problem;
  const dimension = dimensionOf(scenario);
  if (isFlowWind(wind)) {
    if (dimension === 2) return [read("problem.wind", 0), read("problem.wind", 0)];
    throw new InputError("problem.wind", "a flow needs two dimensions; write [w]");
  }
  if (!("kind" in wind)) {
    if (wind.length !== dimension) {
      const form = dimension === 1 ? "[w] on an interval" : "[wx, wy] in two dimensions";
      throw new InputError("problem.wind", `the number of components does not fit; write ${form}`);
    }
    return [read("problem.wind[0]", wind[0]), read("problem.wind[1]", wind[1] ?? 0)];
  }
  if (dimension === 1) {
    const name = wind.kind === "drawn" ? "a drawn wind" : "potential flow";
    throw new InputError("problem.wind", `${name} needs two dimensions; write [w]`);
  }
  if ("speed" in wind) {
    const speed = read("problem.wind.speed", wind.speed, "non-negative");
    if (speed.constant !== undefined) return [speed, read("problem.wind", 0)];
    throw new InputError("problem.wind.speed", "the speed is one number; leave out x, y and t");
  }
  const [x, y] = wind.velocity.map((formula, axis) => {
    const key = `problem.wind.velocity[${axis}]`;
    const component = read(key, formula);
    if (component.constant !== undefined) return component;
    throw new InputError(key, "the arriving velocity is one vector; leave out x, y and t");
  });
  return [x, y];
}

/** The formulas that make the matrix. */
export function operatorFormulas(equation: Equation): Coefficient[] {
  const { wind, absorption, rules } = equation;
  const alphas = rules.flatMap(({ alpha }) => alpha ?? []);
  return [...diffusionEntries(equation), ...wind, absorption, ...alphas];
}

/** The source, and the strengths of the point sources. */
export function sourceFormulas({ source, pointSources }: Equation): Coefficient[] {
  return [source, ...pointSources.map(({ strength }) => strength)];
}

/** All the formulas that steer a run after its start. */
export function drivingFormulas(equation: Equation): Coefficient[] {
  const values = equation.rules.map(({ value }) => value);
  return [...operatorFormulas(equation), ...sourceFormulas(equation), ...values];
}

/** Whether the matrix changes in time. */
export function operatorDependsOnTime(equation: Equation): boolean {
  return operatorFormulas(equation).some(({ dependsOnTime }) => dependsOnTime);
}

/** Whether the load changes in time. */
export function loadDependsOnTime(equation: Equation): boolean {
  const fluxes = equation.rules.filter(({ kind }) => kind !== "value").map(({ value }) => value);
  return [...sourceFormulas(equation), ...fluxes].some(({ dependsOnTime }) => dependsOnTime);
}

/** Whether a formula's values differ from one state of a run to another. */
export function changesInRun({ dependsOnTime, dependsOnSolution = false }: Coefficient): boolean {
  return dependsOnTime || dependsOnSolution;
}

/** Whether u is in what adds to it or takes from it: the source, the absorption, a flux or α. */
export function supplyDependsOnSolution({ source, absorption, rules }: Equation): boolean {
  const atBoundary = rules.flatMap(({ value, alpha }) => (alpha ? [value, alpha] : [value]));
  return [source, absorption, ...atBoundary].some(({ dependsOnSolution }) => dependsOnSolution);
}

export function isCalm({ flow, stream, wind }: Equation): boolean {
  return !flow && !stream && wind.every(({ constant }) => constant === 0);
}
