import type { Steps } from "../../core/steps.ts";
import { extremes } from "../../core/vectors.ts";
import { AXES } from "../../fem/nodal-vectors.ts";
import type { Fluid } from "../fluid.ts";
import { RunEnded } from "../../problem/march.ts";
import type { ElasticMesh } from "./elastic-mesh.ts";
import type { BodyBoundary } from "./body-boundary.ts";

/** Factored matrices serve until some cell has been strained or turned by this much. */
const STALE_STRAIN = 0.15;
/** No step strains or turns a cell by more than this. */
const STRAIN_PER_STEP = 0.1;
/** A mesh is worn once a cell's least altitude or longest edge is this multiple of its first. */
const WORN = { altitude: 0.6, edge: 2 };

/** Moves the nodes of one mesh with the bodies. Values travel with their nodes. */
export class MeshMotion {
  private readonly fluid: Fluid;
  private readonly boundaries: readonly BodyBoundary[];
  private readonly elastic: ElasticMesh;
  /** The nodes' velocities as pairs, and as the vectors that the fluid reads. */
  private readonly pairs: Float64Array;
  private readonly meshVelocity: Float64Array;
  private readonly firstAltitude: Float64Array;
  private readonly firstVolume: Float64Array;
  private strainRate = 0;
  private strainSinceStiffening = 0;

  constructor(fluid: Fluid, boundaries: readonly BodyBoundary[], elastic: ElasticMesh) {
    const { mesh, altitude, volume } = fluid.simplices;
    this.fluid = fluid;
    this.boundaries = boundaries;
    this.elastic = elastic;
    this.pairs = new Float64Array(2 * mesh.vertexCount);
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
    return Math.min(STRAIN_PER_STEP / this.strainRate, leastAltitude / drivenSpeed);
  }

  /** Fits the cells' stiffness, and the mesh's velocity, to the way the bodies move now. */
  *stiffen(): Steps<void> {
    for (const boundary of this.boundaries) boundary.writeVelocities(this.pairs);
    yield* this.elastic.stiffen(this.pairs);
    this.spread();
    this.strainSinceStiffening = 0;
  }

  /** Takes the nodes to where the bodies are after this step. */
  follow(time: number, step: number): void {
    const { fluid, pairs } = this;
    const [x, y] = fluid.mesh.space.coordinates;
    for (const boundary of this.boundaries) {
      boundary.writeCatchUp(step, pairs);
      boundary.turnNormals();
    }
    this.spread();
    this.strainSinceStiffening += step * this.strainRate;
    for (let node = 0; node < x.length; node++) {
      x[node] += step * pairs[2 * node];
      y[node] += step * pairs[2 * node + 1];
    }
    this.endIfFolded();
    fluid.simplices.measure();
    const { force } = fluid.equation;
    if (force.some(({ constant }) => constant === undefined)) {
      fluid.findBodyForce(time + step);
    }
  }

  /** The greatest speed of a node on a body. */
  topBodySpeed(): number {
    const { pairs } = this;
    let greatest = 0;
    for (const { nodes } of this.boundaries) {
      for (const node of nodes) {
        greatest = Math.max(greatest, pairs[2 * node] ** 2 + pairs[2 * node + 1] ** 2);
      }
    }
    return Math.sqrt(greatest);
  }

  release(): void {
    this.elastic.release();
  }

  private spread(): void {
    const { pairs, meshVelocity } = this;
    this.elastic.spread(pairs);
    this.strainRate = this.elastic.steepest(pairs);
    for (let node = 0; 2 * node < pairs.length; node++) {
      meshVelocity[AXES * node] = pairs[2 * node];
      meshVelocity[AXES * node + 1] = pairs[2 * node + 1];
    }
  }

  private endIfFolded(): void {
    const { cellVertices } = this.fluid.mesh.space.mesh;
    const [x, y] = this.fluid.mesh.space.mesh.coordinates;
    for (let first = 0; first < cellVertices.length; first += 3) {
      const a = cellVertices[first];
      const b = cellVertices[first + 1];
      const c = cellVertices[first + 2];
      if ((x[b] - x[a]) * (y[c] - y[a]) > (y[b] - y[a]) * (x[c] - x[a])) continue;
      throw new RunEnded(
        "A body moved so far in one step that the mesh folded. Shorten the time step, or let the body speed up more gently.",
      );
    }
  }
}
