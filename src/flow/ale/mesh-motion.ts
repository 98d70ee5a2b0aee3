import type { Steps } from "../../core/steps.ts";
import { extremes } from "../../core/vectors.ts";
import { AXES, lengthAt } from "../../fem/nodal-vectors.ts";
import type { Fluid } from "../fluid.ts";
import { RunEnded } from "../../problem/march.ts";
import { ElasticMesh } from "./elastic-mesh.ts";
import type { BodyBoundary } from "./body-boundary.ts";

/** Factored matrices serve until some cell has been strained or turned by this much. */
const STALE_STRAIN = 0.15;
/** No step strains or turns a cell by more than this. */
const MAX_STRAIN_PER_STEP = 0.1;
/** A mesh is worn once a cell's least altitude or longest edge is this multiple of its first. */
const WORN = { altitude: 0.6, edge: 2 };

/** Moves the nodes of one mesh with the bodies. Values travel with their nodes. */
export class MeshMotion {
  private readonly fluid: Fluid;
  private readonly boundaries: readonly BodyBoundary[];
  readonly elastic: ElasticMesh;
  private readonly meshVelocity: Float64Array;
  private readonly firstAltitude: Float64Array;
  private readonly firstVolume: Float64Array;
  private strainRate = 0;
  private strainSinceStiffening = 0;

  constructor(fluid: Fluid, boundaries: readonly BodyBoundary[]) {
    const { mesh, altitude, volume } = fluid.simplices;
    this.fluid = fluid;
    this.boundaries = boundaries;
    this.elastic = new ElasticMesh(fluid.mesh);
    this.meshVelocity = fluid.meshVelocity = new Float64Array(AXES * mesh.vertexCount);
    this.firstAltitude = altitude.slice();
    this.firstVolume = volume.slice();
  }

  /** Whether the cells have changed too much for the matrices that were factored on them. */
  get isStale(): boolean {
    return this.strainSinceStiffening > STALE_STRAIN;
  }

  /** Whether a cell has become so flat that it shortens the step, or so long that it blurs. */
  get isWorn(): boolean {
    const { altitude, volume } = this.fluid.simplices;
    for (let cell = 0; cell < volume.length; cell++) {
      const height = altitude[cell] / this.firstAltitude[cell];
      const area = volume[cell] / this.firstVolume[cell];
      if (height < WORN.altitude || area > WORN.edge * height) return true;
    }
    return false;
  }

  /** A body that rests now may set off at the speed that the data suggest, and must skip no cell. */
  longestStep(drivenSpeed: number): number {
    const leastAltitude = extremes(this.fluid.simplices.altitude).min;
    return Math.min(MAX_STRAIN_PER_STEP / this.strainRate, leastAltitude / drivenSpeed);
  }

  /** Fits the cells' stiffness, and the mesh's velocity, to the way the bodies move now. */
  *stiffen(): Steps<void> {
    for (const boundary of this.boundaries) boundary.writeVelocities(this.meshVelocity);
    yield* this.elastic.stiffen(this.meshVelocity);
    this.spread();
    this.strainSinceStiffening = 0;
  }

  /** Takes the nodes to where the bodies are after this step. */
  follow(time: number, step: number): void {
    const { fluid, meshVelocity } = this;
    const [x, y] = fluid.mesh.space.coordinates;
    for (const boundary of this.boundaries) {
      boundary.writeCatchUp(step, meshVelocity);
      boundary.turnNormals();
    }
    this.spread();
    this.strainSinceStiffening += step * this.strainRate;
    for (let node = 0; node < x.length; node++) {
      x[node] += step * meshVelocity[AXES * node];
      y[node] += step * meshVelocity[AXES * node + 1];
    }
    if (!fluid.simplices.measure()) {
      throw new RunEnded(
        "A body moved so far in one step that the mesh folded. Shorten the time step, or let the body speed up more gently.",
      );
    }
    const { force } = fluid.equation;
    if (force.some(({ constant }) => constant === undefined)) {
      fluid.findBodyForce(time + step);
    }
  }

  /** The greatest speed of a node on a body. */
  topBodySpeed(): number {
    let greatest = 0;
    for (const { nodes } of this.boundaries) {
      for (const node of nodes) greatest = Math.max(greatest, lengthAt(this.meshVelocity, node));
    }
    return greatest;
  }

  private spread(): void {
    this.elastic.spread(this.meshVelocity);
    this.strainRate = this.elastic.steepest();
  }
}
