import { methodsFor, withMethod } from "../../../src/catalog/catalog.ts";
import { unlessRefused } from "../../../src/core/input-error.ts";
import { readCoefficient, withTypicalSolution } from "../../../src/formula/coefficient.ts";
import type { ImportedGeometry } from "../../../src/io/gmsh/read-gmsh.ts";
import type { Domain } from "../../../src/mesh/domain.ts";
import { domainSides, namesOfSide, namesSide, pointOnSide } from "../../../src/mesh/sides.ts";
import {
  type BoundaryRule,
  type MethodSpec,
  parameterValues,
  type Scenario,
  sideNameList,
} from "../../../src/scenario/scenario.ts";
import type { SharedState } from "../../../src/scenario/view.ts";
import { uiOf } from "../../views/ui-of.ts";
import { normalizeScenario, normalizedView } from "./normalize.ts";
import { asSideNames } from "./side-names.ts";

const SAMPLED_FRACTIONS = [0, 0.25, 0.5, 0.75, 1];
/** A value that grows by more than this on the new domain was written for the old one alone. */
const MAX_GROWTH = 1e6;

/** The largest magnitude of a rule's value at some points of its sides; infinite if it has none. */
function largestValue(scenario: Scenario, rule: BoundaryRule, domain: Domain): number {
  const formulas = rule.kind === "slip" ? [] : [rule.value ?? 0].flat();
  const points = domainSides(domain)
    .filter((side) => namesSide(rule.on, side))
    .flatMap((side) => SAMPLED_FRACTIONS.map((fraction) => pointOnSide(side, fraction)));
  return (
    unlessRefused(() =>
      formulas
        .map((formula) =>
          readCoefficient("", formula, withTypicalSolution(parameterValues(scenario))),
        )
        .flatMap((coefficient) => points.map(([x, y]) => Math.abs(coefficient.at(x, y))))
        .reduce((most, value) => Math.max(most, value), 0),
    ) ?? Infinity
  );
}

/** The rules, on those of their sides that the new domain has too, unless they blow up there. */
export function survivingRules<Rule extends BoundaryRule>(
  before: Scenario & { readonly boundary: readonly Rule[] },
  domain: Domain,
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
  const { editor } = uiOf(state.scenario);
  const before = editor.beforeImport?.(state.scenario) ?? state.scenario;
  const moved = { ...before, ...geometry, boundary: survivingRules(before, geometry.domain) };

  const usable = methodsFor(moved).filter(
    ({ kind }) => !uiOf({ ...moved, method: { kind } }).setup.needsGrid,
  );
  const isUsable = (method: MethodSpec): boolean => usable.some(({ kind }) => kind === method.kind);
  const imported: Scenario = {
    ...moved,
    title: geometry.domain.name,

    probes: before.probes.filter((probe) => probe.length >= 2),
  };
  const method = isUsable(before.method) ? before.method : { kind: "supg" };
  const scenario = normalizeScenario(
    before,
    editor.afterImport(before, withMethod(imported, method)),
  );
  const view = { ...state.view, ...normalizedView(state, scenario) };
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
