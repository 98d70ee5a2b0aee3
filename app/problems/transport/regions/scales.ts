import { roundToDigits } from "../../../../src/core/format.ts";
import { unlessRefused } from "../../../../src/core/input-error.ts";
import {
  type Formula,
  readCoefficient,
  withTypicalSolution,
} from "../../../../src/formula/coefficient.ts";
import { boxSize, domainBox } from "../../../../src/mesh/domain.ts";
import { weightAt } from "../../../../src/mesh/mesh.ts";
import { isScalar } from "../../../../src/scenario/flow-spec.ts";
import {
  dimensionOf,
  parameterValues,
  type Scenario,
  windFormulas,
} from "../../../../src/scenario/scenario.ts";
import { constantValue } from "../../../controls/formula-check.ts";
import { hotAndCold } from "../../../editor/edits/conditions.ts";
import { middleOf } from "../../../editor/edits/geometry.ts";
import { sourcesOf } from "../../../editor/edits/point-sources.ts";
import { type Picture, shownPicture, useResults } from "../../../store/results.ts";
import { asTensor } from "../../../../src/scenario/diffusivity.ts";

// First values for what is drawn, such that it changes u by about as much as u varies already.

/** A point source is judged by what it does this share of the domain away. */
const PLUME_WIDTH = 0.05;

/** A scenario, with what a solve has found out about it. */
export type Scaled = Pick<Picture, "scenario"> & Partial<Pick<Picture, "meshContext" | "summary">>;

export function scaledByShown(scenario: Scenario): Scaled {
  return { ...shownPicture(useResults.getState().runs[0]), scenario };
}

/** The gap between hot and cold sides, or else the size of u, or else 1. */
export function typicalLevel({ scenario, summary }: Scaled): number {
  const parameters = parameterValues(scenario);
  const { hot, cold } = hotAndCold(scenario);
  const gap = (constantValue(hot, parameters) ?? 1) - (constantValue(cold, parameters) ?? 0);
  const [field] = Object.values(summary?.fields ?? {});
  // A point source's peak says nothing of the rest.
  const span = field && sourcesOf(scenario).length === 0 ? field.max - field.min : 0;
  return roundToDigits(span > 2 * gap ? span : gap, 1);
}

function valueInMiddle(scenario: Scenario, formula: Formula): number {
  const { x, y } = domainBox(scenario.domain);
  const read = () => readCoefficient("", formula, withTypicalSolution(parameterValues(scenario)));
  return Math.abs(unlessRefused(() => read().at(middleOf(x), middleOf(y))) ?? 1);
}

/** How fast wind, diffusion, absorption and the run's end undo the heating of a spot of this radius. */
function coolingRate({ scenario, meshContext }: Scaled, radius: number): number {
  if (!isScalar(scenario)) return 1;
  const { problem, time } = scenario;
  const k = valueInMiddle(scenario, asTensor(problem.diffusivity)[0][0]);
  const s = valueInMiddle(scenario, problem.absorption ?? 0);
  // Around a corner the top speed may be far above the one that is given.
  const given = windFormulas(problem.wind).map((part) =>
    constantValue(part, parameterValues(scenario)),
  );
  const speed = Math.hypot(...given.map((part) => part ?? NaN)) || (meshContext?.topSpeed ?? 0);
  const reach = dimensionOf(scenario) === 1 ? boxSize(domainBox(scenario.domain)) / 2 : radius;
  return speed / (2 * radius) + k / (radius * reach) + s + (time ? 2 / time.end : 0) || 1;
}

/** The source that warms a spot of this radius by the typical level. */
export function heatingSource(scaled: Scaled, radius: number): number {
  return roundToDigits(typicalLevel(scaled) * coolingRate(scaled, radius), 1);
}

/** The strength of a point source at this x that does the same for a small spot. */
export function heatingStrength(scaled: Scaled, x: number): number {
  const { domain } = scaled.scenario;
  const radius = PLUME_WIDTH * boxSize(domainBox(domain));
  const spot = domain.kind === "interval" ? 2 * radius : Math.PI * radius ** 2;
  const ring = weightAt({ isAxisymmetric: domain.axisymmetric }, Math.max(x, radius));
  return roundToDigits(heatingSource(scaled, radius) * spot * ring, 1);
}
