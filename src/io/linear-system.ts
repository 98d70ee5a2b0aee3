import { OptimalitySystem } from "../control/optimality-system.ts";
import { operatorsOf, prepareControl } from "../control/prepare.ts";
import type { ControlScenario } from "../scenario/control-spec.ts";
import { InputError } from "../core/input-error.ts";
import type { StageCache } from "../core/stage-cache.ts";
import { onlyProgress, type Steps } from "../core/steps.ts";
import { constrainedLoad, constrainedMatrix } from "../fem/constraints.ts";
import type { SparseMatrix } from "../linalg/sparse.ts";
import { checkChoices, checkScenario } from "../catalog/catalog.ts";
import type { Scenario, TransportScenario } from "../scenario/scenario.ts";
import type { Discretization } from "../transport/discretization.ts";
import { prepareTransport, solveTransport } from "../transport/solve-transport.ts";
import type { Block, BlockSystem } from "./matrix-market.ts";
import { whyNoMatrix } from "./no-matrix.ts";
import { type AskedSystem, RecordingDiscretization } from "./recording-discretization.ts";

export interface ScenarioSystem extends BlockSystem {
  /** False if the run that led to the system did not converge. */
  readonly converged: boolean;
}

/** The system, with its boundary values imposed, whose solution is the scenario's field. */
export function* linearSystemOf(scenario: Scenario, cache: StageCache): Steps<ScenarioSystem> {
  checkScenario(scenario);
  checkChoices(scenario);
  const objection = whyNoMatrix(scenario);
  if (objection) throw new InputError("method", objection);
  const system =
    scenario.problem.kind === "control"
      ? yield* optimalitySystem(scenario as ControlScenario, cache)
      : yield* transportSystem(scenario as TransportScenario, cache);
  return { ...system, notes: [`Peclet: ${scenario.title}`, ...system.notes] };
}

function numberingNote({ dofs, space }: Discretization): string {
  return dofs.count === space.nodeCount
    ? "Each field has one unknown for each node, in the order of the CSV and VTU files."
    : "The unknowns follow the nodes of the CSV and VTU files; periodic ends share the first one.";
}

/** A nonlinear method or a run in time finds its last system only by running. */
function* transportSystem(scenario: TransportScenario, cache: StageCache): Steps<ScenarioSystem> {
  const prepared = yield* prepareTransport(scenario, cache, false);
  const problem = new RecordingDiscretization(prepared.problem);
  const { summary, values } = yield* onlyProgress(solveTransport({ ...prepared, problem }));
  const { lastAsked, dofs } = problem;
  if (!lastAsked)
    throw new InputError("method", "this run solved no linear system; choose another");

  const notes = [numberingNote(problem), "The row of a given value reads u = that value."];
  if (summary.nonlinear) notes.push("This is the system of the last nonlinear iteration.");
  if (summary.time) notes.push("This is the system of the last time step.");
  if (lastAsked.load.length > dofs.count)
    notes.push("Its first half is u at the start of the step, and its second half u at the end.");

  // Where only the mean settles the level of u, the pinned unknown takes the value that it ends with.
  const fixedValues = lastAsked.fixedValues.slice();
  if (!scenario.time) {
    dofs.ofNode.forEach((dof, node) => {
      if (lastAsked.isFixed[dof] && !problem.boundary.isFixed[dof]) fixedValues[dof] = values[node];
    });
  }
  return { ...imposed({ ...lastAsked, fixedValues }), notes, converged: summary.solver.converged };
}

/** The given values g move to the right side: b − A g on the free rows, and g on the fixed ones. */
function imposed({ matrix, isFixed, load, fixedValues }: AskedSystem): Omit<BlockSystem, "notes"> {
  const lifted = constrainedLoad(matrix, load, { isFixed, values: fixedValues });
  return {
    blocks: [
      { matrix: constrainedMatrix(matrix, isFixed), factor: 1, firstRow: 0, firstColumn: 0 },
    ],
    rightSide: lifted.map((value, dof) => (isFixed[dof] ? fixedValues[dof] : value)),
  };
}

/** The blocks stand as they are drawn at `Blocks`. */
function* optimalitySystem(scenario: ControlScenario, cache: StageCache): Steps<ScenarioSystem> {
  const prepared = yield* prepareControl(scenario, cache);
  const system = new OptimalitySystem(prepared, yield* operatorsOf(prepared), prepared.beta);
  const { observation, adjoint, controlMass, sensitivity, state, source } = system.operators.blocks;
  const blockAt = (row: number, column: number, factor: number, matrix: SparseMatrix): Block => ({
    matrix,
    factor,
    firstRow: row * system.size,
    firstColumn: column * system.size,
  });
  return {
    blocks: [
      blockAt(0, 0, 1, observation),
      blockAt(0, 2, 1, adjoint),
      blockAt(1, 1, system.beta, controlMass),
      blockAt(1, 2, -1, sensitivity),
      blockAt(2, 0, 1, state),
      blockAt(2, 1, -1, source),
    ],
    rightSide: system.rhsWithBoundaryValues(),
    notes: [
      "The optimality system. Its unknowns are the state, then the control, then the adjoint.",
      numberingNote(prepared.problem),
    ],
    converged: true,
  };
}
