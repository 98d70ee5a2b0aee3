import type { ControlScenario } from "./scenario/control-spec.ts";
import type { Solving } from "./problem/events.ts";
import { InputError } from "./core/input-error.ts";
import type { StageCache } from "./core/stage-cache.ts";
import { onDemand, type Steps } from "./core/steps.ts";
import type { FlowScales } from "./flow/scales.ts";
import type { FlowSettings } from "./flow/solve-flow.ts";
import { type FlowScenario, isFlow } from "./scenario/flow-spec.ts";
import type { FlowResult } from "./flow/summarize.ts";
import { OutOfMemoryError } from "./linalg/direct.ts";
import { type Warning, withWarnings } from "./scenario/advice.ts";
import { checkChoices, checkScenario } from "./catalog/catalog.ts";
import { formulaNotes } from "./scenario/formulas.ts";
import type { MeshedDomain } from "./problem/mesh-stage.ts";
import type { Placement } from "./problem/rule-placement.ts";
import type { Scenario, TransportScenario } from "./scenario/scenario.ts";
import { unusedInputWarnings } from "./catalog/unused/unused-input.ts";
import { isSpectral, type SpectralScenario } from "./scenario/spectral-spec.ts";
import type { Summary } from "./problem/summary.ts";
import {
  type PreparedTransport,
  prepareTransport,
  solveTransport,
  type TransportResult,
} from "./transport/solve-transport.ts";
import type { IterateChoice } from "./transport/solvers/watcher.ts";
import type { Wind } from "./transport/wind/wind.ts";

const loadControl = onDemand(() => import("./control/solve-control.ts"));
const loadFlow = onDemand(() => import("./flow/solve-flow.ts"));
const loadJoints = onDemand(() => import("./mesh/imported/joints.ts"));
const loadSpectral = onDemand(() => import("./spectral/solve-spectral.ts"));

/** What every kind of problem knows before it is solved. */
export interface Setting {
  readonly meshed: MeshedDomain;
  /** A flow has none: its own velocity carries it. */
  readonly wind?: Wind;
  readonly boundary: Pick<Placement, "facetRule">;
  readonly topSpeed: number;
  readonly flowScales?: FlowScales;
  /** For spectral elements: whether the coefficients are constant in each. */
  readonly isSeparable?: boolean;
}

export interface SolveSettings extends FlowSettings {
  /** Whether to keep what the method did in each cell. */
  readonly shouldReport?: boolean;
  /** Which iterates of an iterative solver to send, for a steady linear method. None by default. */
  readonly iterates?: IterateChoice;
  /** Called once the mesh is known, before any snapshot. */
  readonly onPrepared?: (setting: Setting) => void;
}

export interface Solved extends Partial<Omit<PreparedTransport & TransportResult, "summary">> {
  readonly summary: Summary;
  readonly setting: Setting;
  /** Each field's value at each node. The first is the one that snapshots are of. */
  readonly fields: Readonly<Record<string, Float64Array>>;
  /** Of a flow: the mesh that its fields lie on in the end, and its moving parts. */
  readonly flow?: Pick<FlowResult, "mesh" | "scene">;
}

function settingOf({ problem, survey }: Pick<PreparedTransport, "problem" | "survey">): Setting {
  return {
    meshed: problem.meshed,
    wind: problem.wind,
    boundary: problem.boundary,
    topSpeed: survey.topSpeed,
  };
}

function* transportSteps(scenario: TransportScenario, settings: SolveSettings): Solving<Solved> {
  const { cache, shouldReport = false, iterates } = settings;
  const prepared = yield* prepareTransport(scenario, cache, shouldReport, iterates);
  const setting = settingOf(prepared);
  settings.onPrepared?.(setting);
  const result = yield* solveTransport(prepared);
  return { ...prepared, ...result, setting, fields: { u: result.values } };
}

function* controlSteps(scenario: ControlScenario, settings: SolveSettings): Solving<Solved> {
  const { prepareControl, solveControl } = yield* loadControl();
  const prepared = yield* prepareControl(scenario, settings.cache);
  const setting = settingOf(prepared);
  settings.onPrepared?.(setting);
  return { ...(yield* solveControl(prepared, settings)), setting };
}

function* spectralSteps(scenario: SpectralScenario, settings: SolveSettings): Solving<Solved> {
  const { prepareSpectral, solveSpectral } = yield* loadSpectral();
  const setting = yield* prepareSpectral(scenario, settings.cache);
  settings.onPrepared?.(setting);
  const { summary, values, approximation } = yield* solveSpectral(setting);
  const { kind } = scenario.solver;
  const overruled =
    kind === "substructuring"
      ? []
      : [`Spectral elements are solved by substructuring, so "${kind}" was not used.`];
  return {
    summary: withWarnings(summary, overruled),
    setting,
    fields: { u: values, approximation },
  };
}

function* flowSteps(scenario: FlowScenario, settings: SolveSettings): Solving<Solved> {
  const { prepareFlow, solveFlow } = yield* loadFlow();
  const prepared = yield* prepareFlow(scenario, settings.cache);
  const { meshed, facetRule, scales } = prepared;
  const setting = { meshed, boundary: { facetRule }, topSpeed: scales.speed, flowScales: scales };
  settings.onPrepared?.(setting);
  const { summary, fields, ...flow } = yield* solveFlow(prepared, settings);
  return { summary, fields, flow, setting };
}

function stepsOfKind(scenario: Scenario, settings: SolveSettings): Solving<Solved> {
  if (isFlow(scenario)) return flowSteps(scenario, settings);
  if (scenario.problem.kind === "control")
    return controlSteps(scenario as ControlScenario, settings);
  if (isSpectral(scenario.method)) return spectralSteps(scenario as SpectralScenario, settings);
  return transportSteps(scenario as TransportScenario, settings);
}

function* jointWarnings({ key, domain, space }: MeshedDomain, cache: StageCache): Steps<Warning[]> {
  if (domain.kind !== "imported") return [];
  const { findBadJoints } = yield* loadJoints();
  return yield* cache.getInSteps("joints", key, () => findBadJoints(domain, space.mesh));
}

/** Warnings on the input that are the same for every kind of problem. */
function* inputWarnings(scenario: Scenario, setting: Setting, cache: StageCache): Steps<Warning[]> {
  const { meshed, boundary, isSeparable, flowScales } = setting;
  const context = {
    meshed,
    facetRule: boundary.facetRule,
    isSeparable,
    hasInlet: flowScales?.hasInlet,
  };
  return [
    ...(yield* jointWarnings(meshed, cache)),
    ...formulaNotes(scenario),
    ...unusedInputWarnings(scenario, context, cache),
  ];
}

/** The one solve behind the page, the command line and the library. */
export function* solveSteps(scenario: Scenario, settings: SolveSettings): Solving<Solved> {
  checkScenario(scenario);
  // From here on, the solver is known to be one of those for this kind of problem.
  checkChoices(scenario);
  try {
    const solved = yield* stepsOfKind(scenario, settings);
    const warnings = yield* inputWarnings(scenario, solved.setting, settings.cache);
    return { ...solved, summary: withWarnings(solved.summary, warnings) };
  } catch (error) {
    const isAllocation = error instanceof RangeError && /alloc|array length/i.test(error.message);
    if (!isAllocation && !(error instanceof OutOfMemoryError)) throw error;
    throw new InputError("mesh", "there is not enough memory for this mesh; make it coarser");
  }
}
