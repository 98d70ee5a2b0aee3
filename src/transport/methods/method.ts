import type { Solving } from "../../problem/events.ts";
import type { Extremes } from "../../core/vectors.ts";
import type { Degree } from "../../fem/elements/element.ts";
import type { MethodSpec, OptionValue } from "../../scenario/scenario.ts";
import type { NonlinearSummary, TransportSummary, TimeSummary } from "../../problem/summary.ts";
import type { Discretization, Solution } from "../discretization.ts";
import type { TimeScheme } from "../time/scheme.ts";
import type { TransportCell } from "../transport-cell.ts";

/** A method's setting. The schema and the page's controls are both made from this. */
export interface Option<Value extends OptionValue = OptionValue> {
  readonly label: string;
  readonly help: string;
  /** Part of the scenario format, so it never changes. */
  readonly default: Value;
  /** The words that it accepts. */
  readonly words?: readonly string[];
  /** A label and a line for each word, where there are too many for a row of buttons. */
  readonly choices?: readonly {
    readonly kind: string;
    readonly label: string;
    readonly description: string;
  }[];
  /** The numbers that it accepts. */
  readonly range?: {
    readonly min: number;
    readonly max: number;
    readonly isInteger?: boolean;
    /** The part of the range that a slider covers, and where it starts. */
    readonly slider?: { readonly max: number; readonly start: number };
  };
  /** Names for the whole numbers of a short range, from its least. */
  readonly valueNames?: readonly string[];
  /** Set if it has an effect only in time. */
  readonly isTransient?: boolean;
  /** Set if it makes little difference unless the cells are stretched. */
  readonly isForThinCells?: boolean;
}

export interface MethodResult extends Solution {
  readonly converged?: boolean;
  readonly iterations?: number;
  readonly nonlinear?: NonlinearSummary;
  readonly time?: TimeSummary;
  readonly series?: TransportSummary["series"];
  /** The range of the initial and boundary values over a run in time. */
  readonly givenValues?: Extremes;
}

export type SteadySolver = (problem: Discretization, cell: TransportCell) => Solving<MethodResult>;

export interface MethodFacts {
  readonly kind: string;
  readonly label: string;
  readonly family: "Linear" | "Nonlinear" | "High order" | "In time" | "Flow";
  /** What it adds to Galerkin's weak form. */
  readonly tex: string;
  /** What it does, what it costs, and where its published claims do not hold. */
  readonly description: string;
  readonly citation: string;
  /** How it changes the test function, if it does: by τ w·∇v, by τ ℒv, by −τ ℒ*v, or by a bubble. */
  readonly weighting?: "streamline" | "operator" | "adjoint" | "bubble";
  /** Set if it exists in one dimension only. */
  readonly isOneDimensional?: boolean;
  /** Gauss points in each direction, if not the degree plus one. */
  readonly quadratureOrder?: number;
}

export interface Method extends MethodFacts {
  readonly options: Readonly<Record<string, Option>>;
  readonly isSteady: boolean;
  readonly isTransient: boolean;
  /** The method with a scenario's options filled in. */
  bind(spec: MethodSpec): { steady?: SteadySolver; transient?: TimeScheme };
}

type OptionValues<Options> = {
  readonly [Name in keyof Options]: Options[Name] extends Option<infer Value> ? Value : never;
};

interface MethodDefinition<Options> extends MethodFacts {
  readonly options: Options;
  readonly steady?: (
    problem: Discretization,
    cell: TransportCell,
    options: OptionValues<Options>,
  ) => Solving<MethodResult>;
  readonly transient?: (options: OptionValues<Options>) => TimeScheme;
}

export function defineMethod<Options extends Record<string, Option>>(
  definition: MethodDefinition<Options>,
): Method {
  const { steady, transient, ...facts } = definition;
  return {
    ...facts,
    isSteady: steady !== undefined,
    isTransient: transient !== undefined,
    bind(spec) {
      const entries = Object.entries(facts.options).map(([name, option]) => [
        name,
        spec[name] ?? option.default,
      ]);
      // The schema has checked each value against its option.
      const values = Object.fromEntries(entries) as OptionValues<Options>;
      return {
        steady: steady && ((problem, cell) => steady(problem, cell, values)),
        transient: transient?.(values),
      };
    },
  };
}

export function degreeOf(spec: MethodSpec): Degree {
  return spec.degree === 2 ? 2 : 1;
}
