/**
 * erf x = (2/√π) e^(−x²) Σ 2ⁿ x^(2n+1) / (1·3·…·(2n+1)). The terms share one sign, so nothing
 * cancels. Beyond |x| = 6 the function is ±1 to rounding.
 */
export function erf(x: number): number {
  if (!(Math.abs(x) < 6)) return Math.sign(x);
  let term = x;
  let sum = x;
  for (let n = 1; Math.abs(term) > 1e-17 * Math.abs(sum); n++) {
    term *= (2 * x * x) / (2 * n + 1);
    sum += term;
  }
  const value = (2 / Math.sqrt(Math.PI)) * Math.exp(-x * x) * sum;
  return Math.max(-1, Math.min(1, value));
}

/** Enough for the continued fraction to reach rounding at x = 2, where it is slowest. */
const ERFC_LEVELS = 60;

/**
 * 1 − erf x. That difference loses its digits in the tail, where Laplace's continued fraction serves:
 * √π e^(x²) erfc x = 1/(x + ½/(x + 1/(x + (3/2)/(x + …)))).
 */
export function erfc(x: number): number {
  if (x < 2) return 1 - erf(x);
  let denominator = x;
  for (let n = ERFC_LEVELS; n > 0; n--) denominator = x + n / 2 / denominator;
  return Math.exp(-x * x) / (Math.sqrt(Math.PI) * denominator);
}

/** a − b⌊a/b⌋, which has the sign of b. */
export function mod(a: number, b: number): number {
  const remainder = a % b;
  return Math.sign(remainder) === -Math.sign(b) ? remainder + b : remainder;
}
