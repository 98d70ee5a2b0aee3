import type { Domain } from "../../../src/mesh/domain.ts";
import { domainSides, type Side } from "../../../src/mesh/sides.ts";
import { NEGLIGIBLE_SHARE } from "../../../src/problem/balance-terms.ts";
import type { SideFluxes } from "../../../src/problem/fluxes.ts";
import { frameAt } from "../field.ts";
import type { Plot } from "../plot.ts";

/** More sides than this are not told one by one. */
export const MAX_TOLD_SIDES = 8;

export interface NamedFlux {
  /** A side, a shape or a group. */
  readonly name: string;
  readonly flux: number;
}

/** Those of the moment on show. An iterate has none of its own, so it takes the result's. */
export function fluxesOf({ picture }: Plot, moment: number | undefined): SideFluxes | undefined {
  return frameAt(picture, moment).fluxes ?? picture.frame.fluxes;
}

/** Below this, a flux is rounding. */
export function negligibleFlux(fluxes: SideFluxes): number {
  return NEGLIGIBLE_SHARE * Math.max(0, ...Object.values(fluxes).map(Math.abs));
}

/** A hole, a region and a named group of a mesh are each one thing. An outline is its sides. */
function groupOf({ name, shape }: Side, domain: Domain): string {
  if (domain.kind !== "shapes") return shape ?? name;
  const drawn = domain.shapes.find((each) => each.name === shape);
  return drawn?.subtract || drawn?.region ? drawn.name : name;
}

/** Every side once, in the domain's order. */
export function groupedFluxes(domain: Domain, fluxes: SideFluxes): NamedFlux[] {
  const sides = domainSides(domain);
  const meshed = sides.filter(({ name }) => Object.hasOwn(fluxes, name));
  const names = new Set(meshed.map((side) => groupOf(side, domain)));
  return [...names].map((name) => {
    const members = meshed.filter((side) => groupOf(side, domain) === name);
    return { name, flux: members.reduce((sum, side) => sum + fluxes[side.name], 0) };
  });
}

/** The groups that anything crosses: the largest few, and the rest. Both keep the domain's order. */
export function toldFluxes(domain: Domain, fluxes: SideFluxes) {
  const least = negligibleFlux(fluxes);
  const crossed = groupedFluxes(domain, fluxes).filter(({ flux }) => Math.abs(flux) > least);
  const bySize = crossed.toSorted((a, b) => Math.abs(b.flux) - Math.abs(a.flux));
  const largest = new Set(bySize.slice(0, MAX_TOLD_SIDES));
  return {
    told: crossed.filter((group) => largest.has(group)),
    rest: crossed.filter((group) => !largest.has(group)),
  };
}
