/** The functions in which the answers are written. None of them uses the library. */

const { PI, cos, exp, sin, sqrt } = Math;

/** term(0) + … + term(count − 1). */
export function sum(count: number, term: (n: number) => number) {
  let total = 0;
  for (let n = 0; n < count; n++) total += term(n);
  return total;
}

/** By Simpson's rule. */
export function integral(from: number, to: number, f: (x: number) => number) {
  const panels = 4000;
  const h = (to - from) / panels;
  return sum(panels, (n) => {
    const x = from + n * h;
    return (h / 6) * (f(x) + 4 * f(x + h / 2) + f(x + h));
  });
}

/** The zero of a function that changes sign once between the bounds, by bisection. */
export function root(low: number, high: number, f: (x: number) => number) {
  for (let halving = 0; halving < 60; halving++) {
    const middle = (low + high) / 2;
    if (f(low) * f(middle) <= 0) high = middle;
    else low = middle;
  }
  return low;
}

export function erfc(x: number): number {
  if (x < 0) return 2 - erfc(-x);
  return (2 / sqrt(PI)) * integral(x, x + 7, (s) => exp(-s * s));
}

export function besselJ(order: number, x: number) {
  return integral(0, PI, (angle) => cos(order * angle - x * sin(angle))) / PI;
}

export function besselI0(x: number) {
  return integral(0, PI, (angle) => exp(x * cos(angle))) / PI;
}

/** The normal density with mean 0. Diffusion for a time t adds 2Dt to its variance. */
export function gaussian(x: number, variance: number) {
  return exp((-x * x) / (2 * variance)) / sqrt(2 * PI * variance);
}

/** Root n = 0, 1, … of ζ tan ζ = Bi, for a slab with one face insulated and one cooled. */
export function slabEigenvalue(n: number, biot: number) {
  return root(n * PI, (n + 0.5) * PI, (zeta) => zeta * sin(zeta) - biot * cos(zeta));
}

/**
 * The concentration in a clean half-line whose inlet is held at 1 from t = 0, with first-order
 * decay (Bear 1972; without decay, Ogata and Banks 1961).
 */
export function breakthrough(x: number, t: number, { speed, dispersion, decay = 0 }) {
  const front = sqrt(speed ** 2 + 4 * decay * dispersion);
  const width = 2 * sqrt(dispersion * t);
  const wave = (v: number) => exp(((speed - v) * x) / (2 * dispersion)) * erfc((x - v * t) / width);
  return (wave(front) + wave(-front)) / 2;
}
