import { addScaled } from "../core/vectors.ts";
import { AXES, componentOf } from "../fem/nodal-vectors.ts";
import type { Simplices } from "../fem/simplices.ts";
import type { Mesh } from "../mesh/mesh.ts";
import type { Fields } from "../problem/frame.ts";
import { ClosedParts } from "./closed-parts.ts";
import { addPressureForces, PressureStabilization, subtractDivergence } from "./continuity.ts";
import { subtractConvectiveRest, subtractPressureRest } from "./curved-slip.ts";
import { dataDependOnTime, type FlowEquation, type VectorField } from "./equation.ts";
import type { FlowMesh } from "./flow-mesh.ts";
import { Momentum } from "./momentum.ts";
import { nodalAmounts, type NodalWriter } from "./nodal-amounts.ts";
import { Outlets } from "./outlets.ts";
import type { PreparedFlow } from "./prepare.ts";
import { openSurface } from "./surface/open-surface.ts";
import { Walls } from "./walls.ts";

/**
 * π is a step old, so the pressure follows a change only after a time of about ρτ, and rings until
 * then. In slow water that may be minutes. So ρτ is held to this many steps where the data change in
 * time, and otherwise to this share of the run.
 */
const MAX_LAG = { steps: 2, shareOfRun: 1 / 30 };

/** Which terms the equations have. */
export interface Terms {
  readonly hasConvection: boolean;
  readonly stabilizesConvection: boolean;
  /** τ is multiplied by this: 1, or next to nothing with the stabilization switched off. */
  readonly pressureStabilization: number;
  /** Not where the fluid has no other way in than through an open side. */
  readonly resistsBackflow: boolean;
  /** Whether τ stays below Δt/2ρ. A fluid that is at rest and nearly inviscid needs that. */
  readonly capsIntrinsicTime: boolean;
  /** How long a run in time is. */
  readonly duration?: number;
}

/** A vector field at each node, at the start. */
export function interpolateVectors(
  { coordinates: [x, y] }: Mesh,
  field: VectorField,
): Float64Array {
  return new Float64Array(AXES * x.length).map((_, i) => {
    const node = Math.floor(i / AXES);
    return field[i % AXES].at(x[node], y[node], 0);
  });
}

/** A velocity and a pressure on a mesh, and their residuals in the Navier-Stokes equations. */
export class Fluid {
  readonly mesh: FlowMesh;
  readonly simplices: Simplices;
  readonly equation: FlowEquation;
  readonly terms: Terms;
  readonly walls: Walls;
  readonly outlets: Outlets;
  readonly closed: ClosedParts;
  readonly momentum: Momentum;
  readonly stabilization: PressureStabilization;

  readonly velocity: Float64Array;
  readonly pressure: Float64Array;
  /** R = f + Gp − (A + K + K̂)u − Cc. At a wall's node it is the force on the wall. */
  readonly forces: Float64Array;
  /** v = u − u_mesh, as `findForces` last saw it. */
  readonly carrier: Float64Array;
  /** Set it if the nodes move. */
  meshVelocity: Float64Array | undefined;
  /** b at each node. */
  readonly bodyForce: Float64Array;
  /** The cells along curved slip walls, if the convection is stabilized. */
  readonly curvedSlipCells = new Set<number>();
  private readonly forceAmounts: readonly NodalWriter[];
  private readonly massResidual: Float64Array;
  private readonly changesInTime: boolean;

  constructor(prepared: PreparedFlow) {
    const { mesh, equation, terms, dataPace, scenario } = prepared;
    const { simplices } = mesh;
    const { vertexCount, cellVertices } = simplices.mesh;
    const placed = openSurface(prepared);
    this.mesh = mesh;
    this.simplices = simplices;
    this.equation = equation;
    this.terms = terms;
    this.walls = new Walls(mesh, placed, scenario.problem.depth?.ends);
    this.outlets = new Outlets(mesh, placed);
    this.closed = new ClosedParts(mesh, this.outlets.isOpen);
    this.momentum = new Momentum(simplices, equation.material, terms.stabilizesConvection);
    this.stabilization = new PressureStabilization(simplices);
    if (terms.hasConvection && terms.stabilizesConvection) {
      cellVertices.forEach((node, slot) => {
        const cell = Math.floor(slot / simplices.corners);
        if (this.walls.curvedSlipNodes.has(node)) this.curvedSlipCells.add(cell);
      });
    }
    this.velocity = new Float64Array(AXES * vertexCount);
    this.pressure = new Float64Array(vertexCount);
    this.forces = new Float64Array(AXES * vertexCount);
    this.carrier = new Float64Array(AXES * vertexCount);
    this.bodyForce = new Float64Array(AXES * vertexCount);
    this.massResidual = new Float64Array(vertexCount);
    this.changesInTime = dataDependOnTime(equation);
    this.forceAmounts = equation.force.map((part) => nodalAmounts(mesh, part, dataPace.moments));
    this.findBodyForce(0);
  }

