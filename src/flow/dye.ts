import { formatCount } from "../core/format.ts";
import { InputError } from "../core/input-error.ts";
import { LIMITS } from "../core/limits.ts";
import { progress, type Steps } from "../core/steps.ts";
import { AXES, dotAt, greatestLength } from "../fem/nodal-vectors.ts";
import { addScaled, extremes } from "../core/vectors.ts";
import { subtractFlux } from "./continuity.ts";
import type { DyeEquation } from "./equation.ts";
import type { Fluid } from "./fluid.ts";
import { nodalAmounts, type NodalWriter } from "./nodal-amounts.ts";
import { RunEnded } from "../problem/march.ts";
import { Locator } from "../fem/locator.ts";
import { createSpace } from "../fem/space.ts";
import { dabsWithin, dabValues } from "../problem/dabbing.ts";
import { type Dab, SAME_MOMENT } from "../scenario/dabs.ts";

/** A velocity that points inward by less than this share of itself runs along the side. */
const GRAZING = 0.05;

/**
 * ∂φ/∂t + u·∇φ − k Δφ = source, by explicit steps with the momentum equation's stabilization:
 * ∫ ½ (h·∇w)(u·∇φ + c), where c is the linear projection of −u·∇φ.
 *
 * It is another scheme than a component of the velocity has: c takes u at the centroid, h is the
 * cell's chord and not its shadow, and the step is that of Lax and Wendroff. Transport's methods
 * solve a linear system in each step, which a wind that changes would have to factor each time.
 */
export class Dye {
  readonly values: Float64Array;
  private readonly fluid: Fluid;
  private readonly equation: DyeEquation;
  private readonly endTime: number;
  /** They are no part of a saved state. */
  readonly #dabs: readonly Dab[];
  private readonly writeSource: NodalWriter;
  private readonly source: Float64Array;
  private readonly projection: Float64Array;
  private readonly rates: Float64Array;
  /** ∇φ in each cell, and the velocity relative to the mesh at its centroid. */
  private readonly slopes: Float64Array;
  private readonly wind: Float64Array;
  /** ∮ N n at each node of the sides. */
  private readonly normals = new Map<number, [number, number]>();

  constructor(fluid: Fluid, equation: DyeEquation, endTime: number, moments: readonly number[]) {
    const { mesh } = fluid.simplices;
    this.fluid = fluid;
    this.equation = equation;
    this.endTime = endTime;
    this.#dabs = dabsWithin(equation.dabs, endTime);
    this.values = new Float64Array(mesh.vertexCount);
    this.source = new Float64Array(mesh.vertexCount);
    this.writeSource = nodalAmounts(fluid.mesh, equation.source, moments);
    this.writeSource(0, this.source);
    nodalAmounts(fluid.mesh, equation.initial)(0, this.values);
    this.projection = new Float64Array(mesh.vertexCount);
    this.rates = new Float64Array(mesh.vertexCount);
    this.slopes = new Float64Array(AXES * mesh.cellCount);
    this.wind = new Float64Array(AXES * mesh.cellCount);
    fluid.mesh.edgeOfFacet.forEach((_, facet) => {
      for (const node of fluid.simplices.facetNodes(facet)) {
        const [x, y] = this.normals.get(node) ?? [0, 0];
        const area = [0, 1].map((axis) => fluid.simplices.facetArea(facet, axis));
        this.normals.set(node, [x + area[0], y + area[1]]);
      }
    });
    for (const dab of this.dabsBetween(-Infinity, 0)) this.add(dab);
  }

  /** The dye's own step ends at each dab. The flow's does not, so dabs leave the flow as it is. */
  *advance(time: number, step: number): Steps<void> {
    const rounding = SAME_MOMENT * this.endTime;
    let done = 0;
    for (const dab of this.dabsBetween(time, time + step)) {
      const due = dab.time - time > step - rounding ? step : dab.time - time;
      if (due > done) yield* this.carry(time + done, due - done);
      done = due;
      this.add(dab);
    }
    if (done < step) yield* this.carry(time + done, step - done);
  }

