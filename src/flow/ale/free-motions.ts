import { addScaled, dot } from "../../core/vectors.ts";
import { invertInPlace, multiplySquare } from "../../linalg/dense/square.ts";
import { AXES, dotAt } from "../../fem/nodal-vectors.ts";
import type { Fluid } from "../fluid.ts";
import type { PressureEquation } from "../pressure-equation.ts";
import type { BodyBoundary } from "./body-boundary.ts";

const UPWARD = 1;

/** One degree of freedom of a free body. */
interface Motion {
  readonly boundary: BodyBoundary;
  readonly freedom: number;
  /** The corners of cells that lie on the body. */
  readonly slots: readonly number[];
  /** e: the part of the unit motion that the walls pass on to the fluid, as nodal vectors. */
  readonly shape: Float64Array;
  /** g = Gᵀe */
  readonly divergence: Float64Array;
  /** z = A⁻¹g, where A is the pressure matrix. */
  readonly response: Float64Array;
}

/** The dot product of two plane vectors at one node. */
function productAt(a: Float64Array, b: Float64Array, node: number): number {
  return dotAt(a, node, b[AXES * node], b[AXES * node + 1], 0);
}

/**
 * The velocities V of the free bodies, as unknowns of the projection. The pressure matrix gains
 * Δt g m⁻¹gᵀ, one rank for each freedom, so that a light body feels its added mass within the step.
 * Woodbury's identity adds that term without touching the factors.
 */
export class FreeMotions {
  private readonly fluid: Fluid;
  private readonly motions: readonly Motion[];
  /** m: the bodies' mass, with that of the fluid lumped to their nodes. */
  private readonly mass: Float64Array;
  private readonly inverse: Float64Array;
  private readonly oldRates: Float64Array;
  private readonly impulses: Float64Array;
  private readonly changes: Float64Array;
  private readonly unheld: Float64Array;

  constructor(fluid: Fluid, boundaries: readonly BodyBoundary[]) {
    const { cellVertices, vertexCount } = fluid.simplices.mesh;
    this.fluid = fluid;
    this.motions = boundaries.flatMap((boundary) => {
      const slots = [...cellVertices.keys()].filter((slot) => boundary.has(cellVertices[slot]));
      return boundary.body.freedoms.map((freedom) => ({
        boundary,
        freedom,
        slots,
        shape: new Float64Array(AXES * vertexCount),
        divergence: new Float64Array(vertexCount),
        response: new Float64Array(vertexCount),
      }));
    });
    const count = this.motions.length;
    this.mass = new Float64Array(count * count);
    this.inverse = new Float64Array(count * count);
    this.oldRates = new Float64Array(count);
    this.impulses = new Float64Array(count);
    this.changes = new Float64Array(count);
    this.unheld = new Float64Array(AXES * vertexCount);
  }

  /** Remembers Vⁿ, and finds e, g and m on the mesh as it stands. */
  beginStep(): void {
    const { motions, mass } = this;
    motions.forEach((motion, k) => {
      this.oldRates[k] = motion.boundary.body.velocity[motion.freedom];
      this.findShape(motion);
      this.findDivergence(motion);
      motions.forEach((other, l) => {
        if (l > k || other.boundary !== motion.boundary) return;
        const own = l === k ? motion.boundary.body.mass[motion.freedom] : 0;
        const entry = own + this.momentumAlong(other, motion.shape);
        mass[k * motions.length + l] = mass[l * motions.length + k] = entry;
      });
    });
  }

  /** Finds z for new factors. Like them, it may then grow somewhat stale. */
  findResponses(pressureEquation: PressureEquation): void {
    for (const { divergence, response } of this.motions) {
      pressureEquation.solve(divergence.slice(), response.fill(0));
    }
  }

  /** m V* = (the momentum along e at the step's start) + Δt (e·R + the net weight). */
  predict(oldVelocity: Float64Array, step: number): void {
    const { motions, impulses, changes, inverse } = this;
    const { forces, equation } = this.fluid;
    motions.forEach((motion, k) => {
      const { body, nodes } = motion.boundary;
      const netMass = (body.density - equation.material.density) * body.area;
      let force = motion.freedom === UPWARD ? -netMass * equation.gravity : 0;
      for (const node of nodes) force += productAt(motion.shape, forces, node);
      const own = body.mass[motion.freedom] * this.oldRates[k];
      impulses[k] = own + this.momentumAlong(motion, oldVelocity) + step * force;
    });
    inverse.set(this.mass);
    invertInPlace(inverse, motions.length);
    multiplySquare(inverse, impulses, changes);
    motions.forEach(({ boundary, freedom }, k) => (boundary.body.velocity[freedom] = changes[k]));
  }

  /** From the δp of bodies that do not yield: (m/Δt + gᵀz) δV = gᵀδp, and then δp −= z δV. */
  yieldTo(pressureChange: Float64Array, step: number): void {
    const { motions, impulses, changes, inverse, mass } = this;
    const count = motions.length;
    motions.forEach(({ divergence }, k) => {
      impulses[k] = dot(divergence, pressureChange);
      for (let l = 0; l < count; l++) {
        inverse[k * count + l] = mass[k * count + l] / step + dot(divergence, motions[l].response);
      }
    });
    invertInPlace(inverse, count);
    multiplySquare(inverse, impulses, changes);
    motions.forEach(({ response }, k) => addScaled(pressureChange, -changes[k], response));
  }

  /** V += δV */
  correct(): void {
    this.motions.forEach(
      ({ boundary, freedom }, k) => (boundary.body.velocity[freedom] += this.changes[k]),
    );
  }

  /** Fills e. A slip wall passes on only the normal part. */
  private findShape({ boundary: { body, nodes }, freedom, shape }: Motion): void {
    const { unheld } = this;
    const [x, y] = this.fluid.mesh.space.coordinates;
    for (const node of nodes) {
      for (let axis = 0; axis < 2; axis++) {
        const at = AXES * node + axis;
        shape[at] = unheld[at] = body.unitMotion(freedom, axis, x[node], y[node]);
      }
    }
    this.fluid.walls.removeHeldParts(unheld);
    for (const node of nodes) {
      for (let at = AXES * node; at < AXES * node + 2; at++) shape[at] -= unheld[at];
    }
  }

  private findDivergence({ slots, shape, divergence }: Motion): void {
    const { mesh, gradients, volume } = this.fluid.simplices;
    divergence.fill(0);
    for (const slot of slots) {
      const at = AXES * mesh.cellVertices[slot];
      const cell = Math.floor(slot / 3);
      const rate = dotAt(gradients, slot, shape[at], shape[at + 1], 0);
      for (let corner = 3 * cell; corner < 3 * cell + 3; corner++) {
        divergence[mesh.cellVertices[corner]] += (volume[cell] * rate) / 3;
      }
    }
  }

  /** eᵀρM u */
  private momentumAlong({ boundary: { nodes }, shape }: Motion, velocity: Float64Array): number {
    const { simplices, equation } = this.fluid;
    let sum = 0;
    for (const node of nodes) sum += simplices.nodeVolume[node] * productAt(shape, velocity, node);
    return equation.material.density * sum;
  }
}
