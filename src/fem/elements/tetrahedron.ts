import type { Element, ShapeValue } from "./element.ts";

function linear(value: number, dXi: number, dEta: number, dZeta: number): ShapeValue {
  return { value, dXi, dEta, dZeta, dXiXi: 0, dXiEta: 0, dEtaEta: 0 };
}

/** P1: the four barycentric coordinates. */
export const linearTetrahedron: Element = {
  cellShape: "tetrahedron",
  degree: 1,
  nodes: [
    [0, 0, 0],
    [1, 0, 0],
    [0, 1, 0],
    [0, 0, 1],
  ],
  shapesAt: (xi, eta, zeta = 0) => [
    linear(1 - xi - eta - zeta, -1, -1, -1),
    linear(xi, 1, 0, 0),
    linear(eta, 0, 1, 0),
    linear(zeta, 0, 0, 1),
  ],
};
