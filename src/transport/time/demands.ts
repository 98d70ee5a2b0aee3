import type { Steps } from "../../core/steps.ts";
import { extremes } from "../../core/vectors.ts";
import { forEachCell } from "../../fem/assemble.ts";
import { boxSize, domainBox } from "../../mesh/domain.ts";
import type { TimeSpec } from "../../scenario/scenario.ts";
import { equalStepCount, refuseManySteps, refuseTwoStepRules } from "../../problem/step-count.ts";
import { LIMITS } from "../../core/limits.ts";
import type { Discretization } from "../discretization.ts";
import { changesInRun, drivingFormulas, operatorDependsOnTime } from "../equation.ts";
import { exceedsLimit } from "./exceeds-limit.ts";
import type { TimeScheme } from "./scheme.ts";

/** With no step given, the wind crosses at most this share of a cell in one step. */
export const DEFAULT_COURANT = 0.5;
/** A run in which more happens than drift takes at least this many steps, for its frames' sake. */
const STEPS_WITHOUT_WIND = 100;
/** A step's error is judged from this many in a row. */
const MIN_STEPS = 3;
/** The share of an explicit scheme's stability limit that is used. */
const SAFETY = 0.9;
/** Coefficients that change are looked at this many times after the start, to choose the step. */
const MOMENTS_SAMPLED = 13;
/** λ h²/k of the shortest wave in 1D with the consistent mass, for linear and quadratic elements. */
const SHORTEST_WAVE = [12, 60];

/** What the equation asks of the step, over the whole run. */
export interface Demands {
  /** The largest |w|/ℓ: the Courant number of a unit step. */
  readonly crossingRate: number;
  /** The rates at which the shortest wave on the mesh decays, and about the longest. */
  readonly fastestDecay: number;
  readonly slowestDecay: number;
  /** The longest stable step. */
  readonly limit: number;
}

/** The largest ∮ α Nᵢ / ∫ Nᵢ over the free unknowns. `shares` holds ∫ Nᵢ. */
function robinRate({ boundary, dofs }: Discretization, shares: Float64Array, time: number): number {
  const rates = new Float64Array(dofs.count);
  // The corners of a quadratic triangle have no share.
  const negligibleShare = 1e-10 * extremes(shares).max;
  boundary.forEachNaturalPoint(time, ({ nodes, weight, value }, q, alpha) => {
    nodes.forEach((node, i) => {
      const dof = dofs.ofNode[node];
      if (boundary.isDirichlet[dof] || shares[dof] <= negligibleShare) return;
      rates[dof] += (weight[q] * alpha * value[q][i]) / shares[dof];
    });
  });
  return Math.max(0, extremes(rates).max);
}

/** Those of one moment. `shares` holds ∫ Nᵢ. */
export function* demandsAt(
  problem: Discretization,
  time: number,
  scheme: TimeScheme,
  shares: Float64Array,
): Steps<Omit<Demands, "limit"> & { findLimit: () => number }> {
  const { space, meshed } = problem;
  const shortWave = space.mesh.dimension * SHORTEST_WAVE[space.degree - 1];
  const longWave = (Math.PI / boxSize(domainBox(meshed.domain))) ** 2;
  let [crossingRate, fastestDecay, slowestDecay] = [0, 0, 0];
  const cell = yield* problem.assembler.cellAt(time);
  const drain = robinRate(problem, shares, time);
  yield* forEachCell(cell, () => {
    const k = cell.largestDiffusivity();
    const s = Math.abs(cell.absorption[cell.center]);
    crossingRate = Math.max(crossingRate, cell.speed / cell.streamLength);
    fastestDecay = Math.max(fastestDecay, (shortWave * k) / cell.leastHeight() ** 2 + s + drain);
    slowestDecay = Math.max(slowestDecay, longWave * k + s);
  });
  const findLimit = () => scheme.stepLimit(cell, drain);
  return { crossingRate, fastestDecay, slowestDecay, findLimit };
}

/** Coefficients that hold u are taken at its start. */
export function* demandsOfRun(
  problem: Discretization,
  end: number,
  scheme: TimeScheme,
  shares: Float64Array,
): Steps<Demands> {
  let [crossingRate, fastestDecay, slowestDecay, limit] = [0, 0, 0, Infinity];
  const moments = operatorDependsOnTime(problem.equation) ? MOMENTS_SAMPLED : 0;
  for (let moment = 0; moment <= moments; moment++) {
    const now = yield* demandsAt(problem, (moment * end) / MOMENTS_SAMPLED, scheme, shares);
    crossingRate = Math.max(crossingRate, now.crossingRate);
    fastestDecay = Math.max(fastestDecay, now.fastestDecay);
    slowestDecay = Math.max(slowestDecay, now.slowestDecay);
    limit = Math.min(limit, now.findLimit());
  }
  return { crossingRate, fastestDecay, slowestDecay, limit };
}

/**
 * The longest automatic step from a state. It is a half, a quarter and so on of the run's own, so
 * it may have twice the usual Courant number, lest an overshoot halve every step.
 */
export function presentBounds({ crossingRate, limit }: Demands, { courant }: TimeSpec) {
  const forWind = (courant ?? 2 * DEFAULT_COURANT) / crossingRate;
  // A scheme that no step makes stable runs anyway, with a warning.
  const longestStep = limit > 0 ? Math.min(forWind, limit) : forWind;
  return { crossingRate, longestStep };
}

/** Without wind a Courant number sets nothing. */
export function isStepGiven({ step, courant }: TimeSpec, crossingRate: number): boolean {
  return step !== undefined || (courant !== undefined && crossingRate > 0);
}

/** The fewest equal steps that are no longer than the scenario, or else the wind, asks for. */
export function askedStepCount(spec: TimeSpec, crossingRate: number): number {
  const { end, step, courant = DEFAULT_COURANT } = spec;
  refuseTwoStepRules(spec);
  if (step === undefined && crossingRate === 0) return STEPS_WITHOUT_WIND;
  const count = equalStepCount(end, step ?? courant / crossingRate);
  refuseManySteps(count, "lengthen the step or end sooner");
  return count;
}

/** The number of equal steps. If none is given, each may later be halved for accuracy. */
export function countSteps({ equation }: Discretization, spec: TimeSpec, demands: Demands): number {
  const { end } = spec;
  const asked = askedStepCount(spec, demands.crossingRate);
  if (isStepGiven(spec, demands.crossingRate)) return asked;
  const dataVary = drivingFormulas(equation).some(changesInRun);
  // The longest wave may lose 2% in a step.
  const forDecay = dataVary ? Infinity : Math.ceil(50 * end * demands.slowestDecay);
  const count = Math.max(MIN_STEPS, asked, Math.min(forDecay, STEPS_WITHOUT_WIND));
  if (!exceedsLimit(end / count, demands.limit)) return count;
  // A scheme that no affordable step makes stable runs anyway, with a warning.
  const stable = equalStepCount(end, SAFETY * demands.limit);
  return stable <= LIMITS.timeSteps ? stable : count;
}
