import type { Steps } from "../../core/steps.ts";
import { clamp, difference, dot } from "../../core/vectors.ts";
import { givenRange } from "../../fem/constraints.ts";
import { norm } from "../../linalg/residual.ts";
import type { Solving } from "../../problem/events.ts";
import { conservingValues } from "../../problem/subgrid/conserving-values.ts";
import { paintedStart } from "../painted.ts";
import type { ProblemData } from "../problem-data.ts";
import type { Equations } from "./equations.ts";
import type { Newton } from "./newton.ts";

/** Levels among which the one that balances the sources is sought: 10⁻⁶ to 10⁶. */
const LADDER = Array.from({ length: 25 }, (_, rung) => 10 ** (rung / 2 - 6));
const BISECTIONS = 8;
const MAX_HALVINGS = 40;

/** Uniform levels of u to try: the middle of the given values first. */
export function startingLevels({ boundary, dirichletValues, scale }: ProblemData): number[] {
  const { min, max } = givenRange({ isDirichlet: boundary.isDirichlet, values: dirichletValues });
  const middle = min <= max ? (min + max) / 2 : 0;
  return [middle, middle + scale, middle - scale];
}

/** The scenario's initial value, as a run in time would start from it. */
export function* initialValues(problem: ProblemData): Steps<Float64Array> {
  const { values } = yield* conservingValues(problem.meshed, problem.equation.initial);
  return withGivenValues(problem, problem.scenario.time ? paintedStart(problem, values) : values);
}

function withGivenValues(
  { boundary, dirichletValues }: ProblemData,
  values: Float64Array,
): Float64Array {
  return values.map((value, dof) => (boundary.isDirichlet[dof] ? dirichletValues[dof] : value));
}

/**
 * The solution of the problem linearized about a uniform level. That carries the given values into
 * the domain, and puts layers where the wind drives them.
 */
export function* startingGuess(
  problem: ProblemData,
  newton: Newton,
  equations: Equations,
): Solving<Float64Array> {
  const uniform = (level: number) => new Float64Array(problem.dofs.count).fill(level);
  const hasValues = equations.isDirichlet.includes(1);
  const balanced = hasValues ? undefined : yield* balancingLevel(newton, equations, uniform);
  const levels = [...(balanced === undefined ? [] : [balanced]), ...startingLevels(problem)];
  for (const level of levels) {
    const flat = yield* newton.check(equations, uniform(level), 0);
    if (!flat || !(yield* newton.linearize(equations, flat))) continue;
    const shift = difference(withGivenValues(problem, flat.values), flat.values);
    const correction = yield* newton.correctionAt(flat, shift);
    if (!correction) continue;
    const linear = withGivenValues(
      problem,
      correction.map((change) => level + change),
    );
    const given = givenRange({ isDirichlet: equations.isDirichlet, values: linear });
    const [low, high] = [Math.min(level, given.min), Math.max(level, given.max)];
    const bounded = linear.map((value) => clamp(value, low, high));
    return yield* tempered(newton, equations, bounded, linear);
  }
  return withGivenValues(problem, uniform(levels[0]));
}

/** Beyond the given values the linearization may be far off, so that part is halved until it is not. */
function* tempered(
  newton: Newton,
  equations: Equations,
  bounded: Float64Array,
  linear: Float64Array,
): Steps<Float64Array> {
  const safe = yield* newton.check(equations, bounded, 0);
  for (let halving = 0; halving < MAX_HALVINGS; halving++) {
    const values = bounded.map((value, dof) => value + (linear[dof] - value) / 2 ** halving);
    const trial = yield* newton.check(equations, values, 0);
    if (trial && (!safe || norm(trial.residual) <= 2 * norm(safe.residual))) return values;
  }
  return bounded;
}

/** The lowest positive level at which losses overtake the sources, as they do by radiation. */
function* balancingLevel(
  newton: Newton,
  equations: Equations,
  uniform: (level: number) => Float64Array,
): Steps<number | undefined> {
  function* gainAt(level: number): Steps<number> {
    const iterate = yield* newton.check(equations, uniform(level), 0);
    return iterate ? dot(iterate.residual, uniform(1)) : NaN;
  }
  let gaining: number | undefined;
  for (let losing of LADDER) {
    const gain = yield* gainAt(losing);
    if (gain > 0) gaining = losing;
    if (gaining === undefined || !(gain <= 0)) continue;
    for (let halving = 0; halving < BISECTIONS; halving++) {
      const middle: number = (gaining + losing) / 2;
      if ((yield* gainAt(middle)) > 0) gaining = middle;
      else losing = middle;
    }
    return losing;
  }
  return undefined;
}
