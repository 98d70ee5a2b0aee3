import { describe, expect, test } from "vitest";
import { PAPERS } from "../../src/published/papers.ts";
import { cellsOf } from "../../src/published/table.ts";
import { differingCells, isSmall } from "../reference/published-cells.ts";

/** The printed numbers, among the large cells, that do not reproduce. */
const DIFFERING = {
  "Spectral elements 4.1": ["7.931e-13"],
  "Spectral elements 4.3": ["312", "180", "> 200"],
  "Spectral elements 4.4": ["29"],
  "Spectral elements 4.5": ["165", "144", "147", "164", "186", "158", "148", "166", "> 200", "70"],
  "Spectral elements 5.2": ["18"],
  "Spectral elements 5.4": ["19", "16", "21"],
};

const isLarge = (cell) => !isSmall(cell);
const hasLargeCells = (table) => cellsOf(table).some(isLarge);

describe.each(PAPERS.filter(({ tables }) => tables.some(hasLargeCells)))("$citation", (paper) => {
  const tables = paper.tables.filter(hasLargeCells);
  test.each(tables)("the large cells of Table $number reproduce, or say why not", async (table) => {
    const differing = await differingCells(table, isLarge);
    expect(differing).toEqual(DIFFERING[`${paper.topic} ${table.number}`] ?? []);
  });
});
