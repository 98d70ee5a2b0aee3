import type { CellShape } from "../../mesh/mesh.ts";
import type { Degree, Element, ReferencePoint } from "./element.ts";
import { tensorProductElement } from "./gauss-lobatto.ts";
import { linearTetrahedron } from "./tetrahedron.ts";
import { triangleElement } from "./triangle.ts";

/** Intervals and quadrilaterals have any degree, and each is made at its first use. */
const ELEMENTS: Readonly<Record<CellShape, Record<Degree, Element>>> = {
  interval: {},
  triangle: { 1: triangleElement(1), 2: triangleElement(2) },
  quad: {},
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
    ofDegree[degree] ??= tensorProductElement(cellShape, degree);
  }
  if (!ofDegree[degree]) throw new RangeError(`A ${cellShape} has no element of degree ${degree}.`);
  return ofDegree[degree];
}
