import { depthOf } from "../catalog/kinds.ts";
import { progress, type Steps } from "../core/steps.ts";
import { locatorOf } from "../fem/locator.ts";
import { valueBetweenLevels } from "../flow/levels.ts";
import { type Frame, mainComponents } from "../problem/frame.ts";
import { domainBox } from "../mesh/domain.ts";
import { dimensionOf, type Scenario } from "../scenario/scenario.ts";
import { boxMeasure } from "../problem/mesh-size.ts";

/** All are prime, so that the points fall at all places within the cells of any grid. */
const SAMPLES_ON_LINE = 2003;
const SAMPLES_EACH_WAY = 61;
const SAMPLES_IN_DEPTH = 13;

function spread([from, to]: readonly [number, number], count: number): number[] {
  return Array.from({ length: count }, (_, i) => from + ((i + 0.45) / count) * (to - from));
}

/** The length, area or volume that each point stands for. */
export function measurePerSample(scenario: Scenario): number {
  const count = dimensionOf(scenario) === 1 ? SAMPLES_ON_LINE : SAMPLES_EACH_WAY ** 2;
  const depth = depthOf(scenario);
  const thickness = depth ? (depth.z[1] - depth.z[0]) / SAMPLES_IN_DEPTH : 1;
  return (thickness * boxMeasure(scenario)) / count;
}

/**
 * The main field, or each component of a flow's velocity, at fixed points all over the domain's
 * box, so that any two meshes can be compared.
 */
export function* sampleSolution(scenario: Scenario, frame: Frame): Steps<Float64Array> {
  const box = domainBox(scenario.domain);
  const isLine = dimensionOf(scenario) === 1;
  const depth = depthOf(scenario);
  const xs = spread(box.x, isLine ? SAMPLES_ON_LINE : SAMPLES_EACH_WAY);
  const ys = isLine ? [0] : spread(box.y, SAMPLES_EACH_WAY);
  const zs = depth ? spread(depth.z, SAMPLES_IN_DEPTH) : [0];
  const locator = locatorOf(frame.space);
  const sampled = mainComponents(frame);
  const samples: number[] = [];
  for (const y of ys) {
    for (const x of xs) {
      const location = locator.locate([x, y]);
      for (const field of sampled) {
        for (const z of zs)
          samples.push(location ? valueBetweenLevels(frame, field, location, z) : NaN);
      }
    }
    yield progress("assemble", 1);
  }
  return Float64Array.from(samples);
}
