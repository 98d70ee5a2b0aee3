import { InputError } from "../core/input-error.ts";
import { type Domain, regionNamesOf } from "../mesh/domain.ts";
import { isOfDrawnRegion, namesSide, type Side } from "../mesh/sides.ts";
import type { RegionOverrides } from "../scenario/region-spec.ts";
import { sideNameList, type SideNames } from "../scenario/scenario.ts";

const MAX_NAMES_SHOWN = 12;

/** Throws an InputError for a name that is no region of the domain. */
export function checkRegionNames(domain: Domain, regions: RegionOverrides): void {
  const known = regionNamesOf(domain);
  const unknown = Object.keys(regions).find((name) => !known.includes(name.normalize()));
  if (unknown === undefined) return;
  const shown = unknown.slice(0, 60);
  const reason = `there is no region “${shown}”; ${remedyFor(unknown, domain)}`;
  throw new InputError(`problem.regions.${shown}`, reason);
}

function remedyFor(name: string, domain: Domain): string {
  const known = regionNamesOf(domain);
  const some =
    known.slice(0, MAX_NAMES_SHOWN).join(", ") + (known.length > MAX_NAMES_SHOWN ? ", …" : "");
  if (domain.kind === "shapes" && domain.shapes.some((shape) => shape.name === name)) {
    return `give that shape "region": true${some && `, or use one of ${some}`}`;
  }
  if (known.length > 0) return `use one of ${some}`;
  if (domain.kind === "imported")
    return "give the mesh physical surfaces in Gmsh, and import it again";
  if (domain.kind === "interval") return "on an interval write a formula, such as x < 0.5 ? 1 : 10";
  return 'make the domain of shapes, and give one of them "region": true';
}

/** Throws an InputError if a name stands for inner lines alone. `remedy` says what to do instead. */
export function refuseInnerLines(
  key: string,
  on: SideNames,
  sides: readonly Side[],
  remedy: string,
): void {
  const inner = sideNameList(on).find((name) =>
    sides.every((side) => side.isInner || !namesSide(name, side)),
  );
  if (inner === undefined) return;
  const what = sides.some((side) => isOfDrawnRegion(side) && namesSide(inner, side))
    ? "belongs to a region, so even along the boundary it counts as a line inside the domain"
    : "is a line inside the domain";
  throw new InputError(key, `“${inner}” ${what}, with no outward direction; ${remedy}`);
}
