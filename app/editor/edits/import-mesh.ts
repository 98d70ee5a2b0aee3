import { InputError } from "../../../src/core/input-error.ts";
import { type FlowRule, isFlow } from "../../../src/scenario/flow-spec.ts";
import { readCoefficient } from "../../../src/formula/coefficient.ts";
import type { ImportedGeometry } from "../../../src/io/gmsh/read-gmsh.ts";
import type { Domain } from "../../../src/mesh/domain.ts";
import {
  domainSides,
  namesOfSide,
  namesSide,
  pointOnSide,
  type Side,
} from "../../../src/mesh/sides.ts";
import { methodsFor, withMethod } from "../../../src/catalog/catalog.ts";
import {
  type BoundaryRule,
  type MethodSpec,
  parameterValues,
  type ProblemSpec,
  type Scenario,
  sideNameList,
} from "../../../src/scenario/scenario.ts";
import { isSpectral } from "../../../src/scenario/spectral-spec.ts";
import type { SharedState } from "../../../src/scenario/view.ts";
import { withProblem } from "../../problems/flow/setup/edits/flow-edits.ts";
import {
  flowWithin,
  keptFlowing,
  withFlowWithin,
} from "../../problems/flow/setup/edits/follow-domain.ts";
import { drivenBits } from "../../problems/flow/setup/edits/rough-scales.ts";
import { asEulerian } from "../../problems/flow/setup/edits/water.ts";
import { hotAndCold, isSameCondition } from "./conditions.ts";
import { settle, settledView } from "./settle.ts";
import { asSideNames } from "./side-names.ts";
import { uniformWind, withPlaneWind } from "./wind.ts";

const SAMPLED_FRACTIONS = [0, 0.25, 0.5, 0.75, 1];
/** A value that grows by more than this on the new domain was written for the old one alone. */
const MAX_GROWTH = 1e6;

/** The largest magnitude of a rule's value at some points of its sides; infinite if it has none. */
function largestValue(scenario: Scenario, rule: BoundaryRule, domain: Domain): number {
  const formulas = rule.kind === "slip" ? [] : [rule.value ?? 0].flat();
  const points = domainSides(domain)
    .filter((side) => namesSide(rule.on, side))
    .flatMap((side) => SAMPLED_FRACTIONS.map((fraction) => pointOnSide(side, fraction)));
  try {
    return formulas
      .map((formula) => readCoefficient("", formula, parameterValues(scenario)))
      .flatMap((coefficient) => points.map(([x, y]) => Math.abs(coefficient.at(x, y))))
      .reduce((most, value) => Math.max(most, value), 0);
  } catch (error) {
    if (error instanceof InputError) return Infinity;
    throw error;
  }
}

/** The rules, on those of their sides that the new domain has too, unless they blow up there. */
function survivingRules<Rule extends BoundaryRule>(
  before: Scenario & { readonly boundary: readonly Rule[] },
  { domain }: ImportedGeometry,
): Rule[] {
  const known = new Set(["all", ...domainSides(domain).flatMap(namesOfSide)]);
  const rules: readonly Rule[] = before.boundary;
  return rules.flatMap((rule) => {
    const usual = Math.max(1, largestValue(before, rule, before.domain));
    if (largestValue(before, rule, domain) > MAX_GROWTH * usual) return [];
    const names = sideNameList(rule.on).filter((name) => known.has(name));
    return names.length > 0 ? [{ ...rule, on: asSideNames(names) }] : [];
  });
}

/**
 * Where values were lost with their sides, the problem may have no solution, or a flat one. Then
 * the free side farthest upwind turns hot, and the last one cold unless a value is left elsewhere.
 */
function standInRules(before: Scenario, after: Scenario): BoundaryRule[] {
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
    .filter((side) => !namesSide(named, side))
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
function planeProblem({ problem }: Scenario, boundary: readonly BoundaryRule[]): ProblemSpec {
  const plane = { ...withPlaneWind(problem) };
  if (plane.kind !== "transport") return plane;
  const staysExact =
    boundary.some(({ on, where, part }) => on === "all" && where === undefined && !part) &&
    boundary.every((rule) => rule.kind === "value" && rule.value === plane.exact);
  if (!staysExact) delete plane.exact;
  return plane;
}

/** An imported mesh is no tank for particles, and cannot be made anew around a body. */
function onFixedMesh(scenario: Scenario): Scenario {
  if (!isFlow(scenario)) return scenario;
  const fixed = withProblem(scenario, {
    bodies: undefined,
    surface: undefined,
    gravity: undefined,
  });
  const isStirredByThem = scenario.problem.water || drivenBits(scenario).length === 0;
  return isStirredByThem && scenario.problem.gravity !== undefined ? asEulerian(fixed) : fixed;
}

/** The flow, or the wind's flow, keeps the rules that fit, and is given a stream if none drives it. */
function withFlowImported(before: Scenario, after: Scenario, geometry: ImportedGeometry): Scenario {
  const [old, flow] = [before, after].map(flowWithin);
  if (!old || !flow) return after;
  const general = withProblem(flow, {
    exact: undefined,
    forcesOn: undefined,
    reference: undefined,
  });
  const boundary = survivingRules<FlowRule>(old, geometry);
  return keptFlowing(before, withFlowWithin(after, { ...general, boundary }));
}

/** Tells the user which conditions did not come along. */
function captionOnConditions(before: Scenario, after: Scenario): string {
  const namesIn = ({ boundary }: Scenario) => boundary.flatMap(({ on }) => sideNameList(on));
  const remaining = new Set(namesIn(after));
  const lost = [...new Set(namesIn(before))].filter(
    (name) => name !== "all" && !remaining.has(name),
  );
  if (JSON.stringify(before.boundary) === JSON.stringify(after.boundary)) return "";
  const which =
    lost.length > 0 && lost.length <= 4
      ? `The conditions on “${lost.join("”, “")}”`
      : "Some conditions";
  return `${which} did not fit this mesh. Click a side to check or set its own.`;
}

/** The same equation on an imported mesh, ready to be solved, and shown in Draw. */
export function withImportedMesh(state: SharedState, geometry: ImportedGeometry): SharedState {
  const before = onFixedMesh(state.scenario);
  const moved = { ...before, ...geometry, boundary: survivingRules(before, geometry) };
  const boundary = [...(isFlow(before) ? [] : standInRules(before, moved)), ...moved.boundary];
  const usable = methodsFor(moved).filter((method) => !isSpectral(method));
  const isUsable = (method: MethodSpec): boolean => usable.some(({ kind }) => kind === method.kind);
  const imported: Scenario = {
    ...moved,
    title: geometry.domain.name,
    problem: planeProblem(before, boundary),
    boundary,
    probes: before.probes.filter((probe) => probe.length >= 2),
  };
  const method = isUsable(before.method) ? before.method : { kind: "supg" };
  const scenario = settle(before, withFlowImported(before, withMethod(imported, method), geometry));
  const view = { ...state.view, ...settledView(state, scenario) };
  const compare = view.compare.filter(isUsable);
  return {
    scenario,
    view: {
      ...view,
      mode: "draw",
      showMesh: true,
      window: undefined,
      slice: undefined,
      lesson: undefined,
      caption: captionOnConditions(before, scenario),
      compare,
    },
  };
}
