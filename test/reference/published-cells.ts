// Recomputes the papers' tables as the page does. The slow tests take the cells that are not small.
import { expect } from "vitest";
import { drive } from "../../src/core/drive.ts";
import { readScenario } from "../../src/index.ts";
import { cellsOf } from "../../src/published/table.ts";
import { compare, unknownCount } from "../../src/published/verdict.ts";
import { takeReading } from "../../src/sweep/reading.ts";
import { withoutRepeats } from "../../src/sweep/run.ts";

const MAX_QUICK_UNKNOWNS = 1100;

export const isSmall = (cell) => unknownCount(cell.scenario) <= MAX_QUICK_UNKNOWNS;

/** The printed numbers of the chosen cells that do not reproduce. Each must have a note on why. */
export async function differingCells(table, isChosen) {
  const differing = [];
  const read = withoutRepeats((scenario) => drive(takeReading(scenario, false)));
  for (const cell of cellsOf(table).filter(isChosen)) {
    // As a link or a file would bring it.
    const scenario = readScenario(JSON.parse(JSON.stringify(cell.scenario)));
    const { verdict, explanation } = compare(cell, await read(scenario, false));
    if (verdict !== "differs") continue;
    expect(explanation, cell.published).toBe(cell.note);
    differing.push(cell.published);
  }
  return differing;
}
