import type { Steps } from "../../core/steps.ts";
import { addScaled, extremes } from "../../core/vectors.ts";
import { constrainedLoad, constrainedMatrix } from "../../fem/constraints.ts";
import { equalGroups, patternOfGroups } from "../../fem/assembly-map.ts";
import type { Simplices } from "../../fem/simplices.ts";
import {
  type Analysis,
  analyze,
  type Factors,
  factorize,
  release,
  substitute,
} from "../../linalg/direct.ts";
import { entryIndex, type SparseMatrix, zeroMatrix } from "../../linalg/sparse.ts";
import type { Mesh } from "../../mesh/mesh.ts";
import { AXES } from "../../fem/nodal-vectors.ts";
import type { FlowMesh } from "../flow-mesh.ts";

/** No cell is softer than this share of the stiffest, or the far ones would take all the strain. */
const SOFTEST = 0.1;

/** The ordering of a matrix with the two unknowns 2a and 2a + 1 at each vertex a. */
export function analyzePairs({
  coordinates: [x, y],
  cellVertices,
  vertexCount,
}: Mesh): Steps<Analysis> {
  const unknowns = Int32Array.from(
    { length: 2 * cellVertices.length },
    (_, i) => 2 * cellVertices[i >> 1] + (i % 2),
  );
  const twice = (values: Float64Array): Float64Array =>
    Float64Array.from({ length: 2 * vertexCount }, (_, i) => values[i >> 1]);
  return analyze(patternOfGroups(equalGroups(unknowns, 6), 2 * vertexCount), [twice(x), twice(y)]);
}

/**
 * The mesh as an elastic solid with Poisson's ratio 0: ∫ E ε(w):ε(d) = 0, where d is given on the
 * boundary. A motion d is held as the pairs x, y, x, y, …
 */
export class ElasticMesh {
  private factors: Factors | undefined;
  private readonly simplices: Simplices;
  private readonly analysis: Analysis;
  private readonly matrix: SparseMatrix;
  private readonly moduli: Float64Array;
  private readonly isDirichlet: Uint8Array;
  private readonly noLoad: Float64Array;
  private readonly rightSide: Float64Array;
  /** ∂dₓ/∂x, ∂dₓ/∂y, ∂d_y/∂x and ∂d_y/∂y in one cell. */
  private readonly gradient = new Float64Array(4);

  constructor({ simplices, space }: FlowMesh, analysis: Analysis) {
    const { size } = analysis.pattern;
    this.simplices = simplices;
    this.analysis = analysis;
    this.matrix = zeroMatrix(analysis.pattern);
    this.moduli = new Float64Array(simplices.mesh.cellCount);
    this.isDirichlet = new Uint8Array(size);
    for (const vertex of space.mesh.boundary.vertices) {
      this.isDirichlet.fill(1, 2 * vertex, 2 * vertex + 2);
    }
    this.noLoad = new Float64Array(size);
    this.rightSide = new Float64Array(size);
  }

  /**
   * The first pass has E = 1. The second makes each cell as stiff as the first has strained it,
   * E = ε:ε, so that small cells beside a body move with it.
   */
  *stiffen(motion: Float64Array): Steps<void> {
    const { moduli, gradient } = this;
    moduli.fill(1);
    yield* this.factor();
    this.spread(motion);
    for (let cell = 0; cell < moduli.length; cell++) {
      this.findGradient(motion, cell);
      moduli[cell] = gradient[0] ** 2 + gradient[3] ** 2 + (gradient[1] + gradient[2]) ** 2 / 2;
    }
    const stiffest = extremes(moduli).max;
    if (!(stiffest > 0)) return;
    for (let cell = 0; cell < moduli.length; cell++) {
      moduli[cell] = Math.max(SOFTEST, moduli[cell] / stiffest);
    }
    yield* this.factor();
  }

  /** Fills in the motion of the inner nodes from that of the boundary. */
  spread(motion: Float64Array): void {
    const { matrix, isDirichlet, noLoad, rightSide, factors } = this;
    if (!factors) throw new Error("The mesh has not been stiffened");
    for (let i = 0; i < motion.length; i++) motion[i] *= isDirichlet[i];
    constrainedLoad(matrix, noLoad, { isDirichlet, values: motion }, rightSide);
    addScaled(motion, 1, substitute(factors, rightSide, rightSide));
  }

  /** The greatest |∇d| in any cell, which counts turning as well as strain. */
  steepest(motion: Float64Array): number {
    const { gradient: g } = this;
    let greatest = 0;
    for (let cell = 0; cell < this.moduli.length; cell++) {
      this.findGradient(motion, cell);
      greatest = Math.max(greatest, g[0] * g[0] + g[1] * g[1] + g[2] * g[2] + g[3] * g[3]);
    }
    return Math.sqrt(greatest);
  }

  release(): void {
    if (this.factors) release(this.factors);
    this.factors = undefined;
  }

  private findGradient(motion: Float64Array, cell: number): void {
    const { gradients, mesh } = this.simplices;
    const { gradient } = this;
    gradient[0] = gradient[1] = gradient[2] = gradient[3] = 0;
    for (let slot = 3 * cell; slot < 3 * cell + 3; slot++) {
      const at = 2 * mesh.cellVertices[slot];
      gradient[0] += motion[at] * gradients[AXES * slot];
      gradient[1] += motion[at] * gradients[AXES * slot + 1];
      gradient[2] += motion[at + 1] * gradients[AXES * slot];
      gradient[3] += motion[at + 1] * gradients[AXES * slot + 1];
    }
  }

  private *factor(): Steps<void> {
    this.assemble();
    const constrained = constrainedMatrix(this.matrix, this.isDirichlet);
    this.factors = yield* factorize(constrained, this.analysis, this.factors);
  }

  /** The entry for the components i and j at the corners a and b is ½ E V (δᵢⱼ ∇Nₐ·∇N_b + ∂ⱼNₐ ∂ᵢN_b). */
  private assemble(): void {
    const { mesh, volume, gradients: g } = this.simplices;
    const { pattern, values } = this.matrix;
    values.fill(0);
    for (let cell = 0; cell < mesh.cellCount; cell++) {
      const weight = (this.moduli[cell] * volume[cell]) / 2;
      for (let test = 3 * cell; test < 3 * cell + 3; test++) {
        for (let trial = 3 * cell; trial < 3 * cell + 3; trial++) {
          const a = AXES * test;
          const b = AXES * trial;
          const product = g[a] * g[b] + g[a + 1] * g[b + 1];
          for (let i = 0; i < 2; i++) {
            const row = 2 * mesh.cellVertices[test] + i;
            const entry = entryIndex(pattern, row, 2 * mesh.cellVertices[trial]);
            values[entry + i] += weight * product;
            for (let j = 0; j < 2; j++) values[entry + j] += weight * g[a + j] * g[b + i];
          }
        }
      }
    }
  }
}
