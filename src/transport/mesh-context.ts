import type { MeshContext } from "../problem/solution.ts";
import type { Discretization } from "./discretization.ts";
import { streamlinesOf } from "./wind/streamlines-of.ts";

export function meshContextOf(
  {
    meshed,
    wind,
    boundary,
  }: Pick<Discretization, "meshed" | "wind"> & { boundary: Pick<MeshContext, "facetRule"> },
  topSpeed: number,
): MeshContext {
  const streamlines = () => streamlinesOf(wind, meshed);
  return { meshed, facetRule: boundary.facetRule, wind: { key: wind.key, streamlines }, topSpeed };
}
