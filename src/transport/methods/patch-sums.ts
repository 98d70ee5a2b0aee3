import { CellWalker } from "../../fem/cell-walker.ts";
import type { Dofs } from "../../fem/dofs.ts";
import type { Groups } from "../../fem/assembly-map.ts";
import { LocalSystem } from "../../fem/local-system.ts";
import { longestOf, type SparseMatrix } from "../../linalg/sparse.ts";
import { hasUniformCoefficients, type TransportCell } from "../transport-cell.ts";

const OUTSIDE = -1;

/**
 * The matrix of LPS on one patch, from a single visit to each of its cells. With dᵢ = w·∇Nᵢ and its
 * mean mᵢ over the patch,
 *
 *     ∫ δ (dᵢ − mᵢ)(dⱼ − mⱼ) = ∫ δ dᵢ dⱼ − mᵢ ∫ δ dⱼ − mⱼ ∫ δ dᵢ + mᵢ mⱼ ∫ δ
 *
 * and no integral on the right needs the means. One object is moved from patch to patch.
 */
export class PatchSums {
  private readonly cell: TransportCell;
  private patch = 0;
  /** The sum of the cells' measures, and ∫ 1. They differ in a body of revolution. */
  measure = 0;
  private volume = 0;
  /** ∫ δ */
  private weightedMeasure = 0;
  /** ∫ dᵢ, ∫ δ dᵢ and ∫ δ dᵢ dⱼ, by the places of the unknowns in the patch. */
  private readonly integrals: Float64Array;
  private readonly weightedIntegrals: Float64Array;
  private readonly products: Float64Array;
  private readonly means: Float64Array;
  private unknownCount = 0;
  private visited = -1;
  private readonly placeOfDof: Int32Array;
  /** ∫ dᵢ dⱼ and ∫ dᵢ over one cell. */
  private readonly local: LocalSystem;
  private readonly walker: CellWalker;
  private readonly dofs: Dofs;
  private readonly dofsOfPatch: Groups;

  constructor(dofs: Dofs, cell: TransportCell, dofsOfPatch: Groups) {
    const most = longestOf(dofsOfPatch.start);
    this.cell = cell;
    this.dofs = dofs;
    this.dofsOfPatch = dofsOfPatch;
    this.integrals = new Float64Array(most);
    this.weightedIntegrals = new Float64Array(most);
    this.products = new Float64Array(most * most);
    this.means = new Float64Array(most);
    this.placeOfDof = new Int32Array(dofs.count).fill(OUTSIDE);
    this.local = new LocalSystem(cell.nodeCount);
    this.walker = new CellWalker(cell, hasUniformCoefficients(cell));
  }

  /** Starts the sums afresh. */
  moveTo(patch: number): void {
    const { start, members } = this.dofsOfPatch;
    const { placeOfDof } = this;
    for (let i = start[this.patch]; i < start[this.patch + 1]; i++) {
      placeOfDof[members[i]] = OUTSIDE;
    }
    const count = start[patch + 1] - start[patch];
    for (let place = 0; place < count; place++) {
      placeOfDof[members[start[patch] + place]] = place;
      this.integrals[place] = 0;
      this.weightedIntegrals[place] = 0;
    }
    this.products.fill(0, 0, count * count);
    this.patch = patch;
    this.unknownCount = count;
    this.measure = 0;
    this.volume = 0;
    this.weightedMeasure = 0;
  }

  /** Integrates over a cell. Afterwards `cell` is that one, or a translate with the same data. */
  visit(index: number): void {
    this.visited = index;
    if (!this.walker.moveTo(index)) return;
    const { cell, local } = this;
    const { pointCount, weight, windDerivative } = cell;
    local.clear();
    for (let q = 0; q < pointCount; q++) {
      local.addLoad(weight[q], windDerivative[q]);
      local.addProduct(weight[q], windDerivative[q], windDerivative[q]);
    }
  }

  /** Adds the integrals over the cell that was visited last. */
  addCell(delta: number): void {
    const { cell, placeOfDof, products, unknownCount } = this;
    const { nodeCount } = cell;
    const { ofCell } = this.dofs;
    const { matrix, load } = this.local;
    const firstNode = this.visited * nodeCount;
    for (let i = 0; i < nodeCount; i++) {
      const place = placeOfDof[ofCell[firstNode + i]];
      this.integrals[place] += load[i];
      this.weightedIntegrals[place] += delta * load[i];
      if (delta === 0) continue;
      for (let j = 0; j < nodeCount; j++) {
        const other = placeOfDof[ofCell[firstNode + j]];
        products[place * unknownCount + other] += delta * matrix[i * nodeCount + j];
      }
    }
    this.measure += cell.measure;
    this.volume += cell.volume;
    this.weightedMeasure += delta * cell.volume;
  }

  /** Adds scale · ∫ δ κ(v) κ(u) to a matrix whose pattern couples all the patch's unknowns. */
  addTo({ pattern, values }: SparseMatrix, scale: number): void {
    const { means, weightedIntegrals, weightedMeasure, products, unknownCount, placeOfDof } = this;
    if (scale === 0 || weightedMeasure === 0) return;
    const { rowStart, columns } = pattern;
    const { start, members } = this.dofsOfPatch;
    for (let i = 0; i < unknownCount; i++) means[i] = this.integrals[i] / this.volume;
    for (let i = 0; i < unknownCount; i++) {
      const row = members[start[this.patch] + i];
      const mean = means[i];
      // ∫ δ (dᵢ − mᵢ)
      const excess = weightedIntegrals[i] - mean * weightedMeasure;
      const rowEnd = rowStart[row + 1];
      for (let entry = rowStart[row]; entry < rowEnd; entry++) {
        const j = placeOfDof[columns[entry]];
        if (j === OUTSIDE) continue;
        const product = products[i * unknownCount + j];
        values[entry] += scale * (product - mean * weightedIntegrals[j] - means[j] * excess);
      }
    }
  }
}
