import { length } from "../core/vectors.ts";
import { AXES, greatestLength } from "../fem/nodal-vectors.ts";
import { edgeEnds, edgeNormal } from "../mesh/boundary-edges.ts";
import { mainOpening, type Opening } from "./boundary-flux.ts";
import type { Fluid } from "./fluid.ts";
import type { PreparedFlow } from "./prepare.ts";
import { followsFlow, type ReynoldsScales } from "../problem/reynolds-scales.ts";
import { edgesOfKind } from "./walls.ts";

/** Where pressure balances the force, a speed below this share of the estimate is rounding. */
const AT_REST = 1e-8;

/** Of the open sides, the piece through which the most fluid enters. With a depth, its mean over z. */
function mainInflow(prepared: PreparedFlow, { velocity }: Fluid): Opening | undefined {
  const { space, levels } = prepared.mesh;
  const plane = space.mesh;
  const layers = levels.length - 1;
  const entering = new Map<number, Opening>();
  for (const edge of edgesOfKind(prepared, "outflow")) {
    const [nx, ny] = edgeNormal(plane, edge);
    let flux = 0;
    for (let level = 0; level <= layers; level++) {
      const share = layers === 0 ? 1 : (level === 0 || level === layers ? 0.5 : 1) / layers;
      for (const vertex of edgeEnds(plane, edge)) {
        const at = AXES * (level * plane.vertexCount + vertex);
        flux -= (share * (velocity[at] * nx + velocity[at + 1] * ny)) / 2;
      }
    }
    if (flux > 0) entering.set(edge, { flux, width: length(nx, ny) });
  }
  return mainOpening(plane, entering);
}

/**
 * U, and with it L, of a flow that only a pressure or a force drives: those of this state, or of a
 * faster one before it. Undefined if the data give U.
 */
export function ownScales(
  prepared: PreparedFlow,
  fluid: Fluid,
  before?: ReynoldsScales,
): ReynoldsScales | undefined {
  const estimate = prepared.scales.reynoldsBy;
  if (!followsFlow(estimate)) return undefined;
  const inflow = mainInflow(prepared, fluid);
  const speed = inflow ? inflow.flux / inflow.width : greatestLength(fluid.velocity);
  if (before && speed <= before.speed) return before;
  return {
    ...estimate,
    speed: speed > AT_REST * estimate.speed ? speed : 0,
    speedOf: inflow ? "throughflow" : "fastest",
    ...(inflow && estimate.lengthOf === "inlet" && { length: inflow.width }),
  };
}
