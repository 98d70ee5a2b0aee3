import { isOfDrawnRegion, namesSide, type Side } from "../../mesh/sides.ts";
import type { SideFluxes } from "../../problem/fluxes.ts";
import type { Warning } from "../../scenario/advice.ts";
import type { Scenario } from "../../scenario/scenario.ts";

/** Names in `fluxes` that stand for nothing through which u could leave the domain. */
export function idleFluxWarnings(
  { fluxes: names = [] }: Scenario,
  sides: readonly Side[],
  measured: SideFluxes | undefined,
): Warning[] {
  if (!measured) return [];
  return names.flatMap((name) => {
    const named = sides.filter((side) => namesSide(name, side));
    if (name === "all" || named.some((side) => Object.hasOwn(measured, side.name))) return [];
    if (named.some(isOfDrawnRegion)) {
      return `“${name}” belongs to a region and carries no value, so its flux is given as 0. What crosses it is not measured, and where it runs along the boundary that counts for the domain’s own side.`;
    }
    const reason = named.some(({ isInner }) => isInner)
      ? "lies inside the domain and carries no value"
      : "is no part of the boundary";
    return `“${name}” ${reason}, so nothing leaves there and its flux is 0.`;
  });
}
