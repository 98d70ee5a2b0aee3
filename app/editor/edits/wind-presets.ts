import { roundToDigits } from "../../../src/core/format.ts";
import type { Formula } from "../../../src/formula/coefficient.ts";
import { type Box, boxSize, type Domain, domainBox, type Range } from "../../../src/mesh/domain.ts";
import {
  isDuctWind,
  type ScalarScenario,
  windFormulas,
  type WindSpec,
} from "../../../src/scenario/scenario.ts";
import { middleOf } from "./geometry.ts";

export type WindKind =
  | "uniform"
  | "recirculating"
  | "rotating"
  | "shear"
  | "duct"
  | "drawn"
  | "potential"
  | "flow"
  | "formula";

export const WIND_LABELS: Readonly<Record<WindKind, string>> = {
  uniform: "Uniform",
  recirculating: "Recirculating",
  rotating: "Rotating",
  shear: "Shear",
  duct: "Inlet to outlet",
  drawn: "Drawn",
  potential: "Potential flow",
  flow: "Computed flow",
  formula: "Formula",
};

const tidy = (value: number): number => roundToDigits(value, 9);

/** `x`, `(x - 2)` or `(x + 2)`. */
export function measuredFrom(name: string, origin: number): string {
  if (tidy(origin) === 0) return name;
  return `(${name} ${origin > 0 ? "-" : "+"} ${tidy(Math.abs(origin))})`;
}

const halfOf = ([from, to]: Range): number => (to - from) / 2;

/** `factor` times the text, with a factor of ±1 left unwritten. */
function times(factor: number, text: string): string {
  const rounded = roundToDigits(factor, 6);
  if (Math.abs(rounded) === 1) return rounded < 0 ? `-${text}` : text;
  return `${rounded}${text}`;
}

/** One cell that fills the box, with ψ ∝ (1 − X²)(1 − Y²) in coordinates that run from −1 to 1. */
function recirculating(box: Box): Formula[] {
  const [a, b] = [halfOf(box.x), halfOf(box.y)];
  const x = measuredFrom("x", middleOf(box.x));
  const y = measuredFrom("y", middleOf(box.y));
  const strength = (2 * Math.min(a, b)) / (a * b) ** 2;
  return [
    times(strength, `${y}(${tidy(a * a)}-${x}^2)`),
    times(-strength, `${x}(${tidy(b * b)}-${y}^2)`),
  ];
}

function rotating(box: Box): Formula[] {
  const rate = 2 / boxSize(box);
  return [
    times(-rate, measuredFrom("y", middleOf(box.y))),
    times(rate, measuredFrom("x", middleOf(box.x))),
  ];
}

function shear({ y }: Box): Formula[] {
  return [times(1 / (y[1] - y[0]), measuredFrom("y", y[0])), 0];
}

/** Winds that are written out as formulas, fitted to the domain's box, with a speed near 1. */
const FITTED = { recirculating, rotating, shear } as const;

type FittedKind = keyof typeof FITTED;

/** A vortex ring that fills the box: Stokes's ψ ∝ (x² − a²)(b² − x²)(c² − Y²), with w = curl ψ / x. */
function vortexRing({ x: [inner, b], y: heights }: Box): Formula[] {
  const a = Math.max(0, inner);
  const c = halfOf(heights);
  const y = measuredFrom("y", middleOf(heights));
  const strength = Math.min(1, (2 * c) / (b - a)) / ((b * b - a * a) * c * c);
  const beyondInner = a === 0 ? "x" : `(x-${tidy(a * a)}/x)`;
  return [
    times(strength, `${y}*${beyondInner}*(${tidy(b * b)}-x^2)`),
    times(strength, `(${tidy(a * a + b * b)}-2x^2)(${tidy(c * c)}-${y}^2)`),
  ];
}

/** A parabola along the axis, which vanishes on the walls. */
function pipeFlow({ x: [a, b] }: Box): Formula[] {
  if (a <= 0) return [0, `1-${times(1 / b ** 2, "x^2")}`];
  return [0, times(4 / (b - a) ** 2, `${measuredFrom("x", a)}(${tidy(b)}-x)`)];
}

/** Their like in a body of revolution, where nothing can turn rigidly within the section. */
const REVOLVED: typeof FITTED = {
  recirculating: vortexRing,
  rotating: vortexRing,
  shear: pipeFlow,
};

export function isFitted(kind: WindKind): kind is FittedKind {
  return Object.hasOwn(FITTED, kind);
}

function usableBox(domain: Domain): Box | undefined {
  const box = domainBox(domain);
  return box.x[1] > box.x[0] && box.y[1] > box.y[0] ? box : undefined;
}

/** An empty drawing has no box; this one stands in, so that the wind's kind is not forgotten. */
const STAND_IN_BOX: Box = { x: [-1, 1], y: [-1, 1] };

function fittedWind(kind: FittedKind, domain: Domain): Formula[] {
  const presets = domain.axisymmetric ? REVOLVED : FITTED;
  return presets[kind](usableBox(domain) ?? STAND_IN_BOX);
}

export function windKindOf({
  domain,
  problem: { wind },
}: Pick<ScalarScenario, "domain" | "problem">): WindKind {
  if ("kind" in wind) return isDuctWind(wind) ? "duct" : wind.kind;
  if (wind.every((component) => typeof component === "number")) return "uniform";
  const kinds = Object.keys(FITTED) as FittedKind[];
  return kinds.find((kind) => fittedWind(kind, domain).join() === wind.join()) ?? "formula";
}

/** The wind of the given kind that suits the scenario, keeping its direction where it has one. */
export function windOfKind(
  kind: Exclude<WindKind, "duct" | "drawn" | "flow">,
  { domain, problem: { wind } }: ScalarScenario,
): WindSpec {
  const components = "speed" in wind ? [wind.speed, 0] : windFormulas(wind);
  if (kind === "formula") return components.length > 0 ? components : [1, 0];
  if (kind !== "uniform" && kind !== "potential") return fittedWind(kind, domain);
  const isVector =
    components.every((part) => typeof part === "number") && components.some((part) => part !== 0);
  const [across, along = 0] = isVector ? components : [1, 0];
  const isAxial = domain.axisymmetric && domain.kind !== "interval";
  const [x, y] = isAxial ? [0, along || across] : [across, along];
  if (kind === "potential") return { kind, velocity: [x, y] };
  return domain.kind === "interval" ? [x] : [x, y];
}
