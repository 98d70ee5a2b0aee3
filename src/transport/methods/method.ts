import type { Solving } from "../../problem/events.ts";
import type { Measured } from "../../problem/fluxes.ts";
import type { Extremes } from "../../core/vectors.ts";
import type { NewtonSummary } from "../../problem/newton-summary.ts";
import {
  type MethodFacts,
  type Option,
  optionValues,
  type OptionValues,
  solverIterationsOption,
} from "../../scenario/choices.ts";
import type { MethodSpec } from "../../scenario/scenario.ts";
import type { NonlinearSummary, TransportSummary, TimeSummary } from "../../problem/summary.ts";
import type { Discretization } from "../discretization.ts";
import type { Solution } from "../solvers/linear-solver.ts";
import type { TimeScheme } from "../time/scheme.ts";
import type { TransportCell } from "../transport-cell.ts";
import type { TransportTerm } from "./terms.ts";

export interface MethodResult extends Solution {
  readonly converged?: boolean;
  /** Why it did not converge, if the method can tell. */
  readonly outcome?: TransportSummary["solver"]["outcome"];
  readonly iterations?: number;
  readonly nonlinear?: NonlinearSummary;
  readonly newton?: NewtonSummary;
  readonly time?: TimeSummary;
  readonly series?: TransportSummary["series"];
  /** The range of the initial and boundary values over a run in time. */
  readonly givenValues?: Extremes;
  /** The fluxes, if they were asked for. */
  readonly measured?: Measured;
}

export type SteadySolver = (problem: Discretization, cell: TransportCell) => Solving<MethodResult>;

export interface Method extends MethodFacts {
  /** The method with a scenario's options filled in. */
  bind(spec: MethodSpec): {
    steady?: SteadySolver;
    transient?: TimeScheme;
    nonConservative?: TransportTerm;
  };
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
  /** Its term, if that does not vanish for v = 1, and so makes or destroys some u. */
  readonly nonConservative?: (options: OptionValues<Options>) => TransportTerm;
}

export function defineMethod<Options extends Record<string, Option>>(
  definition: MethodDefinition<Options>,
): Method {
  const { steady, transient, nonConservative, ...facts } = definition;
  return {
    ...facts,
    isSteady: steady !== undefined,
    isTransient: transient !== undefined,
    bind(spec) {
      const values = optionValues(facts.options, spec);
      return {
        steady: steady && ((problem, cell) => steady(problem, cell, values)),
        transient: transient?.(values),
        nonConservative: nonConservative?.(values),
      };
    },
  };
}

export type AlphaChoice = "optimal" | "critical" | number;

export const alphaOption: Option<AlphaChoice> = {
  label: "Upwinding α",
  help: "Optimal is coth Pe − 1/Pe, nodally exact in 1D. Critical is 1 − 1/Pe, the least that stops the wiggles there.",
  default: "optimal",
  words: ["optimal", "critical"],
  range: { min: 0, max: 100, slider: { max: 2, start: 0.5 } },
};

export const degreeOption: Option<number> = {
  label: "Elements",
  help: "Quadratic elements add a node on each edge, and keep the second derivatives in the residual.",
  default: 1,
  range: { min: 1, max: 2, isInteger: true },
  valueNames: ["Linear", "Quadratic"],
};

export type LengthChoice = "capped" | "extent" | "chord";

export const lengthOption: Option<LengthChoice> = {
  label: "Cell length ℓ",
  help: "The extent is a cell's shadow along the wind, and the chord its longest segment that way. On thin cells the extent upwinds far too much, so it is capped at twice the chord.",
  default: "capped",
  words: ["capped", "extent", "chord"],
  isForThinCells: true,
};

export function lengthChoiceOf({ length }: MethodSpec): LengthChoice {
  return length === "extent" || length === "chord" ? length : lengthOption.default;
}

export type ThetaChoice = "auto" | number;

export const thetaOption: Option<ThetaChoice> = {
  label: "Time weight θ",
  help: "0 is forward Euler, ½ is Crank-Nicolson and 1 is backward Euler. Auto is ½, with backward steps wherever a jump would make it ring.",
  default: "auto",
  words: ["auto"],
  range: { min: 0, max: 1, slider: { max: 1, start: 0.5 } },
  isTransient: true,
};

export const massOption: Option<"lumped" | "consistent"> = {
  label: "Mass matrix",
  help: "Lumping needs no solve and allows longer steps, but short waves lag behind.",
  default: "lumped",
  words: ["lumped", "consistent"],
};

export type StopChoice = "auto" | number;

export function iterationsOption(
  first: number,
  byDefault: StopChoice,
  help: string,
): Option<StopChoice> {
  return {
    label: "Stop at iterate",
    help,
    default: byDefault,
    words: ["auto"],
    range: { min: first, max: 1000, isInteger: true, slider: { max: 20, start: 2 } },
  };
}

export function maxIterationsOption(byDefault: number): Option<number> {
  return {
    ...solverIterationsOption(byDefault, 2 * byDefault),
    help: "The iteration gives up here, and the last iterate is shown with a warning.",
  };
}
