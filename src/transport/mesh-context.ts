import type { MeshContext } from "../problem/solution.ts";
import type { ProblemData } from "./problem-data.ts";
import { streamlinesOf } from "./wind/streamlines-of.ts";

export function meshContextOf(
  { meshed, wind, boundary }: ProblemData,
  topSpeed: number,
): MeshContext {
  const streamlines = () => streamlinesOf(wind, meshed);
  return { meshed, facetRule: boundary.facetRule, wind: { key: wind.key, streamlines }, topSpeed };
}
