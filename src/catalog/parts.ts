import { InputError } from "../core/input-error.ts";
import { type Formula, formulaTree } from "../formula/coefficient.ts";
import { namesIn } from "../formula/syntax.ts";
import type { Options } from "../scenario/choices.ts";
import { isFlow } from "../scenario/flow-spec.ts";
import { dependsOnSolution } from "../scenario/nonlinear.ts";
import { dimensionOf, parameterValues, type Scenario } from "../scenario/scenario.ts";
import { isSpectral } from "../scenario/spectral-spec.ts";
import type { SharedState } from "../scenario/view.ts";
import { fittingSolver, methodOf, optionsFor, solversFor } from "./catalog.ts";
import { hasExactSolution } from "./kinds.ts";
import {
  CHART_LABELS,
  type ChartName,
  CONTROL_LABELS,
  FOLD_TITLES,
  kindOfPart,
  NUMBER_LABELS,
  type NumberName,
  type PartId,
  type PartKind,
} from "./part-names.ts";

/** A control, a number or a chart that may stand beside the figure. */
export interface Part {
  readonly id: PartId;
  readonly label: string;
  readonly kind: PartKind;
}

function part(id: PartId, label: string): Part {
  return { id, label, kind: kindOfPart(id) };
}

function namesThatApply<Name extends string>(applies: Record<Name, unknown>): Name[] {
  return (Object.keys(applies) as Name[]).filter((name) => applies[name]);
}

function optionParts(owner: "option" | "solver", options: Options): Part[] {
  return Object.entries(options).map(([name, { label }]) => part(`${owner}:${name}`, label));
}

/** The controls that a scenario has, but for its folds and those of the stage. */
export function controlsFor(scenario: Scenario): Part[] {
  const { problem, method, mesh, time, parameters } = scenario;
  const solvers = solversFor(scenario);
  const solver = solvers.find(({ kind }) => kind === fittingSolver(scenario).kind);
  const names = namesThatApply({
    equation: true,
    beta: problem.kind === "control",
    peclet: true,
    step: problem.kind === "transport" && time,
    method: true,
    cells: mesh.kind !== "imported",
    cellShape: mesh.kind !== "imported" && dimensionOf(scenario) === 2,
    grading: mesh.kind === "grid" && mesh.grading?.length,
    solver: solvers.length > 1,
    wind: isFlow(scenario),
  });
  const labels = { ...CONTROL_LABELS, ...(isFlow(scenario) && { peclet: "Reynolds number" }) };
  return [
    ...names.map((name) => part(name, labels[name])),
    ...Object.keys(parameters).map((name) => part(`parameter:${name}`, `Slider ${name}`)),
    ...optionParts("option", optionsFor(methodOf(method), problem.kind)),
    ...optionParts("solver", solver?.options ?? {}),
  ];
}

function stageControlsFor({ scenario, view }: SharedState): Part[] {
  const { problem, time } = scenario;
  const names = namesThatApply({
    views: true,
    field: problem.kind !== "transport" || view.mode === "inspect",
    player: time || isFlow(scenario) || view.slowMotion || isNonlinear({ scenario, view }),
  });
  return names.map((name) => part(name, CONTROL_LABELS[name]));
}

function foldsFor(scenario: Scenario): Part[] {
  const absent = isFlow(scenario)
    ? ["Wind", "Equation", "Control", "Solver"]
    : ["Fluid", "Motion", "Depth", "Dye", scenario.problem.kind === "control" ? "Time" : "Control"];
  return FOLD_TITLES.filter((title) => !absent.includes(title)).map((title) =>
    part(`fold:${title}`, `All ${title.toLowerCase()} settings`),
  );
}

function isNonlinear({ scenario, view }: SharedState): boolean {
  const methods = [scenario.method, ...(view.mode === "compare" ? view.compare : [])];
  return methods.some((spec) => methodOf(spec).family === "Nonlinear");
}

