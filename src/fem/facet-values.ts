import { length } from "../core/vectors.ts";
import type { ShapeTable } from "./cell-values.ts";
import { lagrangeElement } from "./elements/table.ts";
import { type QuadratureRule, quadratureRule } from "./quadrature.ts";
import type { Space } from "./space.ts";

/** The shape functions of one boundary facet at its quadrature points. In 1D a facet is a point. */
export class FacetValues {
  readonly nodes: Int32Array;
  readonly pointCount: number;
  readonly value: ShapeTable;
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly weight: Float64Array;
  /** The outward unit normal at each point. */
  readonly normalX: Float64Array;
  readonly normalY: Float64Array;

  private readonly space: Space;
  private readonly slope: ShapeTable;
  private readonly referenceWeight: readonly number[];

  /** `edgeRule` replaces the Gauss points on [0, 1], as for a part of the facet. */
  constructor(space: Space, edgeRule?: QuadratureRule) {
    const isPoint = space.mesh.dimension === 1;
    const rule = edgeRule ?? quadratureRule("interval", isPoint ? 1 : space.degree + 1);
    const edge = lagrangeElement("interval", space.degree);
    const shapes = rule.map(({ xi }) => (isPoint ? [{ value: 1, dXi: 0 }] : edge.shapesAt(xi, 0)));
    this.space = space;
    this.nodes = new Int32Array(space.nodesPerFacet);
    this.pointCount = rule.length;
    this.value = shapes.map((row) => Float64Array.from(row, ({ value }) => value));
    this.slope = shapes.map((row) => Float64Array.from(row, ({ dXi }) => dXi));
    this.referenceWeight = rule.map(({ weight }) => weight);
    this.x = new Float64Array(rule.length);
    this.y = new Float64Array(rule.length);
    this.weight = new Float64Array(rule.length);
    this.normalX = new Float64Array(rule.length);
    this.normalY = new Float64Array(rule.length);
  }

  moveTo(facet: number): void {
    const { nodes, space } = this;
    for (let i = 0; i < nodes.length; i++) nodes[i] = space.facetNodes[facet * nodes.length + i];
    for (let q = 0; q < this.pointCount; q++) {
      this.x[q] =
        this.combine(space.coordinates[0], this.value[q]) + space.coordinates[0][nodes[0]];
      this.y[q] =
        this.combine(space.coordinates[1], this.value[q]) + space.coordinates[1][nodes[0]];
      if (space.mesh.dimension === 1) {
        this.weight[q] = 1;
        this.normalX[q] = nodes[0] === 0 ? -1 : 1;
        continue;
      }
      const tangentX = this.combine(space.coordinates[0], this.slope[q]);
      const tangentY = this.combine(space.coordinates[1], this.slope[q]);
      const stretch = length(tangentX, tangentY);
      this.weight[q] = this.referenceWeight[q] * stretch;
      this.normalX[q] = tangentY / stretch;
      this.normalY[q] = -tangentX / stretch;
    }
  }

  /** Σ (cᵢ − c₀) shapeᵢ. Measuring from the first node keeps the digits of a far-off domain. */
  private combine(coordinate: Float64Array, shape: Float64Array): number {
    const origin = coordinate[this.nodes[0]];
    let sum = 0;
    for (let i = 1; i < this.nodes.length; i++)
      sum += (coordinate[this.nodes[i]] - origin) * shape[i];
    return sum;
  }
}

/** The middle of a facet's straight chord. */
export function facetMidpoint({ mesh }: Space, facet: number): [number, number] {
  const first = mesh.boundary.vertices[facet * mesh.dimension];
  const last = mesh.boundary.vertices[(facet + 1) * mesh.dimension - 1];
  return [
    (mesh.coordinates[0][first] + mesh.coordinates[0][last]) / 2,
    (mesh.coordinates[1][first] + mesh.coordinates[1][last]) / 2,
  ];
}
