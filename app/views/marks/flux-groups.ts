import { boxSize, type Domain } from "../../../src/mesh/domain.ts";
import { domainSides, type Side } from "../../../src/mesh/sides.ts";
import { NEGLIGIBLE_SHARE } from "../../../src/problem/balance-terms.ts";
import type { SideFluxes } from "../../../src/problem/fluxes.ts";
import { frameAt } from "../field.ts";
import { rangeOf } from "../plot-ranges.ts";
import type { Plot } from "../plot.ts";

/** More sides than this are not told one by one. */
const MAX_TOLD_SIDES = 8;

export interface NamedFlux {
  /** A side, a shape or a group. */
  readonly name: string;
  readonly flux: number;
}

/** What rounding leaves of a flux in which the wind and the diffusion cancel. */
export function roundingOfFlux({ picture, solution, space, box, flow }: Plot): number {
  const { min, max } = rangeOf(solution);
  const extent = space.mesh.dimension === 1 ? 1 : boxSize(box);
  const carried = picture.meshContext.topSpeed * extent * (flow ? 1 : Math.max(-min, max));
  return NEGLIGIBLE_SHARE * carried;
}

/**
 * Those of the moment on show, with 0 for what is only rounding. An iterate has none of its own, so
 * it takes the result's.
 */
export function fluxesOf(plot: Plot, moment: number | undefined): SideFluxes | undefined {
  const fluxes = frameAt(plot.picture, moment).fluxes ?? plot.picture.frame.fluxes;
  if (!fluxes) return undefined;
  const least = Math.max(roundingOfFlux(plot), negligibleFlux(fluxes));
  const entries = Object.entries(fluxes);
  return Object.fromEntries(
    entries.map(([name, flux]) => [name, Math.abs(flux) > least ? flux : 0]),
  );
}

/** Below this, a sum of these fluxes is rounding. */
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
