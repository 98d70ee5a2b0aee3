import { box } from "./meshes.ts";

export const cylinder = (x = [0, 1], y = [0, 1]) => ({
  kind: "rectangle",
  x,
  y,
  axisymmetric: true,
});
export const radial = (x = [0, 1]) => ({ kind: "interval", x, axisymmetric: true });
export const drawn = (...shapes) => ({ kind: "shapes", shapes, axisymmetric: true });
export const grid = (cells, shape = "quad") => ({ kind: "grid", cells, shape });
export const triangles = (size) => ({ kind: "unstructured", size, shape: "triangle" });

/** The unit sphere: a circle less its left half. */
export const SPHERE = drawn(
  { name: "ball", kind: "circle", center: [0, 0], radius: 1 },
  { ...box("cut", [-2, 0], [-2, 2]), subtract: true },
);

/** The first root of J₀. */
export const ROOT = 2.404825557695773;

/** J₀(ROOT x) by its series, which has converged up to x = 1. */
export function besselFormula() {
  const terms = [1];
  for (let m = 1; m < 10; m++) terms.push((-terms[m - 1] * (ROOT / 2) ** 2) / m ** 2);
  return terms.map((factor, m) => `(${factor})*x^${2 * m}`).join(" + ");
}
