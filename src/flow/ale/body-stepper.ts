import type { Steps } from "../../core/steps.ts";
import type { Fluid } from "../fluid.ts";
import { Stepper } from "../stepper.ts";
import { FreeMotions } from "./free-motions.ts";
import type { BodyBoundary } from "./body-boundary.ts";

/** L only approximates GᵀM⁻¹G, so carried velocities are projected this many times. */
const PROJECTIONS = 6;

/** The parts of a time step, each of which takes the bodies along with the fluid. */
export class BodyStepper extends Stepper {
  private readonly boundaries: readonly BodyBoundary[];
  private readonly free: FreeMotions;
  /** Until the first step on this mesh, free bodies keep the velocity that they have. */
  private areHeld = true;

  constructor(fluid: Fluid, boundaries: readonly BodyBoundary[]) {
    super(fluid);
    this.boundaries = boundaries;
    this.free = new FreeMotions(fluid, boundaries);
    this.driveWalls();
  }

  /**
   * Goes on from fields that were carried over from another mesh. The velocity is made to meet this
   * mesh's mass equation, and the pressure is kept: a step would do the same with a jolt of pressure.
   */
  *resume(time: number, step: number): Steps<void> {
    const { fluid, pressureEquation, pressureChange } = this;
    fluid.setTime(time);
    this.driveWalls();
    fluid.walls.impose(fluid.velocity);
    fluid.findForces();
    fluid.findIntrinsicTimes(step);
    this.useStep(step);
    const weights = new Float64Array(fluid.simplices.mesh.cellCount);
    yield* pressureEquation.factor(weights.fill(step / fluid.equation.material.density));
    for (let pass = 0; pass < PROJECTIONS; pass++) {
      pressureEquation.solve(fluid.findMassResidual(), pressureChange.fill(0));
      this.correctVelocity();
    }
    fluid.findForces();
  }

  override *beginStep(): Steps<void> {
    const { pressureEquation, free } = this;
    if (this.areHeld) pressureEquation.release();
    this.areHeld = false;
    const { factorizations } = pressureEquation;
    yield* super.beginStep();
    free.beginStep();
    if (pressureEquation.factorizations > factorizations) free.findResponses(pressureEquation);
  }

  override predictVelocity(): void {
    this.free.predict(this.oldVelocity, this.steps[0]);
    this.driveWalls();
    super.predictVelocity();
  }

  override solvePressure(residual: Float64Array): void {
    super.solvePressure(residual);
    if (!this.areHeld) this.free.yieldTo(this.pressureChange, this.steps[0]);
  }

  override correctVelocity(): void {
    if (!this.areHeld) this.free.correct();
    this.driveWalls();
    super.correctVelocity();
  }

  /** For each body, the fluid's force and torque on it. */
  loads(): number[][] {
    const step = this.areHeld ? Infinity : this.steps[0];
    return this.boundaries.map((boundary) => boundary.load(this.oldVelocity, step));
  }

  private driveWalls(): void {
    for (const boundary of this.boundaries) boundary.writeVelocities(this.fluid.walls.given, true);
  }
}
