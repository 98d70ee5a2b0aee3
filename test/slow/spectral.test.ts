import { describe, test } from "vitest";
import { COUNTS, expectCounts, TITLE } from "../reference/spectral-counts.ts";

describe.each(COUNTS)("$name", ({ rows, share, isQuick }) => {
  test.each(rows.filter((row) => !isQuick(row)))(TITLE, (row) => expectCounts(row, share));
});
