import { hasExactSolution, kindOf } from "../catalog/kinds.ts";
import { groupBy } from "../core/group-by.ts";
import { InputError } from "../core/input-error.ts";
import { shortJson } from "../core/short-json.ts";
import { readScenario } from "../catalog/read.ts";
import type { SweepGauge } from "../problem/sweeps.ts";
import type { Scenario } from "../scenario/scenario.ts";
import { type FullSweep, measuresFor } from "./choices.ts";
import { MEASURES } from "./measures.ts";
import { roughNodeCount, withWindMeshKept } from "../problem/mesh-size.ts";
import { fitOrders, type FittedOrder } from "./orders.ts";
import { checkSweep, type PlannedPoint, planPoints } from "./plan.ts";
import type { Reader, Reading } from "./reading.ts";
import { describeReference, referenceFor, sampledError } from "./reference.ts";
import type { MeasureKind } from "../scenario/sweep-spec.ts";
import { VARIABLES } from "./variables.ts";

export interface SweepPoint extends PlannedPoint {
  readonly status: "waiting" | "solved" | "not converged" | "refused";
  /** Why it was refused, did not converge, or has no error. */
  readonly reason?: string;
  readonly nodes?: number;
  /** Every measure that applies and is known. */
  readonly values: Readonly<Partial<Record<MeasureKind, number>>>;
}

export interface SweepResult {
  readonly sweep: FullSweep;
  readonly points: readonly SweepPoint[];
  readonly orders: readonly FittedOrder[];
  /** The finer solution that errors are measured against, if there is no exact one. */
  readonly reference?: string;
}

async function readGauge(
  scenario: Scenario,
  { over }: FullSweep,
  read: Reader,
): Promise<SweepGauge | undefined> {
  if (!over.some(({ vary }) => vary === "peclet")) return undefined;
  const { sweeps } = kindOf(scenario);
  if (sweeps.gauge) return sweeps.gauge(scenario);
  const { gauge, refusal } = await read(scenario, false);
  if (gauge) return gauge;
  throw new InputError("", refusal ?? "without wind the Péclet number is 0; vary something else");
}

async function planSweep(
  scenario: Scenario,
  sweep: FullSweep,
  read: Reader,
): Promise<PlannedPoint[]> {
  const gauge = await readGauge(scenario, sweep, read);
  const points = planPoints(scenario, sweep, gauge);
  const aim = gauge?.aim;
  if (!aim) return points;
  const axis = sweep.over.findIndex(({ vary }) => vary === "peclet");
  const solve = async (tried: Scenario) => (await read(tried, false)).summary;
  return Promise.all(
    points.map(async (point) => {
      if (whyMalformed(point.scenario)) return point;
      const [aimed, reached] = await aim(point.scenario, point.at[axis], solve);
      return { ...point, scenario: aimed, at: point.at.with(axis, reached) };
    }),
  );
}

/** A swept value may lie outside what the format allows, such as degree 3 for SUPG. */
function whyMalformed(scenario: Scenario): string | undefined {
  try {
    readScenario(scenario);
    return undefined;
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
}

/** One reference for each group of points that solve the same equation. */
function referencesOf(
  points: readonly PlannedPoint[],
  { over }: FullSweep,
): Map<PlannedPoint, Scenario | undefined> {
  const equationOf = ({ at, scenario }: PlannedPoint): string => {
    const physical = at.filter((_, axis) => VARIABLES[over[axis].vary].isPhysical);
    return [kindOf(scenario).sweeps.equationOf?.(scenario), ...physical].join();
  };
  return new Map(
    [...groupBy(points, equationOf).values()].flatMap((group) => {
      const reference = referenceFor(group.map(({ scenario }) => scenario));
      return group.map((point) => [point, reference] as const);
    }),
  );
}

function measured(
  point: PlannedPoint,
  { summary, refusal }: Reading,
  kinds: readonly MeasureKind[],
): SweepPoint {
  if (!summary) return { ...point, status: "refused", reason: refusal, values: {} };
  const entries = kinds.map(
    (kind) => [kind, MEASURES[kind].read(summary, point.scenario)] as const,
  );
  const values = Object.fromEntries(entries.filter(([, value]) => Number.isFinite(value)));
  const found = { ...point, nodes: summary.nodes, values };
  return summary.solver.converged
    ? { ...found, status: "solved" }
    : { ...found, status: "not converged", reason: summary.warnings.join(" ") };
}

function withSampledError(point: SweepPoint, { samples }: Reading, finer?: Reading): SweepPoint {
  if (!samples) return point;
  if (finer?.samples && finer.summary?.solver.converged) {
    const error = sampledError(point.scenario, samples, finer.samples);
    return { ...point, values: { error, ...point.values } };
  }
  const cause = finer
    ? (finer.refusal ?? "it did not converge")
    : "the mesh cannot be made that fine";
  return { ...point, reason: `There is no finer solution to compare with: ${cause}.` };
}

/** A reader that solves equal scenarios once. */
export function withoutRepeats(read: Reader): Reader {
  const readings = new Map<string, Promise<Reading>>();
  return (scenario, wantsSamples) => {
    const key = shortJson([scenario, wantsSamples]);
    const reading = readings.get(key) ?? read(scenario, wantsSamples);
    readings.set(key, reading);
    return reading;
  };
}

/**
 * Asks for all points at once, the smallest first, and reports the result so far as each comes in.
 * A point that fails is marked. Only a sweep that makes no sense rejects, with an InputError.
 */
export async function runSweep(
  given: Scenario,
  sweep: FullSweep,
  reader: Reader,
  report: (soFar: SweepResult) => void = () => {},
): Promise<SweepResult> {
  const scenario = withWindMeshKept({ ...given, sweep: undefined });
  checkSweep(scenario, sweep);
  const read = withoutRepeats(reader);
  const planned = await planSweep(scenario, sweep, read);
  const refusals = planned.map((point) => whyMalformed(point.scenario));
  const sound = planned.filter((_, index) => !refusals[index]);
  const needsReference = sweep.measure === "error" && !hasExactSolution(scenario);
  const references = referencesOf(needsReference ? sound : [], sweep);
  const [anyReference] = references.values();
  const reference = anyReference && describeReference(anyReference);

  const points = planned.map((point, index): SweepPoint => {
    const reason = refusals[index];
    return { ...point, status: reason ? "refused" : "waiting", reason, values: {} };
  });
  const soFar = (): SweepResult => ({
    sweep,
    points: [...points],
    orders: fitOrders({ sweep, points }),
    reference,
  });
  report(soFar());

  const kinds = measuresFor(scenario, sweep.methods);
  const solvePoint = async (point: PlannedPoint): Promise<void> => {
    const finer = references.get(point);
    const [finerReading, reading] = await Promise.all([
      finer && read(finer, true),
      read(point.scenario, needsReference),
    ]);
    const found = measured(point, reading, kinds);
    points[planned.indexOf(point)] = withSampledError(found, reading, finerReading);
    report(soFar());
  };
  const sizes = new Map(sound.map((point) => [point, roughNodeCount(point.scenario)]));
  const smallestFirst = sound.toSorted((a, b) => (sizes.get(a) ?? 0) - (sizes.get(b) ?? 0));
  await Promise.all(smallestFirst.map(solvePoint));
  return soFar();
}
