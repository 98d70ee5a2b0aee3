import type { Solving } from "../../problem/events.ts";
import type { Extremes } from "../../core/vectors.ts";
import {
  type MethodFacts,
  type Option,
  optionValues,
  type OptionValues,
} from "../../scenario/choices.ts";
import type { MethodSpec } from "../../scenario/scenario.ts";
import type { NonlinearSummary, TransportSummary, TimeSummary } from "../../problem/summary.ts";
import type { Discretization } from "../discretization.ts";
import type { Solution } from "../solvers/linear-solver.ts";
import type { TimeScheme } from "../time/scheme.ts";
import type { TransportCell } from "../transport-cell.ts";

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

export interface Method extends MethodFacts {
  /** The method with a scenario's options filled in. */
  bind(spec: MethodSpec): { steady?: SteadySolver; transient?: TimeScheme };
}

interface MethodDefinition<Options> extends Omit<
  MethodFacts,
  "options" | "isSteady" | "isTransient"
> {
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
      const values = optionValues(facts.options, spec);
      return {
        steady: steady && ((problem, cell) => steady(problem, cell, values)),
        transient: transient?.(values),
      };
    },
  };
}
