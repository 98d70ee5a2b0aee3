import type { Steps } from "../core/steps.ts";
import { AXES, greatestLength } from "../fem/nodal-vectors.ts";
import type { Warning } from "../scenario/advice.ts";
import { Dye } from "./dye.ts";
import { forceCoefficients, unsteadiness } from "./diagnostics.ts";
import { ownScales } from "./own-speed.ts";
import type { PreparedFlow } from "./prepare.ts";
import type { ReynoldsScales } from "../problem/reynolds-scales.ts";
import type { Readings } from "../problem/recorder.ts";
import type { FlowState, FlowMotion } from "./run.ts";
import { type Scheme, schemeOf } from "./schemes.ts";
import type { Stepper } from "./stepper.ts";
import { Elevation } from "./surface/elevation.ts";
import { thinLayerAdvice } from "./thin-layers.ts";
import { stableRate } from "./time-steps.ts";
import { WallLayers } from "./wall-layers.ts";

/** The flow in time on one mesh, with its dye and its free surface if it has them. */
export class FlowOnMesh implements FlowMotion {
  readonly dye: Dye | undefined;
  private readonly elevation: Elevation | undefined;
  private readonly wallLayers: WallLayers;
  private readonly prepared: PreparedFlow;
  private readonly stepper: Stepper;
  private readonly scheme: Scheme;
  private ownScales: ReynoldsScales | undefined;
  private hasStepped = false;

  /** It comes before the stepper's start, since the surface presses on the fluid from then on. */
  constructor(prepared: PreparedFlow, stepper: Stepper) {
    const { scenario, equation, dataPace } = prepared;
    const { fluid } = stepper;
    this.prepared = prepared;
    this.stepper = stepper;
    this.scheme = schemeOf(scenario.method);
    this.wallLayers = new WallLayers(fluid);
    this.dye =
      equation.dye && new Dye(fluid, equation.dye, scenario.time?.end ?? 0, dataPace.moments);
    this.elevation = scenario.problem.surface && new Elevation(prepared, fluid);
    this.dye?.seal(this.elevation?.nodes ?? []);
  }

  /** Takes the velocity, the pressure, the dye and the elevation over from another plane mesh. */
  takeOver(earlier: FlowOnMesh, carry: (nodal: Float64Array) => Float64Array): void {
    const { velocity, pressure } = this.stepper.fluid;
    const { fields } = earlier.frame();
    carry(fields.vx).forEach((value, node) => (velocity[AXES * node] = value));
    carry(fields.vy).forEach((value, node) => (velocity[AXES * node + 1] = value));
    pressure.set(carry(fields.pressure));
    this.wallLayers.takeOver(earlier.wallLayers);
    this.dye?.values.set(carry(fields.dye));
    if (earlier.elevation) this.elevation?.takeOver(earlier.elevation);
  }

  stableStep(): number {
    const ofFluid = this.scheme.stableShare / stableRate(this.stepper.fluid);
    return this.elevation ? 1 / Math.hypot(1 / ofFluid, this.elevation.waveRate()) : ofFluid;
  }

  *advance(time: number, step: number): Steps<void> {
    const { stepper } = this;
    if (this.dye) yield* this.dye.advance(time, step);
    stepper.fluid.setTime(time + step);
    stepper.useStep(step);
    yield* this.scheme.step(stepper);
    this.wallLayers.watch(step);
    this.elevation?.advance(time + step, step, stepper.oldVelocity);
    this.ownScales = ownScales(this.prepared, stepper.fluid, this.ownScales);
    this.hasStepped = true;
  }

  doubts(): Warning[] {
    return [
      ...thinLayerAdvice(this.prepared, this.wallLayers),
      ...(this.elevation?.warnings() ?? []),
    ];
  }

  reynoldsBy(): ReynoldsScales | undefined {
    return this.ownScales;
  }

  topSpeed(): number {
    return greatestLength(this.stepper.fluid.velocity);
  }

  givenSpeed(): number {
    return this.stepper.fluid.walls.topSpeed;
  }

  frame(): FlowState {
    const { stepper, dye, elevation } = this;
    const fields = { ...stepper.fluid.fields(), ...(dye && { dye: dye.values.slice() }) };
    return elevation ? { fields, movingParts: { surface: elevation.profile() } } : { fields };
  }

  readings(): Readings {
    const { stepper, prepared, elevation } = this;
    return {
      residual: this.hasStepped ? unsteadiness(stepper, prepared.scales, prepared.scales.speed) : 0,
      ...forceCoefficients(stepper.fluid, prepared),
      ...(elevation && { elevation: elevation.values[0] }),
    };
  }
}
