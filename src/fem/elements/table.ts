import type { CellShape } from "../../mesh/mesh.ts";
import type { Degree, Element, ReferencePoint } from "./element.ts";
import { gaussLobattoElement } from "./gauss-lobatto.ts";
import { intervalElement } from "./interval.ts";
import { quadElement } from "./quad.ts";
import { linearTetrahedron } from "./tetrahedron.ts";
import { triangleElement } from "./triangle.ts";

const ELEMENTS: Readonly<Record<CellShape, Record<Degree, Element>>> = {
  interval: { 1: intervalElement(1), 2: intervalElement(2) },
  triangle: { 1: triangleElement(1), 2: triangleElement(2) },
  quad: { 1: quadElement(1), 2: quadElement(2) },
  tetrahedron: { 1: linearTetrahedron },
};

export const REFERENCE_CENTER: Readonly<Record<CellShape, ReferencePoint>> = {
  interval: [1 / 2, 0],
  triangle: [1 / 3, 1 / 3],
  quad: [1 / 2, 1 / 2],
  tetrahedron: [1 / 4, 1 / 4, 1 / 4],
};

export function lagrangeElement(cellShape: CellShape, degree: Degree): Element {
  const ofDegree = ELEMENTS[cellShape];
  if (cellShape === "interval" || cellShape === "quad") {
    ofDegree[degree] ??= gaussLobattoElement(cellShape, degree);
  }
  if (!ofDegree[degree]) throw new RangeError(`A ${cellShape} has no element of degree ${degree}.`);
  return ofDegree[degree];
}
