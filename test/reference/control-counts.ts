// The iteration counts of Tables 5.1 to 5.5 of Pearson and Wathen (2013).
import { expect } from "vitest";
import { StageCache } from "../../src/core/stage-cache.ts";
import { expectWithin } from "../support/solving.ts";
import { solved } from "../unit/control/support.ts";
import reference from "./control.json";

/** The slow tests take the other rows. */
export const isQuickGrid = (cells) => cells <= 32;

/** Checks one row of a table, by the paper's stopping rule and by the default one. */
export function expectControlCounts(table, cells) {
  const { problem, eps, schur, solver: kind } = table;
  const row = reference.rowCells.indexOf(cells);
  const cache = new StageCache();
  reference.columnBetas.forEach((beta, column) => {
    const count = (stopping) => {
      const solver = { kind, schur, stopping };
      const report = solved({ problem, cells, eps, beta, solver }, cache).summary.solver;
      expect(report).toMatchObject({ converged: true, schur: { kind: schur } });
      return report.iterations;
    };
    const label = `n = ${cells}, β = ${beta}:`;
    const asInPaper = count("paper");
    if (!table.notReproduced.some((cell) => cell.cells === cells && cell.beta === beta)) {
      expectWithin(asInPaper, table.published[row][column], 2, label);
    }
    // On the finest grid only some cells were recomputed.
    if (table.recomputed[row][column] === null) return;
    expectWithin(asInPaper, table.recomputed[row][column], 1, label);
    expectWithin(count("accurate"), table.recomputedDefault[row][column], 3, label);
  });
}
