import { mapEvents, type Progress, progress, type Steps } from "../core/steps.ts";
import { addScaled, clamp, dot, isAllFinite, sum } from "../core/vectors.ts";
import { SingularMatrixError } from "../linalg/direct.ts";
import { allocateFloats } from "../linalg/memory.ts";
import { maximumNorm } from "../linalg/residual.ts";
import { type CoupledFactors, factorizeCoupled } from "./direct-solve.ts";
import { type ActiveSets, AT_LOWER, AT_UPPER, FREE, type NodeBounds } from "./node-bounds.ts";
import { type OptimalitySystem, partsOf } from "./optimality-system.ts";

const MAX_STEPS = 80;
/** A step goes this share of the way to the nearest bound. */
const SHARE_OF_WAY = 0.995;
/**
 * The gap Σ s z bounds the excess of cost, and so ½β‖error of u‖². It must fall to this share of
 * the effort, or else to that share of a typical cost, which settles the case u = 0.
 */
const MAX_GAP = { ofEffort: 1e-12, ofCost: 1e-24 };
/** Of the first residual of the linear equations. */
const MAX_INFEASIBILITY = 1e-10;

export interface InteriorPoint {
  readonly kind: "interior-point";
  readonly solution: Float64Array;
  /** The bounds whose slack shrinks faster than their multiplier. */
  readonly sets: ActiveSets;
  readonly hasArrived: boolean;
}

/** One finite bound of one unknown. Its slack is s = side · (bound − u). */
interface Constraint {
  readonly dof: number;
  readonly side: number;
  readonly weight: number;
}

/** The unknowns, with a slack s and a multiplier z for each constraint; or a change of them. */
interface Variables {
  readonly solution: Float64Array;
  readonly slack: Float64Array;
  readonly multiplier: Float64Array;
}

/**
 * A primal-dual interior point method with Mehrotra's predictor and corrector: Newton's steps
 * toward s z = μ m, as μ falls to 0. `cost` is a typical one. It yields each point, and ends early if it breaks down.
 */
export function* interiorPoints(
  system: OptimalitySystem,
  bounds: NodeBounds,
  guess: Float64Array,
  cost: number,
): Steps<void, Progress | InteriorPoint> {
  const isHeld = Uint8Array.from(bounds.lower, (lower, dof) => +(lower === bounds.upper[dof]));
  const constraints = constraintsOf(bounds, isHeld);
  const point = firstPoint(system, bounds, constraints, guess, cost);
  let infeasibility = 1;
  for (let step = 0; step < MAX_STEPS; step++) {
    const soFar = progress("iterate", step / MAX_STEPS);
    let change: Variables;
    try {
      change = yield* mapEvents(correctedChange(system, constraints, isHeld, point), () => soFar);
    } catch (error) {
      if (error instanceof SingularMatrixError) return;
      throw error;
    }
    if (!isAllFinite(change.solution) || !isAllFinite(change.multiplier)) return;
    const sets = Int8Array.from(isHeld, (held) => (held ? AT_LOWER : FREE));
    constraints.forEach(({ dof, side }, i) => {
      const slackRate = change.slack[i] / point.slack[i];
      if (slackRate < change.multiplier[i] / point.multiplier[i]) sets[dof] = side;
    });
    const length = Math.min(1, SHARE_OF_WAY * longestStep(point, change));
    addScaled(point.solution, length, change.solution);
    addScaled(point.slack, length, change.slack);
    addScaled(point.multiplier, length, change.multiplier);
    infeasibility *= 1 - length;

    const { effort } = system.costOf(system.fieldsOf(point.solution));
    const allowedGap = Math.max(MAX_GAP.ofEffort * effort, MAX_GAP.ofCost * cost);
    const hasArrived =
      infeasibility <= MAX_INFEASIBILITY && dot(point.slack, point.multiplier) <= allowedGap;
    yield { kind: "interior-point", solution: point.solution, sets, hasArrived };
  }
}

function constraintsOf({ lower, upper, weight }: NodeBounds, isHeld: Uint8Array): Constraint[] {
  const constraints: Constraint[] = [];
  weight.forEach((share, dof) => {
    if (isHeld[dof]) return;
    if (lower[dof] > -Infinity) constraints.push({ dof, side: AT_LOWER, weight: share });
    if (upper[dof] < Infinity) constraints.push({ dof, side: AT_UPPER, weight: share });
  });
  return constraints;
}

