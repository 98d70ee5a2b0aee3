import { edgesOnSides } from "../../mesh/boundary-edges.ts";
import { namesSide } from "../../mesh/sides.ts";
import type { MeshedDomain } from "../../problem/mesh-stage.ts";
import type { PreparedFlow } from "../prepare.ts";
import type { FlowScenario } from "../../scenario/flow-spec.ts";
import { type PlacedRules, UNDER_SURFACE } from "../walls.ts";

/** The boundary edges that the free surface stands over. */
export function surfaceEdges({ problem }: FlowScenario, { space, sides }: MeshedDomain): number[] {
  return edgesOnSides(space.mesh, (side) => namesSide(problem.surface?.on ?? [], sides[side]));
}

/** The rules as they hold once the surface has opened its edges. */
export function openSurface(
  flow: Pick<PreparedFlow, "scenario" | "meshed"> & PlacedRules,
): PlacedRules {
  const facetRule = flow.facetRule.slice();
  for (const edge of surfaceEdges(flow.scenario, flow.meshed)) facetRule[edge] = UNDER_SURFACE;
  return { rules: flow.rules, facetRule };
}
