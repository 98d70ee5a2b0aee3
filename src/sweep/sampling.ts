import { progress, type Steps } from "../core/steps.ts";
import { locatorOf } from "../fem/locator.ts";
import { domainBox } from "../mesh/domain.ts";
import { dimensionOf, type Scenario } from "../scenario/scenario.ts";
import type { Solved } from "../solve-steps.ts";

/** Both are prime, so that the points fall at all places within the cells of any grid. */
const SAMPLES_ON_LINE = 2003;
const SAMPLES_EACH_WAY = 61;

function spread([from, to]: readonly [number, number], count: number): number[] {
  return Array.from({ length: count }, (_, i) => from + ((i + 0.45) / count) * (to - from));
}

/** The main field at fixed points all over the domain's box, so that any two meshes can be compared. */
export function* sampleSolution(
  scenario: Scenario,
  { setting, fields }: Solved,
): Steps<Float64Array> {
  const box = domainBox(scenario.domain);
  const isLine = dimensionOf(scenario) === 1;
  const xs = spread(box.x, isLine ? SAMPLES_ON_LINE : SAMPLES_EACH_WAY);
  const ys = isLine ? [0] : spread(box.y, SAMPLES_EACH_WAY);
  const locator = locatorOf(setting.meshed.space);
  const [field] = Object.values(fields);
  const samples: number[] = [];
  for (const y of ys) {
    samples.push(...xs.map((x) => locator.sample(field, x, y)));
    yield progress("assemble", 1);
  }
  return Float64Array.from(samples);
}
