/** No run is judged before its mean speed has crossed the domain this many times. */
const MIN_CROSSINGS = 12;
/** It has stalled if the residual's peak has kept this share over the last half of that time. */
const STALLED = 0.8;
/** Long steps can keep up a faint swing by themselves. One below this is tried with shorter ones. */
const FAINT = 0.03;
const MIN_PACE = 0.25;

/** Tells a flow that will never settle from one that is only slow. */
export class StallWatch {
  /** The share of their usual length that the steps should have. */
  pace = 1;
  private residuals: number[] = [];
  private crossings = 0;

  /** Takes the latest residual, and the crossings of the domain since the one before. */
  isHopeless(residual: number, crossings: number): boolean {
    const { residuals } = this;
    residuals.push(residual);
    this.crossings += crossings;
    const quarter = Math.floor(residuals.length / 4);
    if (this.crossings < MIN_CROSSINGS || quarter === 0) return false;
    const earlier = residuals.slice(quarter, 2 * quarter);
    const latest = Math.max(...residuals.slice(3 * quarter));
    if (latest < STALLED * Math.max(...earlier)) return false;
    // A fluid that goes round in circles is spun up by viscosity alone: slowly, but without a swing.
    if (latest < FAINT && latest < Math.min(...earlier)) return false;
    if (latest > FAINT || this.pace <= MIN_PACE) return true;
    this.pace /= 2;
    this.residuals = [];
    this.crossings = 0;
    return false;
  }
}
