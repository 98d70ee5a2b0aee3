import type { Degree, Element } from "./element.ts";

/** The polynomial on [0, 1] that is 1 at `node` and 0 at the other nodes, with two derivatives. */
export function lagrange(degree: Degree, node: number, s: number): [number, number, number] {
  if (degree === 1) return node === 0 ? [1 - s, -1, 0] : [s, 1, 0];
  if (node === 0) return [(1 - s) * (1 - 2 * s), 4 * s - 3, 4];
  if (node === 1) return [s * (2 * s - 1), 4 * s - 1, 4];
  return [4 * s * (1 - s), 4 - 8 * s, -8];
}

export function intervalElement(degree: Degree): Element {
  const positions = degree === 1 ? [0, 1] : [0, 1, 0.5];
  return {
    label: `P${degree}`,
    cellShape: "interval",
    degree,
    nodes: positions.map((position) => [position, 0]),
    shapesAt: (xi) =>
      positions.map((position) => {
        const [value, dXi, dXiXi] = lagrange(degree, position, xi);
        return { value, dXi, dEta: 0, dXiXi, dXiEta: 0, dEtaEta: 0 };
      }),
  };
}
