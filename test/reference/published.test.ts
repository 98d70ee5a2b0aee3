import { describe, expect, test } from "vitest";
import { PAPERS } from "../../src/published/papers.ts";
import { verdictOn } from "../../src/published/verdict.ts";
import { differingCells, isSmall } from "./published-cells.ts";

/** The printed numbers, among the small cells, that do not reproduce. */
const DIFFERING = {
  "Absorption 1": ["3.99", "1.80", "0.49", "0.0101"],
  "Cavity flow II": ["-0.23827"],
  "Optimal control 5.4": ["15", "21", "19"],
  "Optimal control 5.5": ["12", "16", "17"],
  "Spectral elements 4.2": ["3.558e-3"],
  "Spectral elements 4.3": ["49", "47", "108", "88", "63", "117"],
  "Spectral elements 4.4": ["11", "25", "28"],
  "Spectral elements 5.2": ["5", "5"],
  "Spectral elements 5.3": ["5", "12"],
};

describe.each(PAPERS)("$citation", ({ topic, tables }) => {
  test.each(tables)("the small cells of Table $number reproduce, or say why not", async (table) => {
    for (const { labels, cells } of table.blocks.flatMap(({ rows }) => rows))
      expect([labels.length, cells.length]).toEqual([
        table.rowHeadings.length,
        table.columns.length,
      ]);
    const differing = await differingCells(table, isSmall);
    expect(differing).toEqual(DIFFERING[`${topic} ${table.number}`] ?? []);
  });
});

test.each([
  ["2.94", 2.9357, undefined, "equal"],
  ["0.5", 0.52, undefined, "differs"],
  ["2.505e-3", 2.5062e-3, { relative: 1e-3 }, "close"],
  ["13", 15, { absolute: 2 }, "close"],
  ["13", 16, { absolute: 2 }, "differs"],
  ["> 200", Infinity, undefined, "equal"],
  ["> 200", 173, undefined, "differs"],
  ["186", Infinity, { relative: 0.05 }, "differs"],
])("%s against %d, within %j: %s", (published, value, tolerance, verdict) => {
  expect(verdictOn({ published, tolerance }, value)).toBe(verdict);
});
