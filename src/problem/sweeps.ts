import { parameterRange } from "../scenario/parameters.ts";
import type { MethodSpec, Parameter, Scenario } from "../scenario/scenario.ts";
import type { MeasureKind, SweepAxis, VariableKind } from "../scenario/sweep-spec.ts";
import type { PecletGauge } from "./peclet.ts";
import type { Summary } from "./summary.ts";

/** A number that is read from a summary. */
export interface Measure<Own extends Scenario = Scenario> {
  readonly label: string;
  readonly isLog?: boolean;
  /** Set if it falls with the mesh size at an order that can be fitted. */
  readonly isError?: boolean;
  /** Why a point that is solved may still have no value. */
  readonly whyMissing?: string;
  /** Why it says nothing here, if it does not. */
  whyNot?(scenario: Own, methods: readonly MethodSpec[]): string | undefined;
  /** Of a measure that belongs to one kind of problem: why the others have none. */
  readonly whyNotElsewhere?: string;
  read(summary: Summary, scenario: Scenario): number | undefined;
}

interface Context {
  readonly name: string;
  readonly methods: readonly MethodSpec[];
}

export type SweepRange = Omit<SweepAxis, "vary" | "name">;

/** What a sweep can vary. */
export interface Variable<Own extends Scenario = Scenario> {
  readonly label: string;
  /** Set if its values must be above 0. */
  readonly isPositive?: boolean;
  /** Set if it changes the equation, and not just how it is solved. */
  readonly isPhysical?: boolean;
  /** Why it cannot be varied here, if it cannot. */
  whyNot?(scenario: Own, context: Context): string | undefined;
  firstRange(scenario: Own, context: Context): SweepRange;
  /** The parameter that it is, if it is exactly one. */
  parameterOf?(scenario: Own): string | undefined;
  /** The nearest value that it can take. */
  snap?(scenario: Own, value: number): number;
  set(scenario: Own, value: number, by: { name: string; gauge?: PecletGauge }): Scenario;
}

/** A first range of sizes or degrees goes on to finer ones up to this many nodes. */
export const MAX_FIRST_NODES = 10_000;

/** `count` values over the whole of a parameter's slider. */
export function sliderRange(parameter: Parameter, count: number): SweepRange {
  const { from, to, isLog } = parameterRange(parameter);
  return { from, to, count, scale: isLog ? "log" : "linear" };
}

export interface SweepGauge extends PecletGauge {
  /** Set if the gauge is only an estimate. Corrects a point by solving, and says what it reached. */
  readonly aim?: (
    scenario: Scenario,
    wanted: number,
    solve: (scenario: Scenario) => Promise<Summary | undefined>,
  ) => Promise<[Scenario, reached: number]>;
}

/** How a kind of problem is swept. */
export interface SweepRules<Own extends Scenario> {
  /** Those that only this kind has. */
  readonly measures: Partial<Record<MeasureKind, Measure<Own>>>;
  /** Its own reason against a shared measure, or against that of another kind. */
  whyNotMeasured?(scenario: Own, measure: MeasureKind): string | undefined;
  /** Where it departs from the shared table of variables. */
  readonly variables: Partial<Record<VariableKind, Partial<Variable<Own>>>>;
  /** Whether a method that the menu offers could not solve the scenario as it is. */
  excludes?(scenario: Own, method: MethodSpec): boolean;
  /** The question that the scenario raises first. */
  firstQuestion(scenario: Own): [VariableKind, MeasureKind];
  /** What the scenario's method is first set against. The compared methods if left out. */
  rivals?(scenario: Own, compared: readonly MethodSpec[]): readonly MethodSpec[];
  /** A finer discretization than any of these, to judge them by. Undefined if that is too large. */
  reference(finest: Own, scenarios: readonly Own[]): Scenario | undefined;
  /** Set if the Péclet gauge can be had without a solve. */
  gauge?(scenario: Own): Promise<SweepGauge | undefined>;
  /** Set if some methods solve an equation of their own. Names the one that the scenario's does. */
  equationOf?(scenario: Own): string;
}
