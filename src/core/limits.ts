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
  timeSteps: 1_000_000,
  formulaLength: 2_000,
  /** Nesting of brackets, calls and operators in a formula. */
  formulaDepth: 100,
  /** Characters of a link's payload. */
  linkLength: 200_000,
  /** Bytes of a scenario file, and of a link's payload once inflated. */
  scenarioBytes: 2_000_000,
} as const;
