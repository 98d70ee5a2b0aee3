import { InputError } from "../core/input-error.ts";
import type { StageCache } from "../core/stage-cache.ts";
import { progress, type Steps } from "../core/steps.ts";
import { Stopwatch } from "../core/stopwatch.ts";
import { type AnyPointTable, tableValue } from "../fem/point-table.ts";
import { readCoefficient } from "../formula/coefficient.ts";
import { meshDomain, probesOn } from "../problem/mesh-stage.ts";
import { parameterValues } from "../scenario/scenario.ts";
import { adviseRefining } from "../problem/subgrid/refine-there.ts";
import { unseenByVertices } from "../problem/subgrid/unresolved.ts";
import { diffusionEntries } from "../transport/diffusion.ts";
import { Discretization } from "../transport/discretization.ts";
import { findExtremes } from "../transport/coefficient-extremes.ts";
import type { PreparedTransport } from "../transport/solve-transport.ts";
import type { TransportCell } from "../transport/transport-cell.ts";
import { warnOfUnseenData } from "../transport/unseen-data.ts";
import { unguardedInlets, warnOfWind } from "../transport/wind/warnings.ts";
import { assembleOperators, type Operators } from "./operators.ts";
import {
  beyondTheory,
  type ControlScenario,
  readBeta,
  stateScenario,
  targetFunction,
} from "../scenario/control-spec.ts";
import { type Reach, reachOf } from "./reach.ts";
import { type ControlMethod, QUADRATURE_ORDER, readMethod } from "./state-equation.ts";
import { strokePointCount } from "../scenario/painting.ts";

/** Points of strokes that are compared with a node between two pauses. */
const DISTANCES_PER_STEP = 200_000;
const MAX_NODES_PER_STEP = 16_384;

/** Meshed and checked. Its transport problem is the state equation without the control. */
export interface PreparedControl extends PreparedTransport {
  readonly scenario: ControlScenario;
  readonly method: ControlMethod;
  readonly reach: Reach;
  readonly beta: number;
  /** ŷ at each unknown. */
  readonly target: Float64Array;
  /** Equal for equal state equations: it leaves out β, the target and the bounds. */
  readonly key: string;
}

export function* prepareControl(
  scenario: ControlScenario,
  cache: StageCache,
): Steps<PreparedControl> {
  if (scenario.time) throw new InputError("time", "control problems are steady; remove the time");
  const transport = stateScenario(scenario);
  const method = readMethod(scenario.method);
  const beta = readBeta(scenario.problem.beta, parameterValues(scenario));
  const stopwatch = new Stopwatch();
  const assembling = <Result>(steps: Steps<Result>) => stopwatch.timeSteps("assemble", steps);

  const meshed = yield* stopwatch.timeSteps("mesh", meshDomain(transport, 1, cache));
  const probes = probesOn(meshed, scenario);
  const settings = { stopwatch, quadratureOrder: QUADRATURE_ORDER };
  const problem = yield* assembling(Discretization.create(transport, { meshed, cache }, settings));
  const cell = yield* problem.assembler.cellAt();
  const reach = yield* assembling(reachOf(scenario, problem));
  const isModel = beyondTheory(scenario) === undefined;
  const key = `${stateKey(problem, method)} ${reach.key} ${isModel}`;
  const coefficientExtremes = yield* assembling(
    cache.getInSteps("control coefficient extremes", key, () => findExtremes(cell)),
  );
  const target = yield* assembling(targetValues(scenario, problem));
  warnOfWind(problem, coefficientExtremes.topSpeed);
  if (isModel) warnOfTheory(problem, cell, coefficientExtremes.topSpeed);
  yield* warnOfUnseenData(problem);
  yield* warnOfUnseenTarget(scenario, problem);
  return { scenario, problem, cell, coefficientExtremes, probes, method, reach, beta, target, key };
}

function stateKey({ wind, equation }: Discretization, method: ControlMethod): string {
  const rules = equation.rules.map(({ kind, on, part, where, value, alpha }) => [
    [kind, on, part],
    [where?.signature, value.signature, alpha?.signature],
  ]);
  const coefficients = [...diffusionEntries(equation), equation.absorption, equation.source];
  const points = equation.pointSources.map(({ point, strength }) => [point, strength.signature]);
  const signatures = coefficients.map(({ signature }) => signature);
  return JSON.stringify([wind.key, signatures, points, rules, method]);
}

function targetValues(scenario: ControlScenario, problem: Discretization): Steps<Float64Array> {
  const { cache, meshed, dofs } = problem;
  const { target, strokes = [] } = scenario.problem;
  const parameters = parameterValues(scenario);
  const { signature } = readCoefficient("problem.target", target, parameters);
  const key = `${meshed.key} ${signature} ${JSON.stringify(strokes)}`;
  return cache.getInSteps("control target", key, function* () {
    const targetAt = targetFunction(scenario.problem, parameters);
    const affordable = Math.ceil(DISTANCES_PER_STEP / strokePointCount(strokes));
    const nodesPerStep = Math.min(MAX_NODES_PER_STEP, affordable);
    const values = new Float64Array(dofs.count);
    for (let dof = 0; dof < dofs.count; dof++) {
      if (dof % nodesPerStep === 0) yield progress("assemble", dof / dofs.count);
      values[dof] = targetAt(dofs.coordinates[0][dof], dofs.coordinates[1][dof]);
    }
    return values;
  });
}

function warnOfTheory(problem: Discretization, cell: TransportCell, topSpeed: number): void {
  const { boundary, warnings } = problem;
  let hasNegativeAlpha = false;
  boundary.forEachNaturalPoint(0, (_facet, _q, alpha) => (hasNegativeAlpha ||= alpha < 0));
  const causes = [
    warnings.has("divergence") && "the wind's divergence",
    unguardedInlets(problem, topSpeed, 1 / 2).size > 0 && "inflow where no value is given",
    hasNegativeEntry(cell.tables.absorption) && "a negative absorption",
    hasNegativeAlpha && "a negative Robin coefficient",
  ].filter(Boolean);
  if (causes.length > 0) {
    warnings.set(
      "theory",
      `Because of ${causes.join(" and ")}, the preconditioner's eigenvalues may pass 1. The solver may need more iterations, but the answer is as accurate.`,
    );
  }
}

function hasNegativeEntry(table: AnyPointTable): boolean {
  if (typeof table === "number") return table < 0;
  for (let entry = 0; entry < table.length; entry++) if (tableValue(table, entry) < 0) return true;
  return false;
}

function* warnOfUnseenTarget(scenario: ControlScenario, problem: Discretization): Steps<void> {
  const { cache, meshed, warnings } = problem;
  const target = readCoefficient(
    "problem.target",
    scenario.problem.target,
    parameterValues(scenario),
  );
  const unseen = yield* cache.getInSteps("unseen target", `${meshed.key} ${target.signature}`, () =>
    unseenByVertices(meshed.space.mesh, target),
  );
  if (unseen.length === 0) return;
  const sentence = (place: string): string =>
    `The target has a feature near ${place} that lies between the nodes, so the mesh cannot see it. Refine the mesh there.`;
  warnings.set("target", adviseRefining(scenario, unseen, sentence));
}

/** Assembled once for each state equation. */
export function operatorsOf(prepared: PreparedControl): Steps<Operators> {
  const { problem, key, scenario } = prepared;
  return problem.cache.getInSteps("control operators", key, () =>
    assembleOperators(prepared, beyondTheory(scenario) === undefined),
  );
}
