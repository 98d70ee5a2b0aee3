/** Input beyond these is refused before anything is allocated for it. */
export const LIMITS = {
  /** Nodes of the finite element space. */
  nodes: 1_200_000,
  /** Polygon vertices, over all shapes. */
  vertices: 5_000,
  shapes: 200,
  boundaryRules: 1_000,
  parameters: 50,
  probes: 10_000,
  /** Names in a scenario's `fluxes`. */
  fluxes: 1_000,
  timeSteps: 1_000_000,
  formulaLength: 2_000,
  /** Nesting of brackets, calls and operators in a formula. */
  formulaDepth: 100,
  /** Characters of a link's payload. */
  linkLength: 200_000,
  /** Bytes of a link's payload once inflated. */
  linkBytes: 2_000_000,
  /** Bytes of a scenario file. Nearly all of a large one is its imported mesh. */
  scenarioBytes: 64_000_000,
  /** Values in a scenario file. The nodes of an imported mesh count as one, and so do its cells. */
  scenarioValues: 1_000_000,
  meshFileBytes: 128_000_000,
  /** Corners of an imported mesh's cells, before it is refined. */
  importedNodes: 500_000,
  /** Boundary edges of an imported mesh. */
  outlineEdges: 20_000,
  /** Physical surfaces of an imported mesh. */
  importedRegions: 1_000,
  /** Physical groups that one imported side or cell is in. */
  sideGroups: 20,
  /** Characters of an imported mesh in a link. */
  linkedMeshLength: 400_000,
  /** @deprecated The browser now stores a mesh of any size. */
  storedMeshLength: 2_000_000,
} as const;
