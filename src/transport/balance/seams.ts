import type { Steps } from "../../core/steps.ts";
import { mass } from "../../fem/forms.ts";
import { LocalSystem } from "../../fem/local-system.ts";
import { seamTies } from "../../fem/periodic-space.ts";
import type { Discretization } from "../discretization.ts";
import { changesInRun, drivingFormulas } from "../equation.ts";
import { galerkinForm } from "../methods/terms.ts";
import { freezeAt } from "../nonlinear/nodal-field.ts";
import type { State } from "../time/step-error.ts";
import { Conduction } from "./conduction.ts";
import type { Equations } from "./equations.ts";
import type { SideFacet } from "./side-facets.ts";

/** A seam node's row of one cell's equations. */
interface CellRow {
  readonly node: number;
  readonly dofs: Int32Array;
  readonly operator: Float64Array;
  readonly inertia: Float64Array;
  readonly load: number;
}

/**
 * What diffuses through periodic sides. A node there has a twin on the opposite side, and the two
 * share one equation. Its own cells' part of that equation is the flux through its own side.
 */
export class Seams {
  private readonly problem: Discretization;
  private readonly conduction: Conduction;
  private readonly nodes: ReadonlySet<number>;
  private readonly cells: readonly number[];
  /** In pairs that face each other. */
  private readonly facets: readonly SideFacet[];
  /** The facets that end on a seam and let something through themselves. */
  private readonly abutting: readonly SideFacet[];
  private kept: readonly CellRow[] | undefined;

  constructor(problem: Discretization, allFacets: readonly SideFacet[]) {
    const { space, boundary, cache, meshed } = problem;
    const { count } = space.mesh.boundary;
    this.problem = problem;
    this.conduction = new Conduction(problem);
    this.nodes = new Set(space.seamNodes);
    this.facets = allFacets.slice(count);
    this.abutting = allFacets
      .slice(0, count)
      .filter(({ index, nodes }) => boundary.ruleOf(index) && nodes.some((n) => this.nodes.has(n)));
    this.cells = cache.get("cells along seams", meshed.key, () => {
      const cells = new Set<number>();
      space.cellNodes.forEach((node, entry) => {
        if (this.nodes.has(node)) cells.add(Math.floor(entry / space.nodesPerCell));
      });
      return [...cells];
    });
  }

  *addTo(bySide: Float64Array, equations: Equations): Steps<void> {
    const residuals = yield* this.residualsAtNodes(equations);
    const { facets } = this;
    const ties = seamTies(this.problem.space);
    const perFacet = this.problem.space.nodesPerFacet;
    // Two facets along a seam share a pair of twins.
    const uses = new Map<string, number>();
    for (const tie of ties) uses.set(tie.join(), (uses.get(tie.join()) ?? 0) + 1);
    ties.forEach((tie, index) => {
      const [low, high] = tie.map((node) => residuals.get(node) ?? 0);
      // Galerkin's two parts are opposite. A stabilization adds to both alike, and drops out.
      const flux = (low - high) / 2 / (uses.get(tie.join()) ?? 1);
      const pair = 2 * Math.floor(index / perFacet);
      bySide[facets[pair].side] += flux;
      bySide[facets[pair + 1].side] -= flux;
    });
  }

  private *residualsAtNodes({ states, change }: Equations): Steps<Map<number, number>> {
    const residuals = new Map<number, number>();
    const add = (node: number, amount: number): void =>
      void residuals.set(node, (residuals.get(node) ?? 0) + amount);
    let rows: readonly CellRow[] = [];
    for (const state of states) {
      rows = yield* this.rowsAt(state);
      for (const { node, dofs, operator, load } of rows) {
        const product = operator.reduce((sum, entry, j) => sum + entry * state.values[dofs[j]], 0);
        add(node, state.duration * (load - product));
      }
      for (const facet of this.abutting) {
        const parts = this.conduction.through(facet, state);
        parts.forEach((part, i) => add(facet.nodes[i], -state.duration * part));
      }
    }
    if (!change) return residuals;
    for (const { node, dofs, inertia } of rows)
      inertia.forEach((entry, j) =>
        add(node, entry * (change.before[dofs[j]] - change.after[dofs[j]])),
      );
    return residuals;
  }

  private *rowsAt({ time, values }: State): Steps<readonly CellRow[]> {
    const { assembler, space, dofs, equation } = this.problem;
    const varies = drivingFormulas(equation).some(changesInRun);
    if (this.kept && !varies) return this.kept;
    freezeAt(this.problem, values);
    const cell = yield* assembler.cellAt(time);
    const size = space.nodesPerCell;
    this.kept = this.cells.flatMap((index) => {
      const [steady, inertial] = [new LocalSystem(size), new LocalSystem(size)];
      cell.moveTo(index);
      galerkinForm(cell, steady);
      mass(cell, inertial);
      const rowOf = ({ matrix }: LocalSystem, i: number) =>
        matrix.subarray(i * size, (i + 1) * size);
      const ofCell = (list: Int32Array) => list.subarray(index * size, (index + 1) * size);
      const rows = Array.from(ofCell(space.cellNodes), (node, i) => ({
        node,
        dofs: ofCell(dofs.ofCell),
        operator: rowOf(steady, i),
        inertia: rowOf(inertial, i),
        load: steady.load[i],
      }));
      return rows.filter(({ node }) => this.nodes.has(node));
    });
    return this.kept;
  }
}

/** Undefined without periodic sides. */
export function seamsOf(problem: Discretization, facets: readonly SideFacet[]): Seams | undefined {
  return problem.space.seamNodes && new Seams(problem, facets);
}
