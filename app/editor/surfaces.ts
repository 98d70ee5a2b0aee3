import { locatorOf } from "../../src/fem/locator.ts";
import type { Space } from "../../src/fem/space.ts";
import { type Domain, type Point, regionNamesOf } from "../../src/mesh/domain.ts";
import { type Picture, shownPicture, useResults } from "../store/results.ts";

// An imported domain names its physical surfaces, but only its mesh knows where they lie.

/** The picture's space, if that is of this domain and has surfaces to tell apart. */
export function surfacesIn(picture: Picture | undefined, domain: Domain): Space | undefined {
  if (domain.kind !== "imported" || picture?.scenario.domain !== domain) return undefined;
  const { space } = picture.meshContext;
  const { cellRegion } = space.mesh;
  return cellRegion?.some((region) => region !== cellRegion[0]) ? space : undefined;
}

export function shownSurfaces(domain: Domain): Space | undefined {
  return surfacesIn(shownPicture(useResults.getState().runs[0]), domain);
}

/** The topmost surface at a point, as a place in the domain's list of regions. */
export function surfaceAt(domain: Domain, point: Point): number | undefined {
  const space = shownSurfaces(domain);
  const location = space && locatorOf(space).locate(point);
  if (!space || !location) return undefined;
  const { regionNames = [], cellRegion = [] } = space.mesh;
  const name = regionNames[cellRegion[location.cell]].at(-1);
  return name === undefined ? undefined : regionNamesOf(domain).indexOf(name);
}
