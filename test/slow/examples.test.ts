import { expect, test } from "vitest";
import * as peclet from "../../src/index.ts";
import { COSTLY_EXAMPLES, differences, readRecord, recordOf } from "../support/example-records.mjs";

test.each(COSTLY_EXAMPLES)("%s gives its recorded summary", async (id) => {
  expect(differences(await recordOf(peclet, id), readRecord(id))).toEqual([]);
});
