import type { CostParts, SchurReport } from "../problem/control-summary.ts";
import type { Residual } from "../problem/events.ts";
import { formatCount } from "../core/format.ts";
import { InputError } from "../core/input-error.ts";
import { mapEvents, type Progress, progress, type Steps } from "../core/steps.ts";
import { refusingIfSingular } from "../linalg/direct.ts";
import { select } from "../linalg/selection.ts";
import type { ActiveSets } from "./node-bounds.ts";
import { OptimalitySystem } from "./optimality-system.ts";
import { operatorsOf, type PreparedControl } from "./prepare.ts";
import { approximateSchur } from "./schur.ts";
import {
  solveIteratively,
  solveSystem,
  type SystemSolution,
  UNSYMMETRIC,
  withinBounds,
} from "./solve-system.ts";
import { type IterativeSettings, whyNotSchur, withControlDefaults } from "./solver-table.ts";
import { beyondTheory, hasBounds, readBeta } from "../scenario/control-spec.ts";
import { denseEigenvalues, ritzValues, schurComplement } from "./spectrum.ts";

/** One for each power of ten, from 1e2 down to 1e-10. */
const TRADE_OFF_BETAS: readonly number[] = Array.from({ length: 13 }, (_, i) =>
  Number(`1e${2 - i}`),
);

/** Dense eigenvalues cost the cube of the size: a few tenths of a second at this many unknowns. */
const MAX_DENSE_UNKNOWNS = 300;
const SINGULAR = "K + M/√β is singular and gives no preconditioner; change β";

export interface TradeOffPoint extends CostParts {
  readonly kind: "trade-off";
  readonly beta: number;
  readonly cost: number;
  /** ‖y − ŷ‖ and ‖u‖. As β falls, the first falls and the second rises. */
  readonly distance: number;
  readonly controlNorm: number;
  readonly iterations: number;
  readonly converged: boolean;
}

/** Solves for each β in turn, with the default solver whatever the scenario's. */
export function* tradeOffCurve(
  prepared: PreparedControl,
  betas: readonly number[] = TRADE_OFF_BETAS,
): Steps<TradeOffPoint[], Progress | TradeOffPoint> {
  const operators = yield* operatorsOf(prepared);
  const points: TradeOffPoint[] = [];
  let lastSets: ActiveSets | undefined;
  for (const beta of betas) {
    const system = new OptimalitySystem(prepared, operators, readBeta(beta, new Map()));
    const solving = hasBounds(prepared.scenario.problem)
      ? withinBounds(system, undefined, lastSets)
      : solveSystem(system, { kind: "minres" });
    const soFar = progress("step", points.length / betas.length);
    const { solution, solver, active } = yield* mapEvents(solving, () => soFar);
    lastSets = active?.sets;
    const { misfit, effort } = system.costOf(system.fieldsOf(solution));
    const point: TradeOffPoint = {
      kind: "trade-off",
      beta,
      misfit,
      effort,
      cost: misfit + effort,
      distance: Math.sqrt(2 * misfit),
      controlNorm: Math.sqrt((2 * effort) / beta),
      iterations: solver.iterations,
      converged: solver.converged,
    };
    points.push(point);
    yield point;
  }
  return points;
}

type IterativeKind = IterativeSettings["kind"];

export interface SolverResidual extends Residual {
  readonly solver: IterativeKind;
}

export type SolverRun = Pick<SystemSolution, "solver" | "history">;

/**
 * MINRES and then Bramble-Pasciak CG, with the scenario's options. The second is left out if there
 * is no preconditioner. Under the accurate rule all solvers report the same norm, √(r·P⁻¹r).
 */
export function* residualHistories(
  prepared: PreparedControl,
): Steps<SolverRun[], Progress | SolverResidual> {
  const system = yield* symmetricSystem(prepared);
  const runs: SolverRun[] = [];
  for (const kind of ["minres", "bpcg"] as const) {
    const settings = settingsFor(prepared, kind);
    if (whyNotSchur(kind, settings.schur)) continue;
    const solving = refusingIfSingular(
      solveIteratively(system, settings),
      "problem.beta",
      SINGULAR,
    );
    let step = solving.next();
    for (; !step.done; step = solving.next()) {
      const event = step.value;
      if (event.kind === "progress") yield event;
      if (event.kind === "residual") yield { ...event, solver: kind };
    }
    runs.push({ solver: step.value.solver, history: step.value.history });
  }
  return runs;
}

/** Plain data, so that it can cross between threads. */
export interface SchurSpectrum {
  /** Of Ŝ⁻¹S on the scenario's own mesh, in ascending order. */
  readonly eigenvalues: Float64Array;
  readonly method: "dense" | "lanczos";
  /** A sentence on what the eigenvalues are. */
  readonly note: string;
  readonly bounds: readonly [number, number];
  /** Whether the theorem covers this case. Multigrid adds its own error to the bounds. */
  readonly isBoundProved: boolean;
  readonly schur: SchurReport;
}

/** The spectrum with the scenario's approximation, or the automatic one if its solver is direct. */
export function* schurSpectrum(prepared: PreparedControl): Steps<SchurSpectrum> {
  const { problem, method } = prepared;
  const system = yield* symmetricSystem(prepared);
  const free = select(system.size, (dof) => !problem.boundary.isDirichlet[dof]);
  const count = free.members.length;
  if (count === 0) {
    throw new InputError(
      "mesh",
      "every node has a given value, so there is no spectrum; refine it",
    );
  }
  const { schur } = settingsFor(prepared, "minres");
  const approximating = refusingIfSingular(
    approximateSchur(system, schur),
    "problem.beta",
    SINGULAR,
  );
  const { inverse, report, release } = yield* approximating;
  const isDense = count <= MAX_DENSE_UNKNOWNS;
  const compute = isDense ? denseEigenvalues : ritzValues;
  const eigenvalues = yield* compute(schurComplement(system), inverse, free);
  release?.();
  const isMatching = report.kind === "ideal" || report.kind === "multigrid";
  return {
    eigenvalues,
    method: isDense ? "dense" : "lanczos",
    note: isDense
      ? `All ${formatCount(count)} eigenvalues.`
      : `${eigenvalues.length} Lanczos estimates for ${formatCount(count)} eigenvalues. They approach the ends of the spectrum from inside.`,
    bounds: [1 / 2, 1],
    isBoundProved: isMatching && method.kind !== "supg" && !problem.warnings.has("theory"),
    schur: report,
  };
}

function settingsFor({ scenario }: PreparedControl, kind: IterativeKind): IterativeSettings {
  return withControlDefaults({ ...scenario.solver, kind });
}

function* symmetricSystem(prepared: PreparedControl): Steps<OptimalitySystem> {
  const beyond = beyondTheory(prepared.scenario);
  if (beyond)
    throw new InputError(
      "problem",
      `${beyond}, so the direct solver is used, which has no preconditioner to study`,
    );
  const operators = yield* operatorsOf(prepared);
  if (operators.isSymmetric) return new OptimalitySystem(prepared, operators, prepared.beta);
  throw new InputError(
    "method.approach",
    `${UNSYMMETRIC}, which these preconditioners do not fit; discretize first, or use LPS`,
  );
}
