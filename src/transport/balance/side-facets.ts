import { lagrangeElement } from "../../fem/elements/table.ts";
import { facetQuadrature, FacetValues } from "../../fem/facet-values.ts";
import { openSpace } from "../../fem/periodic-space.ts";
import { edgeNodes, geometryOf } from "../../fem/space.ts";
import type { Point } from "../../mesh/domain.ts";
import type { BoundaryFacets } from "../../mesh/mesh.ts";
import type { MeshedDomain } from "../../problem/mesh-stage.ts";

/** A quadrature point of a facet. */
export interface FacetPoint {
  readonly at: Point;
  readonly weight: number;
  readonly normal: Point;
  /** The shape functions of the facet's nodes. */
  readonly shapes: readonly number[];
}

/** A facet of a side, with all that its flux needs. */
export interface SideFacet {
  /** Its place among the mesh's facets, and that of its side among the domain's sides. */
  readonly index: number;
  readonly side: number;
  readonly cell: number;
  /** Its nodes, and their unknowns. */
  readonly nodes: readonly number[];
  readonly dofs: readonly number[];
  readonly points: readonly FacetPoint[];
  /** ∮ N for each of its nodes, and their sum. */
  readonly shares: readonly number[];
  readonly measure: number;
  /** Moves some facet values here. */
  visitWith(values: FacetValues): FacetValues;
}

/** The shape functions of a facet's nodes, at a fraction of the way along it. */
function shapesAlongFacet({ space }: MeshedDomain, fraction: number): number[] {
  if (space.mesh.dimension === 1) return [1];
  const edge = lagrangeElement("interval", space.degree);
  return edge.shapesAt(fraction, 0).map(({ value }) => value);
}

function describeFacets(
  meshed: MeshedDomain,
  list: BoundaryFacets,
  nodesOf: (facet: number) => readonly number[],
): SideFacet[] {
  const { space, dofs } = meshed;
  const rule = facetQuadrature(space);
  const values = new FacetValues(geometryOf(space), rule);
  const shapes = rule.map(({ xi }) => shapesAlongFacet(meshed, xi));
  return Array.from(list.side, (side, index) => {
    const visitWith = (visitor: FacetValues): FacetValues => {
      visitor.moveTo(index, list.cell[index], list.vertices);
      return visitor;
    };
    const { coordinates, normal, weight, cell } = visitWith(values);
    const points = rule.map((_, q): FacetPoint => ({
      at: [coordinates[0][q], coordinates[1][q]],
      weight: weight[q],
      normal: [normal[0][q], normal[1][q]],
      shapes: shapes[q],
    }));
    const nodes = nodesOf(index);
    const shares = againstShapes(points, () => 1);
    const measure = shares.reduce((sum, share) => sum + share);
    const ofNodes = nodes.map((node) => dofs.ofNode[node]);
    return { index, side, cell, nodes, dofs: ofNodes, points, shares, measure, visitWith };
  });
}

/** Those of the boundary, and then those of any periodic sides. */
export function sideFacetsOf(meshed: MeshedDomain): SideFacet[] {
  const { mesh, facetNodes, nodesPerFacet } = openSpace(meshed.space);
  return describeFacets(meshed, mesh.boundary, (facet) => [
    ...facetNodes.subarray(facet * nodesPerFacet, (facet + 1) * nodesPerFacet),
  ]);
}

/** Those of the regions' outlines and the inner lines, once for each cell that they belong to. */
export function lineFacetsOf(meshed: MeshedDomain): SideFacet[] {
  const { space } = meshed;
  const { lines } = space.mesh;
  return lines ? describeFacets(meshed, lines, (edge) => edgeNodes(space, lines, edge)) : [];
}

/** ∮ f N for each of a facet's nodes. */
export function againstShapes(
  points: readonly FacetPoint[],
  f: (point: FacetPoint, q: number) => number,
): number[] {
  const integrals = points[0].shapes.map(() => 0);
  points.forEach((point, q) => {
    const weighted = point.weight * f(point, q);
    point.shapes.forEach((shape, i) => (integrals[i] += weighted * shape));
  });
  return integrals;
}
