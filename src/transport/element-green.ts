/** The constant coefficients of one element in 1D, with diffusivity above zero. */
export interface ElementData {
  readonly length: number;
  readonly diffusivity: number;
  readonly wind: number;
  readonly absorption: number;
}

/**
 * The element's Green's function: the solution of −k g″ + w g′ + s g = δ that vanishes at both
 * ends, for a point source at `source`. Both positions are fractions of the element. With
 * P = wℓ/2k and m² = P² + sℓ²/k,
 *
 *     g = (ℓ/k) e^(P(x − source)) sinh(m a) sinh(m (1 − b)) / (m sinh m),
 *
 * where a and b are the lesser and the greater position. Without absorption, its integral over
 * the source, averaged over x, is SUPG's τ (Hughes 1995).
 */
export function elementGreen(element: ElementData, x: number, source: number): number {
  const { length, diffusivity, wind, absorption } = element;
  const peclet = (wind * length) / (2 * diffusivity);
  const m = Math.sqrt(
    Math.max(1e-12, peclet ** 2 + (Math.max(0, absorption) * length ** 2) / diffusivity),
  );
  // sinh z = e^z (1 − e^(−2z)) / 2, with the growing exponentials cancelled before they overflow.
  const fade = (z: number): number => -Math.expm1(-2 * z);
  const decay = Math.exp(peclet * (x - source) - m * Math.abs(x - source));
  const ends = fade(m * Math.min(x, source)) * fade(m * (1 - Math.max(x, source)));
  return ((length / diffusivity) * decay * ends) / (2 * m * fade(m));
}
