import type { ImportedGeometry } from "../../../src/io/gmsh/read-gmsh.ts";
import { domainSides, namesOfSide, namesSide, pointOnSide } from "../../../src/mesh/sides.ts";
import { methodsFor, withMethod } from "../../../src/scenario/catalog.ts";
import type { SharedState } from "../../../src/scenario/link.ts";
import {
  type BoundaryRule,
  isPotentialWind,
  type MethodSpec,
  type ProblemSpec,
  type Scenario,
  sideNameList,
} from "../../../src/scenario/scenario.ts";
import { isSpectral } from "../../../src/spectral/spec.ts";
import { hotAndCold, isSameCondition } from "./conditions.ts";
import { settle, settledView } from "./settle.ts";
import { asSideNames } from "./side-names.ts";

/** The rules, on those of their sides that the new domain has too. */
function survivingRules({ boundary }: Scenario, { domain }: ImportedGeometry): BoundaryRule[] {
  const known = new Set(["all", ...domainSides(domain).flatMap(namesOfSide)]);
  return boundary.flatMap((rule) => {
    const names = sideNameList(rule.on).filter((name) => known.has(name));
    return names.length > 0 ? [{ ...rule, on: asSideNames(names) }] : [];
  });
}

/**
 * Where values were lost with their sides, the problem may have no solution, or a flat one. Then
 * the leftmost free side turns hot, and the rightmost one cold unless a value is left elsewhere.
 */
function standInRules(before: Scenario, after: Scenario): BoundaryRule[] {
  const anchorsIn = ({ boundary }: Scenario) => boundary.filter(({ kind }) => kind !== "flux");
  const kept = anchorsIn(after);
  const lost = anchorsIn(before).filter((rule) => !kept.some((one) => isSameCondition(one, rule)));
  const hasContrast = kept.some((rule) => !isSameCondition(rule, kept[0]));
  if (lost.length === 0 || hasContrast) return [];

  const named = after.boundary.flatMap(({ on }) => sideNameList(on)).filter((on) => on !== "all");
  const free = domainSides(after.domain)
    .filter((side) => !namesSide(named, side))
    .sort((a, b) => pointOnSide(a, 0.5)[0] - pointOnSide(b, 0.5)[0]);
  if (free.length === 0) return [];
  const [leftmost, rightmost] = [free[0], free[free.length - 1]];
  const isAlone = leftmost === rightmost && named.length === 0;
  const { hot, cold } = hotAndCold(before);
  const isHotKept = kept.some(({ value }) => value === hot);
  const first: BoundaryRule = {
    on: leftmost.name,
    kind: "value",
    value: isHotKept ? cold : hot,
    ...(isAlone && { part: [0, 0.25] }),
  };
  if (kept.length > 0 || (leftmost === rightmost && !isAlone)) return [first];
  return [first, { on: rightmost.name, kind: "value", value: cold }];
}

/** An exact solution holds on another domain only if it is also the value on the whole boundary. */
function planeProblem({ problem }: Scenario, boundary: readonly BoundaryRule[]): ProblemSpec {
  const { wind } = problem;
  const isFlat = !isPotentialWind(wind) && wind.length === 1;
  const plane = { ...problem, wind: isFlat ? [wind[0], 0] : wind };
  if (plane.kind !== "transport") return plane;
  const staysExact =
    boundary.some(({ on, where, part }) => on === "all" && where === undefined && !part) &&
    boundary.every(({ kind, value }) => kind === "value" && value === plane.exact);
  if (!staysExact) delete plane.exact;
  return plane;
}

/** The same equation on an imported mesh, ready to be solved, and shown in Draw. */
export function withImportedMesh(state: SharedState, geometry: ImportedGeometry): SharedState {
  const before = state.scenario;
  const moved = { ...before, ...geometry, boundary: survivingRules(before, geometry) };
  const boundary = [...standInRules(before, moved), ...moved.boundary];
  const usable = methodsFor(moved).filter((method) => !isSpectral(method));
  const isUsable = (method: MethodSpec): boolean => usable.some(({ kind }) => kind === method.kind);
  const imported: Scenario = {
    ...moved,
    title: geometry.domain.name,
    problem: planeProblem(before, boundary),
    boundary,
    probes: before.probes.filter((probe) => probe.length === 2),
  };
  const method = isUsable(before.method) ? before.method : { kind: "supg" };
  const scenario = settle(before, withMethod(imported, method));
  const view = { ...state.view, ...settledView(state, scenario) };
  const compare = view.compare.filter(isUsable);
  return {
    scenario,
    view: { ...view, mode: "draw", window: undefined, lesson: undefined, caption: "", compare },
  };
}
