import { domainSides } from "../mesh/sides.ts";
import type { MethodFacts, Option } from "./choices.ts";
import { type MethodSpec, type TransportScenario, type TransportSolverSpec } from "./scenario.ts";
import type { SubstructuringSpec } from "./substructuring-spec.ts";

// The schema and the page's menus read this file, so it holds no numerics.

export type SpectralScenario = Omit<TransportScenario, "solver"> & {
  readonly solver: TransportSolverSpec | SubstructuringSpec;
};

const degree: Option<number> = {
  label: "Degree",
  help: "The polynomial degree N in each element. Once the layers are resolved, the error falls exponentially with it.",
  default: 8,
  range: { min: 2, max: 32, isInteger: true, slider: { max: 32, start: 8 } },
};

export const SPECTRAL = {
  kind: "spectral",
  label: "Spectral elements",
  family: "High order",
  tex: String.raw`u,\,v \in \mathbb Q_N`,
  description:
    "Galerkin's method with polynomials of high degree on a few rectangles. On a smooth solution the error falls exponentially with the degree. Nothing is stabilized: a jump, or a layer thinner than the node spacing, makes it ring.",
  citation: "Lott and Elman 2009",
  options: { degree },
  refuses: { nonlinear: "their fast solvers need coefficients that are known beforehand" },
  isSteady: true,
  isTransient: false,
} as const satisfies MethodFacts;

export function isSpectral({ kind }: Pick<MethodSpec, "kind">): boolean {
  return kind === SPECTRAL.kind;
}

export function spectralDegree(spec: MethodSpec): number {
  return typeof spec.degree === "number" ? spec.degree : degree.default;
}

/** The polynomial degree in each cell, for any method. */
export function elementDegree(method: MethodSpec): number {
  if (isSpectral(method)) return spectralDegree(method);
  return method.degree === 2 ? 2 : 1;
}

export interface Refusal {
  readonly key: string;
  readonly reason: string;
}

/** Why spectral elements do not apply, if they do not. Meshing checks that sides meet grid lines. */
export function whyNotSpectral(
  scenario: Pick<TransportScenario, "domain" | "mesh" | "problem" | "time">,
): Refusal | undefined {
  const { domain, mesh, problem, time } = scenario;
  const refusal = (key: string, reason: string): Refusal => ({
    key,
    reason: `spectral elements ${reason}`,
  });
  if (time) return refusal("time", "solve steady problems only; remove the time, or choose SUPG");
  if (mesh.kind === "imported") {
    return refusal("method.kind", "are the cells of a grid, not of an imported mesh; choose SUPG");
  }
  const crooked = crookedSide(scenario);
  if (crooked) {
    return refusal("domain.shapes", `are rectangles, and ${crooked}; redraw it, or choose SUPG`);
  }
  if (mesh.kind !== "grid") return refusal("mesh.kind", 'are the cells of a grid; use "grid"');
  if (domain.kind !== "interval" && (mesh.shape ?? "quad") !== "quad") {
    return refusal("mesh.shape", 'are rectangles, not triangles; use "quad"');
  }
  if ("kind" in problem.wind) {
    return refusal("problem.wind", "need the wind as formulas; write [wx, wy], or choose SUPG");
  }
  return undefined;
}

/** A side that leans by less than this is upright or level. */
const MIN_SLOPE = 1e-9;

export function crookedSide({ domain }: Pick<TransportScenario, "domain">): string | undefined {
  for (const side of domainSides(domain)) {
    if (side.kind === "circle") return `“${side.name}” is round`;
    const across = Math.abs(side.to[0] - side.from[0]);
    const up = Math.abs(side.to[1] - side.from[1]);
    if (Math.min(across, up) > MIN_SLOPE * (across + up)) return `“${side.name}” is slanted`;
  }
  return undefined;
}
