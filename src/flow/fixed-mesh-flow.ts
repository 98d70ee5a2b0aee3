import type { Steps } from "../core/steps.ts";
import { greatestLength } from "../fem/nodal-vectors.ts";
import type { Warning } from "../scenario/advice.ts";
import { Dye } from "./dye.ts";
import { forceCoefficients, unsteadiness } from "./diagnostics.ts";
import { OwnSpeed } from "./own-speed.ts";
import type { PreparedFlow } from "./prepare.ts";
import type { ReynoldsScales } from "../problem/reynolds-scales.ts";
import type { Readings } from "../problem/recorder.ts";
import type { FlowState, FlowMotion } from "./run.ts";
import { type Scheme, schemeOf, stableShareOf } from "./schemes.ts";
import type { Stepper } from "./stepper.ts";
import { thinLayerAdvice } from "./thin-layers.ts";
import { StableSteps } from "./time-steps.ts";
import { WallLayers } from "./wall-layers.ts";

/** The Eulerian flow in time, with its dye if it has one. */
export class FixedMeshFlow implements FlowMotion {
  readonly dye: Dye | undefined;
  readonly wallLayers: WallLayers;
  protected readonly prepared: PreparedFlow;
  private readonly ownSpeed: OwnSpeed;
  private readonly stepper: Stepper;
  private readonly scheme: Scheme;
  private readonly stableSteps: StableSteps;
  private hasStepped = false;

  constructor(prepared: PreparedFlow, stepper: Stepper) {
    const { dye } = prepared.equation;
    this.prepared = prepared;
    this.stepper = stepper;
    this.scheme = schemeOf(prepared.scenario.method);
    this.stableSteps = new StableSteps(stepper.fluid, stableShareOf(prepared.scenario.method));
    this.wallLayers = new WallLayers(stepper.fluid);
    this.ownSpeed = new OwnSpeed(prepared);
    this.dye =
      dye &&
      new Dye(stepper.fluid, dye, prepared.scenario.time?.end ?? 0, prepared.dataPace.moments);
  }

  stableStep(): number {
    return this.stableSteps.common();
  }

  *advance(time: number, step: number): Steps<void> {
    const { stepper } = this;
    if (this.dye) yield* this.dye.advance(time, step);
    stepper.fluid.setTime(time + step);
    stepper.useStep(step);
    yield* this.scheme(stepper);
    this.wallLayers.watch(step);
    this.ownSpeed.watch(stepper.fluid);
    this.hasStepped = true;
  }

  doubts(): Warning[] {
    return thinLayerAdvice(this.prepared, this.wallLayers);
  }

  reynoldsBy(): ReynoldsScales | undefined {
    return this.ownSpeed.scales;
  }

  topSpeed(): number {
    return greatestLength(this.stepper.fluid.velocity);
  }

  givenSpeed(): number {
    return this.stepper.fluid.walls.topSpeed;
  }

  frame(): FlowState {
    const { stepper, dye } = this;
    return { fields: { ...stepper.fluid.fields(), ...(dye && { dye: dye.values.slice() }) } };
  }

  readings(): Readings {
    const { stepper, prepared } = this;
    return {
      residual: this.hasStepped ? unsteadiness(stepper, prepared.scales, prepared.scales.speed) : 0,
      ...forceCoefficients(stepper.fluid, prepared),
    };
  }
}
