import { methodOf } from "../catalog/catalog.ts";
import { isFlow, type FlowScenario } from "../scenario/flow-spec.ts";
import { readCoefficient } from "../formula/coefficient.ts";
import {
  dimensionOf,
  isFlowWind,
  parameterValues,
  type Scenario,
  windFormulas,
} from "../scenario/scenario.ts";
import { roughVertexCount } from "../scenario/coarsen.ts";
import { isSpectral } from "../scenario/spectral-spec.ts";
import type { Halved, Summary } from "../problem/summary.ts";

// How long work is likely to take. docs/command-line.md has the runs that the rates are fitted to.

/** What the time of a solve depends on. */
export interface WorkSize {
  readonly nodes: number;
  /** 0 for a steady problem. */
  readonly steps: number;
  /** Whether the matrix changes in time, and so is factored anew at each step. */
  readonly factorsEachStep?: boolean;
}

/** Microseconds for each node. */
const RATES = {
  meshing: 8,
  solve: { line: 2, linear: 6, control: 18, spectral: 50, nonlinear: 150 },
  step: { line: 0.04, plane: 0.21 },
  flowStep: { plane: 0.55, solid: 2, bodies: 1, particles: 3 },
};

/** Steady Stokes flow is factored with pivoting, at this many microseconds for each pair of nodes. */
const STOKES_RATE = 0.07;

/** A steady flow takes about this many steps for each node along one side of its mesh. */
const SETTLING_STEPS = 30;

function flowStepRate({ problem }: FlowScenario): number {
  const { plane, solid, bodies, particles } = RATES.flowStep;
  if (problem.water) return particles;
  if (problem.bodies?.length) return bodies;
  return problem.depth ? solid : plane;
}

function flowMicroseconds(scenario: FlowScenario, { nodes, steps }: WorkSize): number {
  const { time, method, problem } = scenario;
  if (time) return nodes * steps * flowStepRate(scenario);
  if (method.kind === "stokes" && !problem.depth) return STOKES_RATE * nodes ** 2;
  const nodesAlongSide = nodes ** (problem.depth ? 1 / 3 : 1 / 2);
  return nodes * SETTLING_STEPS * nodesAlongSide * flowStepRate(scenario);
}

function solveRate(scenario: Scenario): number {
  const { line, linear, control, spectral, nonlinear } = RATES.solve;
  const { method, problem, time } = scenario;
  if (dimensionOf(scenario) === 1) return line;
  if (problem.kind === "control") return control;
  if (isSpectral(method)) return spectral;
  return methodOf(method).family === "Nonlinear" && !time ? nonlinear : linear;
}

function scalarMicroseconds(scenario: Scenario, size: WorkSize): number {
  const { nodes, steps, factorsEachStep } = size;
  const { problem } = scenario;
  const rate = solveRate(scenario);
  const stepRate = RATES.step[dimensionOf(scenario) === 1 ? "line" : "plane"];
  const own = nodes * (rate + steps * (factorsEachStep ? rate / 2 : stepRate));
  if (problem.kind === "flow" || !isFlowWind(problem.wind)) return own;
  const { mesh } = problem.wind;
  const windNodes = mesh ? roughVertexCount({ ...scenario, mesh }) : nodes;
  return own + windNodes * SETTLING_STEPS * Math.sqrt(windNodes) * RATES.flowStep.plane;
}

export function solveSeconds(scenario: Scenario, size: WorkSize): number {
  const meshing = scenario.mesh.kind === "grid" ? 0 : size.nodes * RATES.meshing;
  const solving = isFlow(scenario)
    ? flowMicroseconds(scenario, size)
    : scalarMicroseconds(scenario, size);
  return (meshing + solving) / 1e6;
}

/** A flow on cells of half the size takes two to four times as many steps. */
const FINER_FLOW_STEPS = 3;

/** The size of the solve with half the cell size. */
export function finerSize(scenario: Scenario, size: WorkSize): WorkSize {
  const { nodes, steps } = size;
  const hasDepth = isFlow(scenario) && scenario.problem.depth;
  return {
    ...size,
    nodes: nodes * 2 ** (hasDepth ? 3 : dimensionOf(scenario)),
    steps: steps * (isFlow(scenario) ? FINER_FLOW_STEPS : 1),
  };
}

export function checkSeconds(scenario: Scenario, size: WorkSize): Record<Halved, number> {
  return {
    space: solveSeconds(scenario, finerSize(scenario, size)),
    time: scenario.time ? solveSeconds(scenario, { ...size, steps: 2 * size.steps }) : 0,
  };
}

export function sizeOfSolved(scenario: Scenario, { nodes, time }: Summary): WorkSize {
  return { nodes, steps: time?.steps ?? 0, factorsEachStep: factorsEachStep(scenario) };
}

/** Whether a coefficient of the matrix holds t. */
export function factorsEachStep(scenario: Scenario): boolean {
  const { problem, time } = scenario;
  if (!time || problem.kind !== "transport") return false;
  const parameters = parameterValues(scenario);
  return [problem.diffusivity, problem.absorption, ...windFormulas(problem.wind)].some(
    (formula) => readCoefficient("problem", formula, parameters).dependsOnTime,
  );
}
