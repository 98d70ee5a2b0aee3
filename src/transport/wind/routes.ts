import type { DisjointSets } from "../../core/disjoint-sets.ts";
import { equalGroups, invertGroups } from "../../fem/assembly-map.ts";
import { type BoundaryFacets, CORNER_COUNT, type Mesh } from "../../mesh/mesh.ts";

const NONE = -1;

/** The flow out through some half-edges. Half-edge `cell · corners + i` starts at corner i. */
export type Flows = Map<number, number>;

/**
 * A way from each cell to an outlet, from neighbor to neighbor: a spanning forest of the cells. A
 * piece of the mesh that has no outlet leads to its first cell. Seams are crossed like any edge.
 */
export class Routes {
  readonly corners: number;
  private readonly mesh: Mesh;
  /** The half-edge of the neighbor that faces each one, or `NONE` on the boundary. */
  private readonly twin: Int32Array;
  /** The half-edge through which each cell's way leaves it, or `NONE` where a way ends. */
  private readonly exit: Int32Array;
  /** The cells, each after the one that it leads to. */
  private readonly order: number[] = [];
  private readonly outlets: ReadonlySet<number>;

  constructor(mesh: Mesh, outletFacets: readonly number[]) {
    this.mesh = mesh;
    this.corners = CORNER_COUNT[mesh.cellShape];
    this.twin = this.findTwins();
    this.exit = new Int32Array(mesh.cellCount).fill(NONE);
    this.outlets = new Set(outletFacets.map((facet) => this.halfEdgeOf(facet)));
    this.grow();
  }

  halfEdgeOf(facet: number, facets: BoundaryFacets = this.mesh.boundary): number {
    const first = facets.cell[facet] * this.corners;
    return this.mesh.cellVertices.indexOf(facets.vertices[2 * facet], first);
  }

  /** The flows out of all half-edges, if those that are given are made up for along the ways. */
  balance(given: Flows): Float64Array {
    const flows = new Float64Array(this.twin.length);
    const surplus = new Float64Array(this.mesh.cellCount);
    for (const [edge, flow] of given) {
      flows[edge] = flow;
      surplus[this.cellOf(edge)] -= flow;
    }
    for (const cell of this.order.toReversed()) {
      const edge = this.exit[cell];
      if (edge === NONE) continue;
      flows[edge] = surplus[cell];
      if (this.twin[edge] === NONE) continue;
      flows[this.twin[edge]] = -surplus[cell];
      surplus[this.cellOf(this.twin[edge])] += surplus[cell];
    }
    return flows;
  }

  /**
   * The unit flows that no single-valued stream function describes: from one outline's outlets to
   * another's, and once around a periodic domain. Each edge off the ways closes a circuit of cells.
   * One that joins vertices which are `joined` already gives such a flow: the tree-cotree decomposition.
   */
  circuits(joined: DisjointSets): Flows[] {
    const { cellVertices } = this.mesh;
    const circuits: Flows[] = [];
    this.twin.forEach((twin, edge) => {
      const isOpen = twin === NONE ? this.outlets.has(edge) : edge < twin;
      if (!isOpen || this.isOnWay(edge) || (twin !== NONE && this.isOnWay(twin))) return;
      const [from, to] = [cellVertices[edge], cellVertices[this.next(edge)]];
      if (joined.find(from) === joined.find(to)) circuits.push(this.circuitThrough(edge));
      else joined.join(from, to);
    });
    return circuits;
  }

  cellOf(edge: number): number {
    return Math.floor(edge / this.corners);
  }

  private next(edge: number): number {
    return (edge + 1) % this.corners === 0 ? edge + 1 - this.corners : edge + 1;
  }

  private isOnWay(edge: number): boolean {
    return this.exit[this.cellOf(edge)] === edge;
  }

  private circuitThrough(closing: number): Flows {
    const flows: Flows = new Map();
    const pass = (edge: number, flow: number): void => {
      const twin = this.twin[edge];
      flows.set(edge, (flows.get(edge) ?? 0) + flow);
      if (twin !== NONE) flows.set(twin, (flows.get(twin) ?? 0) - flow);
    };
    const passOnward = (entrance: number, flow: number): void => {
      while (entrance !== NONE && this.exit[this.cellOf(entrance)] !== NONE) {
        const edge = this.exit[this.cellOf(entrance)];
        pass(edge, flow);
        entrance = this.twin[edge];
      }
    };
    pass(closing, 1);
    passOnward(this.twin[closing], 1);
    passOnward(closing, -1);
    return flows;
  }

  private findTwins(): Int32Array {
    const { cellVertices, vertexCount, seams } = this.mesh;
    const { start, members } = invertGroups(equalGroups(cellVertices, 1), vertexCount);
    const twin = new Int32Array(cellVertices.length).fill(NONE);
    for (let edge = 0; edge < twin.length; edge++) {
      const to = cellVertices[this.next(edge)];
      for (let i = start[to]; i < start[to + 1]; i++) {
        if (cellVertices[this.next(members[i])] === cellVertices[edge]) twin[edge] = members[i];
      }
    }
    for (let facet = 0; seams && facet < seams.count; facet += 2) {
      const [low, high] = [this.halfEdgeOf(facet, seams), this.halfEdgeOf(facet + 1, seams)];
      twin[low] = high;
      twin[high] = low;
    }
    return twin;
  }

  /** Breadth first, which keeps the ways short. */
  private grow(): void {
    const { corners, order, twin } = this;
    const isReached = new Uint8Array(this.mesh.cellCount);
    const reach = (cell: number, exit: number): void => {
      if (isReached[cell]) return;
      isReached[cell] = 1;
      this.exit[cell] = exit;
      order.push(cell);
    };
    for (const edge of this.outlets) reach(this.cellOf(edge), edge);
    for (let done = 0; done < isReached.length; done++) {
      if (done === order.length) reach(isReached.indexOf(0), NONE);
      for (let edge = order[done] * corners; edge < (order[done] + 1) * corners; edge++) {
        if (twin[edge] !== NONE) reach(this.cellOf(twin[edge]), twin[edge]);
      }
    }
  }
}
