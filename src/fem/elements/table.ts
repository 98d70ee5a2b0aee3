import type { CellShape } from "../../mesh/mesh.ts";
import type { Degree, Element } from "./element.ts";
import { gaussLobattoElement } from "./gauss-lobatto.ts";
import { intervalElement } from "./interval.ts";
import { quadElement } from "./quad.ts";
import { triangleElement } from "./triangle.ts";

const ELEMENTS: Readonly<Record<CellShape, Record<Degree, Element>>> = {
  interval: { 1: intervalElement(1), 2: intervalElement(2) },
  triangle: { 1: triangleElement(1), 2: triangleElement(2) },
  quad: { 1: quadElement(1), 2: quadElement(2) },
};

export const REFERENCE_CENTER: Readonly<Record<CellShape, readonly [number, number]>> = {
  interval: [1 / 2, 0],
  triangle: [1 / 3, 1 / 3],
  quad: [1 / 2, 1 / 2],
};

export function lagrangeElement(cellShape: CellShape, degree: Degree): Element {
  if (cellShape === "triangle") return ELEMENTS.triangle[degree];
  return (ELEMENTS[cellShape][degree] ??= gaussLobattoElement(cellShape, degree));
}