  /** Fills `bodyForce`, with the nodes where they are now. */
  findBodyForce(time: number): void {
    this.forceAmounts.forEach((write, axis) => write(time, this.bodyForce, AXES, axis));
  }

  /** Evaluates the boundary values and the body force. */
  setTime(time: number): void {
    if (!this.changesInTime) return;
    const { force } = this.equation;
    this.walls.setTime(time);
    this.outlets.setTime(time);
    if (force.some(({ dependsOnTime }) => dependsOnTime)) this.findBodyForce(time);
  }

  /** Fills `forces`. */
  findForces(velocity = this.velocity, pressure = this.pressure): void {
    const { forces, bodyForce, momentum, outlets, carrier } = this;
    const { nodeVolume } = this.simplices;
    for (let node = 0; node < nodeVolume.length; node++) {
      for (let i = AXES * node; i < AXES * (node + 1); i++) {
        forces[i] = nodeVolume[node] * bodyForce[i];
      }
    }
    this.addPressureForces(pressure, forces);
    const { hasConvection } = this.terms;
    if (hasConvection) carrier.set(velocity);
    if (hasConvection && this.meshVelocity) addScaled(carrier, -1, this.meshVelocity);
    momentum.subtractFrom(forces, velocity, hasConvection ? carrier : undefined);
    outlets.addViscousForces(momentum, forces);
    if (!hasConvection) return;
    const { density } = this.equation.material;
    subtractPressureRest(this, forces);
    if (this.terms.resistsBackflow) outlets.resistBackflow(velocity, density, forces);
  }

  /** Adds Gp, with the push of the open sides. */
  addPressureForces(pressure: Float64Array, forces: Float64Array): void {
    addPressureForces(this.simplices, pressure, forces);
    this.outlets.addPressureForces(pressure, forces);
  }

  /** τ = 1/(8μ/3ℓ² + 2ρ|v|/ℓ), after `findForces`. Where it is capped, 2ρ/Δt joins the bracket. */
  findIntrinsicTimes(step: number): void {
    const { size } = this.simplices;
    const { viscosity } = this.momentum;
    const { speed } = this.momentum.convection;
    const { density } = this.equation.material;
    const { pressureStabilization, capsIntrinsicTime } = this.terms;
    const { tau } = this.stabilization;
    const cap = capsIntrinsicTime ? (2 * density) / step : 0;
    const greatest = this.longestLag(step) / density;
    for (let cell = 0; cell < tau.length; cell++) {
      const area = size[cell] * size[cell];
      const bracket = (8 / 3) * viscosity[cell] + 2 * density * speed[cell] * size[cell];
      tau[cell] = Math.min(greatest, (pressureStabilization * area) / (bracket + cap * area));
    }
  }

  /** −Gᵀu, in an array that the next call uses again. */
  findDivergence(velocity = this.velocity): Float64Array {
    subtractDivergence(this.simplices, velocity, this.massResidual.fill(0));
    return this.massResidual;
  }

  /** −Gᵀu − L̂p − Qπ, in that same array. */
  findMassResidual(): Float64Array {
    const residual = this.findDivergence();
    this.stabilization.subtractFrom(residual, this.pressure);
    subtractConvectiveRest(this, residual);
    return residual;
  }

  /** vx, vy, in space vz, and the pressure, each in a new array. */
  fields(): Fields {
    return {
      vx: componentOf(this.velocity, 0),
      vy: componentOf(this.velocity, 1),
      ...(this.simplices.mesh.dimension === 3 && { vz: componentOf(this.velocity, 2) }),
      pressure: this.pressure.slice(),
    };
  }

  private longestLag(step: number): number {
    const { duration } = this.terms;
    if (duration === undefined) return Infinity;
    return Math.max(MAX_LAG.steps * step, this.changesInTime ? 0 : MAX_LAG.shareOfRun * duration);
  }
}
