import type { Formula } from "../formula/coefficient.ts";

type Row = readonly [Formula, Formula];

/** [[kxx, kxy], [kxy, kyy]] */
export type TensorSpec = readonly [Row, Row];

/** The k of −∇·(k∇u), or the K of −∇·(K∇u). */
export type Diffusivity = Formula | TensorSpec;

export function isTensor(diffusivity: Diffusivity): diffusivity is TensorSpec {
  return typeof diffusivity === "object";
}

/** A scalar k is the tensor k I. */
export function asTensor(diffusivity: Diffusivity): TensorSpec {
  if (isTensor(diffusivity)) return diffusivity;
  return [
    [diffusivity, 0],
    [0, diffusivity],
  ];
}

/** The one formula, or a tensor's four, row by row. */
export function diffusivityFormulas(diffusivity: Diffusivity): readonly Formula[] {
  return isTensor(diffusivity) ? diffusivity.flat() : [diffusivity];
}

export function mapDiffusivity(
  diffusivity: Diffusivity,
  change: (formula: Formula) => Formula,
): Diffusivity {
  if (!isTensor(diffusivity)) return change(diffusivity);
  const [[xx, xy], [yx, yy]] = diffusivity;
  return [
    [change(xx), change(xy)],
    [change(yx), change(yy)],
  ];
}
