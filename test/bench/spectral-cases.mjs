// The paper's problems and stopping rules, for the tests and for the benchmark.

/** The paper stops at this absolute residual. */
const PAPER_RESIDUAL = 1e-12;
const EXAMPLE_INDEX = { 4.1: 0, 4.2: 1, 5.1: 2, 5.2: 3 };

/** Table 4.3 and its kin count no further than this. */
export const MAX_COUNTED = 200;

export function paperScenario(examples, { example, degree, elements, eps }) {
  return {
    ...examples[EXAMPLE_INDEX[example]].scenario,
    parameters: { eps: { value: eps } },
    mesh: { kind: "grid", cells: [elements, elements], shape: "quad" },
    method: { kind: "spectral", degree },
    solver: { kind: "substructuring" },
  };
}

/** The settings behind a column of the tables: an interface preconditioner, or "exact". */
export function paperSettings({ rhs }, column) {
  const tolerance = PAPER_RESIDUAL / Math.sqrt(rhs.reduce((sum, value) => sum + value ** 2, 0));
  if (column !== "exact")
    return { tolerance, interface: column, innerTolerance: 0.1, innerSteps: 20 };
  return { tolerance, interface: "direct" };
}

/** Whether a count is within 2, or within the given share, of the recomputed one. */
export function countAgrees(count, recomputed, share) {
  if (recomputed === null) return count > MAX_COUNTED;
  return Math.abs(count - recomputed) <= Math.max(2, share * recomputed);
}