export function numbersFor(scenario: Scenario): Part[] {
  const { problem, time, probes } = scenario;
  const isTransport = problem.kind === "transport";
  const isControl = problem.kind === "control";
  const flow = isFlow(scenario) ? scenario.problem : undefined;
  const hasForces = flow && scenario.domain.kind !== "rectangle";
  const names = namesThatApply<NumberName>({
    minimum: !flow,
    maximum: !flow,
    overshoot: isTransport,
    undershoot: isTransport,
    layerWidth: isTransport,
    cellPeclet: true,
    error: hasExactSolution(scenario),
    nodalError: !flow && hasExactSolution(scenario),
    courant: isTransport && time,
    courantLimit: isTransport && time,
    timeSteps: time,
    cost: isControl,
    misfit: isControl,
    effort: isControl,
    topSpeed: flow,
    pressureRange: flow,
    pressureError: flow?.exact?.pressure !== undefined,
    drag: hasForces,
    lift: hasForces,
    strouhal: hasForces && time,
    volumeDrift: flow?.water,
    probes: probes.length > 0,
    iterations: true,
    unknowns: true,
    accuracy: true,
  });
  const labels = {
    ...NUMBER_LABELS,
    ...(flow && { cellPeclet: "Cell Reynolds number", error: "Velocity error" }),
  };
  return names.map((name) => part(`number:${name}`, labels[name]));
}

/** The charts that a document has. */
export function chartsFor({ scenario, view }: SharedState): Part[] {
  const { problem, method, time } = scenario;
  const isPlane = dimensionOf(scenario) === 2;
  const inspects = view.mode === "inspect" && problem.kind === "transport" && !isSpectral(method);
  const names = namesThatApply<ChartName>({
    matrixRow: inspects,
    upwinding: inspects && !isPlane,
    testFunction: inspects && !isPlane,
    green: inspects && !isPlane,
    slice: isPlane && !inspects,
    residual: isFlow(scenario)
      ? !time
      : fittingSolver(scenario).kind !== "direct" || dependsOnSolution(scenario),
    changes: isNonlinear({ scenario, view }),
    history: time || isFlow(scenario),
    probes: time && scenario.probes.length > 0,
    fluxes: scenario.fluxes,
    tradeOff: problem.kind === "control" && view.mode !== "compare",
    profile: isFlow(scenario),
  });
  return names.map((name) => part(`chart:${name}`, CHART_LABELS[name]));
}

/** All that may stand beside the figure of this document. */
export function partsFor(state: SharedState): Part[] {
  return [
    ...controlsFor(state.scenario),
    ...stageControlsFor(state),
    ...foldsFor(state.scenario),
    ...numbersFor(state.scenario),
    ...(state.view.mode === "compare" ? [part("table", "The whole table")] : []),
    ...chartsFor(state),
    part("findings", "All numbers and charts"),
  ];
}

function firstParameterIn(formula: Formula, scenario: Scenario): string | undefined {
  try {
    const names = namesIn(formulaTree(formula, parameterValues(scenario)));
    return Object.keys(scenario.parameters).find((name) => names.has(name));
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** The one control that a scenario is most about. No slider's value changes which it is. */
export function mainControlOf(scenario: Scenario): PartId {
  const { problem, time, parameters } = scenario;
  if (problem.kind === "control") return "beta";
  const [parameter] = Object.keys(parameters);
  if (problem.kind === "transport") {
    const absorption = firstParameterIn(problem.absorption, scenario);
    if (time) return "step";
    if (absorption) return `parameter:${absorption}`;
    // Without a wind there is no Péclet number to set.
    const isCalm = !("kind" in problem.wind) && problem.wind.every((component) => component === 0);
    return isCalm && parameter ? `parameter:${parameter}` : "peclet";
  }
  if (firstParameterIn(problem.viscosity, scenario)) return "peclet";
  if (parameter) return `parameter:${parameter}`;
  return problem.water ? "cells" : "peclet";
}
