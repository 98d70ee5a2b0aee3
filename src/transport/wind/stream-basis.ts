import { DisjointSets } from "../../core/disjoint-sets.ts";
import { seamTies } from "../../fem/periodic-space.ts";
import type { Space } from "../../fem/space.ts";
import type { Point } from "../../mesh/domain.ts";
import { type Flows, Routes } from "./routes.ts";
import { breadthAt, type Passage } from "./stream-function.ts";

type Tie = readonly [number, number];

/** ψ of a unit flow along a circuit, at the nodes of the cells that it passes. */
export type Circuit = ReadonlyMap<number, Float64Array>;

/**
 * All the winds that have no divergence and pass the boundary as given. Each has the stream function
 * base + Σ aᵢ Nᵢ + Σ qₖ circuitₖ, where tied nodes share an aᵢ, and pinned ones have none.
 */
export interface StreamBasis {
  readonly space: Space;
  /** One such wind, which takes all the flow along narrow ways: for each cell, ψ at its nodes. */
  readonly base: Float64Array;
  readonly ties: readonly Tie[];
  readonly pinnedNodes: readonly number[];
  readonly circuits: readonly Circuit[];
}

function nodesOfFacet({ facetNodes, nodesPerFacet }: Space, facet: number): Int32Array {
  return facetNodes.subarray(facet * nodesPerFacet, (facet + 1) * nodesPerFacet);
}

/** The flows out through a facet: through its two halves, if it has a node in its middle. */
function flowsThrough(space: Space, passage: Passage, facet: number): number[] {
  const [x, y] = space.coordinates;
  const [start, end, ...middle] = nodesOfFacet(space, facet);
  const points = [start, ...middle, end].map((node): Point => [x[node], y[node]]);
  return points.slice(1).map((to, i) => {
    const breadth = breadthAt(space.mesh, (points[i][0] + to[0]) / 2);
    return breadth * passage.flowThrough(facet, points[i], to);
  });
}

/** Around a cell, ψ grows evenly along each edge by the flow out through it. */
function writeCell(
  psi: Float64Array,
  corners: number,
  flowThrough: (edge: number) => number,
): Float64Array {
  for (let i = 1; i < corners; i++) psi[i] = psi[i - 1] + flowThrough(i - 1);
  if (psi.length === corners) return psi;
  for (let i = 0; i < corners; i++) psi[corners + i] = (psi[i] + psi[(i + 1) % corners]) / 2;
  if (corners === 4) psi[8] = (psi[0] + psi[1] + psi[2] + psi[3]) / 4;
  return psi;
}

function baseOf(space: Space, passage: Passage, routes: Routes, facets: readonly number[]) {
  const { nodesPerCell, cellNodes, mesh } = space;
  const { corners } = routes;
  const given = facets.map((facet) => ({
    edge: routes.halfEdgeOf(facet),
    halves: flowsThrough(space, passage, facet),
  }));
  const flows = routes.balance(
    new Map(given.map(({ edge, halves: [first, second = 0] }) => [edge, first + second])),
  );
  const base = new Float64Array(cellNodes.length);
  for (let cell = 0; cell < mesh.cellCount; cell++) {
    const psi = base.subarray(cell * nodesPerCell, (cell + 1) * nodesPerCell);
    writeCell(psi, corners, (i) => flows[cell * corners + i]);
  }
  for (const { edge, halves } of given.filter(({ halves }) => halves.length === 2)) {
    const start = routes.cellOf(edge) * nodesPerCell + (edge % corners);
    base[start + corners] = base[start] + halves[0];
  }
  return base;
}

function circuitOf({ nodesPerCell }: Space, routes: Routes, flows: Flows): Circuit {
  const { corners } = routes;
  const circuit = new Map<number, Float64Array>();
  for (const [edge, flow] of flows) {
    if (flow === 0) continue;
    const cell = routes.cellOf(edge);
    const flowThrough = (i: number): number => flows.get(cell * corners + i) ?? 0;
    circuit.set(cell, writeCell(new Float64Array(nodesPerCell), corners, flowThrough));
  }
  return circuit;
}

/** The pieces of the mesh that no cell and no seam joins, as sets of nodes. */
export function piecesOf(space: Space): DisjointSets {
  const { cellNodes, nodesPerCell, nodeCount } = space;
  const pieces = new DisjointSets(nodeCount);
  for (let slot = 0; slot < cellNodes.length; slot++)
    pieces.join(cellNodes[slot], cellNodes[slot - (slot % nodesPerCell)]);
  for (const [low, high] of seamTies(space)) pieces.join(low, high);
  return pieces;
}

/** ψ is free by a constant in each piece. Pinning its longest wall spares the matrix a full row. */
function nodesToPin(space: Space, tied: DisjointSets): number[] {
  const pieces = piecesOf(space);
  const sizes = new Int32Array(space.nodeCount);
  const largest = new Map<number, number>();
  for (let node = 0; node < space.nodeCount; node++) {
    const [piece, set] = [pieces.find(node), tied.find(node)];
    sizes[set]++;
    if (sizes[set] >= sizes[largest.get(piece) ?? set]) largest.set(piece, set);
  }
  const pinned = new Set(largest.values());
  return [...sizes.keys()].filter((node) => pinned.has(tied.find(node)));
}

export function streamBasis(space: Space, passage: Passage): StreamBasis {
  const facets = [...space.mesh.boundary.side.keys()];
  const given = facets.filter((facet) => !passage.isOpen(facet));
  const routes = new Routes(space.mesh, facets.filter(passage.isOpen));
  const alongGiven = given.flatMap((facet) => {
    const [first, ...others] = nodesOfFacet(space, facet);
    return others.map((node): Tie => [first, node]);
  });
  const ties = [...alongGiven, ...seamTies(space)];
  const tied = new DisjointSets(space.nodeCount);
  for (const [a, b] of ties) tied.join(a, b);
  const pinnedNodes = nodesToPin(space, tied);
  const isPinned = new Set(pinnedNodes);
  return {
    space,
    base: baseOf(space, passage, routes, given),
    ties: ties.filter(([node]) => !isPinned.has(node)),
    pinnedNodes,
    circuits: routes.circuits(tied).map((flows) => circuitOf(space, routes, flows)),
  };
}
