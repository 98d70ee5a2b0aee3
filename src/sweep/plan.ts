import { formatCount } from "../core/format.ts";
import { InputError } from "../core/input-error.ts";
import { withMethod } from "../catalog/catalog.ts";
import type { PecletGauge } from "../problem/peclet.ts";
import type { Scenario } from "../scenario/scenario.ts";
import { type FullSweep, whyNotVaried } from "./choices.ts";
import { whyNotMeasured } from "./measures.ts";
import { MAX_POINTS, type SweepAxis, VARIABLE_KINDS } from "../scenario/sweep-spec.ts";
import { axisValues, isSameKnob, variableOf, VARIABLES } from "./variables.ts";

export interface PlannedPoint {
  /** Its place in the sweep's list of methods. */
  readonly method: number;
  /** The value of each variable. */
  readonly at: readonly number[];
  readonly scenario: Scenario;
}

export function pointCount({ over, methods }: FullSweep): number {
  return over.reduce((product, { count }) => product * count, methods.length);
}

function checkAxis(scenario: Scenario, { methods }: FullSweep, axis: SweepAxis, key: string): void {
  const objection = whyNotVaried(scenario, methods, axis);
  if (objection) throw new InputError(key, `${objection}; vary something else`);
  if (axis.from === axis.to)
    throw new InputError(key, "the range starts where it ends; change one of its ends");
  if (Math.min(axis.from, axis.to) > 0) return;
  if (VARIABLES[axis.vary].isPositive)
    throw new InputError(key, "this variable is positive; keep both ends above 0");
  if (axis.scale === "log")
    throw new InputError(
      key,
      "a log scale needs both ends above 0; raise them, or use a linear scale",
    );
}

/** Throws an InputError unless the sweep makes sense for the scenario. */
export function checkSweep(scenario: Scenario, sweep: FullSweep): void {
  const { over, methods, measure } = sweep;
  over.forEach((axis, index) => checkAxis(scenario, sweep, axis, `sweep.over[${index}]`));
  if (over.length === 2 && isSameKnob(scenario, over[0], over[1]))
    throw new InputError("sweep.over", "one variable would undo the other; change or remove one");
  const objection = whyNotMeasured(scenario, methods, measure);
  if (objection) throw new InputError("sweep.measure", `${objection}; choose another measure`);
  if (pointCount(sweep) > MAX_POINTS) {
    const counts = `${formatCount(pointCount(sweep))} points, and the limit is ${MAX_POINTS}`;
    throw new InputError("sweep", `the sweep has ${counts}; use fewer values or methods`);
  }
}

/** The scenario with each variable at its value. The mesh is scaled after the parameters are set. */
export function withValues(
  scenario: Scenario,
  settings: readonly (readonly [SweepAxis, number])[],
  gauge: PecletGauge | undefined,
): Scenario {
  const rank = ([{ vary }]: (typeof settings)[number]): number => VARIABLE_KINDS.indexOf(vary);
  return settings
    .toSorted((a, b) => rank(a) - rank(b))
    .reduce(
      (changed, [{ vary, name = "" }, value]) =>
        variableOf(changed, vary).set(changed, value, { name, gauge }),
      scenario,
    );
}

/** Every point: by method, then by the second variable, then by the first. */
export function planPoints(
  scenario: Scenario,
  { over, methods }: FullSweep,
  gauge: PecletGauge | undefined,
): PlannedPoint[] {
  const [firsts, seconds] = over.map((axis) => axisValues(scenario, axis));
  const places = seconds
    ? seconds.flatMap((second) => firsts.map((first) => [first, second]))
    : firsts.map((first) => [first]);
  return methods.flatMap((spec, method) =>
    places.map((at) => {
      const settings = over.map((axis, index) => [axis, at[index]] as const);
      return { method, at, scenario: withValues(withMethod(scenario, spec), settings, gauge) };
    }),
  );
}
