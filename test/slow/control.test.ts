import { describe, test } from "vitest";
import { expectControlCounts, isQuickGrid } from "../reference/control-counts.ts";
import reference from "../reference/control.json";

const fineGrids = reference.rowCells.filter((cells) => !isQuickGrid(cells));

describe.each(reference.tables)("table $table: $solver at ε = $eps", (table) => {
  test.each(fineGrids)("has its counts on %i² cells", (cells) => expectControlCounts(table, cells));
});
