import type { CellShape } from "../../mesh/mesh.ts";

/** 1 or 2; on intervals and rectangles up to 32, with Gauss-Lobatto-Legendre nodes. */
export type Degree = number;

export type ReferencePoint = readonly [xi: number, eta: number, zeta?: number];

/** One shape function at one point (ξ, η, ζ) of the reference cell, with its derivatives. */
export interface ShapeValue {
  readonly value: number;
  readonly dXi: number;
  readonly dEta: number;
  /** On a tetrahedron only. */
  readonly dZeta?: number;
  readonly dXiXi: number;
  readonly dXiEta: number;
  readonly dEtaEta: number;
}

/**
 * A Lagrange element on the unit interval, triangle, square or tetrahedron. Its nodes are the corners, then
 * those along each edge (edge i starts at corner i), then those inside.
 */
export interface Element {
  readonly cellShape: CellShape;
  readonly degree: Degree;
  readonly nodes: readonly ReferencePoint[];
  readonly shapesAt: (xi: number, eta: number, zeta?: number) => ShapeValue[];
}
