import { length } from "../../../src/core/vectors.ts";
import type { Mesh } from "../../../src/mesh/mesh.ts";
import type { Picture } from "../../store/results.ts";

/** Facets of the boundary that follow one another, by their vertices in order. */
export interface BoundaryRun {
  readonly vertices: readonly number[];
  /** The index of each side that it passes along. */
  readonly sides: readonly number[];
}

export function controlledFacets({ scenario, meshContext: { facetRule } }: Picture): number[] {
  return [...facetRule.keys()].filter(
    (facet) => scenario.boundary[facetRule[facet]]?.kind === "control",
  );
}

/** The controlled facets of a plane mesh, joined end to end. A run has the domain on its left. */
export function controlledRuns(picture: Picture): BoundaryRun[] {
  const { boundary } = picture.frame.space.mesh;
  const facets = controlledFacets(picture);
  const startingAt = new Map(facets.map((facet) => [boundary.vertices[2 * facet], facet]));
  const ends = new Set(facets.map((facet) => boundary.vertices[2 * facet + 1]));
  // Open runs are followed from their starts; what is then left is closed.
  const starts = [...startingAt.keys()];
  return [...starts.filter((vertex) => !ends.has(vertex)), ...starts].flatMap((start) => {
    const vertices = [start];
    const sides = new Set<number>();
    for (let facet = startingAt.get(start); facet !== undefined;) {
      startingAt.delete(boundary.vertices[2 * facet]);
      vertices.push(boundary.vertices[2 * facet + 1]);
      sides.add(boundary.side[facet]);
      facet = startingAt.get(boundary.vertices[2 * facet + 1]);
    }
    return sides.size > 0 ? { vertices, sides: [...sides] } : [];
  });
}

/** The axis that all the runs lie along, if there is one. */
export function axisAlong({ coordinates }: Mesh, runs: readonly BoundaryRun[]): 0 | 1 | undefined {
  return ([0, 1] as const).find((axis) => {
    const across = coordinates[1 - axis];
    return runs.every(({ vertices }) => vertices.every((at) => across[at] === across[vertices[0]]));
  });
}

/** How far each vertex lies from the run's start. */
export function distancesAlong({ coordinates: [x, y] }: Mesh, { vertices }: BoundaryRun): number[] {
  const distances = [0];
  for (let i = 1; i < vertices.length; i++) {
    const [from, to] = [vertices[i - 1], vertices[i]];
    distances.push(distances[i - 1] + length(x[to] - x[from], y[to] - y[from]));
  }
  return distances;
}
