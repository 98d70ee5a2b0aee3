import { formatNumber } from "../../core/format.ts";
import { InputError } from "../../core/input-error.ts";
import { extremes } from "../../core/vectors.ts";
import { edgeEnds, edgesOnSides } from "../../mesh/boundary-edges.ts";
import { namesSide } from "../../mesh/sides.ts";
import type { MeshedDomain } from "../../problem/mesh-stage.ts";
import { NO_RULE } from "../../problem/rule-placement.ts";
import type { PreparedFlow } from "../prepare.ts";
import type { FlowScenario } from "../../scenario/flow-spec.ts";
import { type PlacedRules, UNDER_SURFACE } from "../walls.ts";

const KEY = "problem.surface.on";
/** Heights that differ by less than this share of the depth are one level. */
const ROUNDING = 1e-9;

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

/** Refuses sides that are not level or not on top, and warns of rules that the surface overrules. */
export function checkSurface(
  scenario: FlowScenario,
  meshed: MeshedDomain,
  facetRule: Int32Array,
): string[] {
  const { boundary } = meshed.space.mesh;
  const [, y] = meshed.space.mesh.coordinates;
  const { min: bottom, max: top } = extremes(y);
  const tolerance = ROUNDING * (top - bottom);
  const edges = new Set(surfaceEdges(scenario, meshed));
  if (edges.size === 0) {
    throw new InputError(KEY, "no edge of the fluid lies on these sides; name the side on top");
  }
  for (const edge of edges) {
    const [from, to] = edgeEnds(meshed.space.mesh, edge);
    const name = `“${meshed.sides[boundary.side[edge]].name}”`;
    if (Math.abs(y[to] - y[from]) > tolerance) {
      const remedy = "give both its ends the same y, or name only the level sides on top";
      throw new InputError(KEY, `${name} is not level; ${remedy}`);
    }
    if (top - y[from] > tolerance) {
      const remedy = `name only sides at y = ${formatNumber(top)}`;
      throw new InputError(KEY, `${name} is not on top of the fluid; ${remedy}`);
    }
  }
  const heldElsewhere = new Set(facetRule.filter((_, edge) => !edges.has(edge)));
  return [...new Set(facetRule)]
    .filter((rule) => rule !== NO_RULE && !heldElsewhere.has(rule))
    .map((rule) => `The free surface takes the place of boundary[${rule}].`);
}
