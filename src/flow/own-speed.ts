import { length } from "../core/vectors.ts";
import { AXES, greatestLength } from "../fem/nodal-vectors.ts";
import type { Fluid } from "./fluid.ts";
import { mainOpening, type Opening } from "./openings.ts";
import type { PreparedFlow } from "./prepare.ts";
import { followsFlow, type ReynoldsScales } from "../problem/reynolds-scales.ts";
import { edgeNormal } from "./slip-normals.ts";
import { edgesOfKind } from "./walls.ts";

/** Where pressure balances the force, a speed below this share of the estimate is rounding. */
const AT_REST = 1e-8;

/** Of the open sides, the piece through which the most fluid enters. With a depth, its mean over z. */
function mainInflow(
  { equation, facetRule }: PreparedFlow,
  { velocity, mesh: { space, levels } }: Fluid,
): Opening | undefined {
  const plane = space.mesh;
  const layers = levels.length - 1;
  const entering = new Map<number, Opening>();
  for (const edge of edgesOfKind({ rules: equation.rules, facetRule }, "outflow")) {
    const [nx, ny] = edgeNormal(plane, edge);
    let flux = 0;
    for (let level = 0; level <= layers; level++) {
      const share = layers === 0 ? 1 : (level === 0 || level === layers ? 0.5 : 1) / layers;
      for (const vertex of plane.boundary.vertices.subarray(2 * edge, 2 * edge + 2)) {
        const at = AXES * (level * plane.vertexCount + vertex);
        flux -= (share * (velocity[at] * nx + velocity[at + 1] * ny)) / 2;
      }
    }
    if (flux > 0) entering.set(edge, { flux, width: length(nx, ny) });
  }
  return mainOpening(plane, entering);
}

/** Finds U, and with it L, of a flow that only a pressure or a force drives. */
export class OwnSpeed {
  /** Those of the fastest state that it has seen. Undefined if the data give U. */
  scales: ReynoldsScales | undefined;
  private readonly prepared: PreparedFlow;

  constructor(prepared: PreparedFlow) {
    this.prepared = prepared;
  }

  watch(fluid: Fluid): void {
    const estimate = this.prepared.scales.reynoldsBy;
    if (!followsFlow(estimate)) return;
    const inflow = mainInflow(this.prepared, fluid);
    const speed = inflow ? inflow.flux / inflow.width : greatestLength(fluid.velocity);
    if (this.scales && speed <= this.scales.speed) return;
    this.scales = {
      ...estimate,
      speed: speed > AT_REST * estimate.speed ? speed : 0,
      speedOf: inflow ? "throughflow" : "fastest",
      ...(inflow && estimate.lengthOf === "inlet" && { length: inflow.width }),
    };
  }
}
