import type { FlowMesh } from "./flow-mesh.ts";

function sumOver(nodes: readonly number[], values: Float64Array): number {
  let sum = 0;
  for (const node of nodes) sum += values[node];
  return sum;
}

/**
 * The pieces of a mesh that have no open side. There the pressure is known only up to a constant:
 * one node is pinned for the solve, and the mean is then made zero.
 */
export class ClosedParts {
  /** The nodes whose pressure the linear system does not find. */
  readonly isPinnedOrOpen: Uint8Array;
  /** The nodes of each closed piece. */
  private readonly pieces: readonly number[][];
  private readonly nodeVolume: Float64Array;

  constructor({ parts, simplices }: FlowMesh, isOpen: Uint8Array) {
    this.nodeVolume = simplices.nodeVolume;
    this.isPinnedOrOpen = isOpen.slice();
    const nodesOf = Array.from({ length: parts.count }, (): number[] => []);
    parts.labelOf.forEach((part, node) => nodesOf[part].push(node));
    this.pieces = nodesOf.filter((nodes) => !nodes.some((node) => isOpen[node]));
    for (const [first] of this.pieces) this.isPinnedOrOpen[first] = 1;
  }

  /** Spreads what the mesh leaves of a net inflow over each piece, so that there is a solution. */
  balance(residual: Float64Array): void {
    const { nodeVolume } = this;
    for (const nodes of this.pieces) {
      const density = sumOver(nodes, residual) / sumOver(nodes, nodeVolume);
      for (const node of nodes) residual[node] -= density * nodeVolume[node];
    }
  }

  /** Makes the mean pressure of each piece zero. */
  center(pressure: Float64Array): void {
    const { nodeVolume } = this;
    for (const nodes of this.pieces) {
      let integral = 0;
      for (const node of nodes) integral += nodeVolume[node] * pressure[node];
      const mean = integral / sumOver(nodes, nodeVolume);
      for (const node of nodes) pressure[node] -= mean;
    }
  }
}
