import { namesSide, type Side } from "../mesh/sides.ts";
import type { Balance, FluxSummary } from "./summary.ts";

/** What leaves through each single side, by its name. A side that other shapes hide is left out. */
export type SideFluxes = Readonly<Record<string, number>>;

/** What a solve has found out about its sides. */
export interface Measured {
  readonly fluxes: SideFluxes;
  readonly balance?: Balance;
}

/** What leaves through all the sides that a name stands for. */
export function fluxThrough(name: string, sides: readonly Side[], fluxes: SideFluxes): number {
  const named = sides.filter((side) => namesSide(name, side) && Object.hasOwn(fluxes, side.name));
  return named.reduce((sum, side) => sum + fluxes[side.name], 0);
}

function namedFluxes(
  names: readonly string[],
  sides: readonly Side[],
  fluxes: SideFluxes,
): Record<string, number> {
  return Object.fromEntries(names.map((name) => [name, fluxThrough(name, sides, fluxes)]));
}

/** The summary's part, for the `fluxes` that a scenario names. */
export function summarizeFluxes(
  names: readonly string[] | undefined,
  sides: readonly Side[],
  measured: Measured | undefined,
): FluxSummary {
  if (!names || !measured) return {};
  return { fluxes: namedFluxes(names, sides, measured.fluxes), balance: measured.balance };
}

/** What sweeps and lessons measure: the flux through the first of the named sides. */
export function firstFlux({ fluxes }: FluxSummary, names: readonly string[] = []) {
  return names.length > 0 ? fluxes?.[names[0]] : undefined;
}

/** The readings of a run in time, as `summary.series` names them. */
export function fluxReadings(
  names: readonly string[],
  sides: readonly Side[],
  fluxes: SideFluxes,
): Record<string, number> {
  return Object.fromEntries(
    names.map((name) => [`flux.${name}`, fluxThrough(name, sides, fluxes)]),
  );
}

/** Sets the terms, each of which was found by itself, against each other. */
export function balanceOf(sides: SideFluxes, gains: Balance["gains"], storage?: number): Balance {
  const sum = (terms: object): number =>
    Object.values(terms).reduce((total: number, term: number) => total + term, 0);
  const imbalance = sum(gains) - sum(sides) - (storage ?? 0);
  return { sides, gains, ...(storage !== undefined && { storage }), imbalance };
}
