import type { ActiveSetSummary, ControlSolverSummary } from "../problem/control-summary.ts";
import type { IterateChoice, Solving } from "../problem/events.ts";
import { formatNumber } from "../core/format.ts";
import { InputError } from "../core/input-error.ts";
import { Stopwatch } from "../core/stopwatch.ts";
import { nodalValues } from "../fem/dofs.ts";
import { SingularMatrixError } from "../linalg/direct.ts";
import { describeEnd, type KrylovOutcome } from "../linalg/krylov/krylov.ts";
import type { ResidualHistory } from "../transport/solvers/log.ts";
import { follow } from "../transport/solvers/watcher.ts";
import { solveWithBounds } from "./active-set.ts";
import { solveDirectly } from "./direct-solve.ts";
import { formulationOf } from "./formulation.ts";
import { iterate } from "./iterative-solve.ts";
import type { ActiveSets } from "./node-bounds.ts";
import type { OptimalitySystem } from "./optimality-system.ts";
import { approximateSchur } from "./schur.ts";
import {
  controlSolverOf,
  type IterativeSettings,
  whyNotSchur,
  withControlDefaults,
} from "./solver-table.ts";
import { beyondTheory, type ControlSolverSpec, hasBounds } from "../scenario/control-spec.ts";

/** A direct solve that leaves more than this has lost nearly all its digits. */
const FAILED_RESIDUAL = 1e-3;

export const UNSYMMETRIC = "Optimizing first with SUPG gives an unsymmetric system";
const UNREDUCIBLE =
  "Discretizing first with SUPG does not give βf = p, so the control stayed in the full system.";

export interface SystemSolution {
  /** (y − g, u, p) */
  readonly solution: Float64Array;
  readonly solver: ControlSolverSummary;
  readonly history: ResidualHistory;
  readonly warnings: readonly string[];
  /** Set if the control has bounds. */
  readonly active?: { readonly sets: ActiveSets; readonly summary: ActiveSetSummary };
}

/** Solves as the spec says. The direct solver steps in where that cannot give the answer. */
export function* solveSystem(
  system: OptimalitySystem,
  spec: ControlSolverSpec,
  iterates: IterateChoice = "none",
): Solving<SystemSolution> {
  const { scenario } = system.prepared;
  const beyond = spec.kind === "direct" ? undefined : beyondTheory(scenario);
  const whyDirect = beyond && `${beyond}, so the direct solver was used.`;
  if (hasBounds(scenario.problem)) return yield* withinBounds(system, whyDirect);
  if (spec.kind === "direct" || whyDirect) return yield* directly(system, whyDirect);
  const settings = withControlDefaults(spec);
  const { label } = controlSolverOf(settings);
  if (!system.operators.isSymmetric) {
    const reason = `${UNSYMMETRIC}, which ${label} cannot solve, so the direct solver did.`;
    return yield* directly(system, reason);
  }
  let iterated: SystemSolution;
  try {
    iterated = yield* solveIteratively(system, settings, iterates);
  } catch (error) {
    if (!(error instanceof SingularMatrixError)) throw error;
    const reason =
      "K + M/√β is singular and gives no preconditioner, so the direct solver stepped in.";
    return { ...(yield* directly(system, reason)), warnings: [reason] };
  }
  if (iterated.solver.converged || !deservesRescue(settings, iterated.solver)) return iterated;
  const reason = `${describeFailure(iterated.solver)}, so the direct solver stepped in.`;
  return { ...(yield* directly(system, reason)), history: iterated.history, warnings: [reason] };
}

/** Whoever picks the approximation, or cuts the iterations short, wants to see what comes of it. */
function deservesRescue(settings: IterativeSettings, { outcome }: ControlSolverSummary): boolean {
  const usual = withControlDefaults({ kind: settings.kind });
  const wasCutShort = outcome === "iteration-limit" && settings.maxIterations < usual.maxIterations;
  return settings.schur === "automatic" && !wasCutShort;
}

