import type { Space } from "../../../../src/fem/space.ts";
import { OUTSIDE, TriangleFinder } from "../../../../src/mesh/triangle-finder.ts";
import type { FlowMoment } from "../../../views/plot.ts";
import { cutAt } from "../../../views/moments.ts";

/** Reads the velocity in a plane of a flow, quickly enough for a thousand tracers. */
export class VelocitySampler {
  /** The velocity at the point that was found last. */
  u = 0;
  v = 0;
  private readonly finder: TriangleFinder;
  private readonly vx: Float64Array;
  private readonly vy: Float64Array;

  constructor(space: Space, { fields, levels, z }: Pick<FlowMoment, "fields" | "levels" | "z">) {
    this.finder = new TriangleFinder(space.mesh);
    this.vx = cutAt({ space, levels }, fields.vx, z);
    this.vy = cutAt({ space, levels }, fields.vy, z);
  }

  /** The cell that holds the point, or `OUTSIDE`. The cell `guess` is tried first. */
  find(x: number, y: number, guess = OUTSIDE): number {
    const cell = this.finder.find(x, y, guess);
    if (cell === OUTSIDE) return OUTSIDE;
    this.u = this.finder.interpolate(this.vx);
    this.v = this.finder.interpolate(this.vy);
    return cell;
  }
}
