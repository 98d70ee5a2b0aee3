import { formatNumber, formatPoint } from "../core/format.ts";
import { InputError } from "../core/input-error.ts";
import { type Coefficient, type Formula, readCoefficient } from "../formula/coefficient.ts";
import type { ParameterValues } from "../formula/compile.ts";
import type { Option } from "./choices.ts";
import type { Diffusivity } from "./diffusivity.ts";
import { readPainting, type Stroke } from "./painting.ts";
import type {
  ScalarRule,
  ScalarScenario,
  TransportRule,
  TransportScenario,
  TransportSpec,
  WindSpec,
} from "./scenario.ts";
import type { Point } from "../mesh/domain.ts";

// The schema and the page read this file, so it holds no numerics.

/** A part of the domain: a condition in x and y, the name of a region, or several such names. */
export type Subdomain = Formula | readonly string[];

/** The least and the greatest control. Null leaves that end open. */
export type ControlBounds = readonly [lower: Formula | null, upper: Formula | null];

/** k ∂y/∂n + α y = value + u: the control is the flux through this side. */
export interface ControlCondition {
  readonly kind: "control";
  readonly value: Formula;
  readonly alpha?: Formula;
}

/** Minimize ½‖y − ŷ‖² + ½β‖u‖², where −∇·(k∇y) + w·∇y + s y = source + u. */
export interface ControlSpec extends Pick<TransportSpec, "regions" | "pointSources"> {
  readonly kind: "control";
  readonly diffusivity: Diffusivity;
  readonly wind: WindSpec;
  readonly absorption?: Formula;
  /** It is fixed, and the control adds to it. */
  readonly source?: Formula;
  /** Without it the control acts everywhere, unless a side is controlled: then it acts only there. */
  readonly controlIn?: Subdomain;
  /** Without it the misfit counts everywhere. */
  readonly observeIn?: Subdomain;
  readonly bounds?: ControlBounds;
  /** One positive number, which may depend on the parameters. */
  readonly beta: Formula;
  /** ŷ, before the strokes are painted over it in order. */
  readonly target: Formula;
  readonly strokes?: readonly Stroke[];
}

export type SchurKind = "automatic" | "multigrid" | "ideal" | "without-beta" | "none";
export type SystemKind = "full" | "reduced";
export type StoppingRule = "accurate" | "paper";

/** What is left out takes its default from the table of solvers. */
export interface IterativeControlSolverSpec {
  readonly kind: "minres" | "bpcg" | "p3cg";
  readonly system?: SystemKind;
  readonly schur?: SchurKind;
  readonly stopping?: StoppingRule;
  readonly tolerance?: number;
  readonly maxIterations?: number;
}

export type ControlSolverSpec = { readonly kind: "direct" } | IterativeControlSolverSpec;

export interface ControlScenario extends ScalarScenario {
  readonly problem: ControlSpec;
  readonly solver: ControlSolverSpec;
}

/** The first is the default. Each takes `approach`, and LPS also its `factor`. */
export const CONTROL_METHOD_KINDS = ["lps", "galerkin", "supg"] as const;

export type Approach = "discretize-first" | "optimize-first";

export const approachOption: Option<Approach> = {
  label: "Approach",
  help: "Minimize the discrete cost, or discretize the conditions for the exact minimum. With SUPG the two give different controls; with LPS and Galerkin they coincide.",
  default: "discretize-first",
  words: ["discretize-first", "optimize-first"],
};

export const CONTROL_LIMITS = {
  regionNames: 100,
  /** Beyond these, rounding loses one half of the cost beside the other. */
  beta: { min: 1e-16, max: 1e12 },
} as const;

export function readBeta(beta: Formula, parameters: ParameterValues): number {
  const key = "problem.beta";
  const { constant } = readCoefficient(key, beta, parameters);
  if (constant === undefined) {
    throw new InputError(key, "β is one number for the whole domain; leave out x, y and t");
  }
  const stated = `β is ${formatNumber(constant)}`;
  if (constant <= 0) {
    const cause = "so effort costs nothing and the cost has no minimum";
    throw new InputError(key, `${stated}, ${cause}; make it positive, such as 0.01`);
  }
  const { min, max } = CONTROL_LIMITS.beta;
  if (constant < min || constant > max) {
    const range = `from ${formatNumber(min)} to ${formatNumber(max)}`;
    throw new InputError(key, `${stated}, which is too extreme to compute with; keep it ${range}`);
  }
  return constant;
}

/** ŷ(x, y): the formula with the strokes painted over it. Throws an InputError. */
export function targetFunction(
  { target, strokes = [] }: Pick<ControlSpec, "target" | "strokes">,
  parameters: ParameterValues,
): (x: number, y: number) => number {
  const paint = readPainting("problem.strokes", strokes);
  const formula = readCoefficient("problem.target", target, parameters);
  return (x, y) => paint(formula.at(x, y), x, y);
}

export function hasBounds({ bounds }: ControlSpec): boolean {
  return bounds?.some((bound) => bound !== null) ?? false;
}

export function hasControlledSide({ boundary }: Pick<ScalarScenario, "boundary">): boolean {
  return boundary.some(({ kind }) => kind === "control");
}

/** The lower and the upper bound, unless that end is open. Throws an InputError. */
export function readBounds(
  bounds: ControlBounds = [null, null],
  parameters: ParameterValues,
): (Coefficient | undefined)[] {
  const [lower, upper] = bounds.map((bound, end) =>
    bound === null ? undefined : readCoefficient(`problem.bounds[${end}]`, bound, parameters),
  );
  checkBoundsAt(lower?.constant ?? -Infinity, upper?.constant ?? Infinity);
  return [lower, upper];
}

export function checkBoundsAt(lower: number, upper: number, point?: Point): void {
  if (lower <= upper) return;
  const place = point ? ` at ${formatPoint(...point)}` : "";
  const values = `the lower, ${formatNumber(lower)}, lies above the upper, ${formatNumber(upper)}`;
  const reason = `the bounds cross${place}: ${values}, so no control is allowed; swap or change them`;
  throw new InputError("problem.bounds", reason, { point });
}

/** What the problem has beyond the one that the paper's preconditioners are proved for, if anything. */
export function beyondTheory(
  scenario: Pick<ControlScenario, "problem" | "boundary">,
): string | undefined {
  const { problem } = scenario;
  const extras = [
    hasControlledSide(scenario) && "control through a side",
    (problem.controlIn ?? problem.observeIn) !== undefined && "subdomains",
    hasBounds(problem) && "bounds",
  ].filter((extra) => extra !== false);
  if (extras.length === 0) return undefined;
  return `The theory of the preconditioners does not cover ${new Intl.ListFormat("en-GB", { type: "disjunction" }).format(extras)}`;
}

/** What a rule demands when the control is zero. */
export function withoutControl(rule: ScalarRule): TransportRule {
  if (rule.kind !== "control") return rule;
  const { alpha, ...rest } = rule;
  return alpha === undefined ? { ...rest, kind: "flux" } : { ...rest, kind: "robin", alpha };
}

/** The transport problem that the state obeys when the control is zero. */
export function stateScenario(scenario: ControlScenario): TransportScenario {
  const { diffusivity, wind, absorption = 0, source = 0, regions, pointSources } = scenario.problem;
  return {
    ...scenario,
    problem: { kind: "transport", diffusivity, wind, absorption, source, regions, pointSources },
    boundary: scenario.boundary.map(withoutControl),
    solver: { kind: "direct" },
  };
}
