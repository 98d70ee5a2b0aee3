import { locatorOf } from "../fem/locator.ts";
import { domainBox } from "../mesh/domain.ts";
import type { MeshedDomain } from "../problem/mesh-stage.ts";
import type { MeshContext, Streamline } from "../problem/solution.ts";
import type { ProblemData } from "./problem-data.ts";
import { traceStreamlines } from "./wind/streamlines.ts";
import type { Wind } from "./wind/wind.ts";

export function meshContextOf(
  { meshed, wind, boundary }: ProblemData,
  topSpeed: number,
): MeshContext {
  const streamlines = () => streamlinesOf(wind, meshed);
  return { meshed, facetRule: boundary.facetRule, wind: { key: wind.key, streamlines }, topSpeed };
}

/** The wind's streamlines within a meshed domain. There are none in 1D. */
function streamlinesOf(wind: Wind, { domain, space }: MeshedDomain): Streamline[] {
  if (domain.kind === "interval") return [];
  const box = domainBox(domain);
  const isInside = (x: number, y: number): boolean =>
    domain.kind === "rectangle"
      ? x >= box.x[0] && x <= box.x[1] && y >= box.y[0] && y <= box.y[1]
      : locatorOf(space).locate([x, y]) !== undefined;
  return traceStreamlines((x, y) => (isInside(x, y) ? wind.at(x, y) : undefined), box);
}
