import { formatCount } from "../../../src/core/format.ts";
import { InputError } from "../../../src/core/input-error.ts";
import type { Point } from "../../../src/mesh/domain.ts";
import { MAX_POINT_SOURCES, type PointSourceSpec } from "../../../src/scenario/region-spec.ts";
import { dimensionOf, type Scenario } from "../../../src/scenario/scenario.ts";
import { uiOf } from "../../views/ui-of.ts";

export function sourcesOf(scenario: Scenario): readonly PointSourceSpec[] {
  return uiOf(scenario).editor.pointSources?.of(scenario) ?? [];
}

function withSources(scenario: Scenario, sources: readonly PointSourceSpec[]): Scenario {
  return uiOf(scenario).editor.pointSources?.set(scenario, sources) ?? scenario;
}

export function addSource(scenario: Scenario, at: Point): Scenario {
  const sources = sourcesOf(scenario);
  if (sources.length >= MAX_POINT_SOURCES) {
    const limit = formatCount(MAX_POINT_SOURCES);
    throw new InputError("", `the limit is ${limit} point sources; delete some first`);
  }
  const strength =
    sources.at(-1)?.strength ??
    uiOf(scenario).editor.pointSources?.firstStrength(scenario, at) ??
    1;
  return withSources(scenario, [...sources, { at: at.slice(0, dimensionOf(scenario)), strength }]);
}

export function changeSource(
  scenario: Scenario,
  index: number,
  change: Partial<PointSourceSpec>,
): Scenario {
  const sources = sourcesOf(scenario);
  return withSources(scenario, sources.with(index, { ...sources[index], ...change }));
}

export function deleteSource(scenario: Scenario, index: number): Scenario {
  return withSources(scenario, sourcesOf(scenario).toSpliced(index, 1));
}
