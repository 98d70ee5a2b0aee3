import { type Locator, locatorOf } from "../../../../src/fem/locator.ts";
import type { Space } from "../../../../src/fem/space.ts";
import { cutAt } from "../../../../src/flow/levels.ts";
import type { FlowMoment } from "../../../views/plot.ts";

export const OUTSIDE = -1;

/** Reads the velocity in a plane of a flow, quickly enough for a thousand tracers. */
export class VelocitySampler {
  /** The velocity at the point that was found last. */
  u = 0;
  v = 0;
  private readonly locator: Locator;
  private readonly vx: Float64Array;
  private readonly vy: Float64Array;

  constructor(space: Space, { fields, levels, z }: Pick<FlowMoment, "fields" | "levels" | "z">) {
    this.locator = locatorOf(space);
    this.vx = cutAt({ space, levels }, fields.vx, z);
    this.vy = cutAt({ space, levels }, fields.vy, z);
  }

  /** The cell that holds the point, or `OUTSIDE`. The cell `guess` is tried first. */
  find(x: number, y: number, guess = OUTSIDE): number {
    const location = this.locator.locateFrom(guess, [x, y]);
    if (!location) return OUTSIDE;
    this.u = this.locator.valueAt(this.vx, location);
    this.v = this.locator.valueAt(this.vy, location);
    return location.cell;
  }
}
