import { addScaled } from "../../core/vectors.ts";
import type { Conduction } from "./conduction.ts";
import type { Equations } from "./equations.ts";
import type { SideFacet } from "./side-facets.ts";

/** One node of one facet. */
interface Piece {
  readonly facet: SideFacet;
  readonly node: number;
}

function sumOf<Entry>(entries: readonly Entry[], term: (entry: Entry) => number): number {
  return entries.reduce((sum, entry) => sum + term(entry), 0);
}

/**
 * The residual in the row of a fixed unknown is what diffuses out around its node, −∮ N k ∂u/∂n.
 * Neumann and Robin conditions are part of that row already, so all of it belongs to fixed sides.
 */
export class Reactions {
  /** The pieces of fixed facets that meet at each fixed unknown. */
  private readonly pieces = new Map<number, Piece[]>();
  /** The unknowns at which fixed sides meet. */
  private readonly corners = new Set<number>();
  private readonly conduction: Conduction;

  constructor(fixedFacets: readonly SideFacet[], conduction: Conduction) {
    this.conduction = conduction;
    for (const facet of fixedFacets) {
      facet.dofs.forEach((dof, node) => {
        const others = this.pieces.get(dof) ?? [];
        if (others.some((other) => other.facet.side !== facet.side)) this.corners.add(dof);
        this.pieces.set(dof, [...others, { facet, node }]);
      });
    }
  }

  /** Adds each side's part of the residuals to `bySide`. */
  addTo(bySide: Float64Array, equations: Equations): void {
    const estimate = this.estimator(equations);
    for (const [dof, pieces] of this.pieces) {
      const residual = equations.residualAt(dof);
      if (!this.corners.has(dof)) {
        bySide[pieces[0].facet.side] += residual;
        continue;
      }
      // Each facet takes what it expects. The little that is left goes by their lengths.
      const expected = pieces.map(
        (piece) =>
          estimate(piece) +
          piece.facet.shares[piece.node] * this.shortfallOn(piece.facet, equations, estimate),
      );
      const left = residual - sumOf(expected, (part) => part);
      const measure = sumOf(pieces, ({ facet }) => facet.measure);
      pieces.forEach(({ facet }, i) => {
        const share = measure > 0 ? facet.measure / measure : 1 / pieces.length;
        bySide[facet.side] += expected[i] + share * left;
      });
    }
  }

  /** A piece's flux by the gradient. */
  private estimator({ states }: Equations): (piece: Piece) => number {
    const known = new Map<SideFacet, Float64Array>();
    return ({ facet, node }) => {
      let sums = known.get(facet);
      if (!sums) {
        sums = new Float64Array(facet.dofs.length);
        for (const state of states)
          addScaled(sums, state.duration, Float64Array.from(this.conduction.through(facet, state)));
        known.set(facet, sums);
      }
      return sums[node];
    };
  }

  /**
   * The flux per length that the gradient misses at a facet's other nodes, where the residual is one
   * side's alone. In a layer that the mesh does not resolve, that is nearly all of it.
   */
  private shortfallOn(facet: SideFacet, equations: Equations, estimate: (piece: Piece) => number) {
    const plain = facet.dofs.filter((dof) => !this.corners.has(dof));
    const pieces = plain.flatMap((dof) => this.pieces.get(dof) ?? []);
    const measure = sumOf(pieces, (piece) => piece.facet.shares[piece.node]);
    const missed = sumOf(plain, equations.residualAt) - sumOf(pieces, estimate);
    return measure > 0 ? missed / measure : 0;
  }
}
