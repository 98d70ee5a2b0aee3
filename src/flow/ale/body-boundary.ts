import { edgesOnSides } from "../../mesh/boundary-edges.ts";
import type { Point } from "../../mesh/domain.ts";
import { AXES } from "../../fem/nodal-vectors.ts";
import type { MeshedDomain } from "../../problem/mesh-stage.ts";
import type { Fluid } from "../fluid.ts";
import { type RigidBody, ROTATION } from "./rigid-body.ts";

/** The boundary edges of a mesh that lie on a body. */
export function edgesOfBody({ space, sides }: MeshedDomain, body: RigidBody): number[] {
  return edgesOnSides(space.mesh, (side) => sides[side].shape === body.shape.name);
}

/** The nodes of one mesh that lie on a body. */
export class BodyBoundary {
  readonly body: RigidBody;
  readonly nodes: readonly number[];
  /** A circle spins within its own outline, so its nodes need not turn with it. */
  private readonly turns: boolean;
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
    this.nodes = edgesOfBody(meshed, body).map((edge) => boundary.vertices[2 * edge]);
    this.turns = body.shape.kind === "polygon";
    this.arms = this.nodes.map((node) => [x[node] - body.position[0], y[node] - body.position[1]]);
    this.firstAngle = this.normalsAngle = body.position[ROTATION];
    this.isOnBody = new Uint8Array(vertexCount);
    for (const node of this.nodes) this.isOnBody[node] = 1;
  }

  has(node: number): boolean {
    return this.isOnBody[node] === 1;
  }

  /** Writes the body's velocity V + ω × r at its nodes, or V alone for what does not turn with it. */
  writeVelocities(vectors: Float64Array, turns = this.turns): void {
    const [x, y] = this.fluid.mesh.space.coordinates;
    const { body } = this;
    for (const node of this.nodes) {
      vectors[AXES * node] = turns ? body.velocityAt(0, x[node], y[node]) : body.velocity[0];
      vectors[AXES * node + 1] = turns ? body.velocityAt(1, x[node], y[node]) : body.velocity[1];
    }
  }

  /** Writes the velocities that take the nodes, in one step, to where the body is now. */
  writeCatchUp(step: number, vectors: Float64Array): void {
    const [x, y] = this.fluid.mesh.space.coordinates;
    const { position } = this.body;
    const angle = this.turns ? position[ROTATION] - this.firstAngle : 0;
    const cos = Math.cos(angle);
    const sin = Math.sin(angle);
    for (let i = 0; i < this.nodes.length; i++) {
      const node = this.nodes[i];
      const arm = this.arms[i];
      vectors[AXES * node] = (position[0] + cos * arm[0] - sin * arm[1] - x[node]) / step;
      vectors[AXES * node + 1] = (position[1] + sin * arm[0] + cos * arm[1] - y[node]) / step;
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
