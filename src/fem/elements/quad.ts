import type { Degree, Element } from "./element.ts";
import { lagrange } from "./interval.ts";

const NODES: Element["nodes"] = [
  [0, 0],
  [1, 0],
  [1, 1],
  [0, 1],
  [0.5, 0],
  [1, 0.5],
  [0.5, 1],
  [0, 0.5],
  [0.5, 0.5],
];

/** Q1 and Q2: each shape function is a product f(ξ) g(η) of the interval's. */
export function quadElement(degree: Degree): Element {
  const nodes = NODES.slice(0, (degree + 1) ** 2);
  return {
    label: `Q${degree}`,
    cellShape: "quad",
    degree,
    nodes,
    shapesAt: (xi, eta) =>
      nodes.map(([nodeXi, nodeEta]) => {
        const [f, df, ddf] = lagrange(degree, nodeXi, xi);
        const [g, dg, ddg] = lagrange(degree, nodeEta, eta);
        return {
          value: f * g,
          dXi: df * g,
          dEta: f * dg,
          dXiXi: ddf * g,
          dXiEta: df * dg,
          dEtaEta: f * ddg,
        };
      }),
  };
}
