// The recomputed iteration counts for the tables of Lott and Elman (2009).
import { expect } from "vitest";
import { countAgrees, MAX_COUNTED, paperSettings } from "../bench/spectral-cases.mjs";
import { paperCase, solved } from "../unit/spectral/support.ts";
import reference from "./spectral.json";

export const TITLE = "example $example, N = $degree, n = $elements, ε = $eps";

/** A count may differ by 2, or by its `share`. */
export const COUNTS = [
  {
    name: "the interface counts of Tables 4.3 to 4.5",
    rows: reference.interfaceSteps,
    share: 0.05,
    isQuick: ({ degree, elements }) => degree * elements <= 64,
  },
  {
    name: "the outer counts of Tables 5.2 to 5.4",
    rows: reference.outerSteps,
    share: 0.1,
    isQuick: ({ degree, elements }) => degree * elements <= 32,
  },
];

export function expectCounts(row, share) {
  for (const [column, recomputed] of Object.entries(row.steps)) {
    // A null stands for more steps than were counted.
    const isCounted = recomputed !== null;
    const { solver } = solved(paperCase(row), (problem) => ({
      ...paperSettings(problem, column),
      ...(!isCounted && { maxIterations: MAX_COUNTED + 1 }),
    })).summary;
    const label = `${column}: ${solver.iterations} against ${recomputed}`;
    if (isCounted) expect(solver.converged, label).toBe(true);
    expect(countAgrees(solver.iterations, recomputed, share), label).toBe(true);
  }
}
