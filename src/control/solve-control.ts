import type { Solving } from "../problem/events.ts";
import { InputError } from "../core/input-error.ts";
import { extremes } from "../core/vectors.ts";
import { nodalValues } from "../fem/dofs.ts";
import { locatorOf } from "../fem/locator.ts";
import type { Solved, SolveSettings } from "../problem/solution.ts";
import { summarizeWarnings } from "../scenario/advice.ts";
import type { FieldSummary, Summary } from "../problem/summary.ts";
import type { ControlScenario } from "../scenario/control-spec.ts";
import { meshContextOf } from "../transport/mesh-context.ts";
import type { ResidualHistory } from "../transport/solvers/log.ts";
import { pecletNumbers } from "../transport/summarize.ts";
import { OptimalitySystem, type Unknowns } from "./optimality-system.ts";
import { operatorsOf, prepareControl, type PreparedControl } from "./prepare.ts";
import { solveSystem } from "./solve-system.ts";
import { uncontrolledState } from "./uncontrolled.ts";

export type ControlField = keyof Unknowns | "target" | "uncontrolled";

export interface ControlResult {
  /** Every number in it is finite. */
  readonly summary: Summary;
  /** The value at each node. The arrays are the caller's to keep. */
  readonly fields: Readonly<Record<ControlField, Float64Array>>;
  /** The residuals that were streamed. Empty with the direct solver. */
  readonly history: ResidualHistory;
}

export function* solveControl(
  prepared: PreparedControl,
  { iterates }: Pick<SolveSettings, "iterates"> = {},
): Solving<ControlResult> {
  const { problem, scenario, beta } = prepared;
  const { stopwatch, dofs, space } = problem;
  const operators = yield* stopwatch.timeSteps("assemble", operatorsOf(prepared));
  const system = stopwatch.time("assemble", () => new OptimalitySystem(prepared, operators, beta));
  const uncontrolled = yield* stopwatch.timeSteps("solve", uncontrolledState(prepared, operators));
  const solved = yield* stopwatch.timeSteps(
    "solve",
    solveSystem(system, scenario.solver, iterates),
  );

  const unknowns = system.fieldsOf(solved.solution);
  const fields = {
    state: nodalValues(dofs, unknowns.state),
    control: nodalValues(dofs, unknowns.control),
    adjoint: nodalValues(dofs, unknowns.adjoint),
    target: nodalValues(dofs, prepared.target),
    uncontrolled: nodalValues(dofs, uncontrolled.values),
  };
  const summarize = (name: keyof Unknowns): FieldSummary => ({
    ...extremes(fields[name]),
    l2: finite(system.l2Norm(unknowns[name])),
    probes: prepared.probes.map((location) => locatorOf(space).valueAt(fields[name], location)),
  });
  const costParts = system.costOf(unknowns);
  const warnings = [...problem.warnings.values(), ...solved.warnings];
  if (uncontrolled.warning) warnings.push(uncontrolled.warning);
  const summary = {
    nodes: space.nodeCount,
    cells: space.mesh.cellCount,
    fields: {
      state: summarize("state"),
      control: summarize("control"),
      adjoint: summarize("adjoint"),
    },
    beta,
    cost: finite(costParts.misfit + costParts.effort),
    costParts,
    peclet: pecletNumbers(problem, prepared.coefficientExtremes),
    solver: { ...solved.solver, residual: finite(solved.solver.residual) },
    milliseconds: stopwatch.milliseconds,
    ...summarizeWarnings(warnings),
  };
  return { summary, fields, history: solved.history };
}

export function* solveScenario(
  scenario: ControlScenario,
  settings: SolveSettings,
): Solving<Solved> {
  const prepared = yield* prepareControl(scenario, settings.cache);
  const context = meshContextOf(prepared.problem, prepared.coefficientExtremes.topSpeed);
  settings.onPrepared?.(context);
  const { summary, fields } = yield* solveControl(prepared, settings);
  return { frame: { space: context.meshed.space, fields }, summary, context };
}

function finite(value: number): number {
  if (Number.isFinite(value)) return value;
  throw new InputError("problem", "the solution is too large to compute with; rescale the data");
}
