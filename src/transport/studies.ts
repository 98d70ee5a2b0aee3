import { InputError } from "../core/input-error.ts";
import type { StageCache } from "../core/stage-cache.ts";
import { onlyProgress, type Steps } from "../core/steps.ts";
import { constrainedLoad, constrainedMatrix } from "../fem/constraints.ts";
import type { ScenarioSystem } from "../problem/study.ts";
import type { TransportScenario } from "../scenario/scenario.ts";
import type { Discretization } from "./discretization.ts";
import { prepareTransport, solveTransport } from "./solve-transport.ts";
import { computeSpectrum, type Spectrum } from "./solvers/spectrum.ts";

export function numberingNote({ dofs, space }: Discretization): string {
  return dofs.count === space.nodeCount
    ? "Each field has one unknown for each node, in the order of the CSV and VTU files."
    : "The unknowns follow the nodes of the CSV and VTU files; periodic ends share the first one.";
}

/** A nonlinear method or a run in time finds its last system only by running. */
function* transportSystem(scenario: TransportScenario, cache: StageCache): Steps<ScenarioSystem> {
  const prepared = yield* prepareTransport(scenario, cache, false);
  const { summary, values } = yield* onlyProgress(solveTransport(prepared));
  const { problem } = prepared;
  const { dofs } = problem;
  const { lastSystem, lastAsked } = problem.solver.log;
  if (!lastSystem || !lastAsked)
    throw new InputError("method", "this run solved no linear system; choose another");

  const notes = [numberingNote(problem), "The row of a given value reads u = that value."];
  if (summary.nonlinear) notes.push("This is the system of the last nonlinear iteration.");
  if (summary.newton) notes.push("Its matrix is the Jacobian of Newton's method.");
  if (summary.time) notes.push("This is the system of the last time step.");
  if (lastAsked.load.length > dofs.count)
    notes.push("Its first half is u at the start of the step, and its second half u at the end.");

  const { matrix, isDirichlet } = lastSystem;
  // Where only the mean settles the level of u, the pinned unknown takes the value that it ends with.
  const dirichletValues = lastAsked.dirichletValues.slice();
  if (!scenario.time) {
    dofs.ofNode.forEach((dof, node) => {
      if (isDirichlet[dof] && !problem.boundary.isDirichlet[dof])
        dirichletValues[dof] = values[node];
    });
  }
  // The given values g move to the right side: b − A g on the free rows, and g on the fixed ones.
  const lifted = constrainedLoad(matrix, lastAsked.load, { isDirichlet, values: dirichletValues });
  return {
    blocks: [
      { matrix: constrainedMatrix(matrix, isDirichlet), factor: 1, firstRow: 0, firstColumn: 0 },
    ],
    rightSide: lifted.map((value, dof) => (isDirichlet[dof] ? dirichletValues[dof] : value)),
    notes,
    converged: summary.solver.converged,
  };
}

function* matrixSpectrum(scenario: TransportScenario, cache: StageCache): Steps<Spectrum> {
  const prepared = yield* prepareTransport(scenario, cache, false);
  yield* onlyProgress(solveTransport(prepared));
  return yield* computeSpectrum(prepared);
}

export const STUDIES = { matrix: matrixSpectrum, linearSystem: transportSystem };
