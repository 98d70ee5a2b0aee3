import { InputError } from "../core/input-error.ts";
import type { Refusals } from "./features.ts";
import type { MethodSpec, OptionValue, SolverSpec } from "./scenario.ts";

// How methods, solvers and their options describe themselves to the schema and the menus.

export interface Choice<Kind extends string> {
  readonly kind: Kind;
  readonly label: string;
  readonly description: string;
  readonly refuses?: Refusals;
}

/** A method's setting. The schema and the page's controls are both made from this. */
export interface Option<Value extends OptionValue = OptionValue> {
  readonly label: string;
  readonly help: string;
  /** Part of the scenario format, so it never changes. */
  readonly default: Value;
  /** The words that it accepts. */
  readonly words?: readonly string[];
  /** A label and a line for each word, where there are too many for a row of buttons. */
  readonly choices?: readonly Choice<string>[];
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

export type Options = Readonly<Record<string, Option>>;

export type OptionValues<Own> = {
  readonly [Name in keyof Own]: Own[Name] extends Option<infer Value> ? Value : never;
};

/** What a spec gives for each option, or else its default. */
export function optionValues<Own extends Options>(options: Own, spec: object): OptionValues<Own> {
  const entries = Object.entries(options).map(([name, option]) => [
    name,
    Reflect.get(spec, name) ?? option.default,
  ]);
  // The schema has checked each value against its option.
  return Object.fromEntries(entries);
}

export function solverIterationsOption(byDefault: number, sliderEnd = 2000): Option<number> {
  return {
    label: "Most iterations",
    help: "The solver gives up here, with a warning.",
    default: byDefault,
    range: { min: 1, max: 100_000, isInteger: true, slider: { max: sliderEnd, start: byDefault } },
  };
}

export interface SolverEntry extends Choice<SolverSpec["kind"]> {
  readonly options: Options;
}

/** In the order of the menus. */
export const METHOD_FAMILIES = ["Linear", "Nonlinear", "High order", "In time", "Flow"] as const;

export interface MethodFacts {
  readonly kind: string;
  readonly label: string;
  readonly family: (typeof METHOD_FAMILIES)[number];
  /** What it adds to Galerkin's weak form. */
  readonly tex: string;
  /** What it does, what it costs, and where its published claims do not hold. */
  readonly description: string;
  readonly citation: string;
  /** How it changes the test function, if it does: by τ w·∇v, by τ ℒv, by −τ ℒ*v, or by a bubble. */
  readonly weighting?: "streamline" | "operator" | "adjoint" | "bubble";
  /** Set if it exists in one dimension only. */
  readonly isOneDimensional?: boolean;
  /** The features of the equation that it does not take. */
  readonly refuses?: Refusals;
  /** Gauss points in each direction, if not the degree plus one. */
  readonly quadratureOrder?: number;
  readonly options: Options;
  readonly isSteady: boolean;
  readonly isTransient: boolean;
}

export function methodAmong<Method extends MethodFacts>(
  methods: readonly Method[],
  { kind }: MethodSpec,
): Method {
  const method = methods.find((candidate) => candidate.kind === kind);
  if (!method) throw new InputError("method.kind", `there is no method “${kind}”; choose another`);
  return method;
}

export const DIRECT_SOLVER = {
  kind: "direct",
  label: "Direct",
  description: "Sparse LU. Exact up to rounding, and it needs no tuning.",
  options: {},
} as const satisfies SolverEntry;

export function toleranceOption(byDefault: number): Option<number> {
  return {
    label: "Tolerance",
    help: "The iteration stops when the true relative residual ‖b − Au‖/‖b‖ is this small.",
    default: byDefault,
    range: { min: 1e-16, max: 0.5 },
  };
}
