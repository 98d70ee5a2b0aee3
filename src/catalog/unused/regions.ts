import { listedNames } from "../../core/listed.ts";
import type { StageCache } from "../../core/stage-cache.ts";
import { pointOfShape } from "../../mesh/outline/drawing.ts";
import { coveringsIn } from "../../mesh/regions.ts";
import type { MeshedDomain } from "../../problem/mesh-stage.ts";
import type { Warning } from "../../scenario/advice.ts";
import { type RegionOverrides, regionsOf } from "../../scenario/region-spec.ts";
import type { Scenario } from "../../scenario/scenario.ts";

const MAX_WARNINGS = 5;

type Coverings = readonly (readonly string[])[];

function outsideWarnings({ domain }: MeshedDomain, coverings: Coverings): Warning[] {
  const inside = new Set(coverings.flat());
  return (domain.kind === "shapes" ? domain.shapes : [])
    .filter(({ name, region }) => region && !inside.has(name))
    .map((shape) => ({
      warning: `The region “${shape.name}” lies outside the domain, so it covers nothing. Move it inside: a region adds nothing to the domain.`,
      point: pointOfShape(shape),
    }));
}

/** A coefficient is hidden if, wherever its region lies, another on top of it gives the same one. */
function hiddenWarnings(regions: RegionOverrides, coverings: Coverings): Warning[] {
  const keysOf = new Map(
    Object.entries(regions).map(([name, spec]) => [
      name.normalize(),
      Object.entries(spec).flatMap(([key, value]) => (value === undefined ? [] : [key])),
    ]),
  );
  return [...keysOf].flatMap(([name, keys]) =>
    keys.flatMap((key) => {
      const owners = coverings
        .filter((covering) => covering.includes(name))
        .flatMap((covering) => covering.findLast((top) => keysOf.get(top)?.includes(key)) ?? []);
      if (owners.length === 0 || owners.includes(name)) return [];
      const hiders = listedNames([...new Set(owners)]);
      return `problem.regions.${name}.${key} has no effect: all of “${name}” lies under ${hiders}, whose ${key} wins. A later region lies on top of an earlier one.`;
    }),
  );
}

/** Regions that cover nothing, and their coefficients that hold nowhere. */
export function idleRegionWarnings(
  scenario: Scenario,
  meshed: MeshedDomain,
  cache: StageCache,
): Warning[] {
  const { mesh } = meshed.space;
  if (!mesh.regionNames) return [];
  const coverings = cache.get("coverings", meshed.key, () => coveringsIn(mesh));
  return [
    ...outsideWarnings(meshed, coverings),
    ...hiddenWarnings(regionsOf(scenario), coverings),
  ].slice(0, MAX_WARNINGS);
}
