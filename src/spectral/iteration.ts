import { mapEvents, progress, type Steps } from "../core/steps.ts";
import type { Stopwatch } from "../core/stopwatch.ts";
import { clamp } from "../core/vectors.ts";
import { copyOf, type CycleEnd, runCycles } from "../linalg/krylov/cycles.ts";
import { fgmres } from "../linalg/krylov/gmres.ts";
import type { KrylovOutcome, KrylovResult, KrylovRun } from "../linalg/krylov/krylov.ts";
import { identity, type Operator } from "../linalg/operator.ts";
import type { Residual, Solving } from "../problem/events.ts";
import type { ResidualHistory } from "../transport/solvers/log.ts";
import type { AveragedElements } from "./averaged-elements.ts";
import { blockJacobi } from "./block-jacobi.ts";
import type { PreparedSpectral } from "./prepare-spectral.ts";
import type { InterfaceKind, SubstructuringSettings } from "../scenario/substructuring-spec.ts";
import { type InterfaceSolver, type InterfaceStep, substructuring } from "./substructuring.ts";

export type InnerEvent = InterfaceStep | undefined;

export interface Iteration {
  /** Its own steps are the outer ones; the steps of the interface that it yields are inner. */
  readonly run: KrylovRun<InnerEvent>;
  /** The first approximate solve's answer to the right side b/‖b‖, once the run is over. */
  readonly firstAnswer: Float64Array;
}

/** From about twice this cell Péclet number, the iterations on the interface slow down, then fail. */
const MAX_SWEPT_PECLET = 5;

/** Factoring the interface pays once it is solved many times, or where no sweep can be trusted. */
export function chosenInterface(
  { isSeparable, topCellPeclet, problem }: PreparedSpectral,
  settings: SubstructuringSettings,
): InterfaceKind {
  if (settings.interface !== "automatic") return settings.interface;
  // A periodic domain has no upwind end to sweep from.
  if (problem.space.seamNodes) return "direct";
  return isSeparable && topCellPeclet <= MAX_SWEPT_PECLET ? "sweep" : "direct";
}

export function* startIteration(
  prepared: PreparedSpectral,
  averaged: AveragedElements,
  settings: SubstructuringSettings,
): Steps<Iteration> {
  const kind = chosenInterface(prepared, settings);
  if (!prepared.isSeparable) {
    const preconditioner = yield* outerPreconditioner(averaged, kind, settings);
    return flexibleIteration(prepared, preconditioner, settings);
  }
  const solve = yield* substructuring(averaged, kind);
  return interfaceIteration(prepared, solve, settings);
}

function* outerPreconditioner(
  averaged: AveragedElements,
  kind: InterfaceKind,
  settings: SubstructuringSettings,
): Steps<Operator<InnerEvent>> {
  if (settings.outer === "none") return identity;
  if (settings.outer === "block-jacobi") return yield* blockJacobi(averaged);
  const solve = yield* substructuring(averaged, kind);
  // FGMRES hands over vectors of length 1, so this target is a relative one.
  const limits = { target: settings.innerTolerance, maxIterations: settings.innerSteps };
  return function* (load, result) {
    yield* solve(load, result, limits);
  };
}

/** For coefficients that vary: FGMRES on all nodes, with the true operator. */
function flexibleIteration(
  { operator, rhs }: PreparedSpectral,
  approximateSolve: Operator<InnerEvent>,
  settings: SubstructuringSettings,
): Iteration {
  const firstAnswer = new Float64Array(rhs.length);
  let isFirst = true;
  const preconditioner: Operator<InnerEvent> = function* (load, result) {
    yield* approximateSolve(load, result);
    if (isFirst) firstAnswer.set(result);
    isFirst = false;
  };
  return { run: fgmres<InnerEvent>({ operator, preconditioner, rhs }, settings), firstAnswer };
}

const CYCLE_ENDS: Readonly<Record<KrylovOutcome, CycleEnd["reason"]>> = {
  converged: "target",
  stagnation: "target",
  breakdown: "breakdown",
  divergence: "divergence",
  "iteration-limit": "length",
  "memory-limit": "memory-limit",
};

/**
 * For constant coefficients, the interface's iteration is the only one. But it believes the element
 * solves, so the true operator judges its answer, and has it solve again for what is left.
 */
function interfaceIteration(
  { operator, rhs }: PreparedSpectral,
  solve: InterfaceSolver,
  settings: SubstructuringSettings,
): Iteration {
  const firstAnswer = new Float64Array(rhs.length);
  let isFirst = true;
  const system = { operator, preconditioner: identity, rhs };
  const run = runCycles<InnerEvent>(system, settings, function* (task) {
    const correction = new Float64Array(rhs.length);
    const outcome = yield* mapEvents(solve(task.residual, correction, task), (step) =>
      step?.iteration ? task.step(step.residual, () => copyOf(correction)) : undefined,
    );
    if (isFirst) firstAnswer.set(correction);
    isFirst = false;
    return { correction, reason: CYCLE_ENDS[outcome] };
  });
  return { run, firstAnswer };
}

export interface Histories {
  /** The outer iteration; with constant coefficients, that of the interface. */
  readonly history: ResidualHistory;
  /** One for each outer iteration, if its preconditioner iterates. All are timed on one clock. */
  readonly innerHistories: readonly ResidualHistory[];
}

/** Runs the iteration, and turns its steps into events. */
export function* followIteration(
  run: KrylovRun<InnerEvent>,
  tolerance: number,
  stopwatch: Stopwatch,
): Solving<KrylovResult & Histories> {
  const history: ResidualHistory = { residuals: [], milliseconds: [] };
  const innerHistories: ResidualHistory[] = [];
  let fraction = 0;
  for (;;) {
    const next = stopwatch.time("solve", () => run.next());
    if (next.done) return { ...next.value, history, innerHistories };
    if (!next.value) {
      yield progress("iterate", fraction);
      continue;
    }
    const { kind, iteration, residual } = next.value;
    const milliseconds = stopwatch.milliseconds.solve;
    const event: Residual = { kind: "residual", iteration, residual, milliseconds };
    const isInner = kind === "interface-step";
    if (isInner && iteration === 0) innerHistories.push({ residuals: [], milliseconds: [] });
    const log = isInner ? innerHistories[innerHistories.length - 1] : history;
    log.residuals.push(residual);
    log.milliseconds.push(milliseconds);
    // The share of the digits wanted that have been won.
    if (!isInner) fraction = clamp(Math.log(residual) / Math.log(tolerance) || 0, fraction, 1);
    yield isInner ? { ...event, isInner } : event;
  }
}
