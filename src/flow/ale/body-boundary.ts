import type { Point } from "../../mesh/domain.ts";
import { AXES } from "../../fem/nodal-vectors.ts";
import type { MeshedDomain } from "../../problem/mesh-stage.ts";
import type { Fluid } from "../fluid.ts";
import { type RigidBody, ROTATION } from "./rigid-body.ts";

/** The boundary edges of a mesh that lie on a body. */
export function edgesOfBody({ space, sides }: MeshedDomain, body: RigidBody): number[] {
  const { side } = space.mesh.boundary;
  return [...side.keys()].filter((edge) => sides[side[edge]].shape === body.shape.name);
}

/** The nodes of one mesh that lie on a body. */
export class BodyBoundary {
  readonly body: RigidBody;
  readonly edges: readonly number[];
  readonly nodes: readonly number[];
  /** A circle spins within its own outline, so its nodes need not turn with it. */
  readonly turns: boolean;
  private readonly fluid: Fluid;
  /** From the centroid to each node, and the body's angle, when the mesh was made. */
  private readonly arms: readonly Point[];
  private readonly firstAngle: number;
  /** The angle at which the normals of a slip wall stand. */
  private normalsAngle: number;
  private readonly isOnBody: Uint8Array;

  constructor(body: RigidBody, meshed: MeshedDomain, fluid: Fluid) {
    const { boundary, vertexCount } = meshed.space.mesh;
    const [x, y] = meshed.space.mesh.coordinates;
    this.body = body;
    this.fluid = fluid;
    this.edges = edgesOfBody(meshed, body);
    this.nodes = this.edges.map((edge) => boundary.vertices[2 * edge]);
    this.turns = body.shape.kind === "polygon";
    this.arms = this.nodes.map((node) => [x[node] - body.position[0], y[node] - body.position[1]]);
    this.firstAngle = this.normalsAngle = body.position[ROTATION];
    this.isOnBody = new Uint8Array(vertexCount);
    for (const node of this.nodes) this.isOnBody[node] = 1;
  }

  has(node: number): boolean {
    return this.isOnBody[node] === 1;
  }

  /** Gives the walls at these nodes the body's velocity V + ω × r. */
  driveWalls(): void {
    const [x, y] = this.fluid.mesh.space.coordinates;
    const { given } = this.fluid.walls;
    for (const node of this.nodes) {
      given[AXES * node] = this.body.velocityAt(0, x[node], y[node]);
      given[AXES * node + 1] = this.body.velocityAt(1, x[node], y[node]);
    }
  }

  /** Writes the nodes' present velocities, as pairs. */
  writeVelocities(pairs: Float64Array): void {
    const [x, y] = this.fluid.mesh.space.coordinates;
    const { body, turns } = this;
    for (const node of this.nodes) {
      for (let axis = 0; axis < 2; axis++) {
        pairs[2 * node + axis] = turns
          ? body.velocityAt(axis, x[node], y[node])
          : body.velocity[axis];
      }
    }
  }

  /** Writes the velocities that take the nodes, in one step, to where the body is now. */
  writeCatchUp(step: number, pairs: Float64Array): void {
    const [x, y] = this.fluid.mesh.space.coordinates;
    const { position } = this.body;
    const angle = this.turns ? position[ROTATION] - this.firstAngle : 0;
    const cos = Math.cos(angle);
    const sin = Math.sin(angle);
    for (let i = 0; i < this.nodes.length; i++) {
      const node = this.nodes[i];
      const arm = this.arms[i];
      pairs[2 * node] = (position[0] + cos * arm[0] - sin * arm[1] - x[node]) / step;
      pairs[2 * node + 1] = (position[1] + sin * arm[0] + cos * arm[1] - y[node]) / step;
    }
  }

  turnNormals(): void {
    if (!this.turns) return;
    const angle = this.body.position[ROTATION];
    this.fluid.walls.turnNormals(this.isOnBody, angle - this.normalsAngle);
    this.normalsAngle = angle;
  }

  /**
   * The fluid's force along x and y, and its torque. The fluid that is lumped to the nodes keeps
   * what it needs for its own acceleration: Σ R − ρM (u − uⁿ)/Δt.
   */
  load(oldVelocity: Float64Array, step: number): number[] {
    const { forces, velocity, simplices, equation, mesh } = this.fluid;
    const [x, y] = mesh.space.coordinates;
    const load = [0, 0, 0];
    for (const node of this.nodes) {
      const inertia = (equation.material.density * simplices.nodeVolume[node]) / step;
      for (let axis = 0; axis < 2; axis++) {
        const at = AXES * node + axis;
        const force = forces[at] - inertia * (velocity[at] - oldVelocity[at]);
        load[axis] += force;
        load[ROTATION] += force * this.body.unitMotion(ROTATION, axis, x[node], y[node]);
      }
    }
    return load;
  }
}
