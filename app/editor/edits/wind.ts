import type { Point } from "../../../src/mesh/domain.ts";
import { dimensionOf, isPotentialWind, type Scenario } from "../../../src/scenario/scenario.ts";

/** The vector that an arrow can stand for: a uniform wind, or the one that a potential flow arrives with. */
export function uniformWind({ problem: { wind } }: Scenario): Point | undefined {
  const [x, y = 0] = isPotentialWind(wind) ? wind.velocity : wind;
  return typeof x === "number" && typeof y === "number" ? [x, y] : undefined;
}

export function withUniformWind(scenario: Scenario, velocity: Point): Scenario {
  const { problem } = scenario;
  const wind = isPotentialWind(problem.wind)
    ? { ...problem.wind, velocity }
    : velocity.slice(0, dimensionOf(scenario));
  return { ...scenario, problem: { ...problem, wind } };
}
