import { periodicNameTest } from "../../../../src/catalog/unused/periodic-rules.ts";
import { periodicAxes, type Point } from "../../../../src/mesh/domain.ts";
import { domainSides } from "../../../../src/mesh/sides.ts";
import { WALL } from "../../../../src/scenario/flow-spec.ts";
import {
  dimensionOf,
  isDuctWind,
  isFlowWind,
  isPotentialWind,
  openingPlaces,
  type ScalarScenario,
  type ScalarSpec,
  type Scenario,
  windFormulas,
} from "../../../../src/scenario/scenario.ts";
import { isAxis } from "../../../editor/edits/revolve.ts";
import { aheadOfAll } from "../../../editor/edits/shapes.ts";
import { windOfKind } from "../../../editor/edits/wind-presets.ts";
import { withProblem } from "../../../store/edit-problem.ts";
import type { Relinking } from "../../../views/editor-ui.ts";
import { asOpenings } from "./openings.ts";

/** The vector that an arrow can stand for: a uniform wind, or the one that a potential flow arrives with. */
export function uniformWind({ problem }: ScalarScenario): Point | undefined {
  if (isDuctWind(problem.wind)) return undefined;
  const [x, y = 0] = windFormulas(problem.wind);
  return typeof x === "number" && typeof y === "number" ? [x, y] : undefined;
}

export function withUniformWind(scenario: ScalarScenario, arrow: Point): Scenario {
  const { wind } = scenario.problem;
  // In a body of revolution, a uniform wind is free of divergence only along the axis.
  const isAxial = scenario.domain.axisymmetric && dimensionOf(scenario) === 2;
  const velocity: Point = isAxial ? [0, arrow[1]] : arrow;
  return withProblem(scenario, {
    wind: isPotentialWind(wind) ? { ...wind, velocity } : velocity.slice(0, dimensionOf(scenario)),
  });
}

/** The wind along an interval, as one in the plane. */
export function withPlaneWind({ problem }: ScalarScenario): ScalarSpec {
  if ("kind" in problem.wind || problem.wind.length > 1) return problem;
  return { ...problem, wind: [problem.wind[0], 0] };
}

/** A wind may name sides, and one that is a flow has rules and a mesh of its own. */
export function withWindRelinked({ problem }: ScalarScenario, relinker: Relinking): ScalarSpec {
  const { wind } = problem;
  if (isDuctWind(wind)) {
    const [inlets, outlets] = [wind.inlets, wind.outlets].map((openings) =>
      asOpenings(relinker.rules(openingPlaces(openings))),
    );
    return { ...problem, wind: { ...wind, inlets, outlets } };
  }
  if (!isFlowWind(wind)) return problem;
  const ownMesh = wind.mesh && { mesh: relinker.mesh(wind.mesh) };
  return { ...problem, wind: { ...wind, boundary: relinker.rules(wind.boundary), ...ownMesh } };
}

/** To such a wind, a hole is a wall. */
export function withWallForWind(scenario: ScalarScenario, on: string): Scenario {
  const { wind } = scenario.problem;
  if (!isFlowWind(wind)) return scenario;
  return withProblem(scenario, {
    wind: { ...wind, boundary: aheadOfAll(wind.boundary, { on, ...WALL }) },
  });
}

/** Once a plane domain is revolved, a uniform wind blows along the axis, and no wind through it. */
export function withWindRevolved(before: Scenario, after: ScalarScenario): ScalarScenario {
  const { domain, problem } = after;
  if (before.domain.axisymmetric || !domain.axisymmetric || dimensionOf(after) === 1) return after;
  const { wind } = problem;
  if (isDuctWind(wind)) {
    const axis = domainSides(domain).filter((side) => isAxis(domain, side));
    const [inlets, outlets] = [wind.inlets, wind.outlets].map((openings) =>
      asOpenings(openingPlaces(openings).filter(({ on }) => axis.every(({ name }) => name !== on))),
    );
    return withProblem(after, { wind: { ...wind, inlets, outlets } });
  }
  if (!uniformWind(after)?.[0] && !isPotentialWind(wind)) return after;
  const kind = isPotentialWind(wind) ? "potential" : "uniform";
  return withProblem(after, { wind: windOfKind(kind, after) });
}

/** Periodic sides are no openings. A duct that loses its ends so is blown through from afar. */
export function withWindOffSeams(scenario: ScalarScenario): ScalarScenario {
  const { wind } = scenario.problem;
  const axis = periodicAxes(scenario.domain).at(0);
  if (axis === undefined || !isDuctWind(wind)) return scenario;
  const isPeriodic = periodicNameTest(scenario);
  const [inlets, outlets] = [wind.inlets, wind.outlets].map((openings) =>
    asOpenings(openingPlaces(openings).filter(({ on }) => !isPeriodic(on))),
  );
  if (inlets.length + outlets.length === wind.inlets.length + wind.outlets.length) return scenario;
  if (inlets.length > 0 && outlets.length > 0)
    return withProblem(scenario, { wind: { ...wind, inlets, outlets } });
  const velocity = axis === 0 ? ([wind.speed, 0] as const) : ([0, wind.speed] as const);
  return withProblem(scenario, { wind: { kind: "potential", velocity } });
}
