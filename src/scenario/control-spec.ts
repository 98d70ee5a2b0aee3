import { formatCount, formatNumber, formatPoint } from "../core/format.ts";
import { InputError } from "../core/input-error.ts";
import { clamp, length } from "../core/vectors.ts";
import { type Coefficient, type Formula, readCoefficient } from "../formula/coefficient.ts";
import type { ParameterValues } from "../formula/compile.ts";
import { boxAround, type Point } from "../mesh/domain.ts";
import { distanceToSegment } from "../mesh/outline/side-geometry.ts";
import type { Option } from "./choices.ts";
import type { Diffusivity } from "./diffusivity.ts";
import type {
  ScalarRule,
  ScalarScenario,
  TransportRule,
  TransportScenario,
  TransportSpec,
  WindSpec,
} from "./scenario.ts";

// The schema and the page read this file, so it holds no numerics.

/** A brush stroke: `value` along the path through `points`, fading out at `radius` from it. */
export interface Stroke {
  readonly value: number;
  readonly radius: number;
  /** In 1D each is [x, 0]. */
  readonly points: readonly Point[];
}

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
  strokes: 500,
  /** Over all strokes. */
  strokePoints: 10_000,
  regionNames: 100,
  /** Beyond these, rounding loses one half of the cost beside the other. */
  beta: { min: 1e-16, max: 1e12 },
} as const;

/** A stroke covers fully up to this share of its radius. */
const SOLID_SHARE = 0.5;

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
  checkStrokes(strokes);
  const formula = readCoefficient("problem.target", target, parameters);
  const boxes = strokes.map(({ points }) => boxAround(points));
  return (x, y) => {
    let painted = formula.at(x, y);
    for (let i = 0; i < strokes.length; i++) {
      const { value, radius, points } = strokes[i];
      const box = boxes[i];
      if (x < box.x[0] - radius || x > box.x[1] + radius) continue;
      if (y < box.y[0] - radius || y > box.y[1] + radius) continue;
      painted += coverage(distanceToPath(points, x, y) / radius) * (value - painted);
    }
    return painted;
  };
}

/** 1 near the path and 0 from one radius away, joined by the smooth step 3s² − 2s³. */
function coverage(radiiAway: number): number {
  const s = clamp((1 - radiiAway) / (1 - SOLID_SHARE), 0, 1);
  return s * s * (3 - 2 * s);
}

function distanceToPath(points: readonly Point[], x: number, y: number): number {
  let least = length(x - points[0][0], y - points[0][1]);
  for (let i = 1; i < points.length; i++) {
    least = Math.min(least, distanceToSegment(points[i - 1], points[i], x, y));
  }
  return least;
}

export function strokePointCount(strokes: readonly Stroke[]): number {
  return strokes.reduce((count, { points }) => count + points.length, 0);
}

function checkStrokes(strokes: readonly Stroke[]): void {
  const checkCount = (count: number, limit: number, things: string): void => {
    if (count <= limit) return;
    const counts = `${formatCount(count)} ${things}, and the limit is ${formatCount(limit)}`;
    throw new InputError("problem.strokes", `the painting has ${counts}; remove some strokes`);
  };
  checkCount(strokes.length, CONTROL_LIMITS.strokes, "strokes");
  checkCount(strokePointCount(strokes), CONTROL_LIMITS.strokePoints, "points");
  strokes.forEach(({ value, radius, points }, index) => {
    const key = `problem.strokes[${index}]`;
    if (!Number.isFinite(value)) {
      throw new InputError(`${key}.value`, "this is not a finite number; give the value to paint");
    }
    if (!(radius > 0 && radius < Infinity)) {
      throw new InputError(`${key}.radius`, "the brush has no width; give it a positive radius");
    }
    if (points.length === 0 || !points.every(([x, y]) => Number.isFinite(x + y))) {
      throw new InputError(`${key}.points`, "the stroke has no path; list one or more [x, y]");
    }
  });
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
  ].filter(Boolean);
  if (extras.length === 0) return undefined;
  return `The theory of the preconditioners does not cover ${extras.join(" or ")}`;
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
