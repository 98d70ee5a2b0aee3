import type { Simplices } from "../fem/simplices.ts";
import { AXES } from "../fem/nodal-vectors.ts";
import type { Rule } from "./equation.ts";
import type { FlowMesh } from "./flow-mesh.ts";
import type { Momentum } from "./momentum.ts";
import { type PlacedRules, UNDER_SURFACE } from "./walls.ts";

/** A node of an open facet. The facet's integrals are lumped to its d nodes. */
interface OpenCorner {
  readonly facet: number;
  readonly node: number;
  /** The number of its rule. */
  readonly rule: number;
}

/** The open sides: a Neumann condition on the velocity, and a Dirichlet condition on the pressure. */
export class Outlets {
  /** For each node, whether its pressure is given, and if so its value. */
  readonly isOpen: Uint8Array;
  readonly pressure: Float64Array;
  /** The boundary facets of outflow sides. */
  readonly outflowFacets: number[] = [];
  private readonly corners: OpenCorner[] = [];
  /** Those that are not of a free surface, which has no shear and a pressure from its elevation. */
  private readonly outflowCorners: readonly OpenCorner[];
  private readonly surfaceNodes: ReadonlySet<number>;
  private readonly rules: readonly Rule[];
  private readonly simplices: Simplices;

  constructor({ simplices, edgeOfFacet }: FlowMesh, { rules, facetRule }: PlacedRules) {
    const { vertexCount } = simplices.mesh;
    this.rules = rules;
    this.simplices = simplices;
    this.isOpen = new Uint8Array(vertexCount);
    this.pressure = new Float64Array(vertexCount);
    for (let facet = 0; facet < edgeOfFacet.length; facet++) {
      const rule = facetRule[edgeOfFacet[facet]];
      if (rules[rule]?.kind === "outflow") this.outflowFacets.push(facet);
      else if (rule !== UNDER_SURFACE) continue;
      for (const node of simplices.facetNodes(facet)) {
        this.corners.push({ facet, node, rule });
        this.isOpen[node] = 1;
      }
    }
    // Where two rules meet, the earlier one is written last.
    this.corners.sort((a, b) => b.rule - a.rule);
    this.outflowCorners = this.corners.filter(({ rule }) => rule !== UNDER_SURFACE);
    const ofSurface = this.corners.filter(({ rule }) => rule === UNDER_SURFACE);
    this.surfaceNodes = new Set(ofSurface.map(({ node }) => node));
    this.setTime(0);
  }

  /** Evaluates the given pressures. */
  setTime(time: number): void {
    const [x, y] = this.simplices.mesh.coordinates;
    for (const { node, rule } of this.outflowCorners) {
      if (this.surfaceNodes.has(node)) continue;
      this.pressure[node] = this.rules[rule].pressure.at(x[node], y[node], time);
    }
  }

  /** Adds −∮ w·p n, with which the outside presses on the fluid. */
  addPressureForces(pressure: Float64Array, forces: Float64Array): void {
    const { dimension } = this.simplices.mesh;
    for (const { facet, node } of this.corners) {
      for (let axis = 0; axis < dimension; axis++) {
        forces[AXES * node + axis] -= pressure[node] * this.share(facet, axis);
      }
    }
  }

  /**
   * Adds ∮ w·μ(∇u)ᵀn, which leaves μ ∂u/∂n = 0 as the natural condition. Zero traction would bend
   * even a fully developed channel flow outward.
   */
  addViscousForces({ velocityGradient, viscosity }: Momentum, forces: Float64Array): void {
    const { dimension, boundary } = this.simplices.mesh;
    for (const { facet, node } of this.outflowCorners) {
      const cell = boundary.cell[facet];
      for (let j = 0; j < dimension; j++) {
        const weight = viscosity[cell] * this.share(facet, j);
        for (let i = 0; i < dimension; i++) {
          forces[AXES * node + i] += weight * velocityGradient[AXES * (AXES * cell + j) + i];
        }
      }
    }
  }

  /**
   * Adds ½ρ ∮ (u·n) w·u where fluid comes back in, which cancels the energy that it brings
   * (Braack and Mucha 2014). Without it a vortex that leaves can blow the run up.
   */
  resistBackflow(velocity: Float64Array, density: number, forces: Float64Array): void {
    const { dimension } = this.simplices.mesh;
    for (const { facet, node, rule } of this.outflowCorners) {
      // A side with a pressure of its own is meant to let fluid in.
      if (this.rules[rule].pressure.constant !== 0) continue;
      let flux = 0;
      for (let axis = 0; axis < dimension; axis++) {
        flux += velocity[AXES * node + axis] * this.share(facet, axis);
      }
      if (flux >= 0) continue;
      for (let i = AXES * node; i < AXES * node + dimension; i++) {
        forces[i] += 0.5 * density * flux * velocity[i];
      }
    }
  }

  /** ∮ N n over a facet. */
  private share(facet: number, axis: number): number {
    return this.simplices.facetArea(facet, axis) / this.simplices.mesh.dimension;
  }
}
