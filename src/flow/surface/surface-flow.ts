import type { Solving } from "../../events.ts";
import type { Steps } from "../../core/steps.ts";
import type { TimeSpec } from "../../scenario/scenario.ts";
import { FixedMeshFlow } from "../fixed-mesh-flow.ts";
import { Fluid } from "../fluid.ts";
import { march } from "../march.ts";
import type { PreparedFlow } from "../prepare.ts";
import type { FlowFrame, FlowRun, Readings } from "../run.ts";
import { Stepper } from "../stepper.ts";
import { Elevation } from "./elevation.ts";
import { openSurface } from "./open-surface.ts";

/** The flow under a free surface. The old β presses on the fluid, and the new velocity moves β. */
export class SurfaceFlow extends FixedMeshFlow {
  readonly elevation: Elevation;
  private readonly oldVelocity: Float64Array;

  constructor(prepared: PreparedFlow, stepper: Stepper) {
    super(prepared, stepper);
    this.elevation = new Elevation(prepared, stepper.fluid);
    this.oldVelocity = stepper.oldVelocity;
    this.dye?.seal(this.elevation.nodes);
  }

  override stableStep(): number {
    return 1 / Math.hypot(1 / super.stableStep(), this.elevation.waveRate());
  }

  override *advance(time: number, step: number): Steps<void> {
    yield* super.advance(time, step);
    this.elevation.advance(time + step, step, this.oldVelocity);
  }

  override frame(): FlowFrame {
    return { ...super.frame(), scene: { surface: this.elevation.profile() } };
  }

  override readings(): Readings {
    return { ...super.readings(), elevation: this.elevation.values[0] };
  }
}

export function* runWithSurface(prepared: PreparedFlow, time: TimeSpec): Solving<FlowRun> {
  const stepper = new Stepper(new Fluid({ ...prepared, ...openSurface(prepared) }));
  const motion = new SurfaceFlow(prepared, stepper);
  yield* stepper.start();
  const run = yield* march(motion, time, prepared.scales);
  stepper.pressureEquation.release();
  return { ...run, factorizations: stepper.pressureEquation.factorizations };
}
