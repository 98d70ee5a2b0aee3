import { dot } from "../../core/vectors.ts";
import { maximumNorm } from "../residual.ts";

/** ‖x‖₂. Where the squares would overflow or vanish, x is scaled first. */
export function norm(x: Float64Array): number {
  const sumOfSquares = dot(x, x);
  if (sumOfSquares > 1e-280 && sumOfSquares < 1e280) return Math.sqrt(sumOfSquares);
  const unit = maximumNorm(x);
  if (unit === 0 || !Number.isFinite(unit)) return unit;
  let sum = 0;
  for (let i = 0; i < x.length; i++) sum += (x[i] / unit) ** 2;
  return unit * Math.sqrt(sum);
}

export function divide(x: Float64Array, divisor: number): void {
  for (let i = 0; i < x.length; i++) x[i] /= divisor;
}

/** target = source + scale · target */
export function scaleAndAdd(target: Float64Array, scale: number, source: Float64Array): void {
  for (let i = 0; i < target.length; i++) target[i] = source[i] + scale * target[i];
}
