import type { Steps } from "../core/steps.ts";
import { addScaled } from "../core/vectors.ts";
import { AXES } from "../fem/nodal-vectors.ts";
import { type Fluid, interpolateVectors } from "./fluid.ts";
import { PressureEquation } from "./pressure-equation.ts";
import { stableRate } from "./time-steps.ts";

/** L only approximates GᵀM⁻¹G, so a projection at the start is made this many times. */
const STARTING_PROJECTIONS = 4;
/** τ leaps wherever the fluid stands still for a moment. That is not worth new factors each time. */
const MIN_STEPS_PER_REFRESH = 40;

/** The parts that a time step is made of. A scheme puts them in its own order. */
export class Stepper {
  readonly fluid: Fluid;
  readonly pressureEquation: PressureEquation;
  /** uⁿ and pⁿ. */
  readonly oldVelocity: Float64Array;
  readonly oldPressure: Float64Array;
  /** Δt at each node. */
  readonly steps: Float64Array;
  /** The last δp. */
  readonly pressureChange: Float64Array;
  /** A buffer for nodal vectors. */
  readonly work: Float64Array;
  /** Δt of each cell: the longest at its nodes. */
  private readonly cellSteps: Float64Array;
  private readonly cellWeights: Float64Array;
  private stepsSinceRefresh = Infinity;

  constructor(fluid: Fluid) {
    const { vertexCount, cellCount } = fluid.simplices.mesh;
    this.fluid = fluid;
    this.pressureEquation = new PressureEquation(fluid);
    this.oldVelocity = new Float64Array(AXES * vertexCount);
    this.oldPressure = new Float64Array(vertexCount);
    this.steps = new Float64Array(vertexCount);
    this.pressureChange = new Float64Array(vertexCount);
    this.work = new Float64Array(AXES * vertexCount);
    this.cellSteps = new Float64Array(cellCount);
    this.cellWeights = new Float64Array(cellCount);
  }

  /** Starts from the initial velocity less its divergence, and from the pressure that keeps it so. */
  *start(): Steps<void> {
    const { fluid, work, pressureChange, pressureEquation } = this;
    const { velocity, pressure, walls, equation } = fluid;
    velocity.set(interpolateVectors(fluid.simplices.mesh, equation.initial));
    walls.impose(velocity);
    // With Δt = ρ, each push is M⁻¹ times the force.
    this.steps.fill(equation.material.density);
    yield* pressureEquation.factor(this.cellWeights.fill(1));
    for (let pass = 0; pass < STARTING_PROJECTIONS; pass++) {
      pressureEquation.solve(fluid.findDivergence(), pressureChange.fill(0));
      this.correctVelocity();
    }
    this.balanceBodyForce();
    for (let pass = 0; pass < STARTING_PROJECTIONS; pass++) {
      fluid.findForces();
      this.push(work.fill(0), fluid.forces);
      walls.removeHeldParts(work);
      this.solvePressure(fluid.findDivergence(work));
      addScaled(pressure, 1, pressureChange);
    }
    fluid.findForces();
  }

  useStep(step: number): void {
    this.steps.fill(step);
    this.cellSteps.fill(step);
  }

  /** Each node takes this share of its own stable step, as if it moved at `minSpeed` at least. */
  useLocalSteps(share: number, minSpeed: number): void {
    const { fluid, steps } = this;
    const { mesh, corners } = fluid.simplices;
    stableRate(fluid, minSpeed, steps);
    for (let node = 0; node < steps.length; node++) steps[node] = share / steps[node];
    for (let cell = 0; cell < mesh.cellCount; cell++) {
      let longest = 0;
      for (let slot = cell * corners; slot < (cell + 1) * corners; slot++) {
        longest = Math.max(longest, steps[mesh.cellVertices[slot]]);
      }
      this.cellSteps[cell] = longest;
    }
  }

  /** Remembers the present state, and makes τ and the pressure matrix fit it. */
  *beginStep(): Steps<void> {
    const { fluid, cellSteps, cellWeights } = this;
    const { tau } = fluid.stabilization;
    const perDensity = 1 / fluid.equation.material.density;
    this.oldVelocity.set(fluid.velocity);
    this.oldPressure.set(fluid.pressure);
    fluid.findIntrinsicTimes(cellSteps[0]);
    for (let cell = 0; cell < tau.length; cell++) {
      cellWeights[cell] = tau[cell] + perDensity * cellSteps[cell];
    }
    const canWait = ++this.stepsSinceRefresh < MIN_STEPS_PER_REFRESH;
    if (canWait && this.holdIntrinsicTimes()) return;
    if (this.pressureEquation.serves(cellWeights)) return;
    yield* this.pressureEquation.factor(cellWeights);
    this.stepsSinceRefresh = 0;
  }

  /** u* = uⁿ + W R, where W = Δt/ρM. */
  predictVelocity(): void {
    const { velocity, forces, walls } = this.fluid;
    velocity.set(this.oldVelocity);
    this.push(velocity, forces);
    walls.impose(velocity);
  }

  /** (L̂ + Δt L/ρ) δp = −Gᵀu − L̂p − Qπ, and p += δp. */
  updatePressure(): void {
    this.solvePressure(this.fluid.findMassResidual());
    addScaled(this.fluid.pressure, 1, this.pressureChange);
  }

  /** u += W G δp */
  correctVelocity(): void {
    const { fluid, work } = this;
    fluid.addPressureForces(this.pressureChange, work.fill(0));
    this.push(fluid.velocity, work);
    fluid.walls.impose(fluid.velocity);
  }

  /** Fills `pressureChange`. At the open nodes it leads to the given pressure. */
  solvePressure(residual: Float64Array): void {
    const { pressureChange } = this;
    const { outlets, pressure } = this.fluid;
    for (let node = 0; node < pressure.length; node++) {
      pressureChange[node] = outlets.isOpen[node] ? outlets.pressure[node] - pressure[node] : 0;
    }
    this.pressureEquation.solve(residual, pressureChange);
  }

  /**
   * ∫ ∇q·(∇p − b) = 0, which is the stabilization's form with τ = 1 and π = −b. It gives a
   * hydrostatic pressure exactly, where the projections would only come near it.
   */
  private balanceBodyForce(): void {
    const { stabilization, pressure, bodyForce } = this.fluid;
    const residual = new Float64Array(pressure.length);
    stabilization.tau.fill(1);
    const projection = bodyForce.map((component) => -component);
    stabilization.subtractFrom(residual, pressure, projection);
    this.solvePressure(residual);
    addScaled(pressure, 1, this.pressureChange);
  }

  /** Keeps τ within what the present factors bear. False if Δt alone is too much for them. */
  private holdIntrinsicTimes(): boolean {
    const { fluid, cellSteps, pressureEquation } = this;
    const { tau } = fluid.stabilization;
    const perDensity = 1 / fluid.equation.material.density;
    for (let cell = 0; cell < tau.length; cell++) {
      const margin = pressureEquation.greatestWeight(cell) - perDensity * cellSteps[cell];
      if (margin <= 0) return false;
      if (tau[cell] > margin) tau[cell] = margin;
    }
    return true;
  }

  /** velocity += W forces */
  private push(velocity: Float64Array, forces: Float64Array): void {
    const { steps, fluid } = this;
    const { nodeVolume } = fluid.simplices;
    const { density } = fluid.equation.material;
    for (let node = 0; node < steps.length; node++) {
      const weight = steps[node] / (density * nodeVolume[node]);
      for (let i = AXES * node; i < AXES * (node + 1); i++) velocity[i] += weight * forces[i];
    }
  }
}
