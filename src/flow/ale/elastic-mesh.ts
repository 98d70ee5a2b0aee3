import type { Steps } from "../../core/steps.ts";
import { extremes } from "../../core/vectors.ts";
import { assemble, overCells } from "../../fem/assemble.ts";
import { type AssemblyMap, createAssemblyMap } from "../../fem/assembly-map.ts";
import { CellValues } from "../../fem/cell-values.ts";
import { type ConstrainedSolver, constrainedSolver } from "../../fem/constrained-solver.ts";
import { numberDofs } from "../../fem/dofs.ts";
import { AXES } from "../../fem/nodal-vectors.ts";
import { quadratureRule } from "../../fem/quadrature.ts";
import type { FlowMesh } from "../flow-mesh.ts";
import { shearStress } from "../stokes-terms.ts";

/** No cell is softer than this share of the stiffest, or the far ones would take all the strain. */
const MIN_STIFFNESS = 0.1;

/**
 * The mesh as an elastic solid with Poisson's ratio 0: ∫ E ε(w):ε(d) = 0, with a Dirichlet
 * condition on the whole boundary. A motion d is held as nodal vectors.
 */
export class ElasticMesh {
  private solver: ConstrainedSolver | undefined;
  private readonly mesh: FlowMesh;
  private readonly map: AssemblyMap;
  private readonly isDirichlet: Uint8Array;
  private readonly noLoad: Float64Array;
  private readonly unknowns: Float64Array;
  /** ∇dₓ and ∇d_y in each cell, of the motion that was spread last. */
  private readonly slopes: readonly Float64Array[];

  constructor(mesh: FlowMesh) {
    const { space } = mesh;
    const dofs = numberDofs({ space, components: 2 });
    this.mesh = mesh;
    this.map = createAssemblyMap(dofs);
    this.isDirichlet = new Uint8Array(dofs.count);
    for (const { ofNode } of dofs.fields[0]) {
      for (const node of space.facetNodes) this.isDirichlet[ofNode[node]] = 1;
    }
    this.noLoad = new Float64Array(dofs.count);
    this.unknowns = new Float64Array(dofs.count);
    this.slopes = dofs.fields[0].map(() => new Float64Array(AXES * space.mesh.cellCount));
  }

  /**
   * The first pass has E = 1. The second makes each cell as stiff as the first has strained it,
   * E = ε:ε, so that small cells beside a body move with it.
   */
  *stiffen(motion: Float64Array): Steps<void> {
    yield* this.factor(() => 1);
    this.spread(motion);
    const [ofX, ofY] = this.slopes;
    const strains = this.mesh.simplices.volume.map((_, cell) => {
      const at = AXES * cell;
      return ofX[at] ** 2 + ofY[at + 1] ** 2 + (ofX[at + 1] + ofY[at]) ** 2 / 2;
    });
    const { max } = extremes(strains);
    if (max > 0) yield* this.factor((cell) => Math.max(MIN_STIFFNESS, strains[cell] / max));
  }

  /** Fills in the motion of the inner nodes from that of the boundary. */
  spread(motion: Float64Array): void {
    const { solver, isDirichlet, unknowns } = this;
    const [components] = this.map.dofs.fields;
    if (!solver) throw new Error("The mesh has not been stiffened");
    components.forEach(({ ofNode }, axis) => {
      for (let node = 0; node < ofNode.length; node++) {
        unknowns[ofNode[node]] = isDirichlet[ofNode[node]] * motion[AXES * node + axis];
      }
    });
    solver.solveInPlace(this.noLoad, unknowns);
    components.forEach(({ ofNode }, axis) => {
      for (let node = 0; node < ofNode.length; node++) {
        motion[AXES * node + axis] = unknowns[ofNode[node]];
      }
      this.mesh.simplices.differentiate(motion, this.slopes[axis], AXES, axis);
    });
  }

  /** The greatest |∇d| in any cell, which counts turning as well as strain. */
  steepest(): number {
    const [ofX, ofY] = this.slopes;
    let greatest = 0;
    for (let at = 0; at < ofX.length; at += AXES) {
      const square = ofX[at] ** 2 + ofX[at + 1] ** 2 + ofY[at] ** 2 + ofY[at + 1] ** 2;
      greatest = Math.max(greatest, square);
    }
    return Math.sqrt(greatest);
  }

  release(): void {
    this.solver?.release();
    this.solver = undefined;
  }

  /** The shear modulus is E/2. */
  private *factor(modulusIn: (cell: number) => number): Steps<void> {
    const { fields, coordinates } = this.map.dofs;
    const cell = new CellValues(this.mesh.space, quadratureRule("triangle", 1));
    const elasticity = shearStress(fields[0], (index) => modulusIn(index) / 2);
    this.release();
    const { matrix } = yield* assemble(this.map, overCells(cell, [elasticity]));
    this.solver = yield* constrainedSolver(matrix, this.isDirichlet, coordinates);
  }
}