function* directly(system: OptimalitySystem, reason?: string): Solving<SystemSolution> {
  const solution = yield* solveDirectly(system);
  const residual = system.relativeResidual(solution);
  const converged = residual <= FAILED_RESIDUAL;
  const outcome = converged ? "converged" : "breakdown";
  const warning = `The equations are nearly singular: a residual of ${formatNumber(residual, 2)} remains.`;
  return {
    solution,
    solver: {
      kind: "direct",
      ...(reason && { reason }),
      converged,
      outcome,
      iterations: 1,
      residual,
    },
    history: { residuals: [], milliseconds: [] },
    warnings: converged ? [] : [warning],
  };
}

/** A guess of the active sets saves iterations. */
export function* withinBounds(
  system: OptimalitySystem,
  reason?: string,
  guess?: ActiveSets,
): Solving<SystemSolution> {
  const { solution, sets, summary, isConverged, residual } = yield* solveWithBounds(system, guess);
  const converged = isConverged && residual <= FAILED_RESIDUAL;
  const remedy = system.operators.isSymmetric
    ? "If no side has a value and nothing absorbs, they must let the control balance the sources; otherwise raise β."
    : `${UNSYMMETRIC}, which belongs to no cost and need not have a solution; discretize first, or raise β.`;
  const warning = `No minimum was found within the bounds. ${remedy}`;
  return {
    solution,
    solver: {
      kind: "direct",
      ...(reason && { reason }),
      converged,
      outcome: converged ? "converged" : "stagnation",
      iterations: summary.history.length,
      residual,
    },
    history: { residuals: [], milliseconds: [] },
    warnings: converged ? [] : [warning],
    active: { sets, summary },
  };
}

/** With no rescue. Throws `SingularMatrixError` if there is no preconditioner. */
export function* solveIteratively(
  system: OptimalitySystem,
  settings: IterativeSettings,
  iterates: IterateChoice = "none",
): Solving<SystemSolution> {
  const objection = whyNotSchur(settings.kind, settings.schur);
  if (objection) throw new InputError("solver.schur", objection);
  const setup = new Stopwatch();
  const schur = yield* setup.timeSteps("solve", approximateSchur(system, settings.schur));
  // A Euclidean residual does not bound the error, so plain MINRES is judged with a good Ŝ.
  const working = settings.schur === "none" ? yield* approximateSchur(system, "automatic") : schur;
  const history: ResidualHistory = { residuals: [], milliseconds: [] };
  const { dofs, space } = system.prepared.problem;
  const isUnreducible = settings.system === "reduced" && !system.operators.isControlScaledAdjoint;
  const form = formulationOf(system, isUnreducible ? "full" : settings.system);
  const run = iterate(form, working.inverse, settings);
  const { solution, outcome, iterations, residual } = yield* follow(run, settings.tolerance, {
    iterates,
    history,
    setupMilliseconds: setup.milliseconds.solve,
    frameOf(unknowns) {
      const vector = form.expand(unknowns);
      system.clearFixed(vector);
      return { space, fields: { state: nodalValues(dofs, system.fieldsOf(vector).state) } };
    },
  });
  working.release?.();

  const converged = outcome === "converged";
  const { kind } = settings;
  const solver = {
    kind,
    converged,
    outcome,
    iterations,
    residual,
    schur: schur.report,
    ...(isUnreducible && { reason: UNREDUCIBLE }),
  };
  const warnings: string[] = [];
  if (settings.schur === "multigrid" && schur.report.kind !== "multigrid") {
    warnings.push(schur.report.reason);
  }
  if (!converged) warnings.push(`${describeFailure(solver)}. ${remedyFor(settings, outcome)}`);
  return { solution, solver, history, warnings };
}

function describeFailure(solver: ControlSolverSummary): string {
  const residual = formatNumber(solver.residual, 2);
  return `${controlSolverOf(solver).label} ${describeEnd(solver)}, with a residual of ${residual}`;
}

function remedyFor({ schur }: IterativeSettings, outcome: KrylovOutcome): string {
  const isWeak = schur === "none" || schur === "without-beta";
  const stronger = isWeak ? "choose the automatic Schur approximation" : "use the direct solver";
  const first = outcome === "iteration-limit" ? "Raise maxIterations" : "Raise the tolerance";
  return `${first}, or ${stronger}.`;
}