  /** Those after `from`, up to and including `to`. */
  private dabsBetween(from: number, to: number): Dab[] {
    const rounding = SAME_MOMENT * this.endTime;
    return this.#dabs.filter(({ time }) => time > from + rounding && time <= to + rounding);
  }

  /** In a flow with a depth, a dab is a column through all levels. */
  private add(dab: Dab): void {
    const { simplices, mesh } = this.fluid;
    const gain = dabValues(dab, {
      locator: new Locator(createSpace(mesh.triangles.mesh, 1)),
      coordinates: simplices.mesh.coordinates,
      shares: simplices.nodeVolume,
    });
    if (gain) addScaled(this.values, 1, gain);
  }

  /** The step is divided where the dye needs a shorter one. */
  private *carry(time: number, step: number): Steps<void> {
    const { simplices, velocity, meshVelocity, terms } = this.fluid;
    const { source, diffusivity } = this.equation;
    const altitude = extremes(simplices.altitude).min;
    // A flow with convection has chosen its step for that already.
    const speed = terms.hasConvection ? 0 : greatestLength(velocity);
    const rate = (4 * simplices.mesh.dimension * diffusivity) / altitude ** 2 + speed / altitude;
    this.refuseManySteps(time, rate);
    const pieces = Math.max(1, Math.ceil(step * rate));
    const isPassedByNodes = meshVelocity && source.constant === undefined;
    if (source.dependsOnTime || isPassedByNodes) this.writeSource(time, this.source);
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

  /** Finds ∇φ, u and c. */
  private project(): void {
    const { simplices, velocity, meshVelocity } = this.fluid;
    const { mesh, corners, volume, nodeVolume } = simplices;
    const { slopes, wind, projection } = this;
    simplices.differentiate(this.values, slopes);
    projection.fill(0);
    for (let cell = 0; cell < mesh.cellCount; cell++) {
      const at = AXES * cell;
      for (let axis = 0; axis < mesh.dimension; axis++) {
        wind[at + axis] = simplices.meanIn(cell, velocity, AXES, axis);
        if (meshVelocity) wind[at + axis] -= simplices.meanIn(cell, meshVelocity, AXES, axis);
      }
      const convection = dotAt(slopes, cell, wind[at], wind[at + 1], wind[at + 2]);
      const share = (volume[cell] * convection) / corners;
      for (let slot = cell * corners; slot < (cell + 1) * corners; slot++) {
        projection[mesh.cellVertices[slot]] -= share;
      }
    }
    for (let node = 0; node < projection.length; node++) projection[node] /= nodeVolume[node];
  }

  private step(step: number): void {
    const { simplices } = this.fluid;
    const { mesh, corners, gradients, nodeVolume } = simplices;
    const { values, slopes, wind, projection, rates } = this;
    const { diffusivity } = this.equation;
    rates.fill(0);
    for (let cell = 0; cell < mesh.cellCount; cell++) {
      const u = wind[AXES * cell];
      const v = wind[AXES * cell + 1];
      const w = wind[AXES * cell + 2];
      const convection = dotAt(slopes, cell, u, v, w);
      // Σ|u·∇N| = 2|u|/h
      let crossingRate = 0;
      for (let slot = cell * corners; slot < (cell + 1) * corners; slot++) {
        crossingRate += Math.abs(dotAt(gradients, slot, u, v, w));
      }
      const rest = convection + simplices.meanIn(cell, projection);
      // Δt/2 u·∇φ cancels the negative diffusion of the forward step.
      const streamwise = (crossingRate > 0 ? rest / crossingRate : 0) + (step / 2) * convection;
      const fluxX = streamwise * u + diffusivity * slopes[AXES * cell];
      const fluxY = streamwise * v + diffusivity * slopes[AXES * cell + 1];
      const fluxZ = streamwise * w + diffusivity * slopes[AXES * cell + 2];
      subtractFlux(simplices, rates, cell, 1, fluxX, fluxY, fluxZ);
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
