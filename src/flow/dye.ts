import { formatCount } from "../core/format.ts";
import { InputError } from "../core/input-error.ts";
import { LIMITS } from "../core/limits.ts";
import { progress, type Steps } from "../core/steps.ts";
import { AXES, greatestLength } from "../fem/nodal-vectors.ts";
import { extremes } from "../core/vectors.ts";
import type { DyeEquation } from "./equation.ts";
import type { Fluid } from "./fluid.ts";
import { NodalAmounts } from "./nodal-amounts.ts";
import { RunEnded } from "../problem/march.ts";

/** A velocity that points inward by less than this share of itself runs along the side. */
const GRAZING = 0.05;

/**
 * ∂φ/∂t + u·∇φ − k Δφ = source, by explicit steps with the momentum equation's stabilization:
 * ∫ ½ (h·∇w)(u·∇φ + c), where c is the linear projection of −u·∇φ.
 */
export class Dye {
  readonly values: Float64Array;
  private readonly fluid: Fluid;
  private readonly equation: DyeEquation;
  private readonly endTime: number;
  private readonly sourceAmounts: NodalAmounts;
  private readonly source: Float64Array;
  private readonly projection: Float64Array;
  private readonly rates: Float64Array;
  /** ∇φ in each cell, and u·∇N for each of its corners. */
  private readonly slopes: Float64Array;
  private readonly alongFlow: Float64Array;
  /** ∮ N n at each node of the sides. */
  private readonly normals = new Map<number, [number, number]>();

  constructor(fluid: Fluid, equation: DyeEquation, endTime: number, moments: readonly number[]) {
    const { mesh } = fluid.simplices;
    this.fluid = fluid;
    this.equation = equation;
    this.endTime = endTime;
    const plane = fluid.mesh.space.mesh;
    this.sourceAmounts = new NodalAmounts(plane, equation.source, moments);
    this.values = new NodalAmounts(plane, equation.initial).write(
      0,
      new Float64Array(mesh.vertexCount),
    );
    this.source = this.sourceAmounts.write(0, new Float64Array(mesh.vertexCount));
    this.projection = new Float64Array(mesh.vertexCount);
    this.rates = new Float64Array(mesh.vertexCount);
    this.slopes = new Float64Array(AXES * mesh.cellCount);
    this.alongFlow = new Float64Array(mesh.cellVertices.length);
    fluid.mesh.edgeOfFacet.forEach((_, facet) => {
      for (const node of fluid.simplices.facetNodes(facet)) {
        const [x, y] = this.normals.get(node) ?? [0, 0];
        const area = [0, 1].map((axis) => fluid.simplices.facetArea(facet, axis));
        this.normals.set(node, [x + area[0], y + area[1]]);
      }
    });
  }

  /** The flow's step is divided where the dye needs a shorter one. */
  *advance(time: number, step: number): Steps<void> {
    const { simplices, velocity, meshVelocity, terms } = this.fluid;
    const { source, diffusivity } = this.equation;
    const altitude = extremes(simplices.altitude).min;
    // A flow with convection has chosen its step for that already.
    const speed = terms.hasConvection ? 0 : greatestLength(velocity);
    const rate = (4 * simplices.mesh.dimension * diffusivity) / altitude ** 2 + speed / altitude;
    this.refuseManySteps(time, rate);
    const pieces = Math.max(1, Math.ceil(step * rate));
    const isPassedByNodes = meshVelocity && source.constant === undefined;
    if (source.dependsOnTime || isPassedByNodes) this.sourceAmounts.write(time, this.source);
    for (let piece = 0; piece < pieces; piece++) {
      this.project();
      this.step(step / pieces);
      this.feedInlets(time + step);
      if (piece > 0) yield progress("step", time / this.endTime);
    }
  }

  /** Lets no dye in at the nodes of a wall or a surface that moves with the fluid. */
  seal(nodes: readonly number[]): void {
    for (const node of nodes) this.normals.delete(node);
  }

