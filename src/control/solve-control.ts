import { onlyProgress, type Steps } from "../core/steps.ts";
import { orderingOf, OutOfMemoryError, SingularMatrixError } from "../linalg/direct.ts";
import type { Solving } from "../problem/events.ts";
import { type SideFluxes, summarizeFluxes } from "../problem/fluxes.ts";
import { InputError } from "../core/input-error.ts";
import { addScaled, extremes } from "../core/vectors.ts";
import { nodalValues } from "../fem/dofs.ts";
import { locatorOf } from "../fem/locator.ts";
import type { Solved, SolveSettings } from "../problem/solution.ts";
import { summarizeWarnings } from "../scenario/advice.ts";
import type { FieldSummary, Summary } from "../problem/summary.ts";
import type { ControlScenario } from "../scenario/control-spec.ts";
import { findNullSpace } from "../transport/neumann-null-space.ts";
import type { ResidualHistory } from "../transport/solvers/log.ts";
import { meshContextOf, pecletNumbers } from "../transport/summarize.ts";
import { ControlField } from "./control-field.ts";
import { solveOnce } from "./direct-solve.ts";
import { measureState } from "./fluxes.ts";
import type { Operators } from "./operators.ts";
import { OptimalitySystem, type Unknowns } from "./optimality-system.ts";
import { operatorsOf, prepareControl, type PreparedControl } from "./prepare.ts";
import { solveSystem } from "./solve-system.ts";

export type ControlFieldName = keyof Unknowns | "target" | "uncontrolled";

export interface ControlResult {
  /** Every number in it is finite. */
  readonly summary: Summary;
  /**
   * The value at each node. The arrays are the caller's to keep. With bounds, `active` is −1 at the
   * lower one, 1 at the upper one, and otherwise 0.
   */
  readonly fields: Readonly<Record<ControlFieldName, Float64Array> & { active?: Float64Array }>;
  /** Those of the state, if they were asked for. */
  readonly fluxes?: SideFluxes;
  /** The residuals that were streamed. Empty with the direct solver. */
  readonly history: ResidualHistory;
}

export function* solveControl(
  prepared: PreparedControl,
  { iterates, shouldMeasureFluxes }: Pick<SolveSettings, "iterates" | "shouldMeasureFluxes"> = {},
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
  const controlField = new ControlField(prepared, operators.isControlled);
  const fields = {
    state: nodalValues(dofs, unknowns.state),
    control: controlField.atNodes(unknowns.control),
    adjoint: nodalValues(dofs, unknowns.adjoint),
    target: nodalValues(dofs, prepared.target),
    uncontrolled: nodalValues(dofs, uncontrolled.values),
    ...(solved.active && { active: controlField.atNodes(solved.active.sets) }),
  };
  const summarize = (name: "state" | "adjoint"): FieldSummary => ({
    ...extremes(fields[name]),
    l2: finite(system.l2Norm(unknowns[name])),
    probes: prepared.probes.map((location) => locatorOf(space).valueAt(fields[name], location)),
  });
  const { min, max, probes } = controlField.summarize(unknowns.control);
  const controlNorm = system.l2Norm(unknowns.control, operators.whole.controlMass);
  const costParts = system.costOf(unknowns);
  const warnings = [...problem.warnings.values(), ...solved.warnings];
  if (uncontrolled.warning) warnings.push(uncontrolled.warning);
  const isMeasured = shouldMeasureFluxes || scenario.fluxes !== undefined;
  const measured = isMeasured ? yield* measureState(prepared, operators, unknowns) : undefined;
  const summary = {
    nodes: space.nodeCount,
    cells: space.mesh.cellCount,
    fields: {
      state: summarize("state"),
      control: { min, max, l2: finite(controlNorm), probes },
      adjoint: summarize("adjoint"),
    },
    beta,
    cost: finite(costParts.misfit + costParts.effort),
    costParts,
    ...summarizeFluxes(scenario.fluxes, problem.meshed.sides, measured),
    ...(solved.active && { activeSet: solved.active.summary }),
    peclet: pecletNumbers(problem, prepared.coefficientExtremes),
    solver: { ...solved.solver, residual: finite(solved.solver.residual) },
    milliseconds: stopwatch.milliseconds,
    ...summarizeWarnings(warnings),
  };
  return { summary, fields, fluxes: measured?.fluxes, history: solved.history };
}

export function* solveScenario(
  scenario: ControlScenario,
  settings: SolveSettings,
): Solving<Solved> {
  const prepared = yield* prepareControl(scenario, settings.cache);
  const context = meshContextOf(prepared.problem, prepared.coefficientExtremes.topSpeed);
  settings.onPrepared?.(context);
  const { summary, fields, fluxes } = yield* solveControl(prepared, settings);
  return { frame: { space: context.meshed.space, fields, fluxes }, summary, context };
}

function finite(value: number): number {
  if (Number.isFinite(value)) return value;
  throw new InputError("problem", "the solution is too large to compute with; rescale the data");
}

export interface UncontrolledState {
  readonly values: Float64Array;
  readonly warning?: string;
}

/** The state for u = 0. The control problem has a solution even where this has none, or many. */
function uncontrolledState(
  prepared: PreparedControl,
  operators: Operators,
): Steps<UncontrolledState> {
  const { problem, key } = prepared;
  return problem.cache.getInSteps("uncontrolled state", key, function* () {
    try {
      return yield* solveForward(prepared, operators);
    } catch (error) {
      if (error instanceof OutOfMemoryError) {
        const warning =
          "There was no room to compute the uncontrolled state, so it is shown as zero.";
        return { values: problem.dirichletValues, warning };
      }
      if (!(error instanceof SingularMatrixError || error instanceof InputError)) throw error;
      return {
        values: problem.dirichletValues,
        warning:
          "Without control there is no single steady state, so the uncontrolled state is shown as zero. The optimal state is not affected.",
      };
    }
  });
}

function* solveForward(
  { problem }: PreparedControl,
  { blocks, stateLoad, whole }: Operators,
): Steps<UncontrolledState> {
  if ((yield* findNullSpace(problem)).parts.length > 0) {
    const { values } = yield* onlyProgress(problem.solver.solveSteady(whole.forward));
    // That warning speaks of the solution, which here is only the uncontrolled state.
    problem.warnings.delete("floating");
    const warning =
      "No value or Robin condition fixes the level of the uncontrolled state, so its mean was set to zero.";
    return { values, warning };
  }
  const analysis = yield* orderingOf(blocks.state.pattern, problem.dofs.coordinates);
  const solution = yield* solveOnce(blocks.state, analysis, stateLoad);
  addScaled(solution, 1, problem.dirichletValues);
  return { values: solution };
}
