// These catch a change that was not meant. After one that was, run `npm run record -- ID`.
import { expect, test } from "vitest";
import * as peclet from "../../src/index.ts";
import { COSTLY_EXAMPLES, differences, readRecord, recordOf } from "../support/example-records.mjs";

const quickExamples = peclet.exampleIds().filter((id) => !COSTLY_EXAMPLES.includes(id));

test.each(quickExamples)("%s gives its recorded summary", async (id) => {
  expect(differences(await recordOf(peclet, id), readRecord(id))).toEqual([]);
});

test.each([
  ["rounding", { l2: 2 + 1e-9, warnings: [] }, 0],
  ["an added key", { l2: 2, warnings: [], more: 1 }, 0],
  ["a change in the seventh digit", { l2: 2 + 1e-6, warnings: [] }, 1],
  ["a value that is not a number", { l2: NaN, warnings: [] }, 1],
  ["a lost key", { warnings: [] }, 1],
  ["a new warning", { l2: 2, warnings: ["Take care."] }, 1],
])("the comparison judges %s", (_, summary, count) => {
  expect(differences(summary, { l2: 2, warnings: [] })).toHaveLength(count);
});
