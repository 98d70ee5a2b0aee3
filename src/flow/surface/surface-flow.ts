import type { Solving } from "../../problem/events.ts";
import { formatNumber } from "../../core/format.ts";
import type { Steps } from "../../core/steps.ts";
import { extremes } from "../../core/vectors.ts";
import { maximumNorm } from "../../linalg/residual.ts";
import type { Warning } from "../../scenario/advice.ts";
import type { TimeSpec } from "../../scenario/scenario.ts";
import { FixedMeshFlow } from "../fixed-mesh-flow.ts";
import { Fluid } from "../fluid.ts";
import { runInTime } from "../run-in-time.ts";
import type { PreparedFlow } from "../prepare.ts";
import type { Readings } from "../../problem/recorder.ts";
import type { FlowState, FlowRun } from "../run.ts";
import { Stepper } from "../stepper.ts";
import { Elevation } from "./elevation.ts";
import { openSurface } from "./open-surface.ts";

/** The surface is linearized about its level, which fails for waves above this share of the depth. */
const HIGH_WAVE = 0.25;

/** The flow under a free surface. The old β presses on the fluid, and the new velocity moves β. */
export class SurfaceFlow extends FixedMeshFlow {
  readonly elevation: Elevation;
  /** The greatest |β| so far. */
  private highestWave = 0;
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
    this.highestWave = Math.max(this.highestWave, maximumNorm(this.elevation.values));
  }

  override doubts(): Warning[] {
    return [...super.doubts(), ...highWaveWarning(this.prepared, this.highestWave)];
  }

  override frame(): FlowState {
    return { ...super.frame(), movingParts: { surface: this.elevation.profile() } };
  }

  override readings(): Readings {
    return { ...super.readings(), elevation: this.elevation.values[0] };
  }
}

function highWaveWarning({ meshed }: PreparedFlow, height: number): string[] {
  const { min: bottom, max: top } = extremes(meshed.space.coordinates[1]);
  const share = height / (top - bottom);
  if (!(share > HIGH_WAVE)) return [];
  return [
    `The surface has left its level by ${formatNumber(100 * share, 2)}% of the depth, and its equation holds only for low waves: lower them, or use the Lagrangian method.`,
  ];
}

export function* runWithSurface(prepared: PreparedFlow, time: TimeSpec): Solving<FlowRun> {
  const stepper = new Stepper(new Fluid({ ...prepared, ...openSurface(prepared) }));
  const motion = new SurfaceFlow(prepared, stepper);
  yield* stepper.start();
  const run = yield* runInTime(motion, time, prepared.scales, prepared);
  stepper.pressureEquation.release();
  return { ...run, factorizations: stepper.pressureEquation.factorizations };
}
