import type { Point } from "../../../src/mesh/domain.ts";
import {
  dimensionOf,
  isPotentialWind,
  type ProblemSpec,
  type Scenario,
  windFormulas,
} from "../../../src/scenario/scenario.ts";

/** The vector that an arrow can stand for: a uniform wind, or the one that a potential flow arrives with. */
export function uniformWind({ problem }: Scenario): Point | undefined {
  if (!("wind" in problem)) return undefined;
  const [x, y = 0] = windFormulas(problem.wind);
  return typeof x === "number" && typeof y === "number" ? [x, y] : undefined;
}

export function withUniformWind(scenario: Scenario, velocity: Point): Scenario {
  const { problem } = scenario;
  if (!("wind" in problem)) return scenario;
  const wind = isPotentialWind(problem.wind)
    ? { ...problem.wind, velocity }
    : velocity.slice(0, dimensionOf(scenario));
  return { ...scenario, problem: { ...problem, wind } };
}

/** The wind along an interval, as one in the plane. */
export function withPlaneWind(problem: ProblemSpec): ProblemSpec {
  if (!("wind" in problem) || "kind" in problem.wind || problem.wind.length > 1) return problem;
  return { ...problem, wind: [problem.wind[0], 0] };
}
