import type { Degree, Element, ShapeValue } from "./element.ts";

const NODES: Element["nodes"] = [
  [0, 0],
  [1, 0],
  [0, 1],
  [0.5, 0],
  [0.5, 0.5],
  [0, 0.5],
];

function linear(value: number, dXi: number, dEta: number): ShapeValue {
  return { value, dXi, dEta, dXiXi: 0, dXiEta: 0, dEtaEta: 0 };
}

/** The barycentric coordinates λ₀, λ₁, λ₂, which are the P1 shape functions. */
function barycentric(xi: number, eta: number): ShapeValue[] {
  return [linear(1 - xi - eta, -1, -1), linear(xi, 1, 0), linear(eta, 0, 1)];
}

/** The product a (scale · b + shift) of two linear functions. */
function product(a: ShapeValue, b: ShapeValue, scale: number, shift: number): ShapeValue {
  const factor = scale * b.value + shift;
  return {
    value: a.value * factor,
    dXi: a.dXi * factor + scale * a.value * b.dXi,
    dEta: a.dEta * factor + scale * a.value * b.dEta,
    dXiXi: 2 * scale * a.dXi * b.dXi,
    dXiEta: scale * (a.dXi * b.dEta + a.dEta * b.dXi),
    dEtaEta: 2 * scale * a.dEta * b.dEta,
  };
}

/** P2: λᵢ (2λᵢ − 1) at the corners, and 4 λᵢ λⱼ on the edges. */
function quadratic(xi: number, eta: number): ShapeValue[] {
  const lambdas = barycentric(xi, eta);
  const corners = lambdas.map((lambda) => product(lambda, lambda, 2, -1));
  const edges = lambdas.map((lambda, i) => product(lambda, lambdas[(i + 1) % 3], 4, 0));
  return [...corners, ...edges];
}

export function triangleElement(degree: Degree): Element {
  return {
    cellShape: "triangle",
    degree,
    nodes: NODES.slice(0, 3 * degree),
    shapesAt: degree === 1 ? barycentric : quadratic,
  };
}
