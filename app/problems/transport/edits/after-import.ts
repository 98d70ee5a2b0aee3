import { type Domain, regionNamesOf } from "../../../../src/mesh/domain.ts";
import {
  domainSides,
  namesOfSide,
  namesSide,
  pointOnSide,
  type Side,
} from "../../../../src/mesh/sides.ts";
import {
  type BoundaryRule,
  isDrawnWind,
  isDuctWind,
  type Opening,
  type ScalarScenario,
  type ScalarSpec,
  type Scenario,
  sideNameList,
} from "../../../../src/scenario/scenario.ts";
import { hotAndCold, isSameCondition } from "../../../editor/edits/conditions.ts";
import { withRegionsRenamed } from "../../../editor/edits/regions.ts";
import { withFlowImported } from "../../flow/setup/edits/after-import.ts";
import { withSourcesAt } from "../regions/drawn-physics.ts";
import { withBothEnds } from "./openings.ts";
import { withoutEmptySubdomains } from "./subdomains.ts";
import { uniformWind, withPlaneWind } from "./wind.ts";

/**
 * Where values were lost with their sides, the problem may have no solution, or a flat one. Then
 * the free side farthest upwind turns hot, and the last one cold unless a value is left elsewhere.
 */
function standInRules(before: ScalarScenario, after: Scenario): BoundaryRule[] {
  const anchorsIn = ({ boundary }: Scenario) => boundary.filter(({ kind }) => kind !== "flux");
  const kept = anchorsIn(after);
  const lost = anchorsIn(before).filter((rule) => !kept.some((one) => isSameCondition(one, rule)));
  const hasContrast = kept.some((rule) => !isSameCondition(rule, kept[0]));
  if (lost.length === 0 || hasContrast) return [];

  const named = after.boundary.flatMap(({ on }) => sideNameList(on)).filter((on) => on !== "all");
  const [windX, windY = 0] = uniformWind(before) ?? [0, 0];
  const downwindOf = (side: Side): number => {
    const [x, y] = pointOnSide(side, 0.5);
    return windX === 0 && windY === 0 ? x : windX * x + windY * y;
  };
  const free = domainSides(after.domain)
    .filter((side) => !side.isInner && !namesSide(named, side))
    .sort((a, b) => downwindOf(a) - downwindOf(b));
  if (free.length === 0) return [];
  const [upwind, downwind] = [free[0], free[free.length - 1]];
  const isAlone = upwind === downwind && named.length === 0;
  const { hot, cold } = hotAndCold(before);
  const isHotKept = kept.some((rule) => "value" in rule && rule.value === hot);
  const first: BoundaryRule = {
    on: upwind.name,
    kind: "value",
    value: isHotKept ? cold : hot,
    ...(isAlone && { part: [0, 0.25] }),
  };
  if (kept.length > 0 || (upwind === downwind && !isAlone)) return [first];
  return [first, { on: downwind.name, kind: "value", value: cold }];
}

/** An exact solution holds on another domain only if it is also the value on the whole boundary. */
function planeProblem(before: ScalarScenario, boundary: readonly BoundaryRule[]): ScalarSpec {
  const plane = { ...withSourcesAt(0, withPlaneWind(before)) };
  if (plane.kind !== "transport") return plane;
  const staysExact =
    boundary.some(({ on, where, part }) => on === "all" && where === undefined && !part) &&
    boundary.every((rule) => rule.kind === "value" && rule.value === plane.exact);
  if (!staysExact) delete plane.exact;
  return plane;
}

/** The wind, open only on sides that the new domain has too. */
function withKnownOpenings(problem: ScalarSpec, domain: Domain): ScalarSpec {
  const { wind } = problem;
  const known = new Set(domainSides(domain).flatMap(namesOfSide));
  const kept = (openings: readonly Opening[]): Opening[] =>
    openings.filter((opening) => known.has(typeof opening === "string" ? opening : opening.on));
  if (isDrawnWind(wind)) return { ...problem, wind: { ...wind, open: kept(wind.open) } };
  if (!isDuctWind(wind)) return problem;
  return { ...problem, wind: { ...wind, inlets: kept(wind.inlets), outlets: kept(wind.outlets) } };
}

export function scalarImported(before: ScalarScenario, after: Scenario): Scenario {
  const boundary = [...standInRules(before, after), ...after.boundary];
  const inRegions = withRegionsRenamed(planeProblem(before, boundary), (name) =>
    regionNamesOf(after.domain).find((surface) => surface === name),
  );
  const problem = withKnownOpenings(inRegions, after.domain);
  const imported = withBothEnds({ ...after, problem, boundary } as ScalarScenario);
  return withFlowImported(before, withoutEmptySubdomains(imported));
}
