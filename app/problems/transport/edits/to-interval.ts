import { kindOf } from "../../../../src/catalog/kinds.ts";
import { roundToDigits } from "../../../../src/core/format.ts";
import type { Formula } from "../../../../src/formula/coefficient.ts";
import type { ParameterValues } from "../../../../src/formula/compile.ts";
import { namesUsed, withValueFor } from "../../../../src/formula/rewrite.ts";
import type { Domain } from "../../../../src/mesh/domain.ts";
import { domainSides, pointOnSide } from "../../../../src/mesh/sides.ts";
import { withFormulas } from "../../../../src/problem/condition.ts";
import type { ControlSpec } from "../../../../src/scenario/control-spec.ts";
import { asTensor } from "../../../../src/scenario/diffusivity.ts";
import { isFlowRule } from "../../../../src/scenario/flow-spec.ts";
import {
  type BoundaryCondition,
  type BoundaryRule,
  parameterValues,
  type ScalarScenario,
  type ScalarSpec,
  type Scenario,
  windFormulas,
  type WindSpec,
} from "../../../../src/scenario/scenario.ts";
import {
  regionsNamedBy,
  SUBDOMAIN_KEYS,
  type SubdomainKey,
} from "../../../../src/scenario/subdomain.ts";
import {
  conditionOfRule,
  hotAndCold,
  INSULATED,
  isSameCondition,
} from "../../../editor/edits/conditions.ts";
import { INTERVAL_CELLS } from "../../../editor/edits/convert.ts";
import { drawingBox, middleOf, outlineOf } from "../../../editor/edits/geometry.ts";
import { stretchAt } from "../../../editor/edits/stretches.ts";
import { withoutEmptySubdomains } from "./subdomains.ts";

function usesY(formula: Formula, parameters: ParameterValues): boolean {
  return namesUsed(formula, parameters).has("y");
}

/** A steady problem needs a value somewhere, so the left end turns cold and the right one hot. */
export function anchored(scenario: Scenario, before: Scenario): Scenario {
  if (scenario.time || scenario.boundary.some(({ kind }) => kind !== "flux")) return scenario;
  const { hot, cold } = hotAndCold(before);
  const boundary: BoundaryRule[] = [
    { on: "left", kind: "value", value: cold },
    { on: "right", kind: "value", value: hot },
  ];
  return { ...scenario, boundary };
}

/** The conditions where the outline lies farthest to the left and to the right. */
function endConditions(scenario: Scenario): BoundaryCondition[] {
  const sides = domainSides(scenario.domain);
  const places = outlineOf(scenario.domain)
    .pieces.map(({ side, from, to }) => ({ side: sides[side], at: (from + to) / 2 }))
    .sort((a, b) => pointOnSide(a.side, a.at)[0] - pointOnSide(b.side, b.at)[0]);
  return [places.at(0), places.at(-1)].map((place) =>
    conditionOfRule(scenario, place && stretchAt(scenario, place.side, place.at).rule),
  );
}

/** The x component, unless it is zero or varies with y. */
function windAlongInterval(wind: WindSpec, parameters: ParameterValues): Formula {
  const usable = windFormulas(wind).filter((component) => !usesY(component, parameters));
  return usable.find((component) => component !== 0) ?? (usable.length === 2 ? 0 : 1);
}

/** Drawn regions and strokes do not go into 1D, but conditions do. */
function flatControl(problem: ControlSpec, domain: Domain, flatten: (formula: Formula) => Formula) {
  const { beta, target, absorption, source, bounds } = problem;
  const conditions = SUBDOMAIN_KEYS.flatMap((key): [SubdomainKey, Formula][] => {
    const written = problem[key];
    if (written === undefined || typeof written === "object") return [];
    return regionsNamedBy(written, domain) ? [] : [[key, flatten(written)]];
  });
  const flatBound = (bound: Formula | null) => (bound === null ? null : flatten(bound));
  return {
    kind: "control" as const,
    beta,
    target: flatten(target),
    ...(absorption !== undefined && { absorption: flatten(absorption) }),
    ...(source !== undefined && { source: flatten(source) }),
    ...(bounds && { bounds: [flatBound(bounds[0]), flatBound(bounds[1])] as const }),
    ...Object.fromEntries(conditions),
  };
}

function flatProblem(
  { problem, domain }: ScalarScenario,
  flatten: (formula: Formula) => Formula,
  parameters: ParameterValues,
): ScalarSpec {
  const shared = {
    diffusivity: flatten(asTensor(problem.diffusivity)[0][0]),
    wind: [windAlongInterval(problem.wind, parameters)],
    ...(problem.pointSources && {
      pointSources: problem.pointSources.map(({ at: [x], strength }) => ({
        at: [x],
        strength: flatten(strength),
      })),
    }),
  };
  if (problem.kind === "control") return { ...flatControl(problem, domain, flatten), ...shared };
  const { exact, initial } = problem;
  return {
    kind: "transport",
    ...shared,
    absorption: flatten(problem.absorption),
    source: flatten(problem.source),
    // A cut through a solution that varies with y does not solve the problem on that line.
    ...(exact !== undefined && !usesY(exact, parameters) && { exact }),
    ...(initial !== undefined && { initial: flatten(initial) }),
  };
}

export function toInterval(scenario: ScalarScenario): Scenario {
  const box = drawingBox(scenario.domain);
  const parameters = parameterValues(scenario);
  const height = roundToDigits(middleOf(box.y), 12);
  const flatten = (formula: Formula) => withValueFor(formula, "y", height, parameters);
  const boundary = endConditions(scenario).flatMap((condition, end): BoundaryRule[] => {
    if (isFlowRule(condition) || isSameCondition(condition, INSULATED)) return [];
    return [
      {
        on: ["left", "right"][end],
        ...withFormulas(condition, kindOf(scenario).conditions, flatten),
      },
    ];
  });
  const cells = scenario.mesh.kind === "grid" ? scenario.mesh.cells[0] : INTERVAL_CELLS;
  const flat: Scenario = {
    ...scenario,
    domain: { kind: "interval", x: box.x },
    mesh: { kind: "grid", cells: [cells] },
    problem: flatProblem(scenario, flatten, parameters),
    boundary,
    probes: scenario.probes.map(([x]) => [x]),
  };
  return anchored(withoutEmptySubdomains(flat), scenario);
}
