import { length } from "../core/vectors.ts";
import { AXES, lengthAt } from "../fem/nodal-vectors.ts";
import { edgeEnds, edgeNormal } from "../mesh/boundary-edges.ts";
import { NO_RULE } from "../problem/rule-placement.ts";
import type { Rule } from "./equation.ts";
import type { FlowMesh } from "./flow-mesh.ts";
import { slipNormals } from "./slip-normals.ts";
import type { DepthSpec } from "../scenario/flow-spec.ts";

/** The sine of the angle, 30°, at which a given velocity counts as crossing a wall beside it. */
const CROSSING = 0.5;

/** Stands in `facetRule` for an edge under the free surface, whatever rule has named it. */
export const UNDER_SURFACE = -2;

/** The rules, and for each boundary edge of the plane mesh the one that holds there. */
export interface PlacedRules {
  readonly rules: readonly Rule[];
  readonly facetRule: Int32Array;
}

export function edgesOfKind({ rules, facetRule }: PlacedRules, kind: Rule["kind"]): number[] {
  return [...facetRule.keys()].filter((edge) => rules[facetRule[edge]]?.kind === kind);
}

/**
 * The Dirichlet conditions on the velocity: all of it is given at inlets and no-slip walls, and its
 * normal part at slip walls.
 */
export class Walls {
  /** The wall's own velocity at each node. A slip wall imposes only its normal part. */
  readonly given: Float64Array;
  /** The greatest speed that a rule gives now. */
  topSpeed = 0;
  /** The nodes whose whole velocity is given. */
  readonly dirichletNodes: number[] = [];
  /** The nodes at which a slip wall bends. */
  readonly curvedSlipNodes = new Set<number>();
  /** A node for each direction that a slip wall holds, and that unit vector. */
  readonly slipNodes: number[] = [];
  readonly normals: number[] = [];
  /** The Dirichlet nodes whose velocity is a rule's, and that rule. The others are no-slip. */
  private readonly ruleOfNode = new Map<number, Rule>();
  /** For each vertex of an edge with no rule, that edge. */
  private readonly noSlipEdgeAt = new Map<number, number>();
  private readonly mesh: FlowMesh;

  constructor(mesh: FlowMesh, placed: PlacedRules, ends: DepthSpec["ends"] = "wall") {
    const plane = mesh.space.mesh;
    const lastLevel = mesh.levels.length - 1;
    this.mesh = mesh;
    this.given = new Float64Array(AXES * mesh.simplices.mesh.vertexCount);
    const ruleOfVertex = this.earliestVelocityRules(placed);
    const slips = slipNormals(plane, edgesOfKind(placed, "slip"));
    for (let level = 0; level <= lastLevel; level++) {
      const isEnd = lastLevel > 0 && (level === 0 || level === lastLevel);
      for (let vertex = 0; vertex < plane.vertexCount; vertex++) {
        const node = level * plane.vertexCount + vertex;
        const rule = ruleOfVertex.get(vertex);
        if (isEnd && ends === "wall") this.dirichletNodes.push(node);
        else if (rule !== undefined || this.noSlipEdgeAt.has(vertex)) {
          this.dirichletNodes.push(node);
          if (rule !== undefined) this.ruleOfNode.set(node, placed.rules[rule]);
        } else {
          const slip = slips.get(vertex);
          for (const [x, y] of slip?.normals ?? []) this.addSlip(node, x, y, 0);
          if (slip?.isCurved) this.curvedSlipNodes.add(node);
          if (isEnd) this.addSlip(node, 0, 0, 1);
        }
      }
    }
    this.setTime(0);
  }

  /** Evaluates the given velocities. */
  setTime(time: number): void {
    const { mesh: plane } = this.mesh.space;
    const [x, y] = this.mesh.space.coordinates;
    const { given } = this;
    this.topSpeed = 0;
    for (const [node, { velocity }] of this.ruleOfNode) {
      const vertex = node % plane.vertexCount;
      const at = AXES * node;
      for (let axis = 0; axis < AXES; axis++) {
        given[at + axis] = velocity[axis].at(x[vertex], y[vertex], time);
      }
      // An edge with no rule lets nothing through, so a lid's corner beside it is at rest.
      if (this.crossesNoSlipWall(vertex, given[at], given[at + 1])) given.fill(0, at, at + AXES);
      this.topSpeed = Math.max(this.topSpeed, lengthAt(given, node));
    }
  }

  /** Makes a velocity meet the conditions. */
  impose(velocity: Float64Array): void {
    this.setHeldParts(velocity, 1);
  }

  /** Removes the components that the walls hold, as from a force or a change of velocity. */
  removeHeldParts(vectors: Float64Array): void {
    this.setHeldParts(vectors, 0);
  }

  /** Turns the slip wall at some nodes counterclockwise about z, as the body there has turned. */
  turnNormals(isTurning: Uint8Array, angle: number): void {
    const { slipNodes, normals } = this;
    const cos = Math.cos(angle);
    const sin = Math.sin(angle);
    for (let slip = 0; slip < slipNodes.length; slip++) {
      if (!isTurning[slipNodes[slip]]) continue;
      const x = normals[AXES * slip];
      const y = normals[AXES * slip + 1];
      normals[AXES * slip] = cos * x - sin * y;
      normals[AXES * slip + 1] = sin * x + cos * y;
    }
  }

  private setHeldParts(vectors: Float64Array, shareOfGiven: number): void {
    const { given, slipNodes, normals } = this;
    for (const node of this.dirichletNodes) {
      for (let i = AXES * node; i < AXES * (node + 1); i++) vectors[i] = shareOfGiven * given[i];
    }
    for (let slip = 0; slip < slipNodes.length; slip++) {
      const at = AXES * slipNodes[slip];
      let excess = 0;
      for (let axis = 0; axis < AXES; axis++) {
        const difference = vectors[at + axis] - shareOfGiven * given[at + axis];
        excess += difference * normals[AXES * slip + axis];
      }
      for (let axis = 0; axis < AXES; axis++) {
        vectors[at + axis] -= excess * normals[AXES * slip + axis];
      }
    }
  }

  private earliestVelocityRules({ rules, facetRule }: PlacedRules): Map<number, number> {
    const earliest = new Map<number, number>();
    facetRule.forEach((rule, edge) => {
      for (const vertex of edgeEnds(this.mesh.space.mesh, edge)) {
        if (rule === NO_RULE) this.noSlipEdgeAt.set(vertex, edge);
        else if (rules[rule]?.kind === "velocity") {
          earliest.set(vertex, Math.min(rule, earliest.get(vertex) ?? rule));
        }
      }
    });
    return earliest;
  }

  private addSlip(node: number, x: number, y: number, z: number): void {
    this.slipNodes.push(node);
    this.normals.push(x, y, z);
  }

  private crossesNoSlipWall(vertex: number, u: number, v: number): boolean {
    const edge = this.noSlipEdgeAt.get(vertex);
    if (edge === undefined) return false;
    const [nx, ny] = edgeNormal(this.mesh.space.mesh, edge);
    return Math.abs(u * nx + v * ny) > CROSSING * length(u, v) * length(nx, ny);
  }
}
