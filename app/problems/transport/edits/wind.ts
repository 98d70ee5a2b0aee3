import { periodicNameTest } from "../../../../src/catalog/unused/periodic-rules.ts";
import { isDeepEqual } from "../../../../src/core/deep-equal.ts";
import { roundToDigits } from "../../../../src/core/format.ts";
import { periodicAxes, type Point } from "../../../../src/mesh/domain.ts";
import { domainSides } from "../../../../src/mesh/sides.ts";
import { isScalar, WALL } from "../../../../src/scenario/flow-spec.ts";
import {
  dimensionOf,
  type DrawnWindSpec,
  isDrawnWind,
  isDuctWind,
  isFlowWind,
  isPotentialWind,
  openingPlaces,
  openingsOf,
  type RulePlace,
  type ScalarScenario,
  type ScalarSpec,
  type Scenario,
  windFormulas,
  type WindSpec,
} from "../../../../src/scenario/scenario.ts";
import { isAxis } from "../../../editor/edits/revolve.ts";
import { aheadOfAll } from "../../../editor/edits/shapes.ts";
import { windOfKind } from "../../../editor/edits/wind-presets.ts";
import { withProblem } from "../../../store/edit-problem.ts";
import type { DrawnParts, Relinking } from "../../../views/editor-ui.ts";
import { asOpenings } from "./openings.ts";

/** The vector that an arrow can stand for: a uniform wind, or the one that a potential flow arrives with. */
export function uniformWind({ problem }: ScalarScenario): Point | undefined {
  if ("speed" in problem.wind) return undefined;
  const [x, y = 0] = windFormulas(problem.wind);
  return typeof x === "number" && typeof y === "number" ? [x, y] : undefined;
}

/** A wind from the left, at the speed of the present one. */
export function windFromLeft(scenario: ScalarScenario): readonly [number, number] {
  return [roundToDigits(Math.hypot(...(uniformWind(scenario) ?? [1, 0])), 3), 0];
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

/** The wind with each of its lists of openings changed. */
function withOpenings<Wind extends WindSpec>(
  wind: Wind,
  change: (places: ReturnType<typeof openingPlaces>) => readonly RulePlace[],
): Wind {
  const lists = Object.entries(openingsOf(wind)).map(
    ([key, openings]) => [key, asOpenings(change(openingPlaces(openings)))] as const,
  );
  return { ...wind, ...Object.fromEntries(lists) };
}

/** A wind that waits for its strokes. What were inlets and outlets stay open. */
export function blankDrawnWind(scenario: ScalarScenario): DrawnWindSpec {
  const { wind } = scenario.problem;
  const speed = "speed" in wind ? wind.speed : windFromLeft(scenario)[0];
  return {
    kind: "drawn",
    strokes: [],
    open: Object.values(openingsOf(wind)).flat(),
    speed: speed || 1,
  };
}

export const WIND_STROKES: DrawnParts<ScalarScenario>["windStrokes"] = {
  of: ({ problem: { wind } }) => (isDrawnWind(wind) ? wind.strokes : undefined),
  set(scenario, strokes) {
    const { wind } = scenario.problem;
    return isDrawnWind(wind) ? withProblem(scenario, { wind: { ...wind, strokes } }) : scenario;
  },
};

/** A wind may name sides, and one that is a flow has rules and a mesh of its own. */
export function withWindRelinked({ problem }: ScalarScenario, relinker: Relinking): ScalarSpec {
  const { wind } = problem;
  if ("speed" in wind)
    return { ...problem, wind: withOpenings(wind, (places) => relinker.rules(places)) };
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

/** When a section becomes its radius, what blew along the axis does not blow across it instead. */
function withRadialWindOnly(before: Scenario, after: ScalarScenario): ScalarScenario {
  if (!isScalar(before) || !after.domain.axisymmetric || dimensionOf(before) === 1) return after;
  const { wind } = before.problem;
  const isRadial = !("kind" in wind) && wind[0] === windFormulas(after.problem.wind)[0];
  return isRadial ? after : withProblem(after, { wind: [0] });
}

/** Once a plane domain is revolved, a uniform wind blows along the axis, and no wind through it. */
export function withWindRevolved(before: Scenario, after: ScalarScenario): ScalarScenario {
  const { domain, problem } = after;
  if (dimensionOf(after) === 1) return withRadialWindOnly(before, after);
  if (before.domain.axisymmetric || !domain.axisymmetric) return after;
  const { wind } = problem;
  if ("speed" in wind) {
    const axis = domainSides(domain).filter((side) => isAxis(domain, side));
    const left = withOpenings(wind, (places) =>
      places.filter(({ on }) => axis.every(({ name }) => name !== on)),
    );
    return withProblem(after, { wind: left });
  }
  if (!uniformWind(after)?.[0] && !isPotentialWind(wind)) return after;
  const kind = isPotentialWind(wind) ? "potential" : "uniform";
  return withProblem(after, { wind: windOfKind(kind, after) });
}

/** Periodic sides are no openings. A duct that loses its ends so is blown through from afar. */
export function withWindOffSeams(scenario: ScalarScenario): ScalarScenario {
  const { wind } = scenario.problem;
  const axis = periodicAxes(scenario.domain).at(0);
  if (axis === undefined || !("speed" in wind)) return scenario;
  const isPeriodic = periodicNameTest(scenario);
  const left = withOpenings(wind, (places) => places.filter(({ on }) => !isPeriodic(on)));
  const hasEnds = !isDuctWind(left) || (left.inlets.length > 0 && left.outlets.length > 0);
  if (hasEnds || isDeepEqual(left, wind)) return withProblem(scenario, { wind: left });
  const velocity = axis === 0 ? ([wind.speed, 0] as const) : ([0, wind.speed] as const);
  return withProblem(scenario, { wind: { kind: "potential", velocity } });
}
