import { length } from "../../core/vectors.ts";
import type { LocalField } from "../../fem/recovery.ts";
import type { TransportCell } from "../transport-cell.ts";

/** A cell's unit vector ξ, and η at a right angle to it. One object is reused for every cell. */
export class PrincipalAxes {
  /** Index 0 is ξ, and index 1 is η. */
  readonly x = new Float64Array(2);
  readonly y = new Float64Array(2);

  set(x: number, y: number): void {
    this.x[0] = x;
    this.y[0] = y;
    this.x[1] = -y;
    this.y[1] = x;
  }

  alignWithWind(cell: TransportCell): void {
    this.set(cell.alongX, cell.alongY);
  }

  /** Turns ξ along ∇u. A cell in which u is flat takes the wind instead, and false is returned. */
  alignWithGradient(cell: TransportCell, u: LocalField, negligible: number): boolean {
    const dx = u.dx();
    const dy = u.dy();
    const steepness = length(dx, dy);
    const isFlat = steepness * cell.diameter() <= negligible;
    if (isFlat) this.alignWithWind(cell);
    else this.set(dx / steepness, dy / steepness);
    return !isFlat;
  }

  /** w·e at the cell's center. */
  windAlong(cell: TransportCell, axis: number): number {
    return cell.windX[cell.center] * this.x[axis] + cell.windY[cell.center] * this.y[axis];
  }

  /** ℓ(e) */
  length(cell: TransportCell, axis: number): number {
    return cell.lengthAlong(this.x[axis], this.y[axis]);
  }
}