  private refuseManySteps(time: number, rate: number): void {
    if ((this.endTime - time) * rate <= LIMITS.timeSteps) return;
    const cause = `would take more than the limit of ${formatCount(LIMITS.timeSteps)} steps`;
    const remedy = "lower its diffusivity, make the smallest cells larger, or end sooner";
    if (time === 0) throw new InputError("problem.dye", `the dye ${cause}; ${remedy}`);
    throw new RunEnded(`The dye ${cause}: ${remedy}.`);
  }

  /** Finds ∇φ, u·∇N and c. */
  private project(): void {
    const { mesh, corners, gradients, volume, nodeVolume } = this.fluid.simplices;
    const { velocity, meshVelocity } = this.fluid;
    const { cellVertices } = mesh;
    const { values, slopes, alongFlow, projection } = this;
    projection.fill(0);
    alongFlow.fill(0);
    for (let cell = 0; cell < mesh.cellCount; cell++) {
      const first = cell * corners;
      let convection = 0;
      for (let axis = 0; axis < mesh.dimension; axis++) {
        let slope = 0;
        let mean = 0;
        for (let slot = first; slot < first + corners; slot++) {
          slope += values[cellVertices[slot]] * gradients[AXES * slot + axis];
          const at = AXES * cellVertices[slot] + axis;
          mean += (velocity[at] - (meshVelocity ? meshVelocity[at] : 0)) / corners;
        }
        for (let slot = first; slot < first + corners; slot++) {
          alongFlow[slot] += mean * gradients[AXES * slot + axis];
        }
        slopes[AXES * cell + axis] = slope;
        convection += mean * slope;
      }
      const share = (volume[cell] * convection) / corners;
      for (let slot = first; slot < first + corners; slot++)
        projection[cellVertices[slot]] -= share;
    }
    for (let node = 0; node < projection.length; node++) projection[node] /= nodeVolume[node];
  }

  private step(step: number): void {
    const { mesh, corners, gradients, volume, nodeVolume } = this.fluid.simplices;
    const { cellVertices } = mesh;
    const { values, slopes, alongFlow, projection, rates } = this;
    const { diffusivity } = this.equation;
    rates.fill(0);
    for (let cell = 0; cell < mesh.cellCount; cell++) {
      const first = cell * corners;
      let convection = 0;
      let rest = 0;
      // ½ Σ|u·∇N| is |u| over the cell's length along u.
      let crossingRate = 0;
      for (let slot = first; slot < first + corners; slot++) {
        convection += alongFlow[slot] * values[cellVertices[slot]];
        rest += projection[cellVertices[slot]] / corners;
        crossingRate += Math.abs(alongFlow[slot]) / 2;
      }
      const stabilization = crossingRate > 0 ? (convection + rest) / (2 * crossingRate) : 0;
      // Δt/2 u·∇φ cancels the negative diffusion of the forward step, as in Lax-Wendroff.
      const streamwise = stabilization + (step / 2) * convection;
      for (let slot = first; slot < first + corners; slot++) {
        let diffusion = 0;
        for (let axis = 0; axis < mesh.dimension; axis++) {
          diffusion += diffusivity * slopes[AXES * cell + axis] * gradients[AXES * slot + axis];
        }
        rates[cellVertices[slot]] -= volume[cell] * (alongFlow[slot] * streamwise + diffusion);
      }
    }
    for (let node = 0; node < values.length; node++) {
      values[node] +=
        step * (this.source[node] + projection[node] + rates[node] / nodeVolume[node]);
    }
  }

  private feedInlets(time: number): void {
    const { velocity, simplices } = this.fluid;
    const [x, y] = simplices.mesh.coordinates;
    for (const [node, [nx, ny]] of this.normals) {
      const at = AXES * node;
      const [u, v] = [velocity[at], velocity[at + 1]];
      if (u * nx + v * ny >= -GRAZING * Math.sqrt((u * u + v * v) * (nx * nx + ny * ny))) continue;
      this.values[node] = this.equation.inflow.at(x[node], y[node], time);
    }
  }
}
