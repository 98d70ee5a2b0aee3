import type { FlowRule, FlowScenario } from "../../../../../src/scenario/flow-spec.ts";
import { scenarioOfWind } from "../../../../../src/flow/wind-scenario.ts";
import type { Domain, Point } from "../../../../../src/mesh/domain.ts";
import { defaultMethod } from "../../../../../src/catalog/catalog.ts";
import {
  type DuctWindSpec,
  isDuctWind,
  isFlowWind,
  type Opening,
  openingPlaces,
  parameterValues,
  type ScalarScenario,
  type Scenario,
  windFormulas,
} from "../../../../../src/scenario/scenario.ts";
import { convertDomain } from "../../../../editor/edits/convert.ts";
import { isBlank } from "../../../../editor/edits/geometry.ts";
import { FIRST_NODES, meshWith } from "./first-mesh.ts";
import {
  farEnd,
  inflowRules,
  lidRules,
  outflowRules,
  throughRules,
  ventRules,
  withCalmViscosity,
} from "./first-rules.ts";
import { type Bit, bitsOf, dot, holesAndRim, totalLength } from "./outline-bits.ts";
import { withUsedParameters } from "./used-parameters.ts";
import { velocitySampler } from "./velocity-sampler.ts";

/** A wind passes through if its mean on the outline is more than this share of its mean speed. */
const MIN_DRIFT = 0.3;

function isSquarish(domain: Domain): boolean {
  if (domain.kind !== "rectangle") return false;
  const aspect = (domain.x[1] - domain.x[0]) / (domain.y[1] - domain.y[0]);
  return aspect > 1 / 2 && aspect < 2;
}

/** Inlets that face one way share a profile. */
function rulesOfDuct(domain: Domain, { inlets, outlets }: DuctWindSpec): FlowRule[] {
  const bitsAt = (openings: readonly Opening[]): Bit[][] =>
    openingPlaces(openings).map((place) => bitsOf(domain, place));
  const entrances = bitsAt(inlets).filter((bits) => bits.length > 0);
  const faceOneWay = entrances.every(([{ inward }]) => dot(inward, entrances[0][0].inward) > 0.1);
  const streams = faceOneWay ? [entrances.flat()] : entrances;
  return [
    ...streams.flatMap((inlet) => inflowRules(inlet)),
    ...outflowRules(bitsAt(outlets).flat()),
  ];
}

/** Through the domain along the axis that the wind follows best, or a lid if it goes round. */
function rulesLike(scenario: ScalarScenario, { domain }: Scenario): FlowRule[] {
  if (isBlank(domain)) return [];
  if (isDuctWind(scenario.problem.wind)) return rulesOfDuct(domain, scenario.problem.wind);
  const wind = velocitySampler(windFormulas(scenario.problem.wind), parameterValues(scenario));
  const windAt = ({ middle }: Bit): Point => wind?.at(middle) ?? [0, 0];
  const meanOver = (bits: readonly Bit[], part: (wind: Point) => number): number =>
    bits.reduce((sum, bit) => sum + bit.length * part(windAt(bit)), 0) / totalLength(bits);
  const { rim } = holesAndRim(domain);
  const drift: Point = [meanOver(rim, ([u]) => u), meanOver(rim, ([, v]) => v)];
  const axis = Math.abs(drift[0]) >= Math.abs(drift[1]) ? 0 : 1;
  const direction: Point = axis === 0 ? [Math.sign(drift[0]), 0] : [0, Math.sign(drift[1])];
  const speed = meanOver(rim, (velocity) => Math.hypot(...velocity));
  if (!(dot(drift, direction) > MIN_DRIFT * speed)) {
    return lidRules(domain, meanOver(farEnd(domain, rim, [0, 1]), ([u]) => u) < 0 ? -1 : 1);
  }
  return isSquarish(domain) ? ventRules(domain, direction, drift) : throughRules(domain, direction);
}

/** The flow that is the problem's wind, or else one in the same domain that resembles the wind. */
export function flowFromScalar(scenario: ScalarScenario): FlowScenario {
  const { wind } = scenario.problem;
  const { title } = scenario;
  if (isFlowWind(wind)) {
    return withUsedParameters({
      ...scenarioOfWind(scenario, wind),
      title,
      probes: scenario.probes,
    });
  }
  const plane =
    scenario.domain.kind === "interval" ? convertDomain(scenario, "rectangle") : scenario;
  return withCalmViscosity({
    version: scenario.version,
    title,
    parameters: {},
    domain: plane.domain,
    mesh: meshWith(FIRST_NODES, plane),
    problem: { kind: "flow", viscosity: 1, density: 1 },
    boundary: rulesLike(scenario, plane),
    method: defaultMethod("flow"),
    solver: { kind: "direct" },
    probes: plane.probes,
  });
}