/** The guess's control, moved well inside the bounds, with s z = μ m throughout. */
function firstPoint(
  system: OptimalitySystem,
  { lower, upper }: NodeBounds,
  constraints: readonly Constraint[],
  guess: Float64Array,
  cost: number,
): Variables {
  const solution = allocateFloats(guess.length);
  const { control } = partsOf(solution, system.size);
  const guessed = partsOf(guess, system.size).control;
  const feasible = guessed.map((value, dof) => clamp(value, lower[dof], upper[dof]));
  const reach = maximumNorm(feasible) || maximumNorm(guessed) || 1;
  feasible.forEach((value, dof) => {
    if (!system.operators.isControlled[dof]) return;
    const margin = Math.min(reach, (upper[dof] - lower[dof]) / 2);
    control[dof] = clamp(value, lower[dof] + margin, upper[dof] - margin);
  });
  const slack = Float64Array.from(constraints, ({ dof, side }) =>
    side === AT_LOWER ? control[dof] - lower[dof] : upper[dof] - control[dof],
  );
  // A multiplier is about m p. Too small a start makes for many short steps.
  const nearSlack = Math.min(reach, maximumNorm(slack));
  const mu = Math.max(
    cost / sum(constraints.map(({ weight }) => weight)),
    maximumNorm(partsOf(guess, system.size).adjoint) * nearSlack,
  );
  const multiplier = slack.map((s, i) => (mu * constraints[i].weight) / s);
  return { solution, slack, multiplier };
}

/** The predictor aims at μ = 0. How far it gets sets the μ of the corrector, which has the same matrix. */
function* correctedChange(
  system: OptimalitySystem,
  constraints: readonly Constraint[],
  isHeld: Uint8Array,
  point: Variables,
): Steps<Variables> {
  const { slack, multiplier } = point;
  const barrier = allocateFloats(system.size);
  constraints.forEach(({ dof }, i) => (barrier[dof] += multiplier[i] / slack[i]));
  const factors = yield* factorizeCoupled(system, { isHeld, barrier });
  const toward = (products: Float64Array) =>
    newtonChange(system, factors, constraints, point, products);

  const predictor = yield* toward(new Float64Array(slack.length));
  const length = Math.min(1, longestStep(point, predictor));
  const gap = dot(slack, multiplier);
  const predictedGap = dot(
    slack.map((s, i) => s + length * predictor.slack[i]),
    multiplier.map((z, i) => z + length * predictor.multiplier[i]),
  );
  const mu = ((predictedGap / gap) ** 3 * gap) / sum(constraints.map(({ weight }) => weight));
  const corrector = yield* toward(
    Float64Array.from(
      constraints,
      ({ weight }, i) => mu * weight - length * predictor.slack[i] * predictor.multiplier[i],
    ),
  );
  factors.release();
  return corrector;
}

/** Newton's step toward s z = `products`, with the slacks and the multipliers eliminated. */
function* newtonChange(
  system: OptimalitySystem,
  factors: CoupledFactors,
  constraints: readonly Constraint[],
  point: Variables,
  products: Float64Array,
): Steps<Variables> {
  const rhs = system.residualOf(point.solution);
  const controlRows = partsOf(rhs, system.size).control;
  constraints.forEach(
    ({ dof, side }, i) => (controlRows[dof] -= (side * products[i]) / point.slack[i]),
  );
  const solution = yield* factors.solve(rhs);
  const { control } = partsOf(solution, system.size);
  const slack = Float64Array.from(constraints, ({ dof, side }) => -side * control[dof]);
  const multiplier = point.multiplier.map(
    (z, i) => (products[i] - z * slack[i]) / point.slack[i] - z,
  );
  return { solution, slack, multiplier };
}

/** The step at which the first slack or multiplier reaches zero. */
function longestStep(point: Variables, change: Variables): number {
  let longest = Infinity;
  for (const name of ["slack", "multiplier"] as const) {
    change[name].forEach((rate, i) => {
      if (rate < 0) longest = Math.min(longest, -point[name][i] / rate);
    });
  }
  return longest;
}
