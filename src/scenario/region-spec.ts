import type { Formula } from "../formula/coefficient.ts";
import type { TransportSpec } from "./scenario.ts";

export const MAX_POINT_SOURCES = 1000;

/** What a region has in place of the problem's own coefficients. */
export type RegionSpec = Partial<Pick<TransportSpec, "diffusivity" | "absorption" | "source">>;

/** By the name of a shape that is a region, or of an imported mesh's physical surface. */
export type RegionOverrides = Readonly<Record<string, RegionSpec>>;

/** Adds strength · δ(x − at) to the source. */
export interface PointSourceSpec {
  /** `[x, y]`, and in 1D `[x]`. */
  readonly at: readonly number[];
  readonly strength: Formula;
}

interface WithRegions {
  readonly problem: { readonly kind: string; readonly regions?: RegionOverrides };
}

/** A kind of problem that takes no regions has none. */
export function regionsOf({ problem }: WithRegions): RegionOverrides {
  return problem.regions ?? {};
}
