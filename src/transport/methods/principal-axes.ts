import { length } from "../../core/vectors.ts";
import type { LocalField } from "../../fem/recovery.ts";
import type { TransportCell } from "../transport-cell.ts";

/** A plane cell's unit vector ξ, and η at a right angle to it. One object is reused for every cell. */
export class PrincipalAxes {
  /** Index 0 is ξ, and index 1 is η. */
  readonly directions = [new Float64Array(2), new Float64Array(2)];

  set(x: number, y: number): void {
    const [xi, eta] = this.directions;
    xi[0] = x;
    xi[1] = y;
    eta[0] = -y;
    eta[1] = x;
  }

  alignWithWind(cell: TransportCell): void {
    this.set(cell.along[0], cell.along[1]);
  }

  /** Turns ξ along ∇u. A cell in which u is flat takes the wind instead, and false is returned. */
  alignWithGradient(cell: TransportCell, u: LocalField, negligible: number): boolean {
    const dx = u.derivative(0);
    const dy = u.derivative(1);
    const steepness = length(dx, dy);
    const isFlat = steepness * cell.diameter() <= negligible;
    if (isFlat) this.alignWithWind(cell);
    else this.set(dx / steepness, dy / steepness);
    return !isFlat;
  }

  /** w·e at the cell's center. */
  windAlong(cell: TransportCell, axis: number): number {
    const { wind, center } = cell;
    const e = this.directions[axis];
    return wind[0][center] * e[0] + wind[1][center] * e[1];
  }

  /** k, or e·Ke, at the cell's center. */
  diffusivity(cell: TransportCell, axis: number): number {
    return cell.diffusivityAlong(this.directions[axis]);
  }

  /** ℓ(e) */
  length(cell: TransportCell, axis: number): number {
    return cell.lengthAlong(this.directions[axis]);
  }
}
